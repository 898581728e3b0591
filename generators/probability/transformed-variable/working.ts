// A question about the lifetime Y is turned into one about X.
import { exactly, md, tex, type Working } from "examsmith/authoring";
import { once } from "../../common/once.js";
import { divide, fromOne, multiply } from "../../common/steps.js";
import { complement } from "../../common/symbols.js";
import { type MappingNotation, mappingOf } from "./mapping.js";
import { type SourceNotation, sourceOf } from "./source.js";

export interface Params extends MappingNotation {
  readonly x: SourceNotation;
  readonly y?: number | undefined;
  /** For `quantile`. */
  readonly level: number;
}

const yOf = ({ y = Number.NaN }: Params): number => y;

/** The x that gives the lifetime y. */
export function workX(params: Params, w: Working): number {
  const mapping = mappingOf(params);
  const { formula, value } = mapping.back(yOf(params));
  const why = md`The distribution that is known is that of \(X\), so find the \(x\) at which \(Y = ${yOf(params)}\). The inverse function is \(x = ${mapping.inverse}\).`;
  return w.step(why, tex`x = ${formula}`, value);
}

/** P(Y ≤ y) or P(Y > y), from the x that gives y. */
export function workChance(params: Params, w: Working, x: number, event: "fails" | "survives"): number {
  const { rises } = mappingOf(params);
  const [name, isAbove] = [
    tex`P(Y ${event === "fails" ? tex`\le` : tex`>`} ${yOf(params)})`,
    rises === (event === "survives"),
  ];
  const lead = md`\(Y\) ${rises ? md`rises with \(X\), so an inequality keeps its direction` : md`falls as \(X\) rises, so an inequality is reversed`}: \(${name} = P(X ${isAbove ? tex`>` : tex`<`} x)\).`;
  const above = sourceOf(params.x).above(w, lead, x);
  return isAbove
    ? above
    : fromOne(w, md`It is \(P(X < x)\) that is wanted, so take that from 1.`, name, above);
}

/** The density of Y at y, from the x that gives it. */
export function workDensity(
  params: Params,
  w: Working,
  x: number,
): { ofX: number; stretch: number; ofY: number } {
  const [mapping, y] = [mappingOf(params), yOf(params)];
  const [height, slope] = [sourceOf(params.x).density(x), mapping.stretch(x, y)];
  const ofX = w.step(
    md`The density of \(Y\) starts from that of \(X\) at this point.`,
    tex`f_X(x) = ${height.formula}`,
    height.value,
  );
  const stretch = w.step(
    md`A density is probability per unit of length, and the function changes lengths. Differentiate the inverse to allow for that.`,
    tex`\Big|\frac{dx}{dy}\Big| = ${mapping.derivative} = ${slope.formula}`,
    slope.value,
  );
  return {
    ofX,
    stretch,
    ofY: multiply(w, "", tex`f_Y(${y}) = f_X(x)\,\Big|\frac{dx}{dy}\Big|`, [ofX, stretch]),
  };
}

export function workHazard(params: Params, w: Working): number {
  const x = workX(params, w);
  const [{ ofY }, survives] = [workDensity(params, w, x), workChance(params, w, x, "survives")];
  return divide(
    w,
    "The hazard rate is the density among those that have survived so far.",
    tex`h(${yOf(params)}) = \frac{f_Y}{S_Y}`,
    ofY,
    survives,
  );
}

export function workQuantile(params: Params, w: Working): { x: number; y: number } {
  const [mapping, { level }] = [mappingOf(params), params];
  const tail = mapping.rises ? complement(level) : level;
  const lead = md`\(Y\) ${mapping.rises ? md`rises with \(X\)` : md`falls as \(X\) rises`}, so the shortest ${100 * level}% of the lifetimes come from the ${mapping.rises ? "lowest" : "highest"} ${100 * level}% of \(X\). The \(x\) that is needed has probability ${tail} above it.`;
  const x = sourceOf(params.x).cutting(w, lead, tail);
  const { formula, value } = mapping.forward(x);
  return {
    x,
    y: w.step(
      "A monotone function carries a percentile to a percentile, so put that into the model.",
      tex`y = ${formula}`,
      value,
    ),
  };
}

/** The intermediate values at y, for draws, refusals and mistakes. */
export const valuesAt = once((params: Params) =>
  exactly((w) => {
    const x = mappingOf(params).back(yOf(params)).value;
    return { x, below: workChance(params, w, x, "fails"), ...workDensity(params, w, x) };
  }),
);
