// Proofs that compare two independent copies of a system.
import { md, sum, tex } from "examsmith/authoring";
import { BOUNDS } from "./bounds.js";
import { COHERENCE } from "./coherence.js";
import { type Example, exercisesOf, type Quantity } from "./proof-ask.js";
import { coherentSystems, independent, lazily, reliabilityOf, systemWords } from "./small-systems.js";

type OfCopies = (phi: (state: number) => number, x: number, y: number) => number;

interface Case extends Example {
  readonly n: number;
  readonly p: number;
  h(p: number): number;
  mean(f: OfCopies): number;
}

const examples = lazily(() =>
  coherentSystems().flatMap((system) =>
    [0.3, 0.8].map((p): Case => {
      const law = independent(system.singles.map(() => p));
      return {
        about: () => md`${systemWords(system)}, with \(p = ${p}\)`,
        n: system.n,
        p,
        h: (own) =>
          reliabilityOf(
            system,
            system.singles.map(() => own),
          ),
        mean: (f) =>
          sum(law.map((first, x) => first * sum(law.map((second, y) => second * f(system.phi, x, y))))),
      };
    }),
  ),
);

const meanOf =
  (f: OfCopies) =>
  ({ mean }: Case): number =>
    mean(f);

const SPARE_PARTS: Quantity<Case> = { shown: tex`h(2p - p^2)`, value: ({ h, p }) => h(2 * p - p * p) };
const SPARE_SYSTEM: Quantity<Case> = {
  shown: tex`1 - [1 - h(p)]^2`,
  value: ({ h, p }) => 1 - (1 - h(p)) ** 2,
};
const DOUBLED_PARTS: Quantity<Case> = { shown: tex`h(p^2)`, value: ({ h, p }) => h(p * p) };
const DOUBLED_SYSTEM: Quantity<Case> = { shown: tex`h(p)^2`, value: ({ h, p }) => h(p) ** 2 };

export const REDUNDANCY_PROOFS = exercisesOf<Case>({
  setting: md`A coherent system of \(n\) independent components, each of reliability \(p\), has reliability \(h(p)\). Let \(\mathbf{X}\) and \(\mathbf{Y}\) be the component states of two independent copies of it. The vectors \(\mathbf{X} \vee \mathbf{Y}\) and \(\mathbf{X} \wedge \mathbf{Y}\) hold the larger and the smaller state of each component.`,
  settles: [COHERENCE, BOUNDS],
  examples,
  proofs: [
    {
      id: "spare-components",
      claim:
        "A spare in parallel with each component is at least as good as a spare in parallel with the whole system.",
      chain: [SPARE_PARTS, "=", "≥", SPARE_SYSTEM],
      step: {
        shown: tex`E[\phi(\mathbf{X} \vee \mathbf{Y})]`,
        meaning: "the reliability when each component has a spare in parallel",
        value: meanOf((phi, x, y) => phi(x | y)),
      },
      reason: md`Each entry of \(\mathbf{X} \vee \mathbf{Y}\) is 1 with probability \(2p - p^2\), independently. As \(\phi\) is nondecreasing, \(\phi(\mathbf{X} \vee \mathbf{Y})\) is 1 whenever either copy works.`,
    },
    {
      id: "spare-system",
      claim:
        "A spare in parallel with the whole system is never better than a spare in parallel with each component.",
      chain: [SPARE_SYSTEM, "=", "≤", SPARE_PARTS],
      step: {
        shown: tex`E[\max(\phi(\mathbf{X}), \phi(\mathbf{Y}))]`,
        meaning: "the chance that at least one copy works",
        value: meanOf((phi, x, y) => Math.max(phi(x), phi(y))),
      },
      reason: md`The first line is the chance that at least one copy works. If one does, then \(\phi(\mathbf{X} \vee \mathbf{Y}) = 1\), and the entries of that vector have reliability \(2p - p^2\).`,
    },
    {
      id: "doubled-components",
      claim:
        "Putting a copy in series with each component is never better than putting one in series with the whole system.",
      chain: [DOUBLED_PARTS, "=", "≤", DOUBLED_SYSTEM],
      step: {
        shown: tex`E[\phi(\mathbf{X} \wedge \mathbf{Y})]`,
        meaning: "the reliability when each component has a copy in series",
        value: meanOf((phi, x, y) => phi(x & y)),
      },
      reason: md`Each entry of \(\mathbf{X} \wedge \mathbf{Y}\) is 1 with probability \(p^2\), independently. As \(\phi\) is nondecreasing, \(\phi(\mathbf{X} \wedge \mathbf{Y}) = 1\) implies that both copies work.`,
    },
    {
      id: "doubled-system",
      claim:
        "Putting a copy in series with the whole system is at least as good as putting one in series with each component.",
      chain: [DOUBLED_SYSTEM, "=", "≥", DOUBLED_PARTS],
      step: {
        shown: tex`E[\min(\phi(\mathbf{X}), \phi(\mathbf{Y}))]`,
        meaning: "the chance that both copies work",
        value: meanOf((phi, x, y) => Math.min(phi(x), phi(y))),
      },
      reason: md`The first line is the chance that both copies work. They do whenever \(\phi(\mathbf{X} \wedge \mathbf{Y}) = 1\), and the entries of that vector have reliability \(p^2\).`,
    },
    {
      id: "variance-of-system",
      claim:
        "The variance of the system's state is at most the sum of the variances of the component states.",
      chain: [
        { shown: tex`\operatorname{Var}(\phi(\mathbf{X}))`, value: ({ h, p }) => h(p) * (1 - h(p)) },
        "=",
        "≤",
        { shown: tex`n\,p\,(1 - p)`, value: ({ n, p }) => n * p * (1 - p) },
      ],
      step: {
        shown: tex`E[\phi(\mathbf{X})\,(1 - \phi(\mathbf{Y}))]`,
        meaning: "the chance that the first copy works and the second does not",
        value: meanOf((phi, x, y) => phi(x) * (1 - phi(y))),
      },
      reason: md`The variance is \(h(p)\,[1 - h(p)]\), the chance that only the first copy works. Then some component works in the first copy and not in the second, which for each of the \(n\) has probability \(p\,(1 - p)\).`,
    },
  ],
});
