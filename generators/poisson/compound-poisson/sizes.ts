// The size of one claim: a named law, or a table.
import {
  at,
  type Content,
  join,
  md,
  plus,
  type Rng,
  range,
  sum,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { distributionOf, expectation } from "../../../src/engine/distributions/loss-distributions.js";
import { drawLaw, lawWords, momentLaw } from "../../common/loss-laws.js";
import { workMoment } from "../../common/loss-steps.js";
import { distribution, drawShares } from "../../common/shares.js";

const tabulated = z
  .strictObject({ amounts: z.array(z.number().positive()).min(2).max(6), chances: distribution })
  .refine(({ amounts, chances }) => amounts.length === chances.length, {
    error: "Give one chance for each amount.",
  });

export const claimSize = z.union([momentLaw, tabulated]);
type Size = z.infer<typeof claimSize>;

export function drawSize(rng: Rng, shared: Rng): Size {
  const family = shared.pick(["table", "table", "exponential", "uniform", "gamma", "pareto"]);
  if (family !== "table") return drawLaw(rng, family);
  const amounts = rng
    .shuffle(range(1, 15))
    .slice(0, 3)
    .sort((a, b) => a - b);
  return { amounts: amounts.map((hundreds) => 100 * hundreds), chances: drawShares(rng, 3, 10) };
}

export function sizeWords(size: Size, event: string): Content {
  if ("family" in size) return md`The ${event} amounts have ${lawWords(size)}.`;
  const cases = size.amounts.map((amount, i) => md`${amount} (with probability ${at(size.chances, i)})`);
  return md`The amount of a ${event} is ${join(cases.slice(0, -1), ", ")} or ${cases.slice(-1)}.`;
}

export function sizeMoment(size: Size, k: number): number {
  return "family" in size
    ? distributionOf(size).moment(k)
    : sum(size.amounts.map((amount, i) => amount ** k * at(size.chances, i)));
}

export function workSizeMoment(w: Working, why: Content, size: Size, k: 1 | 2): number {
  if ("family" in size) return workMoment(w, why, size, k);
  const power = k === 1 ? "" : tex`^2`;
  const terms = size.amounts.map((amount, i) => tex`${at(size.chances, i)}(${amount})${power}`);
  return w.step(why, tex`E[X${power}] = ${plus(terms)}`, sizeMoment(size, k));
}

/** The mean and the variance, straight from their definitions. */
export function spreadByDefinition(size: Size): { mean: number; variance: number } {
  const average = (g: (x: number) => number): number =>
    "family" in size
      ? expectation(size, g)
      : sum(size.chances.map((chance, i) => chance * g(at(size.amounts, i))));
  const mean = average((x) => x);
  return { mean, variance: average((x) => (x - mean) ** 2) };
}

/** The plain average of a table, or the parameter of a law that looks most like its mean. */
export function mistakenMean(size: Size): number {
  if ("amounts" in size) return sum(size.amounts) / size.amounts.length;
  if ("theta" in size) return size.theta;
  return size.family === "uniform" ? size.b : Math.exp(size.mu);
}
