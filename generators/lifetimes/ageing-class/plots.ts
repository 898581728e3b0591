// A hazard rate, or a cumulative hazard, that is plotted from its corners.
import {
  at,
  type Content,
  listed,
  md,
  plot,
  type Rng,
  range,
  sum,
  tex,
  traced,
  z,
} from "examsmith/authoring";
import { drawUntil } from "../../common/draws.js";
import { type Ageing, ageingOnGrid } from "../common/ageing-by-grid.js";
import {
  cumulativeHazard,
  type HazardPiece,
  hazardOn,
  moderate,
  piecesFault,
  spanAt,
  spansOf,
} from "../common/hazard-pieces.js";
import { type Fault, refusing, time } from "../common/parameter-faults.js";
import type { AgeingClass, Verdict } from "./classes.js";
import { gridOver, judgePieces } from "./pieces.js";

export type Corners = readonly (readonly [number, number])[];

function slopesOf(corners: Corners): number[] {
  return corners.slice(1).map(([t, y], i) => (y - at(corners, i)[1]) / (t - at(corners, i)[0]));
}

/** The hazard rate stays level after its last corner. */
export function piecesOfHazard(corners: Corners): HazardPiece[] {
  const slopes = slopesOf(corners);
  return corners.map(([from, rate], i) => ({ from, rate, slope: slopes[i] ?? 0 }));
}

/** The cumulative hazard goes on along its last segment. */
function piecesOfCumulative(corners: Corners): HazardPiece[] {
  return slopesOf(corners).map((rate, i) => ({ from: at(corners, i)[0], rate }));
}

function orderFault(corners: Corners): Fault {
  return (
    corners.some(([t], i) => (i === 0 ? t !== 0 : t <= at(corners, i - 1)[0])) &&
    "The points must start at time 0 and follow one another. Put their times in increasing order."
  );
}

const points = z
  .array(z.tuple([time, moderate]))
  .min(2)
  .max(6);

export const hazardCorners = points.superRefine(
  refusing((corners) => orderFault(corners) || piecesFault(piecesOfHazard(corners))),
);

export const cumulativeCorners = points.superRefine(
  refusing((corners) => {
    const fault = orderFault(corners);
    if (fault) return fault;
    const slopes = slopesOf(corners);
    return (
      (at(corners, 0)[1] !== 0 || Math.min(...slopes) < 0 || slopes.at(-1) === 0) &&
      "A cumulative hazard starts at 0, never falls, and ends by rising. Change the heights of the points."
    );
  }),
);

function pointsInWords(corners: Corners): Content {
  return listed(corners.map(([t, y]) => md`\((${t},\ ${y})\)`));
}

function plotted(
  corners: Corners,
  label: string,
  curve: (t: number) => number,
  unit: string,
  beyond: string,
): Content {
  const last = at(corners, corners.length - 1)[0];
  const line = [...corners.slice(0, -1), ...traced(curve, last, 1.2 * last)];
  const places = corners.map(([t, y]) => `${y} at age ${t}`).join(", ");
  return plot({
    x: { label: `Age t, in ${unit}s`, max: 1.2 * last },
    y: { label, max: 1.05 * Math.max(...line.map(([, y]) => y)) },
    curves: [{ points: line }],
    dots: corners.map((corner) => ({ at: corner })),
    description: `Plot against age. ${label}: ${places}. Straight lines join these points, and the graph then ${beyond}.`,
  });
}

export function presentHazard(corners: Corners, part: string, unit: string): Content {
  const spans = spansOf(piecesOfHazard(corners));
  const beyond = "stays level forever";
  return md`
    The plot shows the hazard rate of a ${part}. Straight lines join the points ${pointsInWords(corners)}, and the graph then ${beyond}.

    ${plotted(corners, `Hazard rate per ${unit}`, (t) => hazardOn(spanAt(spans, t), t), unit, beyond)}`;
}

export function presentCumulative(corners: Corners, part: string, unit: string): Content {
  const spans = spansOf(piecesOfCumulative(corners));
  const beyond = "keeps its last slope forever";
  return md`
    The plot shows the *cumulative* hazard \(H(t)\) of a ${part}. Straight lines join the points ${pointsInWords(corners)}, and the graph then ${beyond}.

    ${plotted(corners, "Cumulative hazard", (t) => cumulativeHazard(spans, 0, t), unit, beyond)}`;
}

