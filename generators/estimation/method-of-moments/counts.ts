import { given, md, plus, positiveRoot, range, sum, table, tex, z } from "examsmith/authoring";
import { amountAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { divide } from "../../common/steps.js";

/** How many had 0, 1, 2, … claims. */
const params = z.strictObject({ frequencies: z.array(z.int().min(0)).min(3).max(8) });
type Params = z.infer<typeof params>;

const momentOf = ({ frequencies }: Params, k: number): number =>
  sum(frequencies.map((times, count) => times * count ** k)) / sum(frequencies);
const varianceOf = (drawn: Params): number => momentOf(drawn, 2) - momentOf(drawn, 1) ** 2;

/** E[N²] for a negative binomial, from its masses by their recursion. */
function secondMomentBySumming(r: number, beta: number): number {
  let [total, mass] = [0, (1 + beta) ** -r];
  for (let k = 1; k < 30 || mass > 1e-18; k++) {
    mass *= ((r + k - 1) / k) * (beta / (1 + beta));
    total += k * k * mass;
  }
  return total;
}

export const counts = scenario<Params, string>({
  stories: ["drivers", "households", "stores"],
  params,
  draw(rng) {
    const claimants = [rng.int(16, 30), rng.int(7, 14), rng.int(4, 8), rng.int(2, 5)];
    return { frequencies: [100 - sum(claimants), ...claimants] };
  },
  context: ({ frequencies }, holders) => md`
    ${given([
      md`The table shows the numbers of claims that ${sum(frequencies)} ${holders} made in one year.`,
      "A negative binomial distribution is fitted by matching the first two raw moments.",
    ])}
    ${table(["Claims", ...range(0, frequencies.length - 1)], [[`Number of ${holders}`, ...frequencies]])}`,
  asks: {
    "negative-binomial": amountAsk({
      difficulty: "advanced",
      refuse: (drawn) =>
        !(varianceOf(drawn) / momentOf(drawn, 1) - 1 > 0.2) &&
        "A negative binomial fit needs a variance of at least 1.2 times the mean.",
      question: () => md`Calculate the method of moments estimate of \(r\).`,
      hint: () => "Divide the variance by the mean.",
      work({ frequencies }, w, holders) {
        const n = sum(frequencies);
        const rows = frequencies.map((times, count) => ({ times, count })).slice(1);
        const mean = w.step(
          md`Weight each count by how many had it. Those with no claims add nothing, but they are among the ${n} ${holders}.`,
          tex`m_1 = \frac{1}{${n}} \big(${plus(rows.map(({ times, count }) => tex`${times} (${count})`))}\big)`,
          sum(rows.map(({ times, count }) => times * count)) / n,
        );
        const second = w.step(
          "",
          tex`m_2 = \frac{1}{${n}} \big(${plus(rows.map(({ times, count }) => tex`${times} (${count}^2)`))}\big)`,
          sum(rows.map(({ times, count }) => times * count ** 2)) / n,
        );
        const variance = w.step(
          md`Matching both raw moments is the same as matching the mean and the variance with divisor \(n\).`,
          tex`v = m_2 - m_1^2 = ${second} - ${mean}^2`,
          second - mean ** 2,
        );
        const beta = w.step(
          md`The model has mean \(r\beta\) and variance \(r\beta(1 + \beta)\). Their ratio is \(1 + \beta\), which is free of \(r\).`,
          tex`\hat\beta = \frac{v}{m_1} - 1 = \frac{${variance}}{${mean}} - 1`,
          variance / mean - 1,
        );
        return divide(
          w,
          md`Now match the mean, \(r\beta = m_1\). The result need not be a whole number.`,
          tex`\hat r`,
          mean,
          beta,
        );
      },
      verify: (drawn) =>
        positiveRoot((r) => secondMomentBySumming(r, momentOf(drawn, 1) / r) - momentOf(drawn, 2)),
      mistakes: {
        "second-moment": wrong(
          "Uses the second moment as the variance.",
          (drawn) => momentOf(drawn, 1) ** 2 / (momentOf(drawn, 2) - momentOf(drawn, 1)),
        ),
        "ratio-as-beta": wrong(
          md`Takes the variance over the mean to be \(\beta\). It is \(1 + \beta\).`,
          (drawn) => momentOf(drawn, 1) ** 2 / varianceOf(drawn),
        ),
        corrected: wrong(
          md`Matches the variance with the divisor \(n - 1\). The raw moments have the divisor \(n\).`,
          (drawn) => {
            const [n, mean] = [sum(drawn.frequencies), momentOf(drawn, 1)];
            return mean ** 2 / ((varianceOf(drawn) * n) / (n - 1) - mean);
          },
        ),
        "other-parameter": wrong(md`Gives the estimate of \(\beta\).`, (drawn, r) => momentOf(drawn, 1) / r),
      },
    }),
  },
});
