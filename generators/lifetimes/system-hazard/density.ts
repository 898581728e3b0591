// The density of a system's lifetime, by differentiating its polynomial term by term.

import {
  birnbaumImportance,
  type Content,
  chancesAt,
  type Lifetime,
  lifetimeOf,
  md,
  plus,
  product,
  sum,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { once } from "../../common/once.js";
import { hazardAt, hazardFormula } from "../common/hazards.js";
import type { Setting } from "../common/settings.js";
import { multiple, weightedSum } from "../common/sums.js";
import { componentSurvivals, workSurvivals } from "../common/survival-ask.js";
import { nameSurvivals } from "../common/system-context.js";
import { modelOf, perKind, type TimedParams } from "../common/system-model.js";
import {
  explainPolynomial,
  IN_SYMBOLS,
  inNumbers,
  type Monomial,
  monomialShown,
  polynomialOf,
  type Script,
} from "../common/system-polynomial.js";

/** A term of R at the time, and the sum of the hazard rates of its factors. */
interface Fall extends Monomial {
  readonly value: number;
  readonly hazard: number;
}

export function componentHazards(params: TimedParams): (name: string) => number {
  const { lawOf } = modelOf(params);
  return (name) => hazardAt(lawOf(name), params.t ?? 0);
}

export const fallsOf = once((params: TimedParams): readonly Fall[] => {
  const [survival, hazard] = [componentSurvivals(params), componentHazards(params)];
  return polynomialOf(modelOf(params)).map((monomial) => ({
    ...monomial,
    value: monomial.coefficient * product(monomial.factors.map(survival)),
    hazard: sum(monomial.factors.map(hazard)),
  }));
});

export function densityOf(params: TimedParams): number {
  return sum(fallsOf(params).map(({ value, hazard }) => value * hazard));
}

/** A central difference of whichever of the two chances keeps more digits. */
function differenced(law: Lifetime, t: number): number {
  const step = 1e-6 * t;
  const [early, late] = [chancesAt(law, t - step), chancesAt(law, t + step)];
  return (early.up < 0.5 ? early.up - late.up : late.down - early.down) / (2 * step);
}

/** For verification: the system fails when a component does while it is critical. */
export function densityByImportance(params: TimedParams): number {
  const { structure, names, lawOf } = modelOf(params);
  const { t = 0 } = params;
  const up = (name: string): number => chancesAt(lawOf(name), t).up;
  return sum(names.map((name) => birnbaumImportance(structure, name, up) * differenced(lawOf(name), t)));
}

const HAZARD_RULES: Readonly<Partial<Record<Lifetime["law"], Content>>> = {
  exponential: "For an exponential lifetime that is its constant failure rate.",
  weibull: md`For \(S = e^{-(t/\theta)^k}\) it is \((k/\theta)(t/\theta)^{k-1}\).`,
  pareto: md`For \(S = [\theta/(t + \theta)]^k\) it is \(k/(t + \theta)\).`,
};

function workHazards(w: Working, params: TimedParams): (symbol: string) => number {
  const { t = 0 } = params;
  const { kinds } = modelOf(params);
  const laws = new Set(kinds.map(({ lifetime }) => lifetimeOf(lifetime).law));
  const lead = md`Find the hazard rates \(h_i = -S_i'/S_i\) at the same time.${[...laws].map((law) => [" ", HAZARD_RULES[law] ?? ""])}`;
  return perKind(kinds, ({ symbol, lifetime }, i) => {
    const rate = lifetime.exponential?.rate;
    if (rate !== undefined) return w.note(i === 0 ? lead : "", tex`h_${symbol}`, rate);
    return w.step(
      i === 0 ? lead : "",
      tex`h_${symbol} = ${hazardFormula(lifetime, t)}`,
      componentHazards(params)(symbol),
    );
  });
}

/** A product of survivals, times the sum of their hazard rates. */
function fallShown(monomial: Monomial, survivals: Script, hazard: (symbol: string) => Content): Tex {
  const { factors } = monomial;
  const rates = [...new Set(factors)].map((symbol) =>
    multiple(factors.filter((other) => other === symbol).length, hazard(symbol), survivals.between),
  );
  // After a survival function, a lone rate in brackets would read as its argument.
  const total = rates.length === 1 ? plus(rates) : tex`(${plus(rates)})`;
  return tex`${monomialShown(monomial, survivals)} \times ${total}`;
}

/** The density at the time, and the survivals that it was found from. */
export function workDensity(
  w: Working,
  params: TimedParams,
  setting: Setting,
): { density: number; survivals: (symbol: string) => number } {
  const model = modelOf(params);
  w.say(md`${nameSurvivals(model, setting)} ${explainPolynomial(model)}`);
  const [survivals, hazards] = [workSurvivals(w, params), workHazards(w, params)];
  const why = md`As \(S_i' = -h_i S_i\), the product rule makes each product in \(R\) fall at its own value times the sum of its factors' hazard rates.`;
  const falls = polynomialOf(model).map((monomial, i) => ({
    coefficient: monomial.coefficient,
    value: w.step(
      i === 0 ? why : "",
      tex`${fallShown(monomial, IN_SYMBOLS, (symbol) => tex`h_${symbol}`)} = ${fallShown(monomial, inNumbers(survivals), hazards)}`,
      product(monomial.factors.map(survivals)) * sum(monomial.factors.map(hazards)),
    ),
  }));
  const total = md`The density is \(f = -R'\), so combine those with the signs and coefficients that they have in \(R\).`;
  return { density: weightedSum(w, total, tex`f(${params.t ?? 0})`, falls), survivals };
}
