import { md, product, type Statement, sum } from "examsmith/authoring";
import { allLaws, associatedLaws, forAllJoint, type Law, marginals } from "./joint-laws.js";
import {
  atMost,
  chanceThat,
  cutsOf,
  forAllReliabilities,
  independent,
  pathsOf,
  reliabilityOf,
  type SmallSystem,
} from "./small-systems.js";

export const BOUNDS_TERMS = md`A coherent system has reliability \(R\), and its components have reliabilities \(p_i\). Let \(E_j\) be the event that all of its \(j\)th minimal path set works, and \(F_j\) the event that all of its \(j\)th minimal cut set has failed. Components are *associated* if any two nondecreasing functions of their states have a covariance of 0 or more. A statement is true only if it holds for every such system.`;

const allWork = (law: Law, set: number): number => chanceThat(law, (state) => (state & set) === set);

export const pathChances = (system: SmallSystem, law: Law): number[] =>
  pathsOf(system).map((path) => allWork(law, path));
export const cutChances = (system: SmallSystem, law: Law): number[] =>
  cutsOf(system).map((cut) => chanceThat(law, (state) => (state & cut) === 0));
export const noneOf = (chances: readonly number[]): number => product(chances.map((chance) => 1 - chance));

/** The sum, over every `size` minimal path sets, of the chance that they all work. */
function overlaps(paths: readonly number[], law: Law, size: number, union = 0): number {
  if (size === 0) return allWork(law, union);
  return sum(paths.map((path, i) => overlaps(paths.slice(i + 1), law, size - 1, union | path)));
}

type Claim = (system: SmallSystem, law: Law, reliability: number) => boolean;

const ifIndependent = (claim: Claim): (() => boolean) =>
  forAllReliabilities((system, p) => claim(system, independent(p), reliabilityOf(system, p)));
const under = (laws: () => readonly Law[], claim: Claim): (() => boolean) =>
  forAllJoint(laws, (system, law) => claim(system, law, chanceThat(law, system.phi)));
const someLaws = (): Law[] => allLaws().filter((_, i) => i % 4 === 0);

