// The density of a system's lifetime, by differentiating its polynomial term by term.

import {
  birnbaumImportance,
  type Content,
  chancesAt,
  equals,
  type Lifetime,
  md,
  product,
  rounded,
  sum,
  table,
  tex,
} from "examsmith/authoring";
import { once } from "../../common/once.js";
import { hazardAt, hazardFormula } from "../common/hazards.js";
import type { Setting } from "../common/settings.js";
import { componentSurvivals, explainSurvivalAt } from "../common/survival-ask.js";
import { nameSurvivals } from "../common/system-context.js";
import { modelOf, type TimedParams } from "../common/system-model.js";
import {
  explainPolynomial,
  type Monomial,
  monomialShown,
  polynomialOf,
} from "../common/system-polynomial.js";
import { decimalSum, multiple, signedSum, working } from "../common/working.js";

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

/** How far the density moves if each survival, hazard rate and product in its working is off by 1. */
export function sensitivityOfDensity(params: TimedParams): number {
  const { names, lifetimeOf } = modelOf(params);
  const roundedHazards = names.filter((name) => !lifetimeOf(name).exponential).length / 2;
  return (
    roundedHazards + sum(fallsOf(params).map(({ coefficient, hazard }) => 1 + Math.abs(coefficient) * hazard))
  );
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

export function explainDensity(params: TimedParams, setting: Setting): Content {
  const { t = 0 } = params;
  const model = modelOf(params);
  const hazards = model.kinds.map(({ symbol, lifetime }) => {
    const result = lifetime.exponential?.rate ? "" : equals(componentHazards(params)(symbol));
    return md`\[h_${symbol} = ${hazardFormula(lifetime, t)} ${result}.\]${"\n"}`;
  });
  const falls = fallsOf(params);
  const rows = falls.map((fall) => [
    tex`${signedSum([{ coefficient: fall.coefficient, show: (size) => multiple(size, monomialShown(fall)) }])}`,
    rounded(fall.value),
    rounded(fall.hazard),
  ]);
  return md`
    ${nameSurvivals(model, setting)} ${explainPolynomial(model)}
    ${explainSurvivalAt(params)}
    At that time, the ${setting.part}s' hazard rates \(h_i = -S_i'/S_i\) are
    ${hazards}By the rule for differentiating a product, each term of \(R\) falls at its own value times the sum of its factors' hazard rates.

    ${table(["Term", "Value", "Sum of rates"], rows)}

    The density is \(f = -R'\), so multiply along each row and add:
    ${working(tex`f(${t})`, tex`\approx ${decimalSum(falls.map(({ value, hazard }) => value * hazard))}`, equals(densityOf(params)))}`;
}
