import { at, given, md, plus, sum, table, tex, z } from "examsmith/authoring";
import { poissonPmf } from "../../../src/engine/distributions/distributions.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { NOT_DOUBLED, peakOf, STATISTIC } from "./statistic.js";

const group = z.strictObject({ policies: z.int().min(1).max(1e6), claims: z.int().min(1).max(1000) });
const groupParams = z.strictObject({ groups: z.array(group).min(2).max(4) });
type Groups = z.infer<typeof groupParams>;

const commonRate = ({ groups }: Groups): number =>
  sum(groups.map(({ claims }) => claims)) / sum(groups.map(({ policies }) => policies));
const deviance = ({ groups }: Groups, expected: (policies: number) => number): number =>
  2 * sum(groups.map(({ policies, claims }) => claims * Math.log(claims / expected(policies))));
const groupStatistic = (stated: Groups): number =>
  deviance(stated, (policies) => policies * commonRate(stated));

export const groups = scenario<Groups, string>({
  stories: ["Territory", "Class", "Tier"],
  params: groupParams,
  draw: (rng, { shared }) => ({
    groups: Array.from({ length: shared.int(2, 3) }, () => {
      const policies = rng.grid(100, 400, 20);
      return { policies, claims: Math.round(policies * rng.grid(0.06, 0.16, 0.005)) };
    }),
  }),
  context: ({ groups }, name) => [
    given([
      "The policies' claim counts are independent and Poisson.",
      md`A policy's mean depends only on its ${name.toLowerCase()}.`,
    ]),
    table(
      [name, "Policies", "Claims"],
      groups.map(({ policies, claims }, i) => [i + 1, policies, claims]),
    ),
  ],
  asks: {
    groups: amountAsk({
      difficulty: "mastery",
      refuse: (stated) => groupStatistic(stated) < 2 && "The groups' rates are too alike.",
      question: (_, name) =>
        md`Calculate ${STATISTIC} for the null hypothesis that the mean is the same in every ${name.toLowerCase()}.`,
      work({ groups }, w) {
        const [observed, exposures] = [
          groups.map(({ claims }) => claims),
          groups.map(({ policies }) => policies),
        ];
        const why = md`Under \(H_0\) one mean serves every policy, and its estimate is total claims over total policies. That gives each group an expected count \(E\).`;
        const expected = exposures.map((policies, i) =>
          w.step(
            i === 0 ? why : "",
            tex`E_${i + 1} = ${policies} \times \frac{${sum(observed)}}{${sum(exposures)}}`,
            (policies * sum(observed)) / sum(exposures),
          ),
        );
        w.say(
          md`With a mean for each group, the fitted counts are the observed ones, \(O\). A group's log-likelihood at a fitted count \(m\) is \(O \ln m - m\), plus a constant. Both fits have the same total, so the terms \(-m\) cancel.`,
        );
        const terms = observed.map((count, i) => tex`${count} \ln \frac{${count}}{${at(expected, i)}}`);
        return w.step(
          "The statistic is twice the gain in log-likelihood from the separate means.",
          tex`-2 \ln \Lambda = 2 \sum O \ln \frac{O}{E} = 2\big(${plus(terms)}\big)`,
          2 * sum(observed.map((count, i) => count * Math.log(count / at(expected, i)))),
        );
      },
      verify(stated) {
        const best = (some: Groups["groups"]): number =>
          peakOf((ratio) =>
            sum(
              some.map(({ policies, claims }) =>
                Math.log(
                  Math.max(1e-300, poissonPmf(claims, ratio * commonRate({ groups: some }) * policies)),
                ),
              ),
            ),
          );
        return 2 * (sum(stated.groups.map((one) => best([one]))) - best(stated.groups));
      },
      mistakes: {
        "not-doubled": wrong(NOT_DOUBLED, (stated) => groupStatistic(stated) / 2),
        "no-exposure": wrong("Compares the claim counts without the numbers of policies.", (stated) =>
          deviance(stated, () => sum(stated.groups.map(({ claims }) => claims)) / stated.groups.length),
        ),
      },
      hint: () => "Maximize the likelihood once with one mean, and once with a mean for each row.",
    }),
  },
});
