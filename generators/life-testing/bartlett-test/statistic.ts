import {
  at,
  type Content,
  md,
  plus,
  product,
  range,
  sum,
  table,
  tex,
  type Working,
} from "examsmith/authoring";
import { once } from "../../common/once.js";
import { add } from "../../common/steps.js";
import type { Story } from "../common/stories.js";

/** `n` items, not replaced, and the failures up to the one that stops the test. */
export interface Sample {
  readonly n: number;
  readonly failures: readonly number[];
}

export function gapsOf({ failures }: Sample): number[] {
  return failures.map((time, i) => time - (failures[i - 1] ?? 0));
}

/** Dᵢ = (n − i + 1)(tᵢ − tᵢ₋₁) */
function spacingsOf(sample: Sample): number[] {
  return gapsOf(sample).map((gap, failed) => (sample.n - failed) * gap);
}

export function correction(r: number): number {
  return 1 + (r + 1) / (6 * r);
}

/** B = 2 (r ln D̄ − Σ ln Dᵢ) / (1 + (r + 1) / 6r) */
export function bartlett(spacings: readonly number[]): number {
  const r = spacings.length;
  return (2 * (r * Math.log(sum(spacings) / r) - sum(spacings.map(Math.log)))) / correction(r);
}

export function tailFormula(degrees: number): Content {
  if (degrees === 2) return tex`e^{-x/2}`;
  if (degrees === 4) return tex`e^{-x/2}(1 + x/2)`;
  return tex`e^{-x/2} \sum_{j=0}^${degrees / 2 - 1} (x/2)^j / j!`;
}

export function workStatistic(sample: Sample, w: Working, { item }: Story): number {
  const [gaps, spacings] = [gapsOf(sample).map(w.carry), spacingsOf(sample).map(w.carry)];
  const [r, logs] = [spacings.length, spacings.map((spacing) => w.carry(Math.log(spacing)))];
  w.say(
    md`Time on test builds up as fast as there are ${item}s running. So each spacing is the number running times the wait for that failure. For exponential lifetimes these have one distribution, which the raw waits do not.`,
  );
  w.say(
    table(
      [md`\(i\)`, "Running", "Wait", md`\(D_i\)`, md`\(\ln D_i\)`],
      spacings.map((spacing, i) => [i + 1, sample.n - i, at(gaps, i), spacing, at(logs, i)]),
    ),
  );
  const mean = w.step(
    md`\(B\) compares the log of the mean with the mean of the logs. They are equal only if all the spacings are.`,
    tex`\bar D = (${plus(spacings)})/${r}`,
    sum(spacings) / r,
  );
  const total = add(w, "", tex`\textstyle\sum \ln D_i`, logs);
  const excess = w.step(
    "",
    tex`r \ln \bar D - \textstyle\sum \ln D_i = ${r} \ln ${mean} - ${total}`,
    r * Math.log(mean) - total,
  );
  return w.step(
    "Double that, and divide by the correction for a small sample.",
    tex`B = \frac{2 \times ${excess}}{1 + ${r + 1}/${6 * r}}`,
    (2 * excess) / correction(r),
  );
}

/** Twice the smaller tail at `x`, for an even number of degrees of freedom. */
export function workPValue(w: Working, x: number, degrees: number): number {
  const powers = range(0, degrees / 2 - 1);
  const terms = powers.map((j) =>
    j === 0 ? 1 : j === 1 ? tex`\frac{${x}}{2}` : tex`\frac{(${x}/2)^{${j}}}{${j}!}`,
  );
  const upper = w.step(
    md`Put \(B\) into the formula for the upper tail.`,
    tex`P(\chi^2 > B) = e^{-${x}/2}${degrees > 2 ? tex`\,\big(${plus(terms)}\big)` : ""}`,
    Math.exp(-x / 2) * sum(powers.map((j) => product(range(1, j).map((i) => x / 2 / i)))),
  );
  return upper <= 0.5
    ? w.step(
        "That is the smaller tail: the spacings are on the uneven side. The test is two-sided, so double it.",
        tex`p = 2 \times ${upper}`,
        2 * upper,
      )
    : w.step(
        "That is above one half, so the lower tail is the smaller: spacings that are too even also count against the exponential law. Double it.",
        tex`p = 2\,(1 - ${upper})`,
        2 * (1 - upper),
      );
}

export const statisticOf = once((sample: Sample): number => bartlett(spacingsOf(sample)));

export const degreesOf = ({ failures }: Sample): number => failures.length - 1;

export function needsStatistic(sample: Sample): string | false {
  if (gapsOf(sample).includes(0))
    return "Two failures at one time make a spacing of 0, which has no logarithm. Separate them.";
  return (
    statisticOf(sample) < 0.01 && "The spacings are so even that the statistic is nearly 0. Change a time."
  );
}

export const RAW_GAPS =
  "Uses the waits between failures as they are, without multiplying each by the number running.";

export const UNCORRECTED = "Leaves out the divisor that corrects the statistic for a small sample.";
