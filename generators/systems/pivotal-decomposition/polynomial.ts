// The reliability as a polynomial in the components' common reliability p.
import {
  at,
  type Content,
  choose,
  drawMinimalSets,
  md,
  paragraphs,
  type Rng,
  range,
  type SelectionAsk,
  sum,
  tex,
  works,
} from "examsmith/authoring";
import { type Model, modelOf, refuseWithoutReliabilities } from "../../common/model.js";
import type { SystemParams } from "../../common/notation.js";
import { once } from "../../common/once.js";
import { subsetsOf } from "../../common/sets.js";
import { alternating, signedSum } from "../../common/symbols.js";
import { explainSetsGiven, setsGiven, setsIn, startingSets, tooManySets } from "../common/by-hand.js";
import { type Sets, termsByOrder } from "../common/inclusion-exclusion.js";

/** The coefficients of p⁰, p¹, … */
type Polynomial = readonly number[];

function collected(degree: number, coefficient: (power: number) => number): Polynomial {
  const all = range(0, degree).map(coefficient);
  return all.slice(0, all.findLastIndex(Boolean) + 1);
}

/** S₁, S₂, … of inclusion–exclusion. A union of k components has the chance xᵏ. */
function sumsOf({ family }: Sets): Polynomial[] {
  return termsByOrder(family).map((terms) =>
    collected(Math.max(...terms.map(({ members }) => members.length)), (power) =>
      sum(terms.map(({ count, members }) => (members.length === power ? count : 0))),
    ),
  );
}

/** The chance that some set is complete: a polynomial in p for paths, and in q for cuts. */
function anySet(sets: Sets): Polynomial {
  const sums = sumsOf(sets);
  return collected(sums.at(-1)?.length ?? 0, (power) =>
    sum(sums.map((one, i) => (-1) ** i * (one[power] ?? 0))),
  );
}

/** 1 − f(1 − p) */
function reflected(f: Polynomial): Polynomial {
  return collected(
    f.length,
    (power) => Number(power === 0) - (-1) ** power * sum(f.map((c, i) => c * choose(i, power))),
  );
}

function polynomialOf(sets: Sets): Polynomial {
  return sets.kind === "paths" ? anySet(sets) : reflected(anySet(sets));
}

/** p·up + (1 − p)·down */
function weighted(up: Polynomial, down: Polynomial): Polynomial {
  return collected(
    Math.max(up.length, down.length),
    (i) => (up[i - 1] ?? 0) + (down[i] ?? 0) - (down[i - 1] ?? 0),
  );
}

function written(polynomial: Polynomial, x: Content = tex`p`): Content {
  const terms = polynomial.flatMap((coefficient, power) => {
    const size = Math.abs(coefficient);
    const text = power === 0 ? size : tex`${size === 1 ? "" : size}${power === 1 ? x : tex`${x}^${power}`}`;
    return coefficient === 0 ? [] : [{ negative: coefficient < 0, text }];
  });
  return terms.length === 0 ? tex`0` : signedSum(terms);
}

/** Inclusion–exclusion before like terms are collected: the single sets, less the pairs, plus the triples, and so on. */
function byOrder(sets: Sets, x: Content): Content {
  const sums = sumsOf(sets).map((one) =>
    one.filter(Boolean).length > 1 ? tex`(${written(one, x)})` : written(one, x),
  );
  return sums.length === 1 ? "" : tex`${alternating(sums)} = `;
}

/** The same polynomial from the states: those with k of n components up each have the chance pᵏ(1 − p)ⁿ⁻ᵏ. */
function fromStates({ structure, names }: Model): Polynomial {
  const coefficients = range(0, names.length).map(() => 0);
  for (const up of subsetsOf(names).filter((set) => works(structure, (name) => set.includes(name)))) {
    const down = names.length - up.length;
    for (let j = 0, term = 1; j <= down; term *= -(down - j) / ++j)
      coefficients[up.length + j] = at(coefficients, up.length + j) + Math.round(term);
  }
  return coefficients;
}

/** Where a wrong polynomial first parts from the right one. */
function firstDifference(key: Polynomial, other: Polynomial): Content {
  const power =
    range(0, Math.max(key.length, other.length)).find((i) => (key[i] ?? 0) !== (other[i] ?? 0)) ?? 0;
  return md`Its coefficient of \(${power === 1 ? tex`p` : tex`p^${power}`}\) is ${other[power] ?? 0}, where the working gives ${key[power] ?? 0}.`;
}

const DECOYS = 4;
const MOST_TRIES = 90;
/** Up to here, only a polynomial that starts as the key does will do, as the shortest path gives that away. */
const FUSSY_TRIES = 70;

