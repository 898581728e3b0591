import { type Content, gamma, md, table, tex, type Working } from "examsmith/authoring";
import { fractionOf } from "./sums.js";

const SHAPES = [5, 4, 3, 2, 1.5];

/** Values of Γ, among them the Γ(1 + 1/shape) that the mean of a Weibull lifetime needs. */
export function gammaTable(shape: number): Content {
  const shapes = SHAPES.includes(shape) ? SHAPES : [...SHAPES.slice(1), shape].sort((a, b) => b - a);
  const argument = (k: number): Content => {
    const [top, bottom] = fractionOf(1 + 1 / k) ?? [k + 1, k];
    return bottom === 1 ? top : `${top}/${bottom}`;
  };
  return md`
    You may use these values of the gamma function:

    ${table([md`At \(x\)`, ...shapes.map(argument)], [[tex`\Gamma(x)`, ...shapes.map((k) => gamma(1 + 1 / k).toFixed(4))]])}`;
}

/** Γ(x) as a question prints it. */
export const printedGamma = (x: number): number => Number(gamma(x).toFixed(4));

/** Γ(1 + order/shape), from the values that the question gives. */
export function readGamma(w: Working, order: number, shape: number): number {
  const x = 1 + order / shape;
  return w.lookUp(
    "The question gives the value of the gamma function.",
    tex`\Gamma(1 + ${order}/${shape})`,
    gamma(x),
    printedGamma(x),
  );
}
