import { at, given, md, tex, z } from "examsmith/authoring";
import { regress, straightLine } from "../../../src/engine/models/least-squares.js";
import { contrast } from "../../../src/engine/models/matching-data.js";
import { ridge } from "../../../src/engine/models/shrinkage.js";
import { scaled } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { drawPoints, size, toPlaces } from "../../common/model-data.js";
import { columnTable } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { divide } from "../../common/steps.js";

const pathParams = z.strictObject({ lambdas: z.array(size).length(2), slopes: z.array(size).length(2) });
type Path = z.infer<typeof pathParams>;

/** 1 / slope is linear in λ. This is how fast it rises, which is 1 / Sxy. */
const riseOf = ({ lambdas: [a = 0, b = 0], slopes: [u = 1, v = 1] }: Path): number =>
  (1 / v - 1 / u) / (b - a);
const unshrunkOf = (stated: Path): number =>
  1 / (1 / at(stated.slopes, 0) - riseOf(stated) * at(stated.lambdas, 0));

export const path = portfolioScenario(pathParams, {
  draw(rng) {
    const { x, y } = drawPoints(rng, 6);
    const first = rng.grid(20, 60, 5);
    const lambdas = [first, first + rng.grid(40, 120, 10)];
    return {
      lambdas,
      slopes: lambdas.map((lambda) => Math.max(0.01, toPlaces(at(ridge([x], y, lambda), 0), 2))),
    };
  },
  refuse: (stated) =>
    !(riseOf(stated) > 0 && unshrunkOf(stated) > 0 && unshrunkOf(stated) < 3 * at(stated.slopes, 0)) &&
    "No ridge regression that can be worked by hand has these slopes.",
  context: ({ lambdas, slopes }, { x, y }) => [
    given([
      md`The ${y} is regressed on ${x} and an intercept, by ridge regression.`,
      md`The fit is made twice on the same data, with different values of the tuning parameter \(\lambda\).`,
    ]),
    columnTable([tex`\lambda`, "Estimated slope"], [lambdas, slopes]),
  ],
  asks: {
    "ridge-path": amountAsk({
      difficulty: "mastery",
      question: () => "Calculate the ordinary least squares slope.",
      work({ lambdas: [a = 0, b = 0], slopes: [u = 1, v = 1] }, w) {
        w.say(
          md`With one predictor, a ridge slope is \(S_{xy}/(S_{xx} + \lambda)\). The two fits share \(S_{xx}\) and \(S_{xy}\), so they give two equations for those: \[S_{xy} = ${u}(S_{xx} + ${a}) = ${v}(S_{xx} + ${b}).\]`,
        );
        const sxx = w.step(
          md`Collect the terms in \(S_{xx}\).`,
          tex`S_{xx} = \frac{${v} \times ${b} - ${u} \times ${a}}{${u} - ${v}}`,
          (v * b - u * a) / (u - v),
        );
        const sxy = w.step(
          "Put that back into the first equation.",
          tex`S_{xy} = ${u} (${sxx} + ${a})`,
          u * (sxx + a),
        );
        return divide(
          w,
          md`Least squares is the case \(\lambda = 0\), so its slope must be larger than both ridge slopes.`,
          tex`\hat\beta_1`,
          sxy,
          sxx,
        );
      },
      verify({ lambdas, slopes }) {
        // The normal equation at each λ is linear in the two sums. Data with those sums are then fitted.
        const [sxy = 0, sxx = 0] = regress(
          [scaled(slopes, -1)],
          lambdas.map((lambda, i) => lambda * at(slopes, i)),
        ).coefficients;
        const x = scaled(contrast(3, 0), Math.sqrt(sxx));
        return at(ridge([x], scaled(x, sxy / sxx), 0), 0);
      },
      mistakes: {
        linear: wrong(
          md`Extends the slopes along a straight line to \(\lambda = 0\). It is their reciprocals that are linear in \(\lambda\).`,
          ({ lambdas, slopes }) => straightLine(lambdas, slopes).intercept,
        ),
        orthonormal: wrong(
          md`Multiplies a ridge slope by \(1 + \lambda\), which holds only where \(S_{xx} = 1\).`,
          ({ lambdas, slopes }) => at(slopes, 0) * (1 + at(lambdas, 0)),
        ),
      },
      hint: () => md`Each ridge slope is \(S_{xy} / (S_{xx} + \lambda)\).`,
    }),
  },
});
