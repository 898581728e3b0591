// Lines of working that fit a phone.
import { type Content, join, md, rounded, tex } from "examsmith/authoring";

/** A value, with the steps that lead to it. */
export interface Worked {
  readonly value: number;
  explain(): Content;
}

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
export function multiple(size: number, symbol?: Content): Content {
  const [top, bottom] = fractionOf(size) ?? [rounded(size), 1];
  const above = symbol === undefined ? top : tex`${top === 1 ? "" : top} ${symbol}`;
  return bottom === 1 ? above : tex`\frac{${above}}{${bottom}}`;
}

export function raised(base: Content, power: number): Content {
  return power === 1 ? base : tex`${base}^${power}`;
}

/** A sum with its signs. It breaks after `perLine` summands, which only `working` can set. */
export function signedSum(summands: readonly Summand[], perLine = 3): Content {
  const shown = summands.filter(({ coefficient }) => coefficient !== 0);
  if (shown.length === 0) return 0;
  return shown.map(({ coefficient, show }, i) => [
    i > 0 && i % perLine === 0 ? tex` \\ &\quad {}` : "",
    coefficient < 0 ? tex` - ` : i === 0 ? "" : tex` + `,
    show(Math.abs(coefficient)),
  ]);
}

export function decimalSum(values: readonly number[]): Content {
  return signedSum(values.map((coefficient) => ({ coefficient, show: rounded })));
}

/** "≈ a − b", with enough digits that the subtraction gives its result to six. */
export function differenceShown(a: number, b: number): Content {
  const lost =
    Math.floor(Math.log10(Math.max(Math.abs(a), Math.abs(b)))) - Math.floor(Math.log10(Math.abs(a - b)));
  const digits = 6 + Math.min(3, Math.max(0, lost));
  const [left, right] = [Number(a.toPrecision(digits)), Number(b.toPrecision(digits))];
  const isExact = Math.abs(left - a) + Math.abs(right - b) <= 1e-13 * Math.abs(a);
  return tex`${isExact ? tex`=` : tex`\approx`} ${left} - ${right}`;
}

/** A displayed chain of relations, one to a line. Each line starts with its own sign. */
export function working(left: Content, ...lines: readonly Content[]): Content {
  return md`\[\begin{aligned} ${left} &${join(lines, tex` \\ &`)}. \end{aligned}\]`;
}
