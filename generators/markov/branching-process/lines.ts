// The line of one founder, in steps. `offspring[k]` is the chance of k offspring.
import { at, md, plus, range, sum, type Tex, tex, type Working } from "examsmith/authoring";

type Offspring = readonly number[];

/** Σ pₖsᵏ in print, for a symbol or a number. */
function polynomial(offspring: Offspring, s: Tex): Tex {
  return plus(
    offspring.flatMap((chance, k) =>
      chance === 0 ? [] : k === 0 ? chance : k === 1 ? tex`${chance}${s}` : tex`${chance}${s}^${k}`,
    ),
  );
}

function moment(offspring: Offspring, power: 1 | 2): { terms: Tex; value: number } {
  const terms = offspring.map((chance, k) => tex`${k}${power === 1 ? "" : tex`^2`}(${chance})`);
  return { terms: plus(terms.slice(1)), value: sum(offspring.map((chance, k) => k ** power * chance)) };
}

export function workOffspringMean(w: Working, offspring: Offspring, member: string): number {
  const { terms, value } = moment(offspring, 1);
  return w.step(
    md`Start with the mean number of new ${member}s that come from one ${member}.`,
    tex`\mu = \sum k\,p_k = ${terms}`,
    value,
  );
}

export function workLineVariance(w: Working, offspring: Offspring, n: number, member: string): number {
  const mean = workOffspringMean(w, offspring, member);
  const { terms, value } = moment(offspring, 2);
  const variance = w.step(
    "Their variance is the second moment less the squared mean.",
    tex`\sigma^2 = ${terms} - ${mean}^2`,
    value - mean ** 2,
  );
  const exponents = range(n - 1, 2 * n - 2);
  const powers = (base: number | Tex): Tex =>
    plus(exponents.map((k) => (k === 1 ? base : tex`${base}^${k}`)));
  return w.step(
    md`Let \(V_n\) be the variance in generation \(n\) of the line of one ${member}. Conditioning on the generation before gives \(V_n = \sigma^2 \mu^{n-1} + \mu^2 V_{n-1}\): the randomness of the new births, plus that in the number of parents. Start from \(V_1 = \sigma^2\) and repeat.`,
    tex`V_${n} = \sigma^2 (${powers(tex`\mu`)}) = ${variance} (${powers(mean)})`,
    variance * sum(exponents.map((k) => mean ** k)),
  );
}

/** The chance that a line ever ends, when the mean is above 1. */
export function workLineExtinction(w: Working, offspring: Offspring, member: string): number {
  const [none = 0, , two = 0, three = 0] = offspring;
  w.say(
    md`The mean is above 1, so extinction is not certain. Let \(s\) be the probability that the line of one ${member} dies out. With \(k\) offspring, all \(k\) of their lines must die out, so \[s = ${polynomial(offspring, tex`s`)}.\] One root is always \(s = 1\), but the answer is the smallest positive root.`,
  );
  if (three === 0)
    return w.step(
      md`Factor out that root: \((s - 1)(${two}s - ${none}) = 0\).`,
      tex`s = \frac{${none}}{${two}}`,
      none / two,
    );
  const middle = two + three;
  return w.step(
    md`Factor out that root: \((s - 1)(${three}s^2 + ${middle}s - ${none}) = 0\). Take the positive root of the quadratic.`,
    tex`s = \frac{-${middle} + \sqrt{${middle}^2 + 4(${three})(${none})}}{2(${three})}`,
    (2 * none) / (middle + Math.sqrt(middle ** 2 + 4 * three * none)),
  );
}

/** The chances that a line is empty in generations n − 1 and n. */
export function workLineEmpty(
  w: Working,
  offspring: Offspring,
  n: number,
  member: string,
): { before: number; by: number } {
  const why = md`Let \(q_n\) be the probability that the line of one ${member} is empty in generation \(n\), so \(q_1 = ${at(offspring, 0)}\). A line is empty in generation \(n + 1\) when the line of each child is empty after \(n\), so \(q_{n+1} = \sum p_k q_n^k\).`;
  return range(2, n).reduce(
    ({ by: q }, generation) => ({
      before: q,
      by: w.step(
        generation === 2 ? why : "",
        tex`q_${generation} = ${polynomial(offspring, tex`(${q})`)}`,
        sum(offspring.map((chance, k) => chance * q ** k)),
      ),
    }),
    { before: 0, by: at(offspring, 0) },
  );
}
