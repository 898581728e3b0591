// Hazard rates that are given by a formula, and their classes by calculus.
import { type Content, md, type Tex, tex, type Working, z } from "examsmith/authoring";
import { type Ageing, ageingOnGrid, logGrid } from "../common/ageing-by-grid.js";
import { type HazardPiece, hazardPieces, moderate, piecesShown, spansOf } from "../common/hazard-pieces.js";
import { refusing } from "../common/parameter-faults.js";
import { signedSum } from "../common/sums.js";
import { ALWAYS, TOO_CLOSE, type Verdict } from "./classes.js";
import { judgePieces, piecesOnGrid } from "./pieces.js";

type Three = readonly [number, number, number];
type Four = readonly [number, number, number, number];

/** Exactly one of these. */
export interface Formula {
  /** a + bt + ct² */
  readonly quadratic?: Three | undefined;
  /** (a + bt) / (c + dt) */
  readonly ratio?: Four | undefined;
  /** a + (b + ct) exp(−dt) */
  readonly damped?: Four | undefined;
  readonly pieces?: readonly HazardPiece[] | undefined;
}

/** A smooth hazard rate. `scale` is a time by which it has shown its shape. */
interface Smooth {
  shown(): Content;
  readonly scale: number;
  readonly isValid: boolean;
  at(t: number): number;
  judge(): Verdict;
}

function polynomialShown(coefficients: readonly number[]): Content {
  const powers = ["", tex`t`, tex`t^2`];
  return signedSum(
    coefficients.map((coefficient, i) => ({
      coefficient,
      show: (size) => tex`${size === 1 && i > 0 ? "" : size} ${powers[i] ?? ""}`,
    })),
  );
}

/** a − b, where two products that are meant to be equal leave dust. */
function difference(a: number, b: number): number {
  return Math.abs(a - b) <= 1e-13 * Math.abs(a) ? 0 : a - b;
}

const isSlight = (a: number, b: number): boolean =>
  difference(a, b) !== 0 && Math.abs(a - b) < 0.01 * Math.abs(a);

/** Finds the derivative, or whatever has its sign. */
type Slope = (w: Working) => void;

/** The time at which the derivative is 0, as a formula that ends in numbers and as a value. */
type Turn = readonly [Tex, number];

function monotone(sign: number, slope: Slope): Verdict {
  const is = sign === 0 ? "constant" : sign > 0 ? "ifr" : "dfr";
  const reading = {
    constant: "0, so the hazard rate is constant",
    ifr: "positive, so the hazard rate rises",
    dfr: "negative, so the hazard rate falls",
  }[is];
  return {
    is,
    course: () => (sign === 0 ? {} : sign > 0 ? { rises: ALWAYS } : { falls: ALWAYS }),
    work(w) {
      slope(w);
      w.say(md`For every \(t > 0\) the derivative is ${reading}.`);
    },
  };
}

const until = ([, turn]: Turn): Content => md`until \(t = ${Number(turn.toPrecision(4))}\)`;
const after = ([, turn]: Turn): Content => md`after \(t = ${Number(turn.toPrecision(4))}\)`;

function valley(turn: Turn, slope: Slope): Verdict {
  return {
    is: "neither",
    course: () => ({ falls: until(turn), rises: after(turn), sinks: "from the start" }),
    work(w) {
      slope(w);
      w.step(
        "That is negative at first and positive later. It changes sign at",
        tex`t = ${turn[0]}`,
        turn[1],
      );
      w.say(
        "So the hazard rate starts by falling, and is then below all of its earlier values, and so below their average.",
      );
    },
  };
}

const derivativeIs =
  (formula: () => Content): Slope =>
  (w) =>
    w.say(md`The sign of the derivative shows which way it moves: \[h'(t) = ${formula()}.\]`);

function quadratic([a, b, c]: Three): Smooth {
  const slope = derivativeIs(() => polynomialShown([b, 2 * c]));
  const turn = -b / (2 * c);
  return {
    shown: () => polynomialShown([a, b, c]),
    scale: b < 0 ? turn : 1 / (Math.sqrt(b) + Math.cbrt(c) || a),
    isValid: a >= 0 && c >= 0 && (b < 0 ? difference(4 * a * c, b * b) >= 0 : a + b + c > 0),
    at: (t) => a + b * t + c * t * t,
    judge: () =>
      b < 0
        ? { ...valley([tex`\frac{${-b}}{${2 * c}}`, turn], slope), fault: -b * turn < 1e-3 * a && TOO_CLOSE }
        : monotone(Math.sign(b + c), slope),
  };
}

function ratio([a, b, c, d]: Four): Smooth {
  const top = difference(b * c, a * d);
  const below = (): Content => polynomialShown([c, d]);
  return {
    shown: () => tex`\frac{${polynomialShown([a, b])}}{${below()}}`,
    scale: c / d,
    isValid: a >= 0 && b >= 0 && a + b > 0 && c > 0 && d > 0,
    at: (t) => (a + b * t) / (c + d * t),
    judge: () => ({
      ...monotone(Math.sign(top), (w) =>
        w.step(
          md`By the quotient rule, \(h'(t)\) has the positive denominator \((${below()})^2\). In its numerator the terms in \(t\) cancel, which leaves`,
          tex`${b} \times ${c} - ${a} \times ${d}`,
          top,
        ),
      ),
      fault: isSlight(b * c, a * d) && TOO_CLOSE,
    }),
  };
}

