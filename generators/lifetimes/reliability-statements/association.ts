import { at, md, product, range, type Statement } from "examsmith/authoring";
import {
  allLaws,
  associatedLaws,
  component,
  covariance,
  forAllJoint,
  isAssociated,
  type Law,
  lawOf,
  marginals,
} from "./joint-laws.js";
import { atMost, chanceThat, coherentSystems, equal, independent, reliabilityOf } from "./small-systems.js";

export const ASSOCIATION_TERMS = md`Random component states \(\mathbf{X} = (X_1, \dots, X_n)\) are *associated* if \(\operatorname{Cov}(f(\mathbf{X}), g(\mathbf{X})) \ge 0\) for all nondecreasing functions \(f\) and \(g\).`;

const PAIRS = [
  [0, 1],
  [0, 2],
  [1, 2],
] as const;

const whereAssociated = (claim: (law: Law) => boolean) => (): boolean => associatedLaws().every(claim);
const failed =
  (i: number) =>
  (state: number): number =>
    1 - component(i)(state);
const pair = (law: Law, i: number, j: number): Law => lawOf(law, [component(i), component(j)]);
const covariances = (law: Law): number[] => PAIRS.map(([i, j]) => covariance(law, i, j));
const independentLaws = (): Law[] =>
  allLaws()
    .filter((_, i) => i % 20 === 0)
    .map((law) => independent(marginals(law)));

