import {
  at,
  type Content,
  equals,
  md,
  plus,
  product,
  range,
  rounded,
  sum,
  table,
  tex,
} from "examsmith/authoring";

/** `n` items, not replaced, and the failures up to the one that stops the test. */
export interface Sample {
  readonly n: number;
  readonly failures: readonly number[];
}

export function gapsOf({ failures }: Sample): number[] {
  return failures.map((time, i) => time - (failures[i - 1] ?? 0));
}

/** Dᵢ = (n − i + 1)(tᵢ − tᵢ₋₁) */
export function spacingsOf(sample: Sample): number[] {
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

/** The terms (x/2)ʲ / j! of a chi-square tail with an even number of degrees of freedom. */
export function tailTerms(x: number, degrees: number): number[] {
  return range(0, degrees / 2 - 1).map((j) => product(range(1, j).map((i) => x / 2 / i)));
}

export function upperTail(x: number, degrees: number): number {
  return Math.exp(-x / 2) * sum(tailTerms(x, degrees));
}

export function twoSided(upper: number): number {
  return 2 * Math.min(upper, 1 - upper);
}

export function tailFormula(degrees: number): Content {
  if (degrees === 2) return tex`e^{-x/2}`;
  if (degrees === 4) return tex`e^{-x/2}(1 + x/2)`;
  return tex`e^{-x/2} \sum_{j=0}^${degrees / 2 - 1} (x/2)^j / j!`;
}

export function explainStatistic(sample: Sample): Content {
  const [gaps, spacings] = [gapsOf(sample), spacingsOf(sample)];
  const [r, total, logs] = [spacings.length, sum(spacings), sum(spacings.map(Math.log))];
  const rows = spacings.map((spacing, i) => [
    i + 1,
    sample.n - i,
    rounded(at(gaps, i)),
    rounded(spacing),
    rounded(Math.log(spacing)),
  ]);
  return md`
    Each normalised spacing is the number running times the wait for that failure.

    ${table(["No.", "Running", "Wait", "Spacing", "Its log"], rows)}

    The spacings add up to \(${plus(spacings.map(rounded))} ${equals(total)}\), so \(\bar D ${equals(total / r)}\) and \(\ln \bar D ${equals(Math.log(total / r))}\). The last column adds up to ${rounded(logs)}. So
    \[\begin{aligned} B &= \frac{2\,(${r} \times ${rounded(Math.log(total / r))} - ${rounded(logs)})}{1 + ${r + 1}/${6 * r}} \\ &${equals(bartlett(spacings))}. \end{aligned}\]`;
}
