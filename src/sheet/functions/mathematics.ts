import logGamma from "@stdlib/math-base-special-gammaln";
import { gamma } from "../../engine/distributions/special-functions.js";
import { at, choose, product, range, sum } from "../../engine/numerics/arithmetic.js";
import { decimal } from "../../item/number-format.js";
import { asNumber, blockOf, Fault, insist, toFifteenDigits, valuesIn } from "../value.js";
import {
  type Functions,
  haveOneShape,
  numbersIn,
  ofNumbers,
  ofSample,
  pairsIn,
  type SheetFunction,
  single,
} from "./define.js";
import { divide, power, total } from "./operators.js";

/** Rounds the size of a number as it reads in decimals: 1.005 is a half, though its double is below that. */
function rounding(parameters: string, toWhole: (size: number) => number): SheetFunction {
  return ofNumbers(parameters, (x, digits = 0) => {
    const places = Math.max(-308, Math.min(Math.trunc(digits), 308));
    const units = toFifteenDigits(Math.abs(x) * 10 ** places);
    return units >= 1e15 ? x : Math.sign(x) * decimal(toWhole(units), -places);
  });
}

function positive(x: number): number {
  insist(x > 0);
  return x;
}

const floor = (x: number): number => Math.floor(toFifteenDigits(x));

/** No double holds a product of more factors, nor a binomial coefficient with more in its numerator. */
const [MOST_FACTORS, MOST_CHOSEN] = [170, 515];

function permutations(number: number, chosen: number): number {
  const [n, k] = [floor(number), floor(chosen)];
  insist(k >= 0 && k <= n);
  insist(k <= MOST_FACTORS, "causeOverflow");
  return product(range(0, k - 1).map((i) => n - i));
}

function combinations(number: number, chosen: number): number {
  const [n, k] = [floor(number), floor(chosen)];
  insist(k >= 0 && k <= n && Number.isSafeInteger(n));
  insist(Math.min(k, n - k) <= MOST_CHOSEN, "causeOverflow");
  return choose(n, k);
}

const ofNumber = (compute: (x: number) => number): SheetFunction => ofNumbers("number", compute);

export const MATHEMATICS: Functions = {
  SUM: ofSample(total),
  SUMSQ: ofSample((sample) => sum(sample.map((x) => x * x))),
  SUMPRODUCT: {
    parameters: "array1, [array2], …",
    run(...operands) {
      insist(haveOneShape(operands.map(blockOf)), "causeShape");
      const factors = operands.map((operand) =>
        valuesIn(operand).map((value) =>
          typeof value === "number" || value instanceof Fault ? asNumber(value) : 0,
        ),
      );
      return sum(factors.reduce((terms, next) => terms.map((term, i) => term * at(next, i))));
    },
  },
  SUMXMY2: {
    parameters: "array_x, array_y",
    run(first, second) {
      const [x, y] = pairsIn(first, second);
      return sum(x.map((value, i) => (value - at(y, i)) ** 2));
    },
  },
  PRODUCT: ofSample((sample) => (sample.length > 0 ? product(sample) : 0)),
  ABS: ofNumber(Math.abs),
  SIGN: ofNumber(Math.sign),
  SQRT: ofNumber(Math.sqrt),
  POWER: ofNumbers("number, power", power),
  EXP: ofNumber(Math.exp),
  LN: ofNumber((x) => Math.log(positive(x))),
  LOG: ofNumbers("number, [base]", (x, base = 10) =>
    toFifteenDigits(divide(Math.log10(positive(x)), Math.log10(positive(base)))),
  ),
  LOG10: ofNumber((x) => Math.log10(positive(x))),
  PI: ofNumbers("", () => Math.PI),
  FACT: ofNumber((n) => permutations(n, n)),
  COMBIN: ofNumbers("number, number_chosen", combinations),
  PERMUT: ofNumbers("number, number_chosen", permutations),
  GAMMA: ofNumber((x) => gamma(Number.isInteger(x) ? positive(x) : x)),
  GAMMALN: ofNumber((x) => logGamma(positive(x))),
  ROUND: rounding("number, [num_digits]", Math.round),
  ROUNDUP: rounding("number, [num_digits]", Math.ceil),
  ROUNDDOWN: rounding("number, [num_digits]", Math.floor),
  TRUNC: rounding("number, [num_digits]", Math.floor),
  INT: ofNumber(floor),
  MOD: ofNumbers("number, divisor", (x, divisor) => {
    const quotient = toFifteenDigits(divide(x, divisor));
    // Past 15 digits a quotient looks whole when it is not, and a generator of random numbers goes that far.
    if (Number.isInteger(x) && Number.isInteger(divisor)) return ((x % divisor) + divisor) % divisor;
    return Number.isInteger(quotient) ? 0 : x - divisor * Math.floor(quotient);
  }),
  SIN: ofNumber(Math.sin),
  COS: ofNumber(Math.cos),
  TAN: ofNumber(Math.tan),
  ASIN: ofNumber(Math.asin),
  ACOS: ofNumber(Math.acos),
  ATAN: ofNumber(Math.atan),
  NPV: {
    parameters: "rate, value1, [value2], …",
    run(rate, ...values) {
      const growth = 1 + asNumber(single(rate));
      return sum(numbersIn(...values).map((value, i) => divide(value, growth ** (i + 1))));
    },
  },
};
