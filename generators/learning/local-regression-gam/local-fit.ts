import {
  at,
  type Content,
  md,
  plus,
  range,
  real,
  sum,
  type Tex,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { regressWeighted, straightLine } from "../../../src/engine/models/least-squares.js";
import { polynomialAt } from "../../../src/engine/models/splines.js";
import { dot, mean, type Vector } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import {
  datum,
  drawDistinct,
  drawNormals,
  givenPoints,
  pointsSchema,
  refusePoints,
  size,
} from "../../common/model-data.js";
import { deviations, throughMeans } from "../../common/model-steps.js";
import { products } from "../../common/model-working.js";
import { once } from "../../common/once.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { add, divide } from "../../common/steps.js";

/** `written` is the weight at a symbol or a number, and `expanded` its coefficients in powers of u. */
const KERNELS = {
  triangular: { weight: (u: number) => 1 - u, written: (u: Content) => tex`1 - ${u}`, expanded: [1, -1] },
  parabolic: {
    weight: (u: number) => 1 - u ** 2,
    written: (u: Content) => tex`1 - ${u}^2`,
    expanded: [1, 0, -1],
  },
  tricube: {
    weight: (u: number) => (1 - u ** 3) ** 3,
    written: (u: Content) => tex`(1 - ${u}^3)^3`,
    expanded: [1, 0, 0, -3, 0, 0, 3, 0, 0, -1],
  },
};

const localParams = pointsSchema.extend({
  target: datum,
  reach: size,
  kernel: z.enum(["triangular", "parabolic", "tricube"]),
});
type Local = z.infer<typeof localParams>;

const allWeights = ({ x, target, reach, kernel }: Local): number[] =>
  x.map((value) => KERNELS[kernel].weight(Math.min(1, Math.abs(value - target) / reach)));

/** The points that have weight, and their weighted sums. */
const windowOf = once((stated: Local) => {
  const weights = allWeights(stated);
  const inside = (values: Vector): number[] => values.filter((_, i) => at(weights, i) > 0);
  const [x, y, w] = [inside(stated.x), inside(stated.y), inside(weights)];
  const [meanX, meanY] = [dot(w, x) / sum(w), dot(w, y) / sum(w)];
  const moment = (values: Vector, middle: number): number =>
    dot(
      w,
      x.map((value, i) => (value - meanX) * (at(values, i) - middle)),
    );
  return { x, y, w, meanX, meanY, sxx: moment(x, meanX), sxy: moment(y, meanY) };
});

function plainLine(x: Vector, y: Vector, target: number): number {
  return straightLine(x, y).intercept + straightLine(x, y).slope * target;
}

/** The intercept of a weighted fit, to all of the data, of a polynomial in the distance from the target. */
function byRegression({ x, y, target, reach, kernel }: Local, degree: number): number {
  const offsets = x.map((value) => (value - target) / reach);
  const weights = offsets.map((u) => (u * u < 1 ? polynomialAt(KERNELS[kernel].expanded, Math.abs(u)) : 0));
  return at(
    regressWeighted(
      range(1, degree).map((power) => offsets.map((u) => u ** power)),
      y,
      weights,
    ).coefficients,
    0,
  );
}

/** The points in the window, with their weights and the total of those. */
function workWeights(stated: Local, w: Working): { x: Vector; y: Vector; weights: Vector; total: number } {
  const { target, reach, kernel } = stated;
  const { x, y } = windowOf(stated);
  const why = md`Only points with \(x\) strictly between ${target - reach} and ${target + reach} have weight, and those nearer to \(x_0\) have more. Each \(u\) is the distance from \(x_0\), divided by ${reach}.`;
  const weights = x.map((value, i) => {
    const u = w.carry(Math.abs(value - target) / reach);
    return w.step(
      i === 0 ? why : "",
      tex`w(${value}) = ${KERNELS[kernel].written(u)}`,
      KERNELS[kernel].weight(u),
    );
  });
  return { x, y, weights, total: add(w, "", tex`\sum w_i`, weights) };
}

function weightedMean(
  w: Working,
  why: Content,
  name: Tex,
  weights: Vector,
  values: Vector,
  total: number,
): number {
  return w.step(
    why,
    tex`${name} = \big(${products(weights, values)}\big)/${total}`,
    dot(weights, values) / total,
  );
}

export const local = portfolioScenario(localParams, {
  draw(rng, { shared }) {
    const x = drawDistinct(rng, 7, 1, 16);
    const [peak, bend] = [rng.pick([0, 17]), rng.grid(0.2, 0.4, 0.05)];
    const y = drawNormals(rng, 7, 4).map((error, i) =>
      Math.round(14 + bend * (at(x, i) - peak) ** 2 + Math.max(-10, error)),
    );
    return {
      x,
      y,
      target: rng.int(3, 14),
      reach: rng.pick([4, 5]),
      kernel: shared.pick(["triangular", "parabolic", "tricube"]),
    };
  },
  refuse(stated) {
    const unfit = refusePoints(stated);
    if (unfit) return unfit;
    const { x, meanX } = windowOf(stated);
    return (
      !(new Set(x).size >= 3 && x.length <= 4 && Math.abs(meanX - stated.target) > 0.3) &&
      "Three or four different points must have weight, and lie unevenly about the target."
    );
  },
  context: (stated, story) =>
    givenPoints(stated, story, [
      md`A local regression is fitted at \(x_0 = ${stated.target}\).`,
      md`With \(u = \lvert x_i - x_0 \rvert / ${stated.reach}\), an observation has the weight ${KERNELS[stated.kernel].written(tex`u`)} if \(u < 1\), and otherwise 0.`,
    ]),
  asks: {
    "local-constant": amountAsk({
      difficulty: "core",
      question: () => md`Calculate the fitted value at \(x_0\), if the local model is a constant.`,
      answer: real,
      work(stated, w) {
        const { y, weights, total } = workWeights(stated, w);
        const fit = weightedMean(
          w,
          md`The constant \(c\) that minimizes \(\sum w_i (y_i - c)^2\) is the weighted mean. Divide by the sum of the weights, and not by the number of points.`,
          tex`\hat y`,
          weights,
          y,
          total,
        );
        w.say(
          md`As a check, it must lie between ${Math.min(...y)} and ${Math.max(...y)}, the extreme responses in the window.`,
        );
        return fit;
      },
      verify: (stated) => byRegression(stated, 0),
      mistakes: {
        unweighted: wrong("Weights the points in the window equally.", (stated) => mean(windowOf(stated).y)),
        "divides-by-count": wrong(
          "Divides the weighted sum by the number of points in the window, and not by the sum of their weights.",
          (stated) => dot(windowOf(stated).w, windowOf(stated).y) / windowOf(stated).y.length,
        ),
        "not-divided": wrong("Does not divide by the sum of the weights.", (stated) =>
          dot(windowOf(stated).w, windowOf(stated).y),
        ),
      },
      hint: () => "A constant fitted by weighted least squares is a weighted mean.",
    }),
    "local-linear": amountAsk({
      difficulty: "mastery",
      question: () => md`Calculate the fitted value at \(x_0\), if the local model is a straight line.`,
      answer: real,
      work(stated, w) {
        const { x, y, weights, total } = workWeights(stated, w);
        const meanX = weightedMean(
          w,
          "Weighted least squares follows the formulas of simple regression, with a weight in every sum. The line passes through the weighted means.",
          tex`\bar x`,
          weights,
          x,
          total,
        );
        const meanY = weightedMean(w, "", tex`\bar y`, weights, y, total);
        const [across, up] = [deviations(w, x, meanX), deviations(w, y, meanY)];
        const moment = (why: Content, name: Tex, term: (i: number) => Tex, other: Vector): number =>
          w.step(
            why,
            tex`${name} = ${plus(weights.map((_, i) => term(i)))}`,
            sum(weights.map((weight, i) => weight * at(across, i) * at(other, i))),
          );
        const sxx = moment(
          "Weight the squares and the products of the deviations from those means.",
          tex`S_{xx}`,
          (i) => tex`${at(weights, i)}(${at(across, i)})^2`,
          across,
        );
        const sxy = moment(
          "",
          tex`S_{xy}`,
          (i) => tex`${at(weights, i)}(${at(across, i)})(${at(up, i)})`,
          up,
        );
        const slope = divide(w, "", tex`\hat\beta_1`, sxy, sxx);
        return throughMeans(
          w,
          md`The points lie unevenly about \(x_0\), so move along the line from \(\bar x\) to \(x_0\).`,
          { meanX, meanY },
          slope,
          stated.target,
        );
      },
      verify: (stated) => byRegression(stated, 1),
      mistakes: {
        constant: wrong(
          "Gives the weighted mean, with no allowance for the slope.",
          (stated) => windowOf(stated).meanY,
        ),
        global: wrong("Fits one unweighted line to all of the data.", ({ x, y, target }) =>
          plainLine(x, y, target),
        ),
      },
      hint: () => "Use the formulas of simple regression, with weighted means and weighted sums.",
    }),
  },
});