/** The polynomials of other systems of about this size. They are drawn as the question's own is, and so look like it. */
function otherPolynomials(rng: Rng, { kind, family }: Sets, key: Polynomial): Polynomial[] {
  const within = (x: number, least: number, most: number): number => Math.max(least, Math.min(most, x));
  const [n, count] = [within(new Set(family.flat()).size, 4, 7), within(family.length, 3, 4)];
  const found = new Map([[String(key), key]]);
  for (let tries = 0; found.size <= DECOYS && tries < MOST_TRIES; tries++) {
    const other = polynomialOf({
      kind,
      family: drawMinimalSets(rng, n, count).map((set) => set.map(String)),
    });
    if (tries >= FUSSY_TRIES || other.findIndex(Boolean) === key.findIndex(Boolean))
      found.set(String(other), other);
  }
  return [...found.values()].slice(1);
}

export function polynomialAsk<Params extends SystemParams>(
  pivotIn: (params: Params) => string,
): SelectionAsk<Params, string, Polynomial> {
  const given = (params: Params, isUp: boolean): Sets =>
    setsGiven(setsIn(params), { name: pivotIn(params), isUp });
  const key = once((params: Params) =>
    weighted(polynomialOf(given(params, true)), polynomialOf(given(params, false))),
  );
  const byStates = once((params: Params) => fromStates(modelOf(params)));

  const explainCase = (params: Params, isUp: boolean): Content => {
    const sets = given(params, isUp);
    const result = tex`h_${Number(isUp)} = ${written(polynomialOf(sets))}`;
    const lead = explainSetsGiven(setsIn(params), { name: pivotIn(params), isUp });
    if (!sets.family[0]?.length) return md`${lead} So ${result}.`;
    return sets.kind === "paths"
      ? md`${lead} So \[h_${Number(isUp)} = ${byOrder(sets, tex`p`)}${written(polynomialOf(sets))}.\]`
      : md`${lead} By inclusion–exclusion the system then fails with probability \(${byOrder(sets, tex`q`)}${written(anySet(sets), tex`q`)}\), where \(q = 1 - p\). Take that from 1 and multiply out: ${result}.`;
  };

  return {
    kind: "selection",
    difficulty: "advanced",
    refuse: tooManySets,
    question: (params, story) =>
      md`Suppose${refuseWithoutReliabilities(params) ? "" : " instead"} that the components work independently, each with the same probability \(p\). Determine the reliability \(h(p)\) of the ${story}.`,
    candidates(params, _, rng) {
      const decoys = otherPolynomials(rng, setsIn(params), key(params));
      const slips = [
        {
          value: reflected(key(params)),
          mistake: {
            id: "dual",
            why: "Mixes up path sets with cut sets, which gives the reliability of the dual system.",
          },
        },
        {
          value: weighted(polynomialOf(given(params, false)), polynomialOf(given(params, true))),
          mistake: { id: "swaps-weights", why: "Exchanges the weights of the two cases." },
        },
      ];
      // A slip's polynomial often looks unlike a right one, so only some items have one, unless choices are short.
      const offered = decoys.length < DECOYS ? slips : rng.shuffle(slips).slice(0, rng.int(0, 1));
      const wrong = new Map(
        [...decoys.map((value) => ({ value })), ...offered].map((one) => [String(one.value), one]),
      );
      wrong.delete(String(key(params)));
      return [{ value: key(params) }, ...wrong.values()].map((one) => ({ ...one, text: written(one.value) }));
    },
    solve: (params, value) => String(value) === String(key(params)),
    verify: (params, value) =>
      value.length <= byStates(params).length && byStates(params).every((c, i) => c === (value[i] ?? 0)),
    hint: (params) =>
      md`Condition on component ${pivotIn(params)}. A component that two sets share counts once in their joint chance.`,
    solution(params) {
      const [up, down] = [true, false].map((isUp) => written(polynomialOf(given(params, isUp))));
      return paragraphs([
        md`Condition on component ${pivotIn(params)}. Write \(h_1\) for the reliability if it works, and \(h_0\) if it has failed. ${startingSets(params)} In each case use inclusion–exclusion: add the single sets, take away the pairs, and so on. The power of a term is the number of different components in its sets.`,
        explainCase(params, true),
        explainCase(params, false),
        md`Weight the two cases, and multiply out: \[h(p) = p\,h_1 + (1 - p)\,h_0 = p\,(${up ?? ""}) + (1 - p)(${down ?? ""}) = ${written(key(params))}.\]`,
      ]);
    },
    reason: (params, { value, isRight, mistake }) =>
      isRight
        ? md`It is the weighted sum above. As a check, its coefficients add to 1, since \(h(1) = 1\).`
        : md`${firstDifference(key(params), value)} ${mistake?.why ?? ""}`,
  };
}
