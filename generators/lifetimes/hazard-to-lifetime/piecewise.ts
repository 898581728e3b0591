// A hazard rate in straight pieces: areas of rectangles and trapezia.
import {
  at,
  type Content,
  equals,
  integrate,
  md,
  paragraphs,
  plot,
  rounded,
  sum,
  tex,
  traced,
} from "examsmith/authoring";
import { decayPoints } from "../common/decay-points.js";
import {
  areaOf,
  cumulativeByQuadrature,
  cumulativeHazard,
  type HazardPiece,
  hazardOn,
  piecesShown,
  type Span,
  spanAt,
  spansBetween,
  spansOf,
} from "../common/hazard-pieces.js";
import { decimalSum, signedSum, working } from "../common/working.js";
import type { Hazard } from "./hazard.js";

function spanInWords(span: Span): string {
  const [from, rate] = [rounded(span.from), rounded(span.rate)];
  if (span.to === Infinity) {
    return span.slope === 0
      ? `From ${from} on, it is ${rate}.`
      : `From ${from} on, it is a straight line that starts at ${rate} and has slope ${span.slope}.`;
  }
  const height =
    span.slope === 0 ? `${rate}` : `a straight line from ${rate} to ${rounded(hazardOn(span, span.to))}`;
  return `From ${from} to ${rounded(span.to)}, it is ${height}.`;
}

/** A tick of the time axis at or beyond `least`, so that the last piece runs to the edge of the plot. */
function roundEnd(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least / 6));
  const step = power * ([1, 2, 5].find((digit) => 6 * digit * power >= least) ?? 10);
  return step * Math.ceil(least / step);
}

function plotted(spans: readonly Span[], unit: string): Content {
  const end = roundEnd(1.3 * at(spans, spans.length - 1).from);
  const curves = spansBetween(spans, 0, end).map((span) => ({
    points: traced((t) => hazardOn(span, t), span.from, span.to),
  }));
  const highest = Math.max(...curves.flatMap(({ points }) => points.map(([, hazard]) => hazard)));
  return plot({
    x: { label: `Age t, in ${unit}s`, max: end },
    y: { label: `Hazard rate per ${unit}`, max: 1.1 * highest },
    curves,
    dots: spans.map(({ from, rate }) => ({ at: [from, rate] })),
    description: `Plot of the hazard rate against age. ${spans.map(spanInWords).join(" ")}`,
  });
}

function areaShown(span: Span): Content {
  const height =
    span.slope === 0 ? span.rate : tex`\frac{${rounded(span.rate)} + ${rounded(hazardOn(span, span.to))}}{2}`;
  return tex`${height} \times ${span.to - span.from}`;
}

function explainArea(spans: readonly Span[], from: number, to: number): Content {
  const parts = spansBetween(spans, from, to);
  const products = parts.map((span) => ({ coefficient: 1, show: () => areaShown(span) }));
  const name = from === 0 ? tex`H(${to})` : tex`A`;
  const steps = parts.length > 1 ? [tex`= ${decimalSum(parts.map(areaOf))}`] : [];
  return md`
    The area under the hazard rate from ${from} to ${to} is
    ${working(name, tex`= ${signedSum(products, parts.some(({ slope }) => slope !== 0) ? 1 : 2)}`, ...steps, equals(cumulativeHazard(spans, from, to)))}`;
}

/** The span in which the cumulative hazard reaches `level`, what is left of it there, and how long that takes. */
function crossing(spans: readonly Span[], level: number): { span: Span; left: number; wait: number } {
  const span = spans.findLast(({ from }) => cumulativeHazard(spans, 0, from) < level) ?? at(spans, 0);
  const left = level - cumulativeHazard(spans, 0, span.from);
  const { rate, slope } = span;
  // The smaller root of the quadratic, in the form that also holds where the slope is 0.
  return { span, left, wait: (2 * left) / (rate + Math.sqrt(Math.max(0, rate ** 2 + 2 * slope * left))) };
}

function explainMedian(spans: readonly Span[]): Content {
  const { span, left, wait } = crossing(spans, Math.LN2);
  const { from, to, rate, slope } = span;
  const before =
    from === 0
      ? ""
      : md`
    ${explainArea(spans, 0, from)}
    That leaves ${rounded(left)} to go. `;
  const bound =
    to < Infinity
      ? md`By age ${to} the area would be ${rounded(cumulativeHazard(spans, 0, to))}, which is enough. `
      : "";
  const gained = signedSum([
    { coefficient: rate, show: (size) => tex`${size}u` },
    { coefficient: slope / 2, show: (size) => tex`${size}u^2` },
  ]);
  return md`
    ${before}${bound}So the median is ${from === 0 ? tex`u` : tex`${from} + u`}, where
    \[${gained} \approx ${rounded(left)}.\]
    ${slope < 0 ? "The smaller root is" : "This gives"} \(u ${equals(wait)}\), and the median is about ${rounded(from + wait)}.`;
}

