// A survival function that changes its formula wherever a uniform lifetime starts or ends.

import { at, type Lifetime, sum } from "examsmith/authoring";
import { once } from "../../common/once.js";
import type { Model } from "../common/system-model.js";
import { polynomialOf } from "../common/system-polynomial.js";
import { collected, type Term, termAt } from "../common/terms.js";

export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly terms: readonly Term[];
}

const constant = (coefficient: number): Term => ({ coefficient, power: 0, rate: 0 });

/** One component's survival function just after `from`. */
export function termsOfLaw(law: Lifetime, from: number): Term[] {
  if (law.law === "exponential") return [{ coefficient: 1, power: 0, rate: 1 / law.mean }];
  if (law.law !== "uniform") throw new RangeError(`A ${law.law} survival function has no such terms.`);
  if (from >= law.max) return [];
  if (from < law.min) return [constant(1)];
  const width = law.max - law.min;
  return [constant(law.max / width), { coefficient: -1 / width, power: 1, rate: 0 }];
}

function multiplied(left: readonly Term[], right: readonly Term[]): Term[] {
  return collected(
    left.flatMap((a) =>
      right.map((b) => ({
        coefficient: a.coefficient * b.coefficient,
        power: a.power + b.power,
        rate: a.rate + b.rate,
      })),
    ),
  );
}

function cornersOf({ names, lawOf }: Model): number[] {
  const ends = names.map(lawOf).flatMap((law) => (law.law === "uniform" ? [law.min, law.max] : []));
  return [...new Set([0, ...ends])].sort((a, b) => a - b);
}

/** The pieces on which the system may still be working. */
export const piecesOf = once((model: Model): readonly Piece[] => {
  const polynomial = polynomialOf(model);
  const corners = cornersOf(model);
  return corners
    .map((from, i) => {
      const products = polynomial.flatMap(({ coefficient, factors }) =>
        factors
          .map((name) => termsOfLaw(model.lawOf(name), from))
          .reduce(multiplied, [constant(coefficient)]),
      );
      return { from, to: corners[i + 1] ?? Infinity, terms: collected(products) };
    })
    .filter(({ terms }) => terms.length > 0);
});

export function clipped(pieces: readonly Piece[], from: number, to: number): Piece[] {
  return pieces
    .map((piece) => ({ ...piece, from: Math.max(from, piece.from), to: Math.min(to, piece.to) }))
    .filter((piece) => piece.from < piece.to);
}

/** The pieces of 2t·R(t), whose integral is the second moment. */
export const timesTwoT = once((pieces: readonly Piece[]): Piece[] =>
  pieces.map((piece) => ({
    ...piece,
    terms: multiplied(piece.terms, [{ coefficient: 2, power: 1, rate: 0 }]),
  })),
);

/** By parts, where a term has both a power and a rate. */
export const antiderivative = once((terms: readonly Term[]): readonly Term[] => {
  const ofOne = ({ coefficient, power, rate }: Term): Term[] => {
    if (rate === 0) return [{ coefficient: coefficient / (power + 1), power: power + 1, rate }];
    const rest =
      power > 0 ? ofOne({ coefficient: (coefficient * power) / rate, power: power - 1, rate }) : [];
    return [{ coefficient: -coefficient / rate, power, rate }, ...rest];
  };
  return collected(terms.flatMap(ofOne));
});

/** The antiderivative at a piece's lower and upper end. */
function endValues({ from, to, terms }: Piece): number[] {
  const integral = antiderivative(terms);
  return [from, to].map((t) => sum(integral.map((term) => termAt(term, t))));
}

export function areaUnder(pieces: readonly Piece[]): number {
  return sum(pieces.map(endValues).map((ends) => at(ends, 1) - at(ends, 0)));
}

/** The sum of the sizes of all that is added or taken away in finding the area. */
export function turnoverOf(pieces: readonly Piece[]): number {
  return sum(
    pieces.flatMap(({ from, to, terms }) =>
      antiderivative(terms).map((term) => Math.abs(termAt(term, from)) + Math.abs(termAt(term, to))),
    ),
  );
}
