import {
  at,
  type Content,
  type Drawing,
  given,
  md,
  normalCdf,
  normalQuantile,
  plot,
  range,
  z,
} from "examsmith/authoring";
import {
  ascending,
  mean,
  plusMultiple,
  standardised,
  type Vector,
} from "../../../src/engine/numerics/vectors.js";
import { drawUntil } from "../../common/draws.js";
import { allToPlaces, data, drawNormals, toPlaces } from "../../common/model-data.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { type Reading, readingAsk } from "./reading.js";

const COUNT = 42;
/** The places of the quartiles, from 0. */
const [LOWER, UPPER] = [10, 31];
const scoreAt = (i: number): number => normalQuantile((i + 0.5) / COUNT);

const READINGS = {
  normal: {
    verdict: "The errors are close to a normal distribution",
    look: "the points keep to the line at both ends",
  },
  right: {
    verdict: "The errors are skewed to the right",
    look: "the points lie above the line at both ends",
  },
  left: { verdict: "The errors are skewed to the left", look: "the points lie below the line at both ends" },
  heavy: {
    verdict: "Both tails are heavier than a normal's",
    look: "the points lie below the line on the left, and above it on the right",
  },
  light: {
    verdict: "Both tails are lighter than a normal's",
    look: "the points lie above the line on the left, and below it on the right",
  },
} satisfies Record<string, Reading>;
type Shape = keyof typeof READINGS;

/** Each turns a standard normal value into one of that shape. */
const TRANSFORMS: Readonly<Record<Shape, (z: number) => number>> = {
  normal: (x) => x,
  right: (x) => Math.exp(0.65 * x),
  left: (x) => -Math.exp(-0.65 * x),
  heavy: (x) => Math.sinh(1.1 * x),
  light: (x) => normalCdf(1.15 * x),
};

const quantileParams = z.strictObject({ residuals: data(COUNT) });
type Residuals = z.infer<typeof quantileParams>;

/** The line through the quartiles. */
function lineOf(sorted: readonly number[]): { slope: number; height: (score: number) => number } {
  const slope = (at(sorted, UPPER) - at(sorted, LOWER)) / (2 * scoreAt(UPPER));
  return { slope, height: (score) => (at(sorted, UPPER) + at(sorted, LOWER)) / 2 + slope * score };
}

function shapeSeen({ residuals }: Residuals): Shape | undefined {
  const sorted = ascending(residuals);
  const { slope, height } = lineOf(sorted);
  const gapsAt = (places: number[]): number[] =>
    places.map((i) => (at(sorted, i) - height(scoreAt(i))) / slope);
  const [low, high] = [gapsAt(range(0, 2)), gapsAt(range(COUNT - 3, COUNT - 1))];
  if ([...low, ...high].every((gap) => Math.abs(gap) < 0.17)) return "normal";
  if (!(Math.min(Math.abs(mean(low)), Math.abs(mean(high))) > 0.5)) return undefined;
  if (mean(low) > 0) return mean(high) > 0 ? "right" : "light";
  return mean(high) > 0 ? "heavy" : "left";
}

function shapeFromMoments({ residuals }: Residuals): Shape {
  const moment = (power: number): number => mean(standardised(residuals).map((x) => x ** power));
  if (Math.abs(moment(3)) > 0.9) return moment(3) > 0 ? "right" : "left";
  return moment(4) > 3.2 ? "heavy" : moment(4) < 2 ? "light" : "normal";
}

function quantilePlot({ residuals }: Residuals): Drawing {
  const sorted = ascending(residuals);
  const ends = [-2.4, 2.4].map((score) => [score, lineOf(sorted).height(score)] as const);
  const reach = Math.max(...[...sorted, ...ends.map(([, y]) => y)].map(Math.abs));
  const samples = [0, 2, LOWER, 20, UPPER, COUNT - 3, COUNT - 1].map(
    (i) =>
      `at ${toPlaces(scoreAt(i), 1)}, ${toPlaces(at(sorted, i), 1)} and ${toPlaces(lineOf(sorted).height(scoreAt(i)), 1)}`,
  );
  return plot({
    x: { label: "normal quantile", min: -3, max: 3 },
    y: { label: "standardized residual", min: -reach, max: reach },
    shape: "square",
    curves: [{ points: ends, dashed: true }],
    dots: sorted.map((y, i) => ({ at: [scoreAt(i), y] })),
    description: `Ordered residuals against normal quantiles, with a straight line. At seven quantiles, the heights of the point and of the line are: ${samples.join("; ")}.`,
  });
}

/** Where one of the two end points lies, against the line. */
function describeEnd({ residuals }: Residuals, i: number): Content {
  const sorted = ascending(residuals);
  return md`${toPlaces(at(sorted, i), 1)} against the line's ${toPlaces(lineOf(sorted).height(scoreAt(i)), 1)}`;
}

/** The sides of the line that a shape puts the lowest points on, and the highest. */
const SIDES: Readonly<Record<Shape, Vector>> = {
  normal: [0, 0],
  right: [1, 1],
  left: [-1, -1],
  heavy: [-1, 1],
  light: [1, -1],
};

function describeEnds(stated: Residuals, shape: Shape): Content {
  const [low, high] = [
    md`the lowest point is at ${describeEnd(stated, 0)}`,
    md`the highest point is at ${describeEnd(stated, COUNT - 1)}`,
  ];
  const seen = shapeSeen(stated) ?? shape;
  if (seen === "normal") return md`Here even the lowest and the highest points are close to the line.`;
  if (seen === shape) return md`Here ${low}, and ${high}.`;
  return md`But ${at(SIDES[seen], 0) === at(SIDES[shape], 0) ? high : low}.`;
}

export const quantiles = portfolioScenario(quantileParams, {
  draw(rng) {
    const shape = rng.pick(["normal", "right", "left", "heavy", "light"]);
    const scores = range(0, COUNT - 1).map(scoreAt);
    return drawUntil(
      () => ({
        residuals: allToPlaces(
          standardised(plusMultiple(scores, 0.07, drawNormals(rng, COUNT)).map(TRANSFORMS[shape])),
          2,
        ),
      }),
      (drawn) => shapeSeen(drawn) === shape,
    );
  },
  context: (stated, { y, units }) => [
    given([
      md`A linear model is fitted to the ${y} of ${COUNT} ${units}.`,
      "The figure is the normal Q–Q plot of its standardized residuals, with a line through the quartiles.",
    ]),
    quantilePlot(stated),
  ],
  asks: {
    "qq-plot": readingAsk({
      difficulty: "advanced",
      readings: READINGS,
      seen: shapeSeen,
      tested: shapeFromMoments,
      hint: () => "At each end, are the residuals further from 0 than the line expects, or nearer?",
      principle:
        "A tail is heavier than a normal's where its points are further from 0 than the line, and lighter where they are nearer. One heavy tail and one light one make a skew toward the heavy one.",
      measured: describeEnds,
    }),
  },
});