/** Of each level piece after `age`: the chance of reaching it, and the area under the survival function on it. */
function stagesFrom(spans: readonly Span[], age: number): (Span & { reached: number; area: number })[] {
  return spansBetween(spans, age, Infinity).map((span) => {
    const reached = Math.exp(-cumulativeHazard(spans, age, span.from));
    const [length, { rate }] = [span.to - span.from, span];
    return { ...span, reached, area: reached * (rate === 0 ? length : -Math.expm1(-rate * length) / rate) };
  });
}

function explainMean(spans: readonly Span[], age: number): Content {
  const stages = stagesFrom(spans, age);
  const lines = stages.map(({ from, to, rate, reached, area }) => {
    const share = to === Infinity ? 1 : tex`1 - e^{-${rounded(rate * (to - from))}}`;
    const own = rate === 0 ? to - from : tex`\frac{${share}}{${rate}}`;
    const reach =
      from === age
        ? ""
        : md`, reached with probability \(e^{-${rounded(cumulativeHazard(spans, age, from))}} ${equals(reached)}\)`;
    return md`
      From ${from} ${to === Infinity ? "on" : md`to ${to}`}${reach}:
      \[${from === age ? "" : tex`${rounded(reached)} \times`} ${own} ${equals(area)}.\]`;
  });
  const areas = stages.map(({ area }) => area);
  return paragraphs([
    md`A piece of length \(L\) and rate \(\lambda\) adds \((1 - e^{-\lambda L})/\lambda\), times the chance of reaching it${age === 0 ? "" : md` from age ${age}`}.`,
    ...lines,
    areas.length === 1
      ? ""
      : md`
      Add the pieces:
      ${working(tex`m`, tex`\approx ${decimalSum(areas)}`, equals(sum(areas)))}`,
  ]);
}

function meanByQuadrature(pieces: readonly HazardPiece[], age: number): number {
  const corners = pieces.map(({ from }) => from).filter((from) => from > age);
  const tail = decayPoints(corners.at(-1) ?? age, [at(pieces, pieces.length - 1).rate]);
  return integrate(
    (t) => Math.exp(-cumulativeByQuadrature(pieces, age, t)),
    [...new Set([age, ...corners, ...tail])],
  );
}

export function piecewiseHazard(pieces: readonly HazardPiece[]): Hazard {
  const spans = spansOf(pieces);
  const timeAt = (level: number): number => {
    const { span, wait } = crossing(spans, level);
    return span.from + wait;
  };
  const atMedian = crossing(spans, Math.LN2);
  return {
    describe: (unit) =>
      md`${"\n"}${piecesShown(spans)}${spans.length > 1 ? ["\n\n", plotted(spans, unit)] : ""}`,
    at: (t) => hazardOn(spanAt(spans, t), t),
    survival(from, to) {
      const area = cumulativeHazard(spans, from, to);
      return {
        value: Math.exp(-area),
        explain: () => md`
          ${explainArea(spans, from, to)}
          So the chance of ${from === 0 ? md`reaching age ${to}` : md`going on from age ${from} to ${to}`} is
          \[p = e^{-${rounded(area)}} ${equals(Math.exp(-area))}.\]`,
      };
    },
    timeAt,
    explainMedian: () => explainMedian(spans),
    medianSensitivity:
      2 / hazardOn(atMedian.span, timeAt(Math.LN2)) +
      (atMedian.span.slope === 0 ? 0 : 2 / Math.abs(atMedian.span.slope)),
    refuseMean: (age) =>
      spansBetween(spans, age, Infinity).some(({ slope }) => slope !== 0) &&
      'The mean has no elementary form where the hazard rate slopes. Use level pieces, or a Weibull "lifetime".',
    meanRemaining(age) {
      const stages = stagesFrom(spans, age);
      return {
        value: sum(stages.map(({ area }) => area)),
        sensitivity: sum(stages.map(({ from, to, rate }) => (rate === 0 ? to - from : 2 / rate))),
        explain: () => explainMean(spans, age),
      };
    },
    cumulativeByQuadrature: (from, to) => cumulativeByQuadrature(pieces, from, to),
    meanByQuadrature: (age) => meanByQuadrature(pieces, age),
  };
}
