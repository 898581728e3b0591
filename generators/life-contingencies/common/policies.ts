// What the insurances, annuities and premiums share.
import { type Content, md, type Rng, type Tex, tex, type Working, z } from "examsmith/authoring";
import { LIFE_TABLE_INTEREST } from "../../../src/engine/lifetimes/life-table.js";
import { multiply } from "../../common/steps.js";
import { entry, MORTALITY, readEntry, symbol } from "./table.js";

export const GROWTH = 1 + LIFE_TABLE_INTEREST;
/** d = i/(1 + i) */
export const DISCOUNT_RATE = LIFE_TABLE_INTEREST / GROWTH;

export const policy = z.strictObject({
  age: z.int().min(20).max(80),
  /** The table has pure endowments for these terms. */
  term: z.literal([5, 10, 20]).default(10),
  amount: z.number().min(1).max(1e8).default(1000),
});
export type Policy = z.infer<typeof policy>;

export const BASIS: readonly Content[] = [MORTALITY, md`\(i = ${LIFE_TABLE_INTEREST}\)`];

export function drawPolicy(rng: Rng, youngest: number, oldest: number, unit: number): Policy {
  return { age: rng.int(youngest, oldest), term: rng.pick([10, 20]), amount: unit * rng.int(2, 25) };
}

/** ₙEₓ */
export const endowment = ({ age, term }: Policy): number => entry(`endowment${term}`, age);

type WholeLife = "insurance" | "annuityDue";

/** The part of a whole life value that belongs to the years after the term: ₙEₓ times the value at age x + n. */
export function deferred(column: WholeLife, policy: Policy): number {
  return endowment(policy) * entry(column, policy.age + policy.term);
}

/** The part that belongs to the term. */
export function temporary(column: WholeLife, policy: Policy): number {
  return entry(column, policy.age) - deferred(column, policy);
}

/** The standard deviation of the present value of a whole life insurance of 1. */
export function spread({ age }: Policy): number {
  return Math.sqrt(entry("secondMoment", age) - entry("insurance", age) ** 2);
}

const NAMES = { insurance: "insurance", annuityDue: "annuity-due" };

export function readWholeLife(w: Working, column: WholeLife, age: number): number {
  const meaning =
    column === "insurance"
      ? "insurance that pays 1 at the end of the year of death. It prints 1,000 times this"
      : "annuity-due, which pays 1 at the start of each year of life";
  return readEntry(w, md`The table gives the value at age ${age} of a whole life ${meaning}.`, column, age);
}

export function readEndowment(w: Working, { age, term }: Policy): number {
  const why = md`The pure endowment \({}_nE_x = v^n\,{}_np_x\), with \(v = 1/(1 + i)\), brings a value back ${term} years, allowing for both interest and survival. The table prints 1,000 times it.`;
  return readEntry(w, why, `endowment${term}`, age);
}

/** `factor` is the pure endowment for the term. */
export function workDeferred(w: Working, column: WholeLife, policy: Policy, factor: number): number {
  const { age, term } = policy;
  const why = md`What comes after the ${term} years is a whole life ${NAMES[column]} at age ${age + term}. Read its value then, and bring that back to the present.`;
  const later = readEntry(w, why, column, age + term);
  const formula = tex`${deferredSymbol(column, policy)} = ${symbol(`endowment${term}`, age)}\,${symbol(column, age + term)}`;
  return multiply(w, "", formula, [factor, later]);
}

export function deferredSymbol(column: WholeLife, { age, term }: Policy): Tex {
  return tex`{}_{${term}|}${symbol(column, age)}`;
}

export function temporarySymbol(column: WholeLife, { age, term }: Policy): Tex {
  return tex`${column === "insurance" ? tex`A^1` : tex`\ddot{a}`}_{${age}:\overline{${term}}|}`;
}

/** Opens a solution that goes on with `workTemporary`. */
export function splitAtTerm(column: WholeLife): Content {
  return column === "insurance"
    ? md`Whole life cover from age \(x\) is cover for the first \(n\) years plus cover for the years after them. So a term insurance is \(A^1_{x:\overline{n}|} = A_x - {}_nE_x\,A_{x+n}\), all of which is in the table.`
    : md`A whole life annuity from age \(x\) is the payments of the first \(n\) years plus those after them. So a temporary one is \(\ddot{a}_{x:\overline{n}|} = \ddot{a}_x - {}_nE_x\,\ddot{a}_{x+n}\), all of which is in the table.`;
}

/** The value for the term, and that for the years after it. */
export function workTemporary(
  w: Working,
  column: WholeLife,
  policy: Policy,
  factor: number,
): { within: number; after: number } {
  const after = workDeferred(w, column, policy, factor);
  const why = md`Take that deferred part from the whole life ${NAMES[column]} at age ${policy.age}, which leaves the first ${policy.term} years.`;
  const whole = readEntry(w, why, column, policy.age);
  return {
    within: w.step(
      "",
      tex`${temporarySymbol(column, policy)} = ${symbol(column, policy.age)} - ${deferredSymbol(column, policy)} = ${whole} - ${after}`,
      whole - after,
    ),
    after,
  };
}

/** The mean and the standard deviation of Z, the present value of a whole life insurance of 1. */
export function workSpread(w: Working, age: number): { mean: number; deviation: number } {
  const why = md`Let \(Z = v^T\) be the present value of 1 paid at the end of the year of death, \(T\) years from now, with \(v = 1/(1 + i)\). Its mean is \(A_x\). Its square \((v^2)^T\) is the same payment at twice the force of interest, so its second moment is \({}^2\!A_x\), and not \(A_x^2\). The table prints 1,000 times each.`;
  const [mean, square] = [readEntry(w, why, "insurance", age), readEntry(w, "", "secondMoment", age)];
  const deviation = w.step(
    "The variance is the second moment less the square of the mean.",
    tex`\sigma_Z = \sqrt{{}^2\!A_x - A_x^2} = \sqrt{${square} - ${mean}^2}`,
    Math.sqrt(square - mean ** 2),
  );
  return { mean, deviation };
}

export function workPresentValue(w: Working, amount: number, perUnit: number): number {
  return multiply(
    w,
    "That is the value for an amount of 1. A present value is in proportion to the amount, so scale it up.",
    tex`\text{APV}`,
    [amount, perUnit],
  );
}
