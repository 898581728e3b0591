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

/** The last of three or more equations solved for its own unknown, and the others with that put into them. */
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
  const substituted = md`Substitute for ${unknown} in the others: ${showEquations(rest)}`;
  if (divisor !== 1 || isNeeded) w.say([collected, isNeeded ? substituted : ""]);
  return { solved, rest };
}

/** The unknown of equation `own`, once `known` has a value for every other unknown in it. */
function workKnown(
  w: Working,
  why: Content,
  equation: Equation,
  own: number,
  known: readonly number[],
): number {
  const { unknown, constant } = equation;
  const [divisor, factors] = [1 - at(equation.factors, own), equation.factors.with(own, 0)];
  if (divisor === 1 && sum(factors) === 0) return w.note(why, unknown, constant);
  const side = sideOf(
    factors,
    known.map((value) => tex`(${value})`),
    constant,
  );
  return w.step(
    why,
    tex`${unknown} = ${divisor === 1 ? side : tex`\frac{${side}}{1 - ${at(equation.factors, own)}}`}`,
    (constant + sum(factors.map((factor, j) => factor * at(known, j)))) / divisor,
  );
}

const workAlone = (w: Working, equation: Equation, own: number): number =>
  workKnown(
    w,
    md`The equation for ${equation.unknown} has no other unknown, so collect its terms and divide.`,
    equation,
    own,
    [0, 0],
  );

const workBack = (w: Working, equation: Equation, own: number, known: readonly number[]): number =>
  workKnown(
    w,
    md`Substitute what is known into the equation for ${equation.unknown}, and solve it.`,
    equation,
    own,
    known,
  );

/** The first of two unknowns that depend on each other. Nothing is divided until the end, so nothing is rounded. */
function workCrossed(w: Working, first: Equation, second: Equation): number {
  const [x, y] = [first.unknown, second.unknown];
  const [a, b] = [1 - at(first.factors, 0), at(first.factors, 1)];
  const [c, d] = [at(second.factors, 0), 1 - at(second.factors, 1)];
  const [left, right] = [sideOf([a], [x], 0), sideOf([d], [y], 0)];
  const replacement = sideOf([c], [x], second.constant);
  if (a < 1 || d < 1)
    w.say(
      md`Collect each equation's own unknown on the left: \[${left} = ${sideOf([b], [y], first.constant)}\]\[${right} = ${replacement}\]`,
    );
  const scaled = (term: Content): Tex => (d === 1 ? tex`${term}` : tex`${d}(${term})`);
  const rest = first.constant === 0 ? [] : [scaled(first.constant)];
  const constants = [...(second.constant === 0 ? [] : [tex`${b}(${second.constant})`]), ...rest];
  return w.step(
    md`${d === 1 ? md`Substitute for ${y} in the first equation` : md`Multiply the first equation by ${d}, so that it contains the left side of the second. Replace that with the right side`}: \[${a === 1 ? sideOf([d], [x], 0) : scaled(left)} = ${plus([tex`${b}(${replacement})`, ...rest])}.\] Only ${x} is left, so collect its terms and divide.`,
    tex`${x} = \frac{${constants.length > 0 ? plus(constants) : 0}}{${a === 1 ? d : scaled(a)} - ${b}(${c})}`,
    (b * second.constant + d * first.constant) / (d * a - b * c),
  );
}

/** The first of two unknowns, and the second if it had to be found on the way. */
function workPair(w: Working, first: Equation, second: Equation): [number, number?] {
  if (at(first.factors, 1) === 0) return [workAlone(w, first, 0)];
  if (at(second.factors, 0) > 0) return [workCrossed(w, first, second)];
  const later = workAlone(w, second, 1);
  return [workBack(w, first, 0, [0, later]), later];
}

/** The first unknown alone. */
export function workFirstUnknown(w: Working, equations: readonly Equation[]): number {
  if (equations.length > 2) return workFirstUnknown(w, eliminate(w, equations).rest);
  const [first, second] = [at(equations, 0), equations[1]];
  return second ? workPair(w, first, second)[0] : workAlone(w, first, 0);
}

export function workUnknowns(w: Working, equations: readonly Equation[]): number[] {
  if (equations.length > 2) {
    const { solved, rest } = eliminate(w, equations);
    const known = workUnknowns(w, rest);
    const equation = { ...solved, factors: [...solved.factors, 0] };
    return [...known, workBack(w, equation, known.length, [...known, 0])];
  }
  const [first, second] = [at(equations, 0), equations[1]];
  if (!second) return [workAlone(w, first, 0)];
  const [x, y] = workPair(w, first, second);
  return [x, y ?? (at(second.factors, 0) === 0 ? workAlone(w, second, 1) : workBack(w, second, 1, [x, 0]))];
}
