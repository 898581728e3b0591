// Excel's names and orders of arguments for the distributions.
import { at } from "../../engine/numerics/arithmetic.js";
import { insist, toFifteenDigits } from "../value.js";
import { type Functions, ofNumbers, type SheetFunction } from "./define.js";
import {
  beta,
  binomial,
  chiSquare,
  fisher,
  gamma,
  type InvertibleLaw,
  type Law,
  lognormal,
  negativeBinomial,
  normal,
  poisson,
  student,
  type TestLaw,
  weibull,
} from "./laws.js";

type Family<L extends Law> = (...parameters: number[]) => L;

/** Refuses an x that Excel refuses, and gives the one that it would use. */
type Support = (x: number) => number;

const anyNumber: Support = (x) => x;
const fromZero: Support = (x) => {
  insist(x >= 0);
  return x;
};
const count: Support = (x) => Math.floor(toFifteenDigits(fromZero(x)));

function probability(p: number): number {
  insist(p >= 0 && p <= 1);
  return p;
}

/** The parameters stand between x and `cumulative`, and any optional ones after that. */
function distribution(parameters: string, family: Family<Law>, support: Support): SheetFunction {
  const flag = parameters.split(", ").indexOf("cumulative") - 1;
  return ofNumbers(parameters, (x, ...others) => {
    const law = family(...others.filter((_, i) => i !== flag));
    return at(others, flag) === 0 ? law.density(support(x)) : law.below(support(x));
  });
}

function cumulative(parameters: string, family: Family<Law>, support: Support): SheetFunction {
  return ofNumbers(parameters, (x, ...others) => family(...others).below(support(x)));
}

function rightTail(parameters: string, family: Family<TestLaw>, support: Support): SheetFunction {
  return ofNumbers(parameters, (x, ...others) => family(...others).above(support(x)));
}

function inverse(parameters: string, family: Family<InvertibleLaw>): SheetFunction {
  return ofNumbers(parameters, (p, ...others) => family(...others).quantile(probability(p)));
}

function rightInverse(parameters: string, family: Family<TestLaw>): SheetFunction {
  return ofNumbers(parameters, (p, ...others) => family(...others).critical(probability(p)));
}

const standardNormal = (): InvertibleLaw => normal(0, 1);
const exponential = (rate: number): Law => {
  insist(rate > 0);
  return weibull(1, 1 / rate);
};
const TWO_DEGREES = "deg_freedom1, deg_freedom2";

export const DISTRIBUTIONS: Functions = {
  "NORM.S.DIST": ofNumbers("z, [cumulative]", (z, isCumulative = 1) =>
    isCumulative === 0 ? standardNormal().density(z) : standardNormal().below(z),
  ),
  "NORM.S.INV": inverse("probability", standardNormal),
  "NORM.DIST": distribution("x, mean, standard_dev, cumulative", normal, anyNumber),
  "NORM.INV": inverse("probability, mean, standard_dev", normal),
  "T.DIST": distribution("x, deg_freedom, cumulative", student, anyNumber),
  "T.DIST.RT": rightTail("x, deg_freedom", student, anyNumber),
  "T.DIST.2T": ofNumbers("x, deg_freedom", (x, degrees) => 2 * student(degrees).above(fromZero(x))),
  "T.INV": inverse("probability, deg_freedom", student),
  "T.INV.2T": ofNumbers("probability, deg_freedom", (p, degrees) =>
    student(degrees).critical(probability(p) / 2),
  ),
  "CHISQ.DIST": distribution("x, deg_freedom, cumulative", chiSquare, fromZero),
  "CHISQ.DIST.RT": rightTail("x, deg_freedom", chiSquare, fromZero),
  "CHISQ.INV": inverse("probability, deg_freedom", chiSquare),
  "CHISQ.INV.RT": rightInverse("probability, deg_freedom", chiSquare),
  "F.DIST": distribution(`x, ${TWO_DEGREES}, cumulative`, fisher, fromZero),
  "F.DIST.RT": rightTail(`x, ${TWO_DEGREES}`, fisher, fromZero),
  "F.INV": inverse(`probability, ${TWO_DEGREES}`, fisher),
  "F.INV.RT": rightInverse(`probability, ${TWO_DEGREES}`, fisher),
  "BINOM.DIST": distribution("number_s, trials, probability_s, cumulative", binomial, count),
  "BINOM.INV": ofNumbers("trials, probability_s, alpha", (n, p, level) =>
    binomial(n, p).quantile(probability(level)),
  ),
  "POISSON.DIST": distribution("x, mean, cumulative", poisson, count),
  "NEGBINOM.DIST": distribution("number_f, number_s, probability_s, cumulative", negativeBinomial, count),
  "EXPON.DIST": distribution("x, lambda, cumulative", exponential, fromZero),
  "GAMMA.DIST": distribution("x, alpha, beta, cumulative", gamma, fromZero),
  "GAMMA.INV": inverse("probability, alpha, beta", gamma),
  "WEIBULL.DIST": distribution("x, alpha, beta, cumulative", weibull, fromZero),
  "LOGNORM.DIST": distribution("x, mean, standard_dev, cumulative", lognormal, fromZero),
  "LOGNORM.INV": inverse("probability, mean, standard_dev", lognormal),
  "BETA.DIST": distribution("x, alpha, beta, cumulative, [A], [B]", beta, anyNumber),
  "BETA.INV": inverse("probability, alpha, beta, [A], [B]", beta),
};

/** Those of Excel 2007 whose arguments differ from their successors'. */
export const OLDER_DISTRIBUTIONS: Functions = {
  NORMSDIST: cumulative("z", standardNormal, anyNumber),
  LOGNORMDIST: cumulative("x, mean, standard_dev", lognormal, fromZero),
  BETADIST: cumulative("x, alpha, beta, [A], [B]", beta, anyNumber),
  NEGBINOMDIST: ofNumbers("number_f, number_s, probability_s", (k, r, p) =>
    negativeBinomial(r, p).density(count(k)),
  ),
  TDIST: ofNumbers("x, deg_freedom, tails", (x, degrees, tails) => {
    insist(tails === 1 || tails === 2);
    return tails * student(degrees).above(fromZero(x));
  }),
};
