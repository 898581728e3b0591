import { type Content, counted, md, plus, range, sum, table, tex, type Working } from "examsmith/authoring";
import { stopTime } from "../../../src/engine/inference/life-test.js";
import { add, divide, multiply } from "../../common/steps.js";
import { readQuantile, tabulated } from "../common/chi-square.js";
import type { Story } from "../common/stories.js";
import type { Params } from "./scenario.js";

export type Side = "lower" | "upper";

export function workTotal(test: Params, w: Working, { item, unit }: Story): number {
  const { n, failures, replacement } = test;
  const [end, survivors] = [stopTime(test), n - failures.length];
  if (replacement || failures.length === 0) {
    const why = replacement
      ? md`Every failed ${item} is replaced at once, so the number running is always ${n}, whenever the failures come.`
      : md`Nothing fails, so the number running is always ${n}.`;
    return multiply(
      w,
      md`${why} The total time on test is that number times the ${counted(end, unit)} that the test lasts.`,
      tex`T`,
      [n, end],
    );
  }
  const failed = add(
    w,
    md`The total time on test counts every ${item} for as long as it ran. A failed one ran until its failure.`,
    survivors === 0 ? tex`T` : tex`\textstyle\sum t_i`,
    failures,
  );
  if (survivors === 0) return failed;
  return w.step(
    md`The other ${survivors === 1 ? item : md`${survivors} ${item}s`} ran until the test stopped, at ${counted(end, unit)}. Leaving out that time would make the lifetimes look too short.`,
    tex`T = ${failed} + ${survivors} \times ${end}`,
    failed + survivors * end,
  );
}

function likelihood({ failures: { length: r } }: Params): Content {
  return md`Each failure contributes a factor \(\lambda\) to the likelihood, and each stretch \(t\) of running time a factor \(e^{-\lambda t}\). So it is \(\lambda^{${r}} e^{-\lambda T}\), which is greatest at \(\lambda = ${r}/T\)`;
}

export function workRate(test: Params, w: Working, story: Story): number {
  const total = workTotal(test, w, story);
  return divide(
    w,
    md`${likelihood(test)}: the failures per unit of running time.`,
    tex`\hat\lambda`,
    test.failures.length,
    total,
  );
}

export function workMean(test: Params, w: Working, story: Story): number {
  const total = workTotal(test, w, story);
  const why = md`${likelihood(test)}. The mean \(\mu\) is \(1/\lambda\), so divide by the number of failures, and not by the number on test.`;
  return divide(w, why, tex`\hat\mu`, total, test.failures.length);
}

/** The probability to the left of the quantile that gives this limit. */
export function levelFor(side: Side, outside: number): number {
  return side === "lower" ? outside : 1 - outside;
}

/** More rows and columns than the answer needs, so that the table does not give the method away. */
export function chiSquareTable({ failures: { length: r }, confidence }: Params): Content {
  const levels = [(1 - confidence) / 2, 1 - confidence, confidence, (1 + confidence) / 2];
  const rows = [...new Set([r, r + 1, 2 * r, 2 * r + 2])].map((degrees) => [
    degrees,
    ...levels.map((level) => tabulated(level, degrees)),
  ]);
  return md`
    The table gives the value \(x\) for which \(P(X \le x)\) is the probability at the head of the column, where \(X\) is chi-square with \(\nu\) degrees of freedom.

    ${table([md`d.f. \(\nu\)`, ...levels], rows)}`;
}

export function workLimit(test: Params, w: Working, side: Side, story: Story): number {
  const [total, r, tail] = [workTotal(test, w, story), test.failures.length, (1 - test.confidence) / 2];
  const quantile = readQuantile(
    w,
    md`The test stops at failure number ${r}, so \(T\) is a sum of ${counted(r, "exponential spacing")}, and \(2\lambda T\) is chi-square with \(2 \times ${r} = ${2 * r}\) degrees of freedom. Each tail has ${tail}, so the ${side} limit on \(\lambda\) uses the column ${levelFor(side, tail)}.`,
    levelFor(side, tail),
    2 * r,
  );
  return w.step(
    md`Set \(2\lambda T\) equal to that value.`,
    tex`\lambda_{${side}} = \frac{x}{2T} = \frac{${quantile}}{2 \times ${total}}`,
    quantile / (2 * total),
  );
}

/** The expected length of the test at a rate that has just been found. */
export function workLength(
  { n, replacement, failures }: Params,
  w: Working,
  rate: number,
  { item }: Story,
): number {
  const r = failures.length;
  const rule = md`The duration is the sum of the waits for the failures. While \(i\) ${item}s are running, the next failure comes at the rate \(i\lambda\), so its wait has the mean \(1/(i\lambda)\).`;
  if (replacement)
    return w.step(
      md`${rule} With replacement, \(i\) is always ${n}.`,
      tex`\text{Duration} = \frac{${r}}{${n} \times ${rate}}`,
      r / (n * rate),
    );
  const running = range(0, r - 1).map((failed) => n - failed);
  const waits = w.step(
    md`${rule} Here \(i\) starts at ${n}, and falls by one at each failure.`,
    tex`\textstyle\sum 1/i = ${plus(running.map((i) => tex`\frac{1}{${i}}`))}`,
    sum(running.map((i) => 1 / i)),
  );
  return divide(w, "Divide by the rate.", tex`\text{Duration}`, waits, rate);
}
