// Linear equations of the form xᵢ = Σ aᵢⱼxⱼ + bᵢ, solved by substitution as on paper.
import { at, type Content, md, plus, sum, type Tex, tex, type Working } from "examsmith/authoring";

export interface Equation {
  readonly unknown: Tex;
  /** One for each equation's unknown, in their order. */
  readonly factors: readonly number[];
  readonly constant: number;
}

/** Σ factor × term + constant, without its zeros. */
function sideOf(factors: readonly number[], terms: readonly Tex[], constant: number): Tex {
  const shown = factors.flatMap((factor, j) =>
    factor === 0 ? [] : tex`${factor === 1 ? "" : factor}${at(terms, j)}`,
  );
  return plus(constant === 0 && shown.length > 0 ? shown : [...shown, constant]);
}

export function showEquations(equations: readonly Equation[]): Content {
  const unknowns = equations.map(({ unknown }) => unknown);
  return equations.map(
    ({ unknown, factors, constant }) => md`\[${unknown} = ${sideOf(factors, unknowns, constant)}\]`,
  );
}

/** The last equation solved for its own unknown, and the others with that put into them. */
function eliminate(w: Working, equations: readonly Equation[]): { solved: Equation; rest: Equation[] } {
  const last = equations.length - 1;
  const { unknown, factors, constant } = at(equations, last);
  const divisor = w.carry(1 - at(factors, last));
  const solved = {
    unknown,
    factors: factors.slice(0, last).map((factor) => w.carry(factor / divisor)),
    constant: w.carry(constant / divisor),
  };
  const rest = equations.slice(0, last).map((other) => {
    const share = at(other.factors, last);
    return {
      unknown: other.unknown,
      factors: solved.factors.map((factor, j) => w.carry(at(other.factors, j) + share * factor)),
      constant: w.carry(other.constant + share * solved.constant),
    };
  });
  const side = sideOf(
    solved.factors,
    rest.map((other) => other.unknown),
    solved.constant,
  );
  const collected =
    divisor === 1
      ? ""
      : md`In the last equation, collect ${unknown} on the left and divide by ${divisor}, so that \(${unknown} = ${side}\). `;
  const isNeeded = equations.slice(0, last).some((other) => at(other.factors, last) > 0);
  const substituted = md`Substitute for ${unknown} in the ${last === 1 ? "first equation" : "others"}: ${showEquations(rest)}`;
  if (divisor !== 1 || isNeeded) w.say([collected, isNeeded ? substituted : ""]);
  return { solved, rest };
}

/** The first unknown alone. */
export function workFirstUnknown(w: Working, equations: readonly Equation[]): number {
  if (equations.length > 1) return workFirstUnknown(w, eliminate(w, equations).rest);
  const { unknown, factors, constant } = at(equations, 0);
  const own = at(factors, 0);
  if (own === 0) return w.note(md`That gives ${unknown} directly.`, unknown, constant);
  return w.step(
    md`The equation for ${unknown} has no other unknown, so collect its terms and divide.`,
    tex`${unknown} = \frac{${constant}}{1 - ${own}}`,
    constant / (1 - own),
  );
}

export function workUnknowns(w: Working, equations: readonly Equation[]): number[] {
  if (equations.length === 1) return [workFirstUnknown(w, equations)];
  const { solved, rest } = eliminate(w, equations);
  const known = workUnknowns(w, rest);
  const { unknown, factors, constant } = solved;
  if (sum(factors) === 0) return [...known, constant];
  const side = sideOf(
    factors,
    known.map((value) => tex`(${value})`),
    constant,
  );
  const value = constant + sum(factors.map((factor, j) => factor * at(known, j)));
  return [...known, w.step(md`Substitute back to find ${unknown}.`, tex`${unknown} = ${side}`, value)];
}
