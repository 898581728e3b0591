import { given, md, normalQuantile, tex, z } from "examsmith/authoring";
import { countAsk, wrong } from "../../common/asks.js";
import { datum, size } from "../../common/model-data.js";
import { subtract } from "../../common/model-steps.js";
import { scenario } from "../../common/scenarios.js";
import { readZ } from "../../common/table-steps.js";
import { areaAbove, cutByArea } from "../common/normal-tails.js";
import { MEASURES, type Measure } from "../common/samples.js";

const sizingParams = z.strictObject({
  sd: size,
  null: datum,
  alternative: datum,
  level: z.literal([0.1, 0.05, 0.025, 0.01]),
  power: z.literal([0.8, 0.85, 0.9, 0.95]),
});
type Sizing = z.infer<typeof sizingParams>;
const neededFor = (stated: Sizing, cuts: number): number =>
  ((cuts * stated.sd) / (stated.alternative - stated.null)) ** 2;
const exactCuts = ({ level, power }: { level: number; power: number }): number =>
  normalQuantile(1 - level) + normalQuantile(power);

export const sizing = scenario<Sizing, Measure>({
  stories: MEASURES,
  params: sizingParams,
  draw(rng) {
    const mean = rng.int(40, 80);
    return {
      sd: rng.int(8, 18),
      null: mean,
      alternative: mean + rng.int(4, 7),
      level: rng.pick([0.1, 0.05, 0.025, 0.01]),
      power: rng.pick([0.8, 0.85, 0.9, 0.95]),
    };
  },
  context: (stated, { values }) =>
    given([
      md`${values} are normal with unknown mean \(\mu\) and standard deviation ${stated.sd}.`,
      md`The most powerful test of \(H_0: \mu = ${stated.null}\) against \(H_1: \mu = ${stated.alternative}\) has significance level ${stated.level}.`,
    ]),
  asks: {
    "sample-size": countAsk({
      difficulty: "mastery",
      refuse(stated) {
        const [least, most] = [-0.003, 0.003].map((slip) =>
          Math.ceil(neededFor(stated, exactCuts(stated) + slip)),
        );
        return (
          (least !== most || !((least ?? 0) < 500)) &&
          "Rounding could change the sample size, or it is over 500."
        );
      },
      question: ({ power }) =>
        md`Calculate the smallest sample size for which the power is at least ${power}.`,
      work({ sd, level, power, alternative, null: claimed }, w) {
        const first = readZ(
          w,
          level,
          md`The test rejects when the sample mean passes a critical value, on the side of \(H_1\). For the level to be ${level}, that value lies this many standard errors from ${claimed}.`,
        );
        const second = readZ(
          w,
          1 - power,
          md`For a power of ${power}, it must also lie at least this many standard errors short of ${alternative}.`,
        );
        const gap = subtract(
          w,
          "Both distances must fit in the gap between the two means.",
          tex`\text{gap}`,
          Math.max(alternative, claimed),
          Math.min(alternative, claimed),
        );
        const least = w.step(
          md`A standard error is \(\sigma/\sqrt n\), so they just fit where \((${first} + ${second})\,\sigma/\sqrt n\) equals the gap. Solve that for \(n\).`,
          tex`n^* = \left(\frac{(${first} + ${second}) \times ${sd}}{${gap}}\right)^2`,
          (((first + second) * sd) / gap) ** 2,
        );
        return w.step(
          "Round up, since any smaller sample falls short of the power.",
          tex`n = \lceil ${least} \rceil`,
          Math.ceil(least),
        );
      },
      verify(stated) {
        const gap = Math.abs(stated.alternative - stated.null);
        const powerAt = (n: number): number =>
          areaAbove((cutByArea(stated.level) * stated.sd) / Math.sqrt(n), gap, stated.sd / Math.sqrt(n));
        let [low, high] = [0, 512];
        while (high - low > 1) {
          const middle = (low + high) / 2;
          [low, high] = powerAt(middle) >= stated.power ? [low, middle] : [middle, high];
        }
        return high;
      },
      mistakes: {
        "level-only": wrong(
          "Allows for the significance level alone, which gives a power of one half.",
          (stated) => Math.ceil(neededFor(stated, normalQuantile(1 - stated.level))),
        ),
        "two-sided": wrong("Halves the level, but the most powerful test has one side.", (stated) =>
          Math.ceil(neededFor(stated, exactCuts({ ...stated, level: stated.level / 2 }))),
        ),
      },
      hint: () => "Write the critical value once from the null mean and once from the alternative.",
    }),
  },
});
