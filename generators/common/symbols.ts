// Pieces of formulas.
import { type Content, type SetKind, type Tex, tex } from "examsmith/authoring";

/** 1 − p, without the dust that would be printed: in binary, 1 − 0.999999 is 0.00000100000000003. */
export function complement(p: number): number {
  return Math.round((1 - p) * 1e15) / 1e15;
}

/** A probability that comes of sums and differences, without the dust that can carry it past 1. */
export function atMostOne(chance: number): number {
  return chance > 1 && chance < 1 + 1e-9 ? 1 : chance;
}

/** x₃, or x with a word below it. */
export function indexed(letter: Content, name: string): Tex {
  return tex`${letter}_{${/^[1-9]\d{0,2}$/.test(name) ? Number(name) : name}}`;
}

export interface Signed {
  readonly negative?: boolean;
  readonly text: Content;
}

export function signedSum(terms: readonly Signed[]): Tex {
  return tex`${terms.map(({ negative, text }, i) => (negative ? tex` - ${text}` : i > 0 ? tex` + ${text}` : text))}`;
}

/** a − b + c − … */
export function alternating(terms: readonly Content[]): Tex {
  return signedSum(terms.map((text, i) => ({ negative: i % 2 === 1, text })));
}

/** A product of chances: (0.8)(0.7), or (0.8)² where they are alike. */
export function factors([first = 1, ...rest]: readonly number[]): Tex {
  if (rest.length === 0) return tex`${first}`;
  return rest.every((one) => one === first)
    ? tex`(${first})^{${rest.length + 1}}`
    : tex`${[first, ...rest].map((one) => tex`(${one})`)}`;
}

/** p₁p₂ for a path set, q₁q₂ for a cut set. */
export function symbolsOf(kind: SetKind, set: readonly (string | number)[]): Tex {
  return tex`${set.map((name) => indexed(kind === "paths" ? tex`p` : tex`q`, String(name)))}`;
}
