// A hazard rate that is made of straight pieces, with or without jumps.
import { at, type Content, join, md, plus, sum, type Tex, tex, type Working, z } from "examsmith/authoring";
import { type Fault, refusing, time } from "./parameter-faults.js";

/** From `from` until the next piece, the hazard rate is `rate` + `slope` × (t − `from`). */
export interface HazardPiece {
  readonly from: number;
  readonly rate: number;
  readonly slope?: number | undefined;
}

export interface Span {
  readonly from: number;
  /** Infinite for the last. */
  readonly to: number;
  readonly rate: number;
  readonly slope: number;
}

export function spansOf(pieces: readonly HazardPiece[]): Span[] {
  return pieces.map(({ from, rate, slope = 0 }, i) => ({
    from,
    to: pieces[i + 1]?.from ?? Infinity,
    rate,
    slope,
  }));
}

/** Without the dust that a line leaves where it falls to 0. */
export function hazardOn({ from, rate, slope }: Span, t: number): number {
  const hazard = slope === 0 ? rate : rate + slope * (t - from);
  return Math.abs(hazard) < 1e-12 * rate ? 0 : hazard;
}

export function spanAt(spans: readonly Span[], t: number): Span {
  return spans.findLast(({ from }) => from <= t) ?? at(spans, 0);
}

/** The parts of the spans that lie between two times. */
export function spansBetween(spans: readonly Span[], from: number, to: number): Span[] {
  return spans
    .filter((span) => Math.max(from, span.from) < Math.min(to, span.to))
    .map((span) => {
      const start = Math.max(from, span.from);
      return { from: start, to: Math.min(to, span.to), rate: hazardOn(span, start), slope: span.slope };
    });
}

/** Of a rectangle or a trapezoid. */
function areaOf(span: Span): number {
  return ((span.rate + hazardOn(span, span.to)) / 2) * (span.to - span.from);
}

export function cumulativeHazard(spans: readonly Span[], from: number, to: number): number {
  return sum(spansBetween(spans, from, to).map(areaOf));
}

/** The same as a step. */
export function workArea(
  w: Working,
  why: Content,
  name: Tex,
  spans: readonly Span[],
  from: number,
  to: number,
): number {
  const parts = spansBetween(spans, from, to);
  if (parts.length === 0) return w.note(why, name, 0);
  const products = parts.map((span) => {
    const height = span.slope === 0 ? span.rate : tex`\frac{${span.rate} + ${hazardOn(span, span.to)}}{2}`;
    return tex`${height} \times ${span.to - span.from}`;
  });
  const shapes = parts.some(({ slope }) => slope !== 0)
    ? "Each piece adds its length times its average height, which on a slope is the average of the heights at its two ends."
    : "Each level piece adds its height times its length.";
  return w.step(
    why === "" ? why : md`${why} ${shapes}`,
    tex`${name} = ${plus(products)}`,
    sum(parts.map(areaOf)),
  );
}

/** The same by Simpson's rule, which is exact on each piece's own line. For verification. */
export function cumulativeByQuadrature(pieces: readonly HazardPiece[], start: number, end: number): number {
  let total = 0;
  pieces.forEach(({ from, rate, slope = 0 }, i) => {
    const [low, high] = [Math.max(start, from), Math.min(end, pieces[i + 1]?.from ?? Infinity)];
    const height = (t: number): number => rate + slope * (t - from);
    if (high > low) total += ((high - low) * (height(low) + 4 * height((low + high) / 2) + height(high))) / 6;
  });
  return total;
}

function lineShown({ from, rate, slope }: Span): Content {
  if (slope === 0) return rate;
  const term = tex`${Math.abs(slope) === 1 ? "" : Math.abs(slope)}${from === 0 ? tex`t` : tex`(t - ${from})`}`;
  if (rate === 0) return term;
  return slope < 0 ? tex`${rate} - ${term}` : tex`${rate} + ${term}`;
}

export function piecesShown(spans: readonly Span[]): Content {
  if (spans.length === 1) return md`\[h(t) = ${lineShown(at(spans, 0))}, \quad t \ge 0.\]`;
  const cases = spans.map(
    (span) =>
      tex`${lineShown(span)}, & ${span.to === Infinity ? tex`t \ge ${span.from}` : tex`${span.from} \le t < ${span.to}`}`,
  );
  return md`\[h(t) = \begin{cases} ${join(cases, tex`, \\ `)}. \end{cases}\]`;
}

export function piecesFault(pieces: readonly HazardPiece[]): Fault {
  const spans = spansOf(pieces);
  const last = at(spans, spans.length - 1);
  if (at(spans, 0).from !== 0 || spans.some(({ from, to }) => to <= from))
    return "The pieces must start at time 0 and follow one another. Put their times in increasing order.";
  if (spans.some((span) => span.rate < 0 || hazardOn(span, span.to) < 0))
    return "The hazard rate falls below 0. Make the slope gentler, or end that piece sooner.";
  return (
    last.rate === 0 &&
    last.slope === 0 &&
    "The hazard rate ends at 0, so some lifetimes would never end. Give the last piece a positive rate."
  );
}

export const moderate = z.number().refine((x) => x === 0 || (Math.abs(x) >= 1e-12 && Math.abs(x) <= 1e12), {
  error: "A number is too large or too small for a question. Change the unit of time.",
});

export const hazardPieces = z
  .array(z.strictObject({ from: time, rate: moderate, slope: moderate.optional() }))
  .min(1)
  .max(6)
  .superRefine(refusing(piecesFault));
