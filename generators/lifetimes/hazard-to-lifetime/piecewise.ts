// A hazard rate in straight pieces: areas of rectangles and trapezoids.
import {
  at,
  type Content,
  integrate,
  md,
  plot,
  plus,
  rounded,
  tex,
  traced,
  type Working,
} from "examsmith/authoring";
import { add } from "../../common/steps.js";
import { decayPoints } from "../common/decay-points.js";
import {
  cumulativeByQuadrature,
  cumulativeHazard,
  type HazardPiece,
  hazardOn,
  piecesShown,
  type Span,
  spanAt,
  spansBetween,
  spansOf,
  workArea,
} from "../common/hazard-pieces.js";
import { signedSum } from "../common/sums.js";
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

/** The span in which the cumulative hazard reaches `level`. */
function spanReaching(spans: readonly Span[], level: number): Span {
  return spans.findLast(({ from }) => cumulativeHazard(spans, 0, from) < level) ?? at(spans, 0);
}

/** How long a span takes to add the area `left`: the smaller root of a quadratic, in a form that holds at a slope of 0. */
function waitFor({ rate, slope }: Span, left: number): number {
  return (2 * left) / (rate + Math.sqrt(Math.max(0, rate ** 2 + 2 * slope * left)));
}

function workMedian(w: Working, spans: readonly Span[]): number {
  const span = spanReaching(spans, Math.LN2);
  const { from, to, rate, slope } = span;
  const used =
    from === 0
      ? 0
      : workArea(
          w,
          md`Find the piece in which that happens, starting with the area up to age ${from}.`,
          tex`H(${from})`,
          spans,
          0,
          from,
        );
  if (to < Infinity)
    workArea(w, from === 0 ? md`Try the first piece, up to age ${to}.` : "", tex`H(${to})`, spans, 0, to);
  const left = w.step(
    md`So the area reaches \(\ln 2 \approx 0.6931\) ${to < Infinity ? md`between ages ${from} and ${to}` : md`after age ${from}`}. That piece must supply ${from === 0 ? "all of it" : "the rest"}.`,
    tex`A = \ln 2 ${from === 0 ? "" : tex`- ${used}`}`,
    Math.LN2 - used,
  );
  const gained = signedSum([
    { coefficient: rate, show: (size) => tex`${size}u` },
    { coefficient: slope / 2, show: (size) => tex`${size}u^2` },
  ]);
  const root = slope === 0 ? "" : md` Take the ${slope < 0 ? "smaller" : "positive"} root of that quadratic.`;
  const wait = w.step(
    md`A time \(u\) in this piece adds the area \(${gained}\), which must equal \(A\).${root}`,
    slope === 0
      ? tex`u = \frac{${left}}{${rate}}`
      : tex`u = \frac{-${rate} + \sqrt{${rate}^2 + 4 (${slope / 2}) (${left})}}{2 (${slope / 2})}`,
    waitFor(span, left),
  );
  return from === 0 ? wait : add(w, "That time counts from the start of the piece.", tex`m`, [from, wait]);
}

function workMeanRemaining(w: Working, spans: readonly Span[], age: number): number {
  w.say(
    md`Within a level piece the lifetime behaves as an exponential one. So a piece of length \(L\) and rate \(\lambda\) adds \((1 - e^{-\lambda L})/\lambda\) to that area, times the chance \(p\) of reaching it. The last piece has no end, and adds \(p/\lambda\).`,
  );
  const areas = spansBetween(spans, age, Infinity).map(({ from, to, rate }, i, ahead) => {
    const ages = md`From age ${from} ${to === Infinity ? "on" : md`to ${to}`}, the rate is ${rate}.`;
    const passed = plus(ahead.slice(0, i).map((span) => tex`${span.rate} \times ${span.to - span.from}`));
    const reached =
      i === 0
        ? 1
        : w.step(
            md`${ages} To get there, it must outlive the hazard so far.`,
            tex`p_${i + 1} = e^{-(${passed})}`,
            Math.exp(-cumulativeHazard(spans, age, from)),
          );
    const length = to - from;
    const own =
      rate === 0
        ? length
        : tex`\frac{${to === Infinity ? 1 : tex`1 - e^{-${rate} \times ${length}}`}}{${rate}}`;
    return w.step(
      i === 0 ? md`${ages} This piece comes first, so \(p_1 = 1\).` : "",
      tex`A_${i + 1} = ${i === 0 ? "" : tex`${reached} \times`} ${own}`,
      reached * (rate === 0 ? length : -Math.expm1(-rate * length) / rate),
    );
  });
  return areas.length === 1 ? at(areas, 0) : add(w, "The pieces make up the whole area.", tex`m`, areas);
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
  return {
    describe: (unit) =>
      md`${"\n"}${piecesShown(spans)}${spans.length > 1 ? ["\n\n", plotted(spans, unit)] : ""}`,
    at: (t) => hazardOn(spanAt(spans, t), t),
    survival: (from, to) => Math.exp(-cumulativeHazard(spans, from, to)),
    timeAt(level) {
      const span = spanReaching(spans, level);
      return span.from + waitFor(span, level - cumulativeHazard(spans, 0, span.from));
    },
    refuseMean: (age) =>
      spansBetween(spans, age, Infinity).some(({ slope }) => slope !== 0) &&
      'The mean has no elementary form where the hazard rate slopes. Use level pieces, or a Weibull "lifetime".',
    workArea: (w, name, from, to) =>
      workArea(w, md`Find the area under the hazard rate from age ${from} to ${to}.`, name, spans, from, to),
    workMedian: (w) => workMedian(w, spans),
    workMeanRemaining: (w, age) => workMeanRemaining(w, spans, age),
    cumulativeByQuadrature: (from, to) => cumulativeByQuadrature(pieces, from, to),
    meanByQuadrature: (age) => meanByQuadrature(pieces, age),
  };
}
