import { md, range, type Statement } from "examsmith/authoring";
import {
  atLeast,
  coherentSystems,
  cutsOf,
  equal,
  forAllReliabilities,
  forAllSystems,
  isCoherent,
  pathsOf,
  reliabilityOf,
  type SmallSystem,
  systemFrom,
} from "./small-systems.js";

export const DUALITY_TERMS = md`The dual of a coherent system \(\phi\) is \(\phi^D(\mathbf{x}) = 1 - \phi(\mathbf{1} - \mathbf{x})\). With independent components of reliabilities \(\mathbf{p}\), the two have the reliabilities \(h(\mathbf{p})\) and \(h^D(\mathbf{p})\).`;

const dual = ({ n, all, phi }: SmallSystem): SmallSystem => systemFrom(n, (state) => 1 - phi(all ^ state));
const isBelow = (a: SmallSystem, b: SmallSystem): boolean =>
  a.states.every((state) => a.phi(state) <= b.phi(state));
const isSame = (a: SmallSystem, b: SmallSystem): boolean => isBelow(a, b) && isBelow(b, a);
const sameSets = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((set) => b.includes(set));

/** Whether the dual of each k-out-of-n system with k < n needs `needed(k, n)` components. */
const dualNeeds = (needed: (k: number, n: number) => number) => (): boolean =>
  range(2, 6).every((n) =>
    range(1, n - 1).every((k) => isSame(dual(atLeast(k, n)), atLeast(needed(k, n), n))),
  );

function importances(system: SmallSystem, p: readonly number[]): number[] {
  return p.map((_, i) => reliabilityOf(system, p.with(i, 1)) - reliabilityOf(system, p.with(i, 0)));
}

function keepsImportance(system: SmallSystem, p: readonly number[]): boolean {
  const inDual = importances(dual(system), p);
  return importances(system, p).every((importance, i) => equal(importance, inDual[i] ?? Number.NaN));
}

/** Whether the duals of two systems, one nowhere above the other, are always so related. */
const dualsOfOrdered = (claim: (lower: SmallSystem, upper: SmallSystem) => boolean): (() => boolean) =>
  forAllSystems((lower) =>
    coherentSystems().every(
      (upper) => upper.n !== lower.n || !isBelow(lower, upper) || claim(dual(lower), dual(upper)),
    ),
  );