export const BOUNDS: readonly Statement[] = [
  {
    id: "cut-product-below",
    subject: "cut-product",
    text: md`With independent components, \(R \ge \prod_j [1 - P(F_j)]\).`,
    isTrue: true,
    reason:
      "The system works if no minimal cut set has failed. Those events are increasing, so they hold together at least as often as independent ones.",
    holds: ifIndependent((system, law, r) => atMost(noneOf(cutChances(system, law)), r)),
  },
  {
    id: "cut-product-above",
    subject: "cut-product",
    text: md`With independent components, \(R \le \prod_j [1 - P(F_j)]\).`,
    isTrue: false,
    reason: md`This product is a lower bound. A 2-out-of-3 system with \(p_i = 0.5\) has \(R = 0.5\), and the product is \(0.75^3 \approx 0.42\).`,
    holds: ifIndependent((system, law, r) => atMost(r, noneOf(cutChances(system, law)))),
  },
  {
    id: "cut-product-always",
    subject: "cut-product",
    text: md`However the components depend on one another, \(R \ge \prod_j [1 - P(F_j)]\).`,
    isTrue: false,
    reason: md`If exactly one of a series pair works, each with probability 0.5, then \(R = 0\) and the product is 0.25.`,
    holds: under(someLaws, (system, law, r) => atMost(noneOf(cutChances(system, law)), r)),
  },
  {
    id: "path-product-above",
    subject: "path-product",
    text: md`With associated components, \(R \le 1 - \prod_j [1 - P(E_j)]\).`,
    isTrue: true,
    reason:
      "The system fails if every minimal path set does. Those events are decreasing, so they hold together at least as often as independent ones.",
    holds: under(associatedLaws, (system, law, r) => atMost(r, 1 - noneOf(pathChances(system, law)))),
  },
  {
    id: "path-product-below",
    subject: "path-product",
    text: md`With independent components, \(R \ge 1 - \prod_j [1 - P(E_j)]\).`,
    isTrue: false,
    reason: md`This is an upper bound. A 2-out-of-3 system with \(p_i = 0.5\) has \(R = 0.5\), and the right side is \(1 - 0.75^3 \approx 0.58\).`,
    holds: ifIndependent((system, law, r) => atMost(1 - noneOf(pathChances(system, law)), r)),
  },
  {
    id: "best-path-below",
    subject: "min-max",
    text: md`However the components depend on one another, \(R \ge \max_j P(E_j)\).`,
    isTrue: true,
    reason: md`Each \(E_j\) implies that the system works, so \(R \ge P(E_j)\) for every \(j\), the largest included. One event lying inside another needs no independence.`,
    holds: under(someLaws, (system, law, r) => atMost(Math.max(...pathChances(system, law)), r)),
  },
  {
    id: "worst-cut-below",
    subject: "min-max",
    text: md`With independent components, \(R \ge \min_j [1 - P(F_j)]\).`,
    isTrue: false,
    reason: md`This is an upper bound. A series pair with \(p_i = 0.5\) has \(R = 0.25\), and the minimum is 0.5.`,
    holds: ifIndependent((system, law, r) => atMost(1 - Math.max(...cutChances(system, law)), r)),
  },
  {
    id: "cut-product-is-tighter",
    subject: "tightness",
    text: md`With independent components, \(\prod_j [1 - P(F_j)] \ge \max_j P(E_j)\).`,
    isTrue: false,
    reason: md`Neither lower bound is always the better. A 2-out-of-3 system with \(p_i = 0.1\) gives \(0.19^3 \approx 0.007\) on the left and 0.01 on the right.`,
    holds: ifIndependent((system, law) =>
      atMost(Math.max(...pathChances(system, law)), noneOf(cutChances(system, law))),
    ),
  },
  {
    id: "cut-sum-below",
    subject: "first-sum",
    text: md`However the components depend on one another, \(R \ge 1 - \sum_j P(F_j)\).`,
    isTrue: true,
    reason: md`The system fails on the union of the \(F_j\), whose chance is at most the sum of theirs.`,
    holds: under(someLaws, (system, law, r) => atMost(1 - sum(cutChances(system, law)), r)),
  },
  {
    id: "path-sum-is-a-chance",
    subject: "first-sum",
    text: md`With independent components, \(\sum_j P(E_j) \le 1\).`,
    isTrue: false,
    reason: md`Several path sets can work at once, so the sum counts some outcomes more than once. For a parallel pair with \(p_i = 0.9\) it is 1.8.`,
    holds: ifIndependent((system, law) => atMost(sum(pathChances(system, law)), 1)),
  },
  {
    id: "second-sum-below",
    subject: "second-sum",
    text: md`However the components depend on one another, \(R \ge \sum_j P(E_j) - \sum_{j<k} P(E_j \cap E_k)\).`,
    isTrue: true,
    reason: md`An outcome in which \(m\) of the \(E_j\) occur is counted \(m - m(m - 1)/2\) times on the right. That is never more than once, and needs no independence.`,
    holds: under(someLaws, (system, law, r) =>
      atMost(sum(pathChances(system, law)) - overlaps(pathsOf(system), law, 2), r),
    ),
  },
  {
    id: "third-sum-is-tighter",
    subject: "second-sum",
    text: md`With independent components, inclusion–exclusion over the \(E_j\) gives at least as tight an upper bound after three sums as after one.`,
    isTrue: false,
    reason: md`The bounds need not improve. A 2-out-of-4 system has six minimal path sets, so with \(p_i\) near 1 they are near 6 and \(6 - 15 + 20 = 11\).`,
    holds: ifIndependent((system, law) =>
      atMost(overlaps(pathsOf(system), law, 3), overlaps(pathsOf(system), law, 2)),
    ),
  },
  {
    id: "series-below",
    subject: "components",
    text: md`With associated components, \(R \ge \prod_i p_i\).`,
    isTrue: true,
    reason:
      "The system works if all components do, and association makes that at least as likely as the product.",
    holds: under(associatedLaws, (_, law, r) => atMost(product(marginals(law)), r)),
  },
  {
    id: "weakest-below",
    subject: "components",
    text: md`With independent components, \(R \ge \min_i p_i\).`,
    isTrue: false,
    reason: md`In series, every further component lowers the reliability. A series pair with \(p_i = 0.9\) has \(R = 0.81\), which is below that of either.`,
    holds: forAllReliabilities((system, p) => atMost(Math.min(...p), reliabilityOf(system, p))),
  },
  {
    id: "square-roots",
    subject: "powers",
    text: md`With independent components, replacing each \(p_i\) with \(\sqrt{p_i}\) gives a reliability of at least \(\sqrt{R}\).`,
    isTrue: true,
    reason: md`Write \(h\) for the reliability function. By induction on the components, \(h(\mathbf{p}^\alpha) \ge h(\mathbf{p})^\alpha\) for \(0 < \alpha \le 1\). A series system gives equality, and a parallel pair with \(p_i = 0.25\) gives 0.75, against \(\sqrt{0.4375} \approx 0.66\).`,
    holds: forAllReliabilities((system, p) =>
      atMost(Math.sqrt(reliabilityOf(system, p)), reliabilityOf(system, p.map(Math.sqrt))),
    ),
  },
];