export const ASSOCIATION: readonly Statement[] = [
  {
    id: "independent-are-associated",
    subject: "independence",
    text: "Independent component states are always associated.",
    isTrue: true,
    reason:
      "Two nondecreasing functions of a single state move together, so their covariance is never negative. Conditioning on one independent state at a time carries that over to any number of them.",
    holds: () => independentLaws().every(isAssociated),
  },
  {
    id: "strictly-correlated",
    subject: "independence",
    text: "If two states are associated, and neither is constant, their covariance is strictly positive.",
    isTrue: false,
    reason: "Independent states are associated, and their covariance is 0.",
    holds: () =>
      independentLaws().every(
        (law) => marginals(law).some((p) => equal(p * (1 - p), 0)) || !atMost(covariance(law, 0, 1), 0),
      ),
  },
  {
    id: "systems-are-associated",
    subject: "functions",
    text: "Two coherent systems that are built on one set of associated components have associated states.",
    isTrue: true,
    reason:
      "A nondecreasing function of the two system states is a nondecreasing function of the component states.",
    holds: () => {
      const systems = coherentSystems().filter(({ n }) => n === 3);
      return associatedLaws().every((law) =>
        systems.slice(1).every((system, i) => isAssociated(lawOf(law, [system.phi, at(systems, i).phi]))),
      );
    },
  },
  {
    id: "one-complement",
    subject: "complements",
    text: md`If \(X_1\) and \(X_2\) are associated, so are \(X_1\) and \(1 - X_2\).`,
    isTrue: false,
    reason: md`Replacing \(X_2\) with \(1 - X_2\) changes the sign of the covariance, so a positive one becomes negative.`,
    holds: whereAssociated((law) => isAssociated(lawOf(law, [component(0), failed(1)]))),
  },
  {
    id: "all-complements",
    subject: "complements",
    text: md`If \(X_1, \dots, X_n\) are associated, so are \(1 - X_1, \dots, 1 - X_n\).`,
    isTrue: true,
    reason: md`Nondecreasing functions of the complements are nonincreasing in \(\mathbf{X}\), and changing the signs of both leaves their covariance as it is.`,
    holds: whereAssociated((law) => isAssociated(lawOf(law, range(0, 2).map(failed)))),
  },
  {
    id: "subsets",
    subject: "subsets",
    text: "Every subset of a set of associated states is associated.",
    isTrue: true,
    reason: "A nondecreasing function of some of the states is a nondecreasing function of them all.",
    holds: whereAssociated((law) => PAIRS.every(([i, j]) => isAssociated(pair(law, i, j)))),
  },
  {
    id: "transitive",
    subject: "chains",
    text: md`If \(X_1\) and \(X_2\) are associated, and \(X_2\) and \(X_3\) are too, then so are \(X_1\) and \(X_3\).`,
    isTrue: false,
    reason: md`Let \(X_1\) and \(X_2\) be independent fair coins, and \(X_3 = 1 - X_1\). Both pairs are independent, but \(X_1\) and \(X_3\) are negatively correlated.`,
    holds: () =>
      allLaws().every(
        (law) =>
          !isAssociated(pair(law, 0, 1)) || !isAssociated(pair(law, 1, 2)) || isAssociated(pair(law, 0, 2)),
      ),
  },
  {
    id: "two-by-covariance",
    subject: "covariance",
    text: "Two component states are associated whenever their covariance is not negative.",
    isTrue: true,
    reason: md`Of the increasing events in two binary variables, only \(X_1 = 1\) and \(X_2 = 1\) are not nested, and nested events are never negatively correlated.`,
    holds: () => allLaws().every((law) => covariance(law, 0, 1) < 0 || isAssociated(pair(law, 0, 1))),
  },
  {
    id: "three-by-covariance",
    subject: "covariance",
    text: "Three component states are associated whenever no two of them have a negative covariance.",
    isTrue: false,
    reason: md`Let \(X_1\) and \(X_2\) be independent fair coins, with \(X_3 = 1\) when they differ. All pairs are uncorrelated, but \(\operatorname{Cov}(X_1 X_2, X_3) = -1/8\).`,
    holds: () => allLaws().every((law) => !covariances(law).every((c) => atMost(0, c)) || isAssociated(law)),
  },
  {
    id: "series-gains",
    subject: "series",
    text: "A series system of associated components is at least as reliable as one of independent components with the same reliabilities.",
    isTrue: true,
    reason: md`Its reliability is \(E[X_1 \cdots X_n]\). Both \(X_1\) and the product of the rest are nondecreasing, so the mean of their product is at least the product of their means. Repeating that gives \(E[X_1] \cdots E[X_n]\), the reliability under independence.`,
    holds: whereAssociated((law) => atMost(product(marginals(law)), at(law, 7))),
  },
  {
    id: "parallel-gains",
    subject: "parallel",
    text: "A parallel system of associated components is at least as reliable as one of independent components with the same reliabilities.",
    isTrue: false,
    reason:
      "Two components that always fail together, each of reliability 0.5, give 0.5 in parallel. Independent ones give 0.75.",
    holds: whereAssociated((law) => atMost(at(law, 0), product(marginals(law).map((p) => 1 - p)))),
  },
  {
    id: "all-fail-together",
    subject: "parallel",
    text: "The chance that a set of associated components all fail is at least the product of their chances of failing.",
    isTrue: true,
    reason: md`The indicators \(1 - X_i\) are associated too, so the mean of their product is at least the product of their means.`,
    holds: whereAssociated((law) => atMost(product(marginals(law).map((p) => 1 - p)), at(law, 0))),
  },
  {
    id: "independence-is-optimistic",
    subject: "series",
    text: "Treating associated components as independent never understates the reliability of a coherent system.",
    isTrue: false,
    reason:
      "Two components that always fail together, each of reliability 0.5, give 0.5 in series. Independence gives only 0.25.",
    holds: forAllJoint(associatedLaws, (system, law) =>
      atMost(chanceThat(law, system.phi), reliabilityOf(system, marginals(law))),
    ),
  },
  {
    id: "given-system-works",
    subject: "conditioning",
    text: "Given that a coherent system of independent components works, the component states are always associated.",
    isTrue: false,
    reason:
      "In a parallel pair that works, the failure of one component shows that the other works, so the two are negatively correlated.",
    holds: forAllJoint(independentLaws, ({ phi }, law) => {
      const total = chanceThat(law, phi);
      return total === 0 || isAssociated(law.map((mass, state) => (phi(state) * mass) / total));
    }),
  },
];
