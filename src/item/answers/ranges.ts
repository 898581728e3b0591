import { at } from "../../engine/numerics/arithmetic.js";
import { type Domain, finestStep, type Target } from "../domain.js";
import { decimal, decimalsOf, formatNumber, type RoundStep, roundStepsFrom, tidy } from "../number-format.js";
import type { Rng } from "../random.js";
import { escapeMarkdown } from "../text.js";
import { ENGLISH, say, type Words } from "../words.js";

export interface Range {
  readonly text: string;
  readonly min: number | null;
  readonly max: number | null;
}

// A hair over a tenth of a width, so that the rule holds however it is computed.
const MARGIN = 0.1001;
// Odd multiples of 1 are as round as even ones. Halves of 1 and 5 cost a digit.
const HALF_STEP_WEIGHTS = { free: 0.7, costly: 0.04 };
// Half steps are for answers that are themselves round, and would sit on a whole step.
const OFFSETS = [0, 0.5];
const HIDDEN_MISTAKE_WEIGHT = 0.02;
/** What a width gains by bringing a wrong method within sight. Where none does, a narrow one is likeliest. */
const CATCHING_WEIGHT = 100;
/** Wide ranges keep this many widths from the domain's edge. Nearer, they would show that the key is a late letter. */
const CLEARANCE = 2;
/** Where a count or its first boundary is no higher than this, each range is one number. */
const SMALL_COUNT = 15;
const POSITIONS = [0, 1, 2, 3, 4];

interface Grid {
  readonly boundaries: readonly number[];
  readonly weight: number;
  /** Whether the answer is far enough from the boundaries. */
  readonly fair: boolean;
}

function gridFor(target: Target, position: number, step: RoundStep, offset: number): Grid | undefined {
  const { value, domain, mistakes } = target;
  const line = (i: number): number => decimal((i + offset) * step.units, step.exponent);
  const estimate = Math.floor(value / step.size - offset);
  const cell = line(estimate + 1) <= value ? estimate + 1 : line(estimate) <= value ? estimate : estimate - 1;
  const low = line(cell);
  const high = line(cell + 1);
  const first = cell - position + 1;
  const boundaries = [line(first), line(first + 1), line(first + 2), line(first + 3)];

  const possible = at(boundaries, 0) > domain.min && at(boundaries, 3) < domain.max;
  if (!possible || (domain.whole && !Number.isInteger(low))) return undefined;
  const fair = domain.whole || Math.min(value - low, high - value) >= MARGIN * step.size;

  // No factor depends on the position, or the look of the ranges would hint at the key.
  const outside = mistakes.filter((mistake) => mistake < low || mistake >= high);
  const catching = POSITIONS.filter((below) =>
    outside.some((mistake) => mistake >= line(cell - below) && mistake <= line(cell + 5 - below)),
  );
  const roundness =
    offset === 0 ? 1 : HALF_STEP_WEIGHTS[String(step.units).startsWith("2") ? "free" : "costly"];
  const weight =
    HIDDEN_MISTAKE_WEIGHT ** (mistakes.length - outside.length) *
    roundness *
    (finestStep(target) / step.size + (CATCHING_WEIGHT * catching.length) / POSITIONS.length);
  return { boundaries, weight, fair };
}

/** How many widths lie between the boundaries and the domain's edge. A signed quantity is measured from 0. */
function clearanceOf({ boundaries }: Grid, { min, max }: Domain, width: number): number {
  const [first, last] = [at(boundaries, 0), at(boundaries, 3)];
  return tidy(Math.min(min < 0 ? Math.max(-first, last) : first - min, max - last) / width);
}

function gridsFor(target: Target, position: number): Grid[] {
  const { domain, final } = target;
  const finest = finestStep(target);
  const narrow = roundStepsFrom(finest);
  return [...narrow, ...roundStepsFrom(10 * finest)].flatMap((step) =>
    OFFSETS.flatMap((offset) => {
      const grid = gridFor(target, position, step, offset);
      if (!grid || (final && !grid.fair)) return [];
      const lumpsSmallCounts =
        domain.whole && step !== narrow[0] && Math.min(target.value, at(grid.boundaries, 0)) <= SMALL_COUNT;
      const isCramped = !narrow.includes(step) && clearanceOf(grid, domain, step.size) < CLEARANCE;
      return lumpsSmallCounts || isCramped ? [] : grid;
    }),
  );
}

/**
 * Five ranges with the answer in the one at `position` (0 for A), or nothing. Where the answer is
 * too near a boundary, it is better to draw again: moving the boundaries instead makes the range
 * around a round number a good guess. So they are moved only for a target that is `final`.
 */
export function fitRanges(
  target: Target,
  position: number,
  rng: Rng,
  words: Words = ENGLISH,
): Range[] | undefined {
  const candidates = gridsFor(target, position);
  if (candidates.length === 0) return undefined;
  const { boundaries, fair } = rng.weighted(candidates, (grid) => grid.weight);
  if (!fair) return undefined;
  const decimals = decimalsOf(boundaries);
  const printed = boundaries.map((boundary) => formatNumber(boundary, decimals));
  const isOneCount = target.domain.whole && at(boundaries, 1) - at(boundaries, 0) === 1;
  const between = isOneCount ? "{min}" : words.rangeBetween;
  return [words.rangeBelow, between, between, between, words.rangeAbove].map((phrase, i) => ({
    text: escapeMarkdown(say(phrase, { min: printed[i - 1] ?? "", max: printed[i] ?? "" })),
    min: boundaries[i - 1] ?? null,
    max: boundaries[i] ?? null,
  }));
}

export function rangeHolds({ min, max }: Range, value: number): boolean {
  return (min === null || value >= min) && (max === null || value < max);
}
