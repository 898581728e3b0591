// Every numeric equation that a student reads is evaluated.
import { at, sum } from "../engine/numerics/arithmetic.js";
import type { IssuedItem } from "../item/item.js";
import { formatNumber, rounded, tenTo } from "../item/number-format.js";
import type { Passage } from "../item/text.js";
import type { StepClaim } from "../item/working.js";
import { equationsIn, type Side } from "./arithmetic/equations.js";
import { type Formula, formulasIn } from "./arithmetic/formulas.js";

const proseOf = (passage: Passage): string => passage.filter((piece) => typeof piece === "string").join("\n");
const shown = (value: number): string =>
  Number.isFinite(value) ? formatNumber(rounded(value)) : "no number";
const quotedTex = (source: string): string => `"${source.trim().replace(/\s+/g, " ")}"`;

/** Half a unit of a number's last digit. The zeros that end a long or approximate whole number may be padding. */
function halfUnit(digits: string, isNear: boolean): number {
  const point = digits.indexOf(".");
  if (point >= 0) return 0.5 * tenTo(point + 1 - digits.length);
  return (
    0.5 *
    tenTo(isNear || digits.length > 6 ? Math.min(digits.length - 1, /0*$/.exec(digits)?.[0].length ?? 0) : 0)
  );
}

/** What the reader knows of a text's numbers: those of the stem are exact, and a rounded result is not. */
interface Known {
  readonly isDatum: (digits: string) => boolean;
  readonly results: Set<string>;
}

function mayBeRounded(digits: string, { isDatum, results }: Known): boolean {
  const isLong = digits.includes(".") ? /\.\d{3}|[1-9]\.?\d\.?\d/.test(digits) : digits.length > 5;
  return results.has(digits) || (isLong && !isDatum(digits));
}

/** How far the digits that are not shown can move a side. */
function slackOf(side: Side, digits: readonly string[], isNear: boolean, known: Known): number {
  const { expression = () => 0, places, isBare } = side;
  const numbers = digits.map(Number);
  const value = expression(numbers);
  return sum(
    places.map((place) => {
      const own = at(digits, place);
      if (!isBare && !mayBeRounded(own, known)) return 0;
      // A small whole number after = is no rounded result, unless to four decimals, as in a table.
      const half = isBare && !isNear && /^\d{1,2}$/.test(own) ? 0.00005 : halfUnit(own, isNear && isBare);
      const moves = [half, -half].map(
        (by) => expression(numbers.with(place, at(numbers, place) + by)) - value,
      );
      return Math.max(0, ...moves.filter(Number.isFinite).map(Math.abs));
    }),
  );
}

function falsehoodIn({ source, quoted, isProse }: Formula, known: Known): string | undefined {
  const { digits, chains } = equationsIn(source);
  const numbers = digits.map(Number);
  for (const chain of chains) {
    const sides = chain.filter(({ expression }) => expression);
    for (let i = 1; i < sides.length; i++) {
      const [left, right] = [at(sides, i - 1), at(sides, i)];
      // A change of unit is not arithmetic, and nor is a legend such as "grade 1 = 10 points".
      if (left.hasUnit || (isProse && left.isBare)) continue;
      const [a = 0, b = 0] = [left, right].map(({ expression }) => expression?.(numbers));
      const gap = Math.min(Math.abs(a - b), right.isPercentage ? Math.abs(a - 100 * b) : Infinity);
      if (gap <= 1e-9 * Math.abs(a) + 1e-13) continue;
      const isNear = chain
        .slice(chain.indexOf(left) + 1, chain.indexOf(right) + 1)
        .some((side) => side.isNear);
      const isRoundedWhole =
        isNear && right.isBare && (b === Math.ceil(a) || b === Math.floor(a)) && Math.abs(a) > 1;
      const slack = sum([left, right].map((side) => slackOf(side, digits, isNear, known)));
      if (!isRoundedWhole && !(gap <= slack * (1 + 1e-6)))
        return `The equation ${quotedTex(quoted)} is false: one side comes to ${shown(a)}, and the next to ${shown(b)}.`;
      if (right.isBare) known.results.add(at(digits, at(right.places, 0)));
    }
  }
  return undefined;
}

/** Reading the normal table at z to two decimals costs up to 0.002, and any other table far less than 1%. */
function entryFault(source: string, exact: number, printed: number): string | undefined {
  return Math.abs(printed - exact) <= Math.max(0.0025, 0.01 * Math.abs(exact))
    ? undefined
    : `The step ${quotedTex(source)} reads ${printed} from a table, but its exact value is ${shown(exact)}. Mend one of the two.`;
}

/** A step computes with the numbers that it prints, so its arithmetic must give its value. */
function stepFault(claim: StepClaim): string | undefined {
  if ("printed" in claim) return entryFault(claim.source, claim.exact, claim.printed);
  const { source, result } = claim;
  const { digits, chains } = equationsIn(source);
  const numbers = digits.map(Number);
  const side = chains.at(-1)?.at(-1);
  const value = side?.expression?.(numbers);
  if (value === undefined)
    return `The step ${quotedTex(source)} does not end in arithmetic that can be checked. Put the numbers in its formula.`;
  // A question file prints a number that does not end to six digits.
  const isCut = digits.some((own) => /[1-9](\.?\d){5}$/.test(own) && own.includes("."));
  const allowed = (isCut ? 2e-5 : 1e-8) * Math.abs(result) + 1e-11 * Math.max(...numbers);
  return [value, side?.isPercentage ? 100 * value : value].some((one) => Math.abs(one - result) <= allowed)
    ? undefined
    : `The step ${quotedTex(source)} comes to ${shown(value)}, but its value is ${shown(result)}. Compute it from the numbers that it shows.`;
}

export function equationFault(item: IssuedItem): string | undefined {
  for (const { claim } of item.steps) {
    const fault = claim && stepFault(claim);
    if (fault) return fault;
  }
  const stem = proseOf([...item.context, ...item.prompt]);
  const known: Known = {
    isDatum: (digits) =>
      stem
        .replace(/\{,\}|,(?=\d{3})/g, "")
        .match(/\d+(\.\d+)?/g)
        ?.includes(digits) === true,
    results: new Set(),
  };
  // What is put up for judgement may be false on purpose, and so may what a mistake computes.
  const texts = [
    item.value === null ? proseOf(item.context) : stem,
    proseOf(item.hint),
    proseOf(item.solution),
  ];
  for (const formula of texts.flatMap(formulasIn)) {
    const fault = falsehoodIn(formula, known);
    if (fault) return fault;
  }
  return undefined;
}

/** Each false equation of a text that has no stem. */
export function falseEquations(text: string): string[] {
  const known: Known = { isDatum: () => false, results: new Set() };
  return formulasIn(text).flatMap((formula) => falsehoodIn(formula, known) ?? []);
}