function hump([a, b, c, d]: Four, turn: Turn, slope: Slope): Verdict {
  const excess = difference(c / d ** 2, -b / d);
  return {
    is: excess <= 0 ? "ifra" : "neither",
    course: () => ({ rises: until(turn), falls: after(turn), sinks: "at high ages" }),
    work(w) {
      slope(w);
      w.step(
        "That is positive at first and negative later. It changes sign at",
        tex`t = ${turn[0]}`,
        turn[1],
      );
      w.step(
        md`The hazard rate is above its average while the gap \(t\,h(t) - H(t)\) is positive. The gap starts at 0 and has the derivative \(t\,h'(t)\), so it rises and then falls to its limit. The constant ${a} drops out of it, and the limit is minus the integral of the rest of \(h\).`,
        tex`-\left(\frac{${b}}{${d}} + \frac{${c}}{${d}^2}\right)`,
        0 - excess,
      );
      w.say(
        excess <= 0
          ? "So the gap never becomes negative, and the average never falls."
          : "So the gap ends up negative, and the average then falls.",
      );
    },
  };
}

function damped(numbers: Four): Smooth {
  const [a, b, c, d] = numbers;
  const decay = (): Content => tex`e^{-${d === 1 ? "" : d}t}`;
  const scaled = (constant: number, rate: number): Content =>
    constant !== 0 && rate !== 0
      ? tex`(${polynomialShown([constant, rate])})\,${decay()}`
      : tex`${polynomialShown([constant, rate])}\,${decay()}`;
  const start = difference(c, b * d);
  const turn = start / (c * d);
  const at = (t: number): number => a + (b + c * t) * Math.exp(-d * t);
  const slope = derivativeIs(() => scaled(start, -c * d));
  const isNegative = b <= 0 && c <= 0;
  const judge = (): Verdict => {
    if (c === 0 || turn <= 0) return monotone(Math.sign(c === 0 ? -b : -c), slope);
    const root: Turn = [tex`\frac{${Math.abs(start)}}{${Math.abs(c * d)}}`, turn];
    return c > 0 ? hump(numbers, root, slope) : valley(root, slope);
  };
  const isFaint =
    Math.abs(b) + Math.abs(c / d) < 0.01 * a || (c !== 0 && turn > 0 && (turn * d > 8 || turn * d < 0.05));
  return {
    shown: () => (isNegative ? tex`${a} - ${scaled(-b, -c)}` : tex`${a} + ${scaled(b, c)}`),
    scale: 1 / d,
    isValid: a > 0 && d > 0 && (b !== 0 || c !== 0) && at(0) >= 0 && (c >= 0 || turn <= 0 || at(turn) >= 0),
    at,
    judge: () => ({ ...judge(), fault: (isFaint || isSlight(c, -b * d)) && TOO_CLOSE }),
  };
}

function smoothOf(formula: Formula): Smooth {
  if (formula.quadratic) return quadratic(formula.quadratic);
  if (formula.ratio) return ratio(formula.ratio);
  if (formula.damped) return damped(formula.damped);
  throw new RangeError("The formula is not a smooth one.");
}

export function isHazard(formula: Formula): boolean {
  return formula.pieces !== undefined || smoothOf(formula).isValid;
}

const four = z.tuple([moderate, moderate, moderate, moderate]).optional();

export const hazardFormula = z
  .strictObject({
    quadratic: z.tuple([moderate, moderate, moderate]).optional(),
    ratio: four,
    damped: four,
    pieces: hazardPieces.optional(),
  })
  .superRefine(
    refusing((formula) => {
      if (Object.values(formula).filter(Boolean).length !== 1)
        return "A formula has exactly one of the fields quadratic, ratio, damped and pieces. Give one.";
      return (
        !isHazard(formula) &&
        "This formula is degenerate, or is not a hazard rate. Choose numbers that keep it finite, never negative, and with an infinite integral."
      );
    }),
  );

export function formulaShown(formula: Formula): Content {
  return formula.pieces ? piecesShown(spansOf(formula.pieces)) : md`\[h(t) = ${smoothOf(formula).shown()}.\]`;
}

export function judgeFormula(formula: Formula): Verdict {
  return formula.pieces ? judgePieces(formula.pieces) : smoothOf(formula).judge();
}

/** Simpson's rule on each cell gives the cumulative hazard. */
export function formulaOnGrid(formula: Formula): Ageing {
  if (formula.pieces) return piecesOnGrid(formula.pieces);
  const { at, scale } = smoothOf(formula);
  const times = logGrid(scale / 1000, scale * 1000, 1.05);
  let total = 0;
  const cumulative = times.map((to, i) => {
    const from = times[i - 1] ?? 0;
    total += ((to - from) * (at(from) + 4 * at((from + to) / 2) + at(to))) / 6;
    return total;
  });
  return ageingOnGrid(times, cumulative);
}