export function judgeCumulative(corners: Corners): Verdict {
  const verdict = judgePieces(piecesOfCumulative(corners), (w, why, t) =>
    w.note(
      md`${why} Read \(H\) from the plot to find its average.`,
      tex`H(${t})`,
      corners.find(([age]) => age === t)?.[1] ?? Number.NaN,
    ),
  );
  return {
    ...verdict,
    work(w) {
      const why = md`The plot shows \(H\), which always rises. The hazard rate is its slope, so find that on each segment.`;
      slopesOf(corners).forEach((slope, i) => {
        const [[from, low], [to, high]] = [at(corners, i), at(corners, i + 1)];
        w.step(i === 0 ? why : "", tex`h_${i + 1} = \frac{${high} - ${low}}{${to} - ${from}}`, slope);
      });
      verdict.work(w);
    },
  };
}

/** The height of the broken line through the corners, which runs on along its last segment. For verification. */
function heightAt(corners: Corners, t: number): number {
  const i = Math.min(
    corners.length - 2,
    corners.findLastIndex(([age]) => age <= t),
  );
  const [[from, low], [to, high]] = [at(corners, i), at(corners, i + 1)];
  return low + ((t - from) / (to - from)) * (high - low);
}

function onGrid(corners: Corners, cumulative: (t: number) => number): Ageing {
  const ages = corners.map(([age]) => age);
  const grid = gridOver(ages, at(ages, ages.length - 1));
  return ageingOnGrid(grid, grid.map(cumulative));
}

export const cumulativeOnGrid = (corners: Corners): Ageing => onGrid(corners, (t) => heightAt(corners, t));

/** The midpoint rule is exact on each segment. */
export function hazardOnGrid(corners: Corners): Ageing {
  const last = at(corners, corners.length - 1)[0];
  return onGrid(corners, (t) => {
    const ends = [...corners.map(([age]) => age).filter((age) => age < t), t];
    return sum(
      ends
        .slice(1)
        .map((to, i) => (to - at(ends, i)) * heightAt(corners, Math.min(last, (to + at(ends, i)) / 2))),
    );
  });
}

/** Whether the class is the one wanted, with a wide gap between the hazard rate and its average. */
export function isPlainly(wanted: AgeingClass, pieces: readonly HazardPiece[]): boolean {
  const { is, tightest } = judgePieces(pieces);
  return is === wanted && (is === "ifra" ? tightest >= 1.2 : is !== "neither" || tightest <= 0.8);
}

/** Four times, from 0 to five steps of the plot's grid. */
function drawTimes(rng: Rng): number[] {
  const step = rng.pick([1, 2, 5]);
  const inner = rng.shuffle(range(1, 4)).slice(0, 2);
  return [0, ...inner.sort((a, b) => a - b), 5].map((steps) => steps * step);
}

export function drawHazardCorners(rng: Rng, wanted: AgeingClass): Corners {
  const divisor = rng.pick([10, 20, 50]);
  const draw = (): Corners => {
    const level = rng.int(1, 6);
    const levels = range(1, 4).map(() => (wanted === "constant" ? level : rng.int(1, 6)));
    // Four levels are seldom in order by chance.
    if (wanted === "ifr" || wanted === "dfr") levels.sort((a, b) => (wanted === "ifr" ? a - b : b - a));
    return drawTimes(rng).map((t, i) => [t, at(levels, i) / divisor]);
  };
  return drawUntil(draw, (corners) => isPlainly(wanted, piecesOfHazard(corners)));
}

export function drawCumulativeCorners(rng: Rng, wanted: AgeingClass): Corners {
  const divisor = rng.pick([2, 5, 10]);
  const draw = (): Corners => {
    const times = drawTimes(rng);
    const inner = rng.shuffle(range(1, 7)).slice(0, 3);
    const heights =
      wanted === "constant" ? times.map((t) => (5 * t) / at(times, 3)) : [0, ...inner.sort((a, b) => a - b)];
    return times.map((t, i) => [t, at(heights, i) / divisor]);
  };
  // A corner must be either no corner at all, or one that the eye cannot miss.
  const isSharp = (slopes: readonly number[]): boolean =>
    slopes.slice(1).every((slope, i) => {
      const turn = Math.abs(Math.log(slope / at(slopes, i)));
      return turn < 1e-9 || turn > 0.4;
    });
  return drawUntil(
    draw,
    (corners) => isPlainly(wanted, piecesOfCumulative(corners)) && isSharp(slopesOf(corners)),
  );
}
