import { md, type Statement } from "examsmith/authoring";
import { cutsOf, forAllSystems, isCoherent, pathsOf, sizeOf, systemFrom } from "./small-systems.js";

const forAllPairs = (
  claim: (phi: (state: number) => number, x: number, y: number) => boolean,
): (() => boolean) =>
  forAllSystems(({ states, phi }) => states.every((x) => states.every((y) => claim(phi, x, y))));

const isCoherentFormula = (n: number, phi: (x1: number, x2: number, x3: number) => number) => (): boolean =>
  isCoherent(systemFrom(n, (state) => phi(state & 1, (state >> 1) & 1, (state >> 2) & 1)));

export const COHERENCE: readonly Statement[] = [
  {
    id: "between-series-and-parallel",
    subject: "extremes",
    text: md`Every coherent system has \(\min_i x_i \le \phi(\mathbf{x}) \le \max_i x_i\).`,
    isTrue: true,
    reason: md`As \(\phi\) is nondecreasing and not constant, it is 1 when all components work and 0 when none does.`,
    holds: forAllSystems(({ states, all, phi }) =>
      states.every((x) => Number(x === all) <= phi(x) && phi(x) <= Number(x > 0)),
    ),
  },
  {
    id: "more-components-suffice",
    subject: "counting",
    text: "If a coherent system works in some state, it works in every state that has a greater number of working components.",
    isTrue: false,
    reason:
      "It matters which ones work. With component 1 in parallel with the series of 2, 3 and 4, component 1 alone is enough, but 2 and 3 together are not.",
    holds: forAllPairs((phi, x, y) => sizeOf(y) <= sizeOf(x) || phi(y) >= phi(x)),
  },
  {
    id: "each-in-a-path",
    subject: "membership",
    text: "Every component of a coherent system belongs to at least one minimal path set.",
    isTrue: true,
    reason: "The minimal path sets determine the system, so a component in none of them would be irrelevant.",
    holds: forAllSystems((system) =>
      system.singles.every((one) => pathsOf(system).some((path) => path & one)),
    ),
  },
  {
    id: "cuts-are-disjoint",
    subject: "membership",
    text: "No component of a coherent system belongs to two different minimal cut sets.",
    isTrue: false,
    reason: "In a 2-out-of-3 system, component 1 is in the minimal cut sets {1, 2} and {1, 3}.",
    holds: forAllSystems((system) =>
      system.singles.every((one) => cutsOf(system).filter((cut) => cut & one).length < 2),
    ),
  },
  {
    id: "paths-meet-cuts",
    subject: "meeting",
    text: "In a coherent system, each minimal path set shares at least one component with each minimal cut set.",
    isTrue: true,
    reason:
      "Otherwise the path set could work while the cut set had failed, and the system would be both working and failed.",
    holds: forAllSystems((system) =>
      pathsOf(system).every((path) => cutsOf(system).every((cut) => path & cut)),
    ),
  },
  {
    id: "paths-meet-cuts-once",
    subject: "meeting",
    text: "In a coherent system, each minimal path set shares at most one component with each minimal cut set.",
    isTrue: false,
    reason: "In a 2-out-of-3 system, {1, 2} is both a minimal path set and a minimal cut set.",
    holds: forAllSystems((system) =>
      pathsOf(system).every((path) => cutsOf(system).every((cut) => sizeOf(path & cut) < 2)),
    ),
  },
  {
    id: "maximum-of-states",
    subject: "redundancy",
    text: md`If \(z_i = \max(x_i, y_i)\) for every \(i\), a coherent system has \(\phi(\mathbf{z}) \ge \max(\phi(\mathbf{x}), \phi(\mathbf{y}))\).`,
    isTrue: true,
    reason: md`The state \(\mathbf{z}\) is at least as good as each of the two, and \(\phi\) is nondecreasing.`,
    holds: forAllPairs((phi, x, y) => phi(x | y) >= Math.max(phi(x), phi(y))),
  },
  {
    id: "minimum-of-states",
    subject: "redundancy",
    text: md`If \(z_i = \min(x_i, y_i)\) for every \(i\), a coherent system has \(\phi(\mathbf{z}) \ge \min(\phi(\mathbf{x}), \phi(\mathbf{y}))\).`,
    isTrue: false,
    reason: "A parallel pair works in the states (1, 0) and (0, 1), but not in their minimum, (0, 0).",
    holds: forAllPairs((phi, x, y) => phi(x & y) >= Math.min(phi(x), phi(y))),
  },
  {
    id: "as-many-paths-as-cuts",
    subject: "numbers",
    text: "A coherent system has as many minimal path sets as minimal cut sets.",
    isTrue: false,
    reason: "Two components in series have one minimal path set and two minimal cut sets.",
    holds: forAllSystems((system) => pathsOf(system).length === cutsOf(system).length),
  },
  {
    id: "more-paths-than-components",
    subject: "numbers",
    text: "A coherent system can have more minimal path sets than components.",
    isTrue: true,
    reason: "A 2-out-of-4 system has six minimal path sets, one for each pair.",
    holds: () => !forAllSystems((system) => pathsOf(system).length <= system.n)(),
  },
  {
    id: "in-every-path",
    subject: "series-component",
    text: "A component that is in every minimal path set of a coherent system is a cut set by itself.",
    isTrue: true,
    reason: "Its failure breaks every minimal path set, and so stops the system.",
    holds: forAllSystems((system) =>
      system.singles.every(
        (one) => !pathsOf(system).every((path) => path & one) || system.phi(system.all ^ one) === 0,
      ),
    ),
  },
  {
    id: "outside-a-path",
    subject: "complements",
    text: "In a coherent system, the components outside a minimal path set always form a cut set.",
    isTrue: false,
    reason: "If only those components fail, the path set still works, and so does the system.",
    holds: forAllSystems((system) => pathsOf(system).every((path) => system.phi(path) === 0)),
  },
  {
    id: "outside-a-cut",
    subject: "complements",
    text: "In a coherent system, a set is a cut set exactly when the components outside it do not form a path set.",
    isTrue: true,
    reason: "Both say that the system is down when that set has failed and all other components work.",
    holds: forAllSystems((system) => {
      const [paths, cuts] = [pathsOf(system), cutsOf(system)];
      return system.states.every(
        (set) => cuts.some((cut) => (cut & set) === cut) === paths.every((path) => path & set),
      );
    }),
  },
  {
    id: "shared-factor-formula",
    subject: "formula",
    text: md`\(\phi(\mathbf{x}) = x_1 x_2 + x_1 x_3 - x_1 x_2 x_3\) is a coherent system of three components.`,
    isTrue: true,
    reason: md`It factors as \(x_1 [1 - (1 - x_2)(1 - x_3)]\), which is component 1 in series with the parallel pair 2 and 3. That is nondecreasing, and each component matters in some state.`,
    holds: isCoherentFormula(3, (x1, x2, x3) => x1 * x2 + x1 * x3 - x1 * x2 * x3),
  },
  {
    id: "absorbed-formula",
    subject: "relevance",
    text: md`\(\phi(\mathbf{x}) = 1 - (1 - x_1)(1 - x_1 x_2)\) is a coherent system of two components.`,
    isTrue: false,
    reason: md`As \(x_1^2 = x_1\), it multiplies out to \(x_1\) alone. Component 2 never changes the result, so it is irrelevant.`,
    holds: isCoherentFormula(2, (x1, x2) => 1 - (1 - x1) * (1 - x1 * x2)),
  },
  {
    id: "exclusive-formula",
    subject: "formula",
    text: md`\(\phi(\mathbf{x}) = x_1 + x_2 - 2 x_1 x_2\) is a coherent system of two components.`,
    isTrue: false,
    reason: "It is 1 in the state (1, 0) and 0 in the better state (1, 1), so it is not nondecreasing.",
    holds: isCoherentFormula(2, (x1, x2) => x1 + x2 - 2 * x1 * x2),
  },
];
