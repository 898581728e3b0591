import { at, given, md, probability, tex, z } from "examsmith/authoring";
import { dataWithMoments } from "../../../src/engine/models/matching-data.js";
import { principalComponents } from "../../../src/engine/models/principal-components.js";
import { crossProduct, scaled } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { datum, size, toPlaces } from "../../common/model-data.js";
import { linearForm, matrixOf } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { add } from "../../common/steps.js";
import { drawStandardised, OBSERVATIONS } from "./draw.js";

const pairParams = z.strictObject({ variances: z.array(size).length(2), covariance: datum });
type Pair = z.infer<typeof pairParams>;

const matrixFor = ({ variances: [a = 0, b = 0], covariance }: Pair): number[][] => [
  [a, covariance],
  [covariance, b],
];
const eigenvalueOf = ({ variances: [a = 0, b = 0], covariance }: Pair): number =>
  (a + b) / 2 + Math.hypot((a - b) / 2, covariance);
/** The second loading over the first. */
const tangentOf = (stated: Pair): number =>
  (eigenvalueOf(stated) - at(stated.variances, 0)) / stated.covariance;
const firstLoadingOf = (stated: Pair): number => 1 / Math.hypot(1, tangentOf(stated));

export const pair = portfolioScenario(pairParams, {
  draw(rng) {
    const [u = [], v = []] = drawStandardised(rng, 2).map((x) => scaled(x, rng.grid(2, 6, 0.1)));
    const moment = (a: readonly number[], b: readonly number[]): number =>
      toPlaces(crossProduct(a, b) / (OBSERVATIONS - 1), 0);
    return { variances: [moment(u, u), moment(v, v)], covariance: moment(u, v) };
  },
  refuse: ({ variances: [a = 0, b = 0], covariance }) =>
    !(covariance ** 2 > 0.1 * a * b && covariance ** 2 < a * b && a !== b) &&
    "The variances must differ, and the squared correlation be between 0.1 and 1.",
  context: (stated, { predictors }) => [
    given([
      md`The principal components of ${at(predictors, 0)} and ${at(predictors, 1)} are found. The variables are centered but not scaled.`,
      "Their sample covariance matrix, in that order, is as follows.",
    ]),
    md`\[${matrixOf(matrixFor(stated))}\]`,
  ],
  asks: {
    loading: amountAsk({
      difficulty: "mastery",
      question: (_, { predictors }) =>
        md`Calculate the absolute value of the loading of ${at(predictors, 0)} on the first principal component.`,
      answer: probability,
      work({ variances: [a = 0, b = 0], covariance }, w) {
        const trace = add(
          w,
          md`The first loadings, \(\phi_1\) and \(\phi_2\), are the eigenvector of the covariance matrix with the larger eigenvalue. The eigenvalues solve \(\lambda^2 - T\lambda + D = 0\), for the trace \(T\) and the determinant \(D\).`,
          tex`T`,
          [a, b],
        );
        const determinant = w.step("", tex`D = ${a} \times ${b} - ${covariance}^2`, a * b - covariance ** 2);
        const larger = w.step(
          "",
          tex`\lambda = \frac{${trace} + \sqrt{${trace}^2 - 4 \times ${determinant}}}{2}`,
          (trace + Math.sqrt(trace ** 2 - 4 * determinant)) / 2,
        );
        const ratio = w.step(
          md`The first row of the eigenvector equation is \(${linearForm([a, covariance], [tex`\phi_1`, tex`\phi_2`])} = \lambda\phi_1\), which fixes the ratio of the loadings.`,
          tex`\frac{\phi_2}{\phi_1} = \frac{${larger} - ${a}}{${covariance}}`,
          (larger - a) / covariance,
        );
        const loading = w.step(
          md`The squared loadings add to 1, so \(\phi_1^2 \big(1 + (\phi_2/\phi_1)^2\big) = 1\).`,
          tex`|\phi_1| = \frac{1}{\sqrt{1 + ${ratio}^2}}`,
          1 / Math.hypot(1, ratio),
        );
        w.say("As a check, the variable with the larger variance has the larger loading, above 0.707.");
        return loading;
      },
      verify: (stated) => at(at(principalComponents(dataWithMoments(3, matrixFor(stated))), 0).loadings, 0),
      mistakes: {
        other: wrong(
          "Gives the other variable's loading, which is also this one's on the second component.",
          (stated) => Math.abs(tangentOf(stated)) * firstLoadingOf(stated),
        ),
        standardised: wrong("Weights the two equally, as for standardized variables.", () => Math.SQRT1_2),
        squared: wrong("Gives the squared loading.", (stated) => firstLoadingOf(stated) ** 2),
      },
      hint: () => "The loadings are the eigenvector that has the larger eigenvalue.",
    }),
  },
});
