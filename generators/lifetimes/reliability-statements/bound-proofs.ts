// Proofs of bounds from the minimal path sets and cut sets.
import { md, sum, tex } from "examsmith/authoring";
import { BOUNDS, cutChances, noneOf, pathChances } from "./bounds.js";
import { type Example, exercisesOf, type Quantity } from "./proof-ask.js";
import {
  chanceThat,
  coherentSystems,
  cutsOf,
  independent,
  lazily,
  pathsOf,
  sizeOf,
  systemWords,
} from "./small-systems.js";

interface Case extends Example {
  readonly p: number;
  readonly h: number;
  readonly paths: readonly number[];
  readonly cuts: readonly number[];
  readonly a: number;
  readonly c: number;
}

const examples = lazily(() =>
  coherentSystems().flatMap((system) =>
    [0.1, 0.5, 0.9].map((p): Case => {
      const law = independent(system.singles.map(() => p));
      return {
        about: () => md`${systemWords(system)}, with \(p = ${p}\)`,
        p,
        h: chanceThat(law, system.phi),
        paths: pathChances(system, law),
        cuts: cutChances(system, law),
        a: Math.min(...pathsOf(system).map(sizeOf)),
        c: Math.min(...cutsOf(system).map(sizeOf)),
      };
    }),
  ),
);

const WORKS: Quantity<Case> = { shown: tex`h`, value: ({ h }) => h };
const FAILS: Quantity<Case> = { shown: tex`1 - h`, value: ({ h }) => 1 - h };

export const BOUND_PROOFS = exercisesOf<Case>({
  setting: md`A coherent system has reliability \(h\). Its components are independent, each with reliability \(p = 1 - q\). It has \(m\) minimal path sets, the smallest of size \(a\), and \(k\) minimal cut sets, the smallest of size \(c\). Let \(E_j\) be the event that all of the \(j\)th minimal path set works, and \(F_j\) the event that all of the \(j\)th minimal cut set has failed.`,
  settles: [BOUNDS],
  examples,
  proofs: [
    {
      id: "path-product-bound",
      claim: md`\(h \le 1 - (1 - p^a)^m\).`,
      chain: [
        FAILS,
        "≥",
        "≥",
        { shown: tex`(1 - p^a)^m`, value: ({ p, a, paths }) => (1 - p ** a) ** paths.length },
      ],
      step: {
        shown: tex`\prod_j [1 - P(E_j)]`,
        meaning: "a lower bound on the chance that the system fails",
        value: ({ paths }) => noneOf(paths),
      },
      reason: md`The system fails when no \(E_j\) occurs. These are decreasing events of independent components, so the chance of them all is at least the product. Each of the \(m\) factors is at least \(1 - p^a\).`,
    },
    {
      id: "cut-product-bound",
      claim: md`\(h \ge (1 - q^c)^k\).`,
      chain: [
        WORKS,
        "≥",
        "≥",
        { shown: tex`(1 - q^c)^k`, value: ({ p, c, cuts }) => (1 - (1 - p) ** c) ** cuts.length },
      ],
      step: {
        shown: tex`\prod_j [1 - P(F_j)]`,
        meaning: "a lower bound on the reliability, from the cut sets",
        value: ({ cuts }) => noneOf(cuts),
      },
      reason: md`The system works when no \(F_j\) occurs. These are increasing events of independent components, so the chance of them all is at least the product. Each of the \(k\) factors is at least \(1 - q^c\).`,
    },
    {
      id: "path-sum-bound",
      claim: md`\(h \le m\,p^a\).`,
      chain: [WORKS, "≤", "≤", { shown: tex`m\,p^a`, value: ({ p, a, paths }) => paths.length * p ** a }],
      step: {
        shown: tex`\sum_j P(E_j)`,
        meaning: "an upper bound on the reliability",
        value: ({ paths }) => sum(paths),
      },
      reason: md`The system works on the union of the \(E_j\), whose chance is at most the sum of theirs. Each of the \(m\) terms is at most \(p^a\).`,
    },
    {
      id: "cut-sum-bound",
      claim: md`\(h \ge 1 - k\,q^c\).`,
      chain: [FAILS, "≤", "≤", { shown: tex`k\,q^c`, value: ({ p, c, cuts }) => cuts.length * (1 - p) ** c }],
      step: {
        shown: tex`\sum_j P(F_j)`,
        meaning: "an upper bound on the chance that the system fails",
        value: ({ cuts }) => sum(cuts),
      },
      reason: md`The system fails on the union of the \(F_j\), whose chance is at most the sum of theirs. Each of the \(k\) terms is at most \(q^c\).`,
    },
    {
      id: "best-path-bound",
      claim: md`\(h \ge p^a\).`,
      chain: [WORKS, "≥", "≥", { shown: tex`p^a`, value: ({ p, a }) => p ** a }],
      step: {
        shown: tex`\max_j P(E_j)`,
        meaning: "a lower bound on the reliability, from the best path set alone",
        value: ({ paths }) => Math.max(...paths),
      },
      reason: md`Each \(E_j\) implies that the system works. For the smallest minimal path set, \(P(E_j) = p^a\).`,
    },
  ],
});