export const DUALITY: readonly Statement[] = [
  {
    id: "dual-of-dual",
    subject: "twice",
    text: "The dual of the dual of a system is always the system itself.",
    isTrue: true,
    reason: md`Applying the definition twice gives \(1 - [1 - \phi(\mathbf{x})] = \phi(\mathbf{x})\).`,
    holds: forAllSystems((system) => isSame(dual(dual(system)), system)),
  },
  {
    id: "dual-paths-are-cuts",
    subject: "sets",
    text: "The minimal path sets of the dual are always the minimal cut sets of the system.",
    isTrue: true,
    reason:
      "The dual works when just a given set works if, and only if, the system fails when just that set fails.",
    holds: forAllSystems((system) => sameSets(pathsOf(dual(system)), cutsOf(system))),
  },
  {
    id: "dual-paths-are-complements",
    subject: "sets",
    text: "The minimal path sets of the dual are always the complements of those of the system.",
    isTrue: false,
    reason:
      "A parallel pair has the minimal path sets {1} and {2}. Its dual is a series pair, whose only one is {1, 2}.",
    holds: forAllSystems((system) =>
      sameSets(
        pathsOf(dual(system)),
        pathsOf(system).map((path) => system.all ^ path),
      ),
    ),
  },
  {
    id: "dual-keeps-path-count",
    subject: "sets",
    text: "A system and its dual always have the same number of minimal path sets.",
    isTrue: false,
    reason: "A series pair has one minimal path set. Its dual, a parallel pair, has two.",
    holds: forAllSystems((system) => pathsOf(dual(system)).length === pathsOf(system).length),
  },
  {
    id: "dual-of-k-out-of-n",
    subject: "k-out-of-n",
    text: md`The dual of a system that needs \(k\) of its \(n\) components needs \(n - k + 1\) of them.`,
    isTrue: true,
    reason: md`The system stops at \(n - k + 1\) failures, and the dual exchanges failing with working.`,
    holds: dualNeeds((k, n) => n - k + 1),
  },
  {
    id: "dual-needs-the-rest",
    subject: "k-out-of-n",
    text: md`For \(k < n\), the dual of a system that needs \(k\) of its \(n\) components needs \(n - k\) of them.`,
    isTrue: false,
    reason: md`It needs \(n - k + 1\). A parallel pair needs one component, and its dual, a series pair, needs both.`,
    holds: dualNeeds((k, n) => n - k),
  },
  {
    id: "dual-reliability",
    subject: "reliability",
    text: md`\(h^D(\mathbf{p}) = 1 - h(\mathbf{1} - \mathbf{p})\) for every system and every \(\mathbf{p}\).`,
    isTrue: true,
    reason: md`Take expectations in the definition. The states \(1 - X_i\) are independent, with means \(1 - p_i\).`,
    holds: forAllReliabilities((system, p) =>
      equal(
        reliabilityOf(dual(system), p),
        1 -
          reliabilityOf(
            system,
            p.map((chance) => 1 - chance),
          ),
      ),
    ),
  },
  {
    id: "dual-is-complement",
    subject: "reliability",
    text: md`\(h^D(\mathbf{p}) = 1 - h(\mathbf{p})\) for every system and every \(\mathbf{p}\).`,
    isTrue: false,
    reason: md`The reliabilities must be complemented too: \(h^D(\mathbf{p}) = 1 - h(\mathbf{1} - \mathbf{p})\). With every \(p_i = 0.9\), a series pair has 0.81, and its dual, a parallel pair, has 0.99 and not 0.19.`,
    holds: forAllReliabilities((system, p) =>
      equal(reliabilityOf(dual(system), p), 1 - reliabilityOf(system, p)),
    ),
  },
  {
    id: "dual-is-coherent",
    subject: "coherence",
    text: "The dual of a coherent system is always coherent.",
    isTrue: true,
    reason: md`The two reversals leave it nondecreasing, and a component that matters at \(\mathbf{x}\) matters to the dual at \(\mathbf{1} - \mathbf{x}\).`,
    holds: forAllSystems((system) => isCoherent(dual(system))),
  },
  {
    id: "never-self-dual",
    subject: "self-dual",
    text: "No coherent system of two or more components is its own dual.",
    isTrue: false,
    reason:
      "A 2-out-of-3 system is its own dual: two working components keep it up, and two failed ones stop it.",
    holds: forAllSystems((system) => system.n < 2 || !isSame(dual(system), system)),
  },
  {
    id: "self-dual-at-half",
    subject: "self-dual",
    text: md`A system that is its own dual has \(h(\mathbf{p}) = 0.5\) when every \(p_i = 0.5\).`,
    isTrue: true,
    reason: "It works in exactly one of each two opposite states, and all states are then equally likely.",
    holds: forAllSystems(
      (system) =>
        !isSame(dual(system), system) ||
        equal(
          reliabilityOf(
            system,
            system.singles.map(() => 0.5),
          ),
          0.5,
        ),
    ),
  },
  {
    id: "dual-keeps-structural-importance",
    subject: "importance",
    text: "Each component decides the state of the dual in as many states as it decides that of the system.",
    isTrue: true,
    reason: md`It is critical for the system at \(\mathbf{x}\) exactly when it is critical for the dual at \(\mathbf{1} - \mathbf{x}\).`,
    holds: forAllSystems((system) =>
      keepsImportance(
        system,
        system.singles.map(() => 0.5),
      ),
    ),
  },
  {
    id: "dual-keeps-birnbaum-importance",
    subject: "importance",
    text: md`\(\partial h^D/\partial p_i = \partial h/\partial p_i\) for every system, every component and every \(\mathbf{p}\).`,
    isTrue: false,
    reason: md`For a series pair \(\partial h/\partial p_1 = p_2\), but for its dual, a parallel pair, it is \(1 - p_2\).`,
    holds: forAllReliabilities(keepsImportance),
  },
  {
    id: "dual-keeps-order",
    subject: "order",
    text: md`If two systems have \(\phi \le \psi\) in every state, then \(\phi^D \le \psi^D\) in every state.`,
    isTrue: false,
    reason:
      "Duality reverses the order. A series pair lies below a parallel pair, and each is the dual of the other.",
    holds: dualsOfOrdered((lower, upper) => isBelow(lower, upper)),
  },
  {
    id: "dual-reverses-order",
    subject: "order",
    text: md`If two systems have \(\phi \le \psi\) in every state, then \(\phi^D \ge \psi^D\) in every state.`,
    isTrue: true,
    reason: md`The inequality holds at \(\mathbf{1} - \mathbf{x}\), and is reversed when both sides are taken from 1.`,
    holds: dualsOfOrdered((lower, upper) => isBelow(upper, lower)),
  },
  {
    id: "dual-fails-where-system-works",
    subject: "against-dual",
    text: "Whenever a system works in some state, its dual has failed in that same state.",
    isTrue: false,
    reason: md`When all components work, both the system and its dual do. The definition says only that if the system works at \(\mathbf{x}\), the dual has failed at the opposite state, \(\mathbf{1} - \mathbf{x}\).`,
    holds: forAllSystems((system) =>
      system.states.every((state) => system.phi(state) + dual(system).phi(state) < 2),
    ),
  },
];
