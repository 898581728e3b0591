import { type Content, given, md, normalCdf, type Tex, tex, type Working, z } from "examsmith/authoring";
import { probabilityAsk, wrong } from "../../common/asks.js";
import { datum, size, toPlaces } from "../../common/model-data.js";
import { scenario } from "../../common/scenarios.js";
import { readNormal } from "../../common/table-steps.js";
import { areaAbove } from "../common/normal-tails.js";
import { MEASURES, type Measure } from "../common/samples.js";
import { twoTails, upperTail } from "../common/tail-steps.js";

const normalParams = z.strictObject({
  n: z.int().min(2).max(1000),
  sd: size,
  mean: datum,
  alternative: datum,
  /** The test rejects beyond this sample mean, on the alternative's side. */
  cut: datum,
  observed: datum,
});
type Normal = z.infer<typeof normalParams>;

const errorOf = ({ n, sd }: Normal): number => sd / Math.sqrt(n);
const sideOf = ({ mean, alternative }: Normal): number => Math.sign(alternative - mean);
/** How far the cut lies beyond a mean, in standard errors, towards the rejection region. */
const scoreOf = (stated: Normal, mean: number, error = errorOf(stated)): number =>
  (sideOf(stated) * (stated.cut - mean)) / error;
const distance = (stated: Normal, error = errorOf(stated)): number =>
  Math.abs(stated.observed - stated.mean) / error;
/** P(the sample's total passes n × `cut`, on this side), from the total's own mean and variance. */
const totalBeyond = ({ n, sd }: Normal, mean: number, cut: number, side: number): number =>
  areaAbove(side * n * cut, side * n * mean, Math.sqrt(n * sd ** 2));
const rejecting = (stated: Normal, mean: number): number =>
  totalBeyond(stated, mean, stated.cut, stated.alternative > stated.mean ? 1 : -1);
const refuseSame = ({ mean, alternative }: Normal): string | false =>
  mean === alternative && 'The "alternative" must differ from the "mean".';

const rule = (stated: Normal): Content =>
  md`A test of \(H_0: \mu = ${stated.mean}\) against \(H_1: \mu = ${stated.alternative}\) rejects \(H_0\) if the sample mean is ${sideOf(stated) > 0 ? "above" : "below"} ${stated.cut}.`;

const NO_ROOT = "Uses the standard deviation of one observation in place of the standard error of the mean.";

function workError({ n, sd }: Normal, w: Working): number {
  const why = "The test uses the sample mean, which is normal and varies less than one observation.";
  return w.step(why, tex`\text{SE} = \frac{\sigma}{\sqrt n} = \frac{${sd}}{\sqrt{${n}}}`, sd / Math.sqrt(n));
}

/** The chance of rejecting when the mean is `truth`. */
function workRejecting(stated: Normal, w: Working, truth: number, name: Tex): number {
  const error = workError(stated, w);
  const score = w.step(
    md`Standardize the critical value about the true mean, ${truth}.`,
    tex`z = \frac{${stated.cut} - ${truth}}{${error}}`,
    (stated.cut - truth) / error,
  );
  if (sideOf(stated) > 0)
    return upperTail(
      w,
      "The test rejects above the critical value, so take the area to the right.",
      name,
      score,
    );
  return readNormal(
    w,
    score,
    md`The test rejects below the critical value, so the answer is the area to the left. Read the table with \(z\) to two decimals${score < 0 ? md`, using \(\Phi(-z) = 1 - \Phi(z)\)` : ""}.`,
  );
}

