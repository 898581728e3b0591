// What a scaled TTT plot says of the hazard. Its slope is in proportion to 1 / hazard.
import { at, type Drawing, plot, type Rng, range } from "examsmith/authoring";
import { once } from "../../common/once.js";
import { runningTime, timesFromSpacings } from "../common/failure-times.js";
import { heightsOf } from "./points.js";

export const SHAPES = ["constant", "increasing", "decreasing", "bathtub", "hump"] as const;
export type Shape = (typeof SHAPES)[number];

export const WORDS: Readonly<Record<Shape, { readonly hazard: string; readonly look: string }>> = {
  constant: { hazard: "It is about constant", look: "stays close to the diagonal" },
  increasing: { hazard: "It rises throughout", look: "is concave, and lies above the diagonal" },
  decreasing: { hazard: "It falls throughout", look: "is convex, and lies below the diagonal" },
  bathtub: {
    hazard: "It falls, and then rises",
    look: "is convex at first, below the diagonal, and then concave, above it",
  },
  hump: {
    hazard: "It rises, and then falls",
    look: "is concave at first, above the diagonal, and then convex, below it",
  },
};

/** The shape that is read by someone who takes the slope for the hazard itself. */
export const MIRRORED: Readonly<Record<Shape, Shape>> = {
  constant: "constant",
  increasing: "decreasing",
  decreasing: "increasing",
  bathtub: "hump",
  hump: "bathtub",
};

/** The logarithm of the slope, at x from −1 to 1 across the plot. */
const LOG_SLOPES: Readonly<Record<Shape, (x: number) => number>> = {
  constant: () => 0,
  increasing: (x) => -x,
  decreasing: (x) => x,
  bathtub: (x) => Math.cos(Math.PI * x),
  hump: (x) => -Math.cos(Math.PI * x),
};

export function drawPlotted(rng: Rng): number[] {
  const [n, logSlope, strength] = [
    rng.pick([12, 15, 18]),
    LOG_SLOPES[rng.pick(SHAPES)],
    rng.grid(1, 1.5, 0.1),
  ];
  const spacings = range(1, n).map(
    (i) => 1000 * Math.exp(strength * logSlope((2 * i - 1) / n - 1)) * rng.grid(0.85, 1.15, 0.01),
  );
  return timesFromSpacings(n, spacings);
}

/** The failures that end each third of the sample, after a 0. */
function thirds(times: readonly number[]): number[] {
  return range(0, 3).map((third) => Math.round((third * times.length) / 3));
}

const PLAIN_CHANGE = 1.4;

/** The shape of three successive hazards, if it is plain. */
function shapeOf(hazards: readonly number[]): Shape | undefined {
  const trend = (i: number): string => {
    const ratio = at(hazards, i + 1) / at(hazards, i);
    return ratio > PLAIN_CHANGE ? "up" : ratio < 1 / PLAIN_CHANGE ? "down" : "level";
  };
  const shapes: Readonly<Record<string, Shape>> = {
    "level level": "constant",
    "up up": "increasing",
    "down down": "decreasing",
    "down up": "bathtub",
    "up down": "hump",
  };
  return shapes[`${trend(0)} ${trend(1)}`];
}

/** The plot's mean slope over each third of its width. */
export function slopesOf(times: readonly number[]): number[] {
  const [heights, ends] = [heightsOf(times), thirds(times)];
  return range(0, 2).map((i) => {
    const [from, to] = [at(ends, i), at(ends, i + 1)];
    return ((at(heights, to) - at(heights, from)) * times.length) / (to - from);
  });
}

export const shapeFromPlot = once((times: readonly number[]): Shape | undefined =>
  shapeOf(slopesOf(times).map((slope) => 1 / slope)),
);

/** A second method, with no plot: failures over running time, in each of three spans of age. */
export function shapeFromLifetimes(times: readonly number[]): Shape {
  const ageAt = (third: number): number => times[Math.round((third * times.length) / 3) - 1] ?? 0;
  const [young = 0, middle = 0, old = 0] = [0, 1, 2].map((i) => {
    const [from, to] = [ageAt(i), ageAt(i + 1)];
    return (
      times.filter((time) => time > from && time <= to).length / runningTime(times.length, times, from, to)
    );
  });
  if ([young, old].every((end) => Math.abs(Math.log(end / middle)) <= Math.log(PLAIN_CHANGE)))
    return "constant";
  if (middle < Math.min(young, old)) return "bathtub";
  if (middle > Math.max(young, old)) return "hump";
  return old > young ? "increasing" : "decreasing";
}

/** Whether the plot's side of the diagonal tells the same story as its slopes, and by a wide margin. */
export function isPlain(times: readonly number[]): boolean {
  if (times.length < 9 || thirds(times).some((i) => i > 0 && times[i] === times[i - 1])) return false;
  const lifts = heightsOf(times).map((height, i) => height - i / times.length);
  const [high, low] = [Math.max(...lifts), Math.min(...lifts)];
  const crosses = high > 0.08 && low < -0.08;
  switch (shapeFromPlot(times)) {
    case "constant":
      return high < 0.04 && low > -0.04;
    case "increasing":
      return high > 0.15 && low > -0.01;
    case "decreasing":
      return low < -0.15 && high < 0.01;
    case "bathtub":
      return crosses && lifts.indexOf(low) < lifts.indexOf(high);
    case "hump":
      return crosses && lifts.indexOf(high) < lifts.indexOf(low);
    case undefined:
      return false;
  }
}

export function tttPlot(times: readonly number[]): Drawing {
  const heights = heightsOf(times);
  const points = heights.map((height, i) => [i / times.length, height] as const);
  return plot({
    shape: "square",
    x: { label: "Fraction failed", max: 1 },
    y: { label: "Scaled total time on test", max: 1 },
    curves: [
      {
        points: [
          [0, 0],
          [1, 1],
        ],
        dashed: true,
      },
      { points },
    ],
    dots: points.slice(1).map((point) => ({ at: point })),
    description: `Scaled TTT plot, with a dashed diagonal from (0, 0) to (1, 1). Its ${times.length} points are evenly spaced from left to right, at heights of about ${heights
      .slice(1)
      .map((height) => height.toFixed(2))
      .join(", ")}.`,
  });
}

/** What the slope does under each kind of hazard. */
export const SLOPES: Readonly<Record<Shape, string>> = {
  constant: "stay near 1",
  increasing: "fall throughout",
  decreasing: "rise throughout",
  bathtub: "rise and then fall",
  hump: "fall and then rise",
};
