import { at, md, range, tex } from "examsmith/authoring";
import { predict, regress, straightLine } from "../../../src/engine/models/least-squares.js";
import { mean, squaredLength } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { drawUntil } from "../../common/draws.js";
import {
  drawDistinct,
  drawResponses,
  givenPoints,
  hasWholeMean,
  type Points,
  pointsSchema,
  refusePoints,
} from "../../common/model-data.js";
import { centredSums } from "../../common/model-steps.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { divide } from "../../common/steps.js";
import { meanSquare, workMeanSquare } from "./mean-square.js";

const TRAINING = 3;
const trainingOf = ({ x, y }: Points) => straightLine(x.slice(0, TRAINING), y.slice(0, TRAINING));
const errorsOf = (stated: Points): number[] =>
  stated.x.map((x, i) => at(stated.y, i) - trainingOf(stated).intercept - trainingOf(stated).slope * x);

export const split = portfolioScenario(pointsSchema, {
  draw(rng) {
    const [middle, step] = [rng.int(6, 9), rng.pick([2, 4, 5])];
    const x = [middle - step, middle, middle + step, ...drawDistinct(rng, 3, 2, 13)];
    return {
      x,
      y: drawUntil(
        () => drawResponses(rng, x),
        (y) => hasWholeMean(y.slice(0, TRAINING)),
      ),
    };
  },
  refuse: (stated) =>
    refusePoints(stated) ||
    ((stated.x.length <= TRAINING || trainingOf(stated).sxx === 0) &&
      "The first three points must fix a line, and leave some over."),
  context: (stated, story) =>
    givenPoints(stated, story, [
      "A straight line is fitted by least squares to the first three observations.",
      "The other observations are the validation set.",
    ]),
  asks: {
    validation: amountAsk({
      difficulty: "advanced",
      question: () => "Calculate the mean squared error on the validation set.",
      work({ x, y }, w) {
        const sums = centredSums(
          w,
          "The validation set must have no part in the fit, so use only the first three observations here.",
          x.slice(0, TRAINING),
          y.slice(0, TRAINING),
        );
        const slope = divide(w, "", tex`\hat\beta_1 = \frac{S_{xy}}{S_{xx}}`, sums.sxy, sums.sxx);
        const why = md`The line passes through the training means. Find its error at each held-out point, \(y - \bar y - \hat\beta_1 (x - \bar x)\).`;
        const errors = range(TRAINING, x.length - 1).map((i) =>
          w.step(
            i === TRAINING ? why : "",
            tex`e_${i + 1} = ${at(y, i)} - ${sums.meanY} - ${slope} (${at(x, i)} - ${sums.meanX})`,
            at(y, i) - sums.meanY - slope * (at(x, i) - sums.meanX),
          ),
        );
        return workMeanSquare(
          w,
          "Average the squares. No degrees of freedom are lost, as nothing was fitted to these points.",
          errors,
        );
      },
      verify({ x, y }) {
        const fit = regress([x.slice(0, TRAINING)], y.slice(0, TRAINING));
        return mean(range(TRAINING, x.length - 1).map((i) => (at(y, i) - predict(fit, [at(x, i)])) ** 2));
      },
      mistakes: {
        training: wrong("Gives the mean squared error of the training set.", (stated) =>
          meanSquare(errorsOf(stated).slice(0, TRAINING)),
        ),
        sum: wrong("Adds the squared errors, and does not average them.", (stated) =>
          squaredLength(errorsOf(stated).slice(TRAINING)),
        ),
        "fits-all": wrong("Fits the line to all of the data, the validation set included.", ({ x, y }) =>
          meanSquare(regress([x], y).residuals.slice(TRAINING)),
        ),
        "one-less": wrong(
          "Divides by one less than the size of the validation set, although nothing was fitted to it.",
          ({ x }, answer) => (answer * (x.length - TRAINING)) / (x.length - TRAINING - 1),
        ),
      },
      hint: () => "The validation set has no part in the fit.",
    }),
  },
});
