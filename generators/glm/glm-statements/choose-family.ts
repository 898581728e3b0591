import { at, given, md, type Offer, range, tex, z } from "examsmith/authoring";
import { regress } from "../../../src/engine/models/least-squares.js";
import type { Vector } from "../../../src/engine/numerics/vectors.js";
import { indexOfSmallest } from "../../../src/engine/numerics/vectors.js";
import { size, toDigits } from "../../common/model-data.js";
import { columnTable, inTurn, unpadded } from "../../common/model-working.js";
import { once, remembered } from "../../common/once.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { varianceByCurvature } from "../common/deviances.js";

const FAMILIES = [
  { name: "Normal", power: 0 },
  { name: "Overdispersed Poisson", power: 1 },
  { name: "Tweedie with the power 1.5", power: 1.5 },
  { name: "Gamma", power: 2 },
  { name: "Inverse Gaussian", power: 3 },
];

const momentParams = z.strictObject({ means: z.array(size).length(4), variances: z.array(size).length(4) });
type Moments = z.infer<typeof momentParams>;

const ratiosOf = ({ means, variances }: Moments, power: number): number[] =>
  variances.map((variance, i) => variance / at(means, i) ** power);
/** For each family, the largest estimate of the dispersion over the smallest. */
const unevenness = once((stated: Moments): number[] =>
  FAMILIES.map(({ power }) => Math.max(...ratiosOf(stated, power)) / Math.min(...ratiosOf(stated, power))),
);
const powerByFitting = once(({ means, variances }: Moments): number =>
  at(regress([means.map(Math.log)], variances.map(Math.log)).coefficients, 1),
);

/** The choices' powers, from their deviances. The Tweedie's name states its own. */
const powersByCurvature = remembered(
  (): Vector =>
    (["normal", "poisson", "gamma", "inverse-gaussian"] as const)
      .map((family) => Math.log2(varianceByCurvature(family, 2) / varianceByCurvature(family, 1)))
      .toSpliced(2, 0, 1.5),
);

export const moments = portfolioScenario(momentParams, {
  draw(rng) {
    const [{ power }, first, spread] = [rng.pick(FAMILIES), rng.int(4, 9), rng.int(8, 30)];
    const means = range(0, 3).map((i) => Math.round(first * 2.2 ** i * rng.grid(0.9, 1.15, 0.05)));
    return {
      means,
      variances: means.map((mean) =>
        toDigits(spread * (mean / first) ** power * rng.grid(0.92, 1.08, 0.01), 3),
      ),
    };
  },
  refuse: (stated) =>
    (unevenness(stated).filter((ratio) => ratio < 2).length !== 1 ||
      Math.min(...unevenness(stated)) > 1.25) &&
    "No one family plainly suits these figures.",
  context: ({ means, variances }, { y, units, factor, levels }) => [
    given([
      md`A GLM for ${y} will have a constant dispersion parameter.`,
      md`The table shows the sample mean and variance in four large groups of ${units}.`,
    ]),
    columnTable([factor, "Mean", "Variance"], [levels.slice(0, 4), means, unpadded(variances)]),
  ],
  asks: {
    "choose-family": {
      kind: "selection",
      ordered: true,
      difficulty: "advanced",
      question: () =>
        "Determine which response distribution has the variance function that best suits these figures.",
      candidates: () =>
        FAMILIES.map(({ name, power }, i) => ({
          value: i,
          text: name,
          mistake: {
            id: `power-${power}`,
            why: md`That needs a variance ${power === 0 ? "that does not change with the mean" : md`in proportion to ${power === 1 ? tex`\mu` : tex`\mu^${power}`}`}.`,
          },
        })),
      solve: (stated, i: number) => indexOfSmallest(unevenness(stated)) === i,
      verify: (stated, i: number) =>
        indexOfSmallest(powersByCurvature().map((power) => Math.abs(power - powerByFitting(stated)))) === i,
      hint: () =>
        md`Each of these has the variance \(\phi\mu^p\). For which power is the variance over \(\mu^p\) about constant?`,
      solution: () =>
        md`Each of these distributions has the variance \(\phi\mu^p\), for its own power \(p\). With the right power, the variance over \(\mu^p\) is about the same in every group, since it estimates \(\phi\).`,
      work({ means: [low = 1, , , high = 1], variances: [first = 1, , , last = 1] }, w) {
        const why = md`A quick estimate of \(p\) is the slope of the log variance against the log mean, from the first group to the last.`;
        w.step(
          why,
          tex`\hat p = \frac{\ln(${last}/${first})}{\ln(${high}/${low})}`,
          Math.log(last / first) / Math.log(high / low),
        );
      },
      reason(stated, { value: i, isRight }: Offer<number>) {
        const { power } = at(FAMILIES, i);
        const ratios = ratiosOf(stated, power).map((ratio) => toDigits(ratio, 3));
        return isRight
          ? md`With \(p = ${power}\) the ratios are ${inTurn(ratios)}, which are nearly equal.`
          : md`With \(p = ${power}\) the ratio ${at(ratios, 3) > at(ratios, 0) ? "rises" : "falls"} from ${at(ratios, 0)} to ${at(ratios, 3)}.`;
      },
    },
  },
});
