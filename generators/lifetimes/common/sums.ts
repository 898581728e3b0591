// Sums and multiples in print. Each shows its exact value, so that a step may compute with it.
import { at, type Content, sum, type Tex, tex, type Working } from "examsmith/authoring";

export interface Summand {
  readonly coefficient: number;
  /** The summand without its sign. */
  show(size: number): Content;
}

/** A positive `x` as a fraction in lowest terms, if it is a simple one. */
export function fractionOf(x: number): readonly [number, number] | undefined {
  let [top, bottom, lastTop, lastBottom, rest] = [1, 0, 0, 1, x];
  while (top < 1e4 && bottom < 1e7) {
    if (Math.abs(top / bottom - x) <= 1e-12 * x) return [top, bottom];
    const whole = Math.floor(rest + 1e-9);
    [top, bottom, lastTop, lastBottom] = [whole * top + lastTop, whole * bottom + lastBottom, top, bottom];
    rest = 1 / Math.abs(rest - whole);
  }
  return undefined;
}

/** `size` times `symbol`, as "t", "3t" or "5t/12", and with a decimal where no fraction is simple. */
export function multiple(size: number, symbol?: Content, between: Content = ""): Content {
  const [top, bottom] = fractionOf(size) ?? [size, 1];
  const above = symbol === undefined ? top : top === 1 ? tex`${symbol}` : tex`${top} ${between} ${symbol}`;
  return bottom === 1 ? above : tex`\frac{${above}}{${bottom}}`;
}

export function raised(base: Content, power: number): Content {
  return power === 1 ? base : tex`${base}^${power}`;
}

export function signedSum(summands: readonly Summand[]): Content {
  const shown = summands.filter(({ coefficient }) => coefficient !== 0);
  if (shown.length === 0) return 0;
  return shown.map(({ coefficient, show }, i) => [
    coefficient < 0 ? tex` - ` : i === 0 ? "" : tex` + `,
    show(Math.abs(coefficient)),
  ]);
}

/** Σ coefficient × value, as a step. A lone value needs none. */
export function weightedSum(
  w: Working,
  why: Content,
  name: Tex,
  terms: readonly { readonly coefficient: number; readonly value: number }[],
): number {
  const total = sum(terms.map(({ coefficient, value }) => coefficient * value));
  if (terms.length === 1 && at(terms, 0).coefficient === 1) return w.note(why, name, total);
  const summands = terms.map(({ coefficient, value }) => ({
    coefficient,
    show: (size: number) => multiple(size, value, tex`\times`),
  }));
  return w.step(why, tex`${name} = ${signedSum(summands)}`, total);
}
