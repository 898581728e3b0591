// Binomial and Poisson probabilities as a solution works them.
import {
  at,
  type Content,
  choose,
  join,
  md,
  range,
  sum,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { add } from "../../common/steps.js";
import { complement } from "../../common/symbols.js";

/** The law of a count, term by term. */
export interface CountLaw {
  readonly symbol: Tex;
  /** The largest value that it can take. */
  readonly most: number;
  /** The general term, and where it comes from. */
  readonly rule: Content;
  chance(count: number): number;
  formula(count: number): Tex;
}

const power = (base: number, exponent: number): Tex =>
  exponent === 1 ? tex`(${base})` : tex`(${base})^{${exponent}}`;

export function binomial(n: number, q: number, symbol = tex`N`): CountLaw {
  const miss = complement(q);
  return {
    symbol,
    most: n,
    rule: md`One arrangement of \(k\) among \(n\) has probability \(q^k (1-q)^{n-k}\), and there are \(\binom{n}{k}\) arrangements.`,
    chance: (count) => (count > n ? 0 : choose(n, count) * q ** count * (1 - q) ** (n - count)),
    formula(count) {
      if (count === 0 || count === n) return tex`${count === 0 ? miss : q}^{${n}}`;
      return tex`\binom{${n}}{${count}} ${power(q, count)} ${power(miss, n - count)}`;
    },
  };
}

export function poisson(mean: number, symbol = tex`N`): CountLaw {
  return {
    symbol,
    most: Infinity,
    rule: md`With mean \(m\), \(P(${symbol} = k) = e^{-m} m^k/k!\).`,
    chance: (count) => range(1, count).reduce((term, i) => (term * mean) / i, Math.exp(-mean)),
    formula: (count) =>
      tex`e^{-${mean}}${count === 0 ? "" : count === 1 ? tex` \times ${mean}` : tex`\,\frac{${mean}^{${count}}}{${count}!}`}`,
  };
}

export function workTerm(w: Working, why: Content, law: CountLaw, count: number): number {
  return w.step(why, tex`P(${law.symbol} = ${count}) = ${law.formula(count)}`, law.chance(count));
}

const MOST_TERMS_SHOWN = 8;

/** Each term on a line. Of a long run only the ends are shown, and then the sum is returned as the one term. */
function workTerms(w: Working, why: Content, law: CountLaw, first: number, last: number): number[] {
  const counts = range(first, last);
  if (counts.length <= MOST_TERMS_SHOWN)
    return counts.map((count) => workTerm(w, count === first ? why : "", law, count));
  workTerm(w, why, law, first);
  workTerm(w, "", law, last);
  const name = tex`P(${first} \le ${law.symbol} \le ${last})`;
  return [
    w.note(
      "Find the terms between these two in the same way, and add them all.",
      name,
      sum(counts.map(law.chance)),
    ),
  ];
}

function workSum(w: Working, name: Tex, terms: readonly number[]): number {
  return terms.length === 1
    ? at(terms, 0)
    : add(w, "These counts exclude one another, so their probabilities add.", name, terms);
}

export function workAtMost(w: Working, law: CountLaw, count: number): number {
  const why = md`"At most ${count}" includes both 0 and ${count}. ${law.rule}`;
  return workSum(
    w,
    tex`P(${law.symbol} \le ${count})`,
    workTerms(w, count === 0 ? law.rule : why, law, 0, count),
  );
}

/** By the shorter tail. */
export function workAtLeast(w: Working, law: CountLaw, count: number): number {
  const name = tex`P(${law.symbol} \ge ${count})`;
  if (law.most - count < count) {
    const terms = workTerms(w, law.rule, law, count, law.most);
    return workSum(w, name, terms);
  }
  const length = law.most === Infinity ? "has no last term" : "has many terms";
  const terms = workTerms(
    w,
    md`The event ${tex`${law.symbol} \ge ${count}`} ${length}, so find its complement, which stops at ${count - 1}. ${law.rule}`,
    law,
    0,
    count - 1,
  );
  return w.step(
    `Take ${terms.length > 1 ? "these" : "that"} from 1.`,
    tex`${name} = 1 - ${join(terms, tex` - `)}`,
    1 - sum(terms),
  );
}

/** The same values with no working, for draws, refusals and mistakes. */
export const atMost = (law: CountLaw, count: number): number =>
  Math.min(1, sum(range(0, count).map(law.chance)));
export const atLeast = (law: CountLaw, count: number): number =>
  law.most - count < count ? sum(range(count, law.most).map(law.chance)) : 1 - atMost(law, count - 1);

/** Below this, a chance that is found by subtraction has too few digits left. */
const SMALLEST_CHANCE = 1e-6;

export function refuseTiny(chance: number): string | false {
  return (
    !(chance >= SMALLEST_CHANCE && chance <= 1 - SMALLEST_CHANCE) &&
    "The probability is within a millionth of 0 or 1. Use less extreme numbers."
  );
}
