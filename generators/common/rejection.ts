// The five verdicts on a test, from "Do not reject at 10%" to "Reject at 1%".

import { aligned, at, type Candidate, type Content, md, table } from "examsmith/authoring";
import { remembered } from "./once.js";

export const LEVELS = [0.1, 0.05, 0.025, 0.01];

const percent = (i: number): string => `${100 * at(LEVELS, i)}%`;

/** A verdict is the number of `LEVELS` at which the null hypothesis is rejected. */
const verdictWords = remembered((verdict: number): Content => {
  if (verdict === 0) return md`Do not reject \(H_0\) at the ${percent(0)} level`;
  if (verdict === LEVELS.length) return md`Reject \(H_0\) at the ${percent(verdict - 1)} level`;
  return md`Reject \(H_0\) at the ${percent(verdict - 1)} level, but not at the ${percent(verdict)} level`;
});

/** As a student finds it, from the table's critical value at each level. */
export function verdictByTable(statistic: number, critical: (level: number) => number): number {
  return LEVELS.filter((level) => statistic > critical(level)).length;
}

export function verdictByPValue(pValue: number): number {
  return LEVELS.filter((level) => pValue < level).length;
}

/** A reason to refuse a draw on which rounding could change the verdict. */
export function tooClose(statistic: number, critical: (level: number) => number): string | false {
  return (
    LEVELS.some((level) => Math.abs(statistic / critical(level) - 1) < 0.02) &&
    "The statistic is within 2% of a critical value, so rounding could change the verdict."
  );
}

interface WrongVerdict {
  readonly id: string;
  readonly verdict: number;
  readonly why: Content;
}

/** For an ask with `ordered: true`. */
export function verdictCandidates(mistakes: readonly WrongVerdict[]): Candidate<number>[] {
  return [0, 1, 2, 3, 4].map((verdict) => ({
    value: verdict,
    text: verdictWords(verdict),
    mistake: mistakes.find((mistake) => mistake.verdict === verdict),
  }));
}

const printedValues = (critical: (level: number) => number): string[] =>
  aligned(LEVELS.map((level) => critical(level)));

/** The critical values, to stand as a paragraph of their own. */
export function criticalTable(critical: (level: number) => number): Content {
  return table(
    ["Level", ...LEVELS.map((_, i) => percent(i))],
    [["Critical value", ...printedValues(critical)]],
  );
}

/** Where a verdict needs the statistic to lie, and whether it does. */
export function verdictReason(
  verdict: number,
  statistic: number,
  critical: (level: number) => number,
): Content {
  const printed = printedValues(critical);
  const value = (i: number): string => at(printed, i);
  const right = verdictByTable(statistic, critical);
  if (verdict < right)
    return md`The statistic exceeds ${value(verdict)}, so \(H_0\) is rejected at the ${percent(verdict)} level.`;
  if (verdict > right)
    return md`To reject at the ${percent(verdict - 1)} level, the statistic would have to exceed ${value(verdict - 1)}.`;
  if (verdict === 0) return md`The statistic is below ${value(0)}, so the p-value is above ${percent(0)}.`;
  if (verdict === LEVELS.length)
    return md`The statistic exceeds even ${value(verdict - 1)}, so the p-value is below ${percent(verdict - 1)}.`;
  return md`The statistic lies between ${value(verdict - 1)} and ${value(verdict)}, so the p-value is between ${percent(verdict)} and ${percent(verdict - 1)}.`;
}