export const normal = scenario<Normal, Measure>({
  stories: MEASURES,
  params: normalParams,
  draw(rng, { shared }) {
    const [n, sd, mean, side] = [rng.int(9, 40), rng.int(7, 15), rng.int(40, 80), shared.pick([-1, 1])];
    const beyond = (errors: number, places: number): number =>
      toPlaces(mean + (side * errors * sd) / Math.sqrt(n), places);
    const errors = rng.grid(0.9, 1.9, 0.05);
    const [cut, observed] = [beyond(errors, 1), beyond(rng.grid(0.6, 2, 0.05), 1)];
    return { n, sd, mean, alternative: beyond(errors + rng.grid(0.1, 1.2, 0.1), 0), cut, observed };
  },
  context: (stated, { values }, asks) =>
    given([
      md`${values} are normal with unknown mean \(\mu\) and standard deviation ${stated.sd}.`,
      ...(asks.includes("p-value")
        ? [md`A random sample of ${stated.n} has a mean of ${stated.observed}.`]
        : [md`A random sample of ${stated.n} is taken.`, rule(stated)]),
    ]),
  asks: {
    size: probabilityAsk({
      difficulty: "core",
      refuse: refuseSame,
      distractions: ["alternative"],
      question: () => "Calculate the probability of a Type I error.",
      work(stated, w) {
        w.say(
          md`A Type I error is rejecting \(H_0\) when it is true. So find the probability of the rejection region with \(\mu = ${stated.mean}\). The mean under \(H_1\) plays no part.`,
        );
        return workRejecting(stated, w, stated.mean, tex`\alpha`);
      },
      verify: (stated) => rejecting(stated, stated.mean),
      mistakes: {
        "no-root": wrong(NO_ROOT, (stated) => normalCdf(-scoreOf(stated, stated.mean, stated.sd))),
        "both-tails": wrong(
          "Adds the other tail, in which this test does not reject.",
          (stated) => 2 * normalCdf(-scoreOf(stated, stated.mean)),
        ),
        "type-two": wrong("Gives the probability of a Type II error.", (stated) =>
          normalCdf(scoreOf(stated, stated.alternative)),
        ),
        "one-less": wrong(
          md`Divides by \(\sqrt{n - 1}\), although the standard deviation is known.`,
          (stated) => normalCdf(-scoreOf(stated, stated.mean, stated.sd / Math.sqrt(stated.n - 1))),
        ),
      },
      hint: () => "A Type I error is a rejection when the null hypothesis is true.",
    }),
    power: probabilityAsk({
      difficulty: "advanced",
      refuse: refuseSame,
      distractions: ["mean"],
      question: () => "Calculate the power of the test.",
      work(stated, w) {
        w.say(
          md`The power is the probability of rejecting \(H_0\) when \(H_1\) is true. The rejection region stays where it is, but the sample mean is now centered on ${stated.alternative}.`,
        );
        return workRejecting(stated, w, stated.alternative, tex`\text{power}`);
      },
      verify: (stated) => rejecting(stated, stated.alternative),
      mistakes: {
        "no-root": wrong(NO_ROOT, (stated) => normalCdf(-scoreOf(stated, stated.alternative, stated.sd))),
        "type-two": wrong("Gives the probability of a Type II error, which is 1 minus the power.", (stated) =>
          normalCdf(scoreOf(stated, stated.alternative)),
        ),
        "one-less-size": wrong(
          "Subtracts the probability of a Type I error from 1. Power is found under the alternative.",
          (stated) => normalCdf(scoreOf(stated, stated.mean)),
        ),
      },
      hint: () => "Power is the probability of rejecting when the alternative is true.",
    }),
    "p-value": probabilityAsk({
      difficulty: "core",
      notWith: "any",
      question: ({ mean }) =>
        md`Calculate the p-value for a test of \(H_0: \mu = ${mean}\) against \(H_1: \mu \ne ${mean}\).`,
      work(stated, w) {
        w.say(
          md`The p-value is the probability, under \(H_0\), of a sample mean at least as far from ${stated.mean} as the one observed.`,
        );
        const error = workError(stated, w);
        return twoTails(
          w,
          w.step(
            "Measure that distance in standard errors.",
            tex`z = \frac{|${stated.observed} - ${stated.mean}|}{${error}}`,
            Math.abs(stated.observed - stated.mean) / error,
          ),
        );
      },
      verify(stated) {
        const { mean, observed } = stated;
        const side = observed > mean ? 1 : -1;
        return (
          totalBeyond(stated, mean, observed, side) + totalBeyond(stated, mean, 2 * mean - observed, -side)
        );
      },
      mistakes: {
        "one-tail": wrong("Counts one tail, but the alternative is two-sided.", (stated) =>
          normalCdf(-distance(stated)),
        ),
        "no-root": wrong(NO_ROOT, (stated) => 2 * normalCdf(-distance(stated, stated.sd))),
      },
      hint: () => "How likely is a sample mean at least this far from the null value, on either side?",
    }),
  },
});
