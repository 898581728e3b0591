// Proofs that condition on the state of one component.
import { md, tex } from "examsmith/authoring";
import { type Example, exercisesOf } from "./proof-ask.js";
import {
  chanceThat,
  coherentSystems,
  independent,
  lazily,
  reliabilityOf,
  systemWords,
} from "./small-systems.js";

interface Case extends Example {
  readonly p: number;
  readonly q: number;
  readonly up: number;
  readonly down: number;
  /** The reliability with component 1's own replaced. */
  h(own: number): number;
  /** The chance that both component 1 and the system work. */
  readonly both: number;
}

const examples = lazily(() =>
  coherentSystems().flatMap((system) =>
    [0.2, 0.7].map((p): Case => {
      const chances = [p, 0.6, 0.3, 0.85].slice(0, system.n);
      const h = (own: number): number => reliabilityOf(system, chances.with(0, own));
      const both = chanceThat(independent(chances), (state) => state & 1 & system.phi(state));
      const about = () =>
        md`${systemWords(system)}, with \(p = ${p}\), \(h_1 = ${h(1)}\) and \(h_0 = ${h(0)}\)`;
      return { about, p, q: 1 - p, up: h(1), down: h(0), h, both };
    }),
  ),
);

const PIVOT = md`Conditioning on component 1 gives \(h = p\,h_1 + q\,h_0\)`;

export const PIVOT_PROOFS = exercisesOf<Case>({
  setting: md`A coherent system of independent components has reliability \(h\). Component 1 has the state \(X_1\) and the reliability \(p\), with \(0 < p < 1\) and \(q = 1 - p\). The system's reliability is \(h_1\) given that component 1 works, and \(h_0\) given that it has failed.`,
  settles: [],
  examples,
  proofs: [
    {
      id: "reliability-increases",
      claim: "Improving component 1 never harms the system.",
      chain: [
        { shown: tex`\partial h/\partial p`, value: ({ h, p }) => (h(p + 0.01) - h(p - 0.01)) / 0.02 },
        "=",
        "≥",
        { shown: 0, value: () => 0 },
      ],
      step: {
        shown: tex`h_1 - h_0`,
        meaning: "the chance that component 1 is critical",
        value: ({ up, down }) => up - down,
      },
      reason: md`${PIVOT}, a straight line in \(p\) with slope \(h_1 - h_0\). That is not negative, as \(\phi\) is nondecreasing.`,
    },
    {
      id: "perfect-component",
      claim: md`Making component 1 perfect adds at most \(q\) to the reliability.`,
      chain: [
        { shown: tex`h_1 - h`, value: ({ h, p }) => h(1) - h(p) },
        "=",
        "≤",
        { shown: tex`q`, value: ({ q }) => q },
      ],
      step: {
        shown: tex`q\,(h_1 - h_0)`,
        meaning: "the chance that component 1 is critical and has failed",
        value: ({ q, up, down }) => q * (up - down),
      },
      reason: md`${PIVOT}. So \(h_1 - h = (1 - p)\,h_1 - q\,h_0\), which is the first relation. The second holds because a difference of two probabilities is at most 1.`,
    },
    {
      id: "lost-component",
      claim: md`Losing component 1 takes at most \(p\) from the reliability.`,
      chain: [
        { shown: tex`h - h_0`, value: ({ h, p }) => h(p) - h(0) },
        "=",
        "≤",
        { shown: tex`p`, value: ({ p }) => p },
      ],
      step: {
        shown: tex`p\,(h_1 - h_0)`,
        meaning: "the chance that component 1 is critical and works",
        value: ({ p, up, down }) => p * (up - down),
      },
      reason: md`${PIVOT}. So \(h - h_0 = p\,h_1 - (1 - q)\,h_0\), which is the first relation. The second holds because a difference of two probabilities is at most 1.`,
    },
    {
      id: "covariance-with-system",
      claim: "The states of the system and of component 1 are never negatively correlated.",
      chain: [
        { shown: tex`\operatorname{Cov}(\phi(\mathbf{X}), X_1)`, value: ({ both, h, p }) => both - p * h(p) },
        "=",
        "≥",
        { shown: 0, value: () => 0 },
      ],
      step: {
        shown: tex`p\,q\,(h_1 - h_0)`,
        meaning: "the variance of the state of component 1, times the chance that it is critical",
        value: ({ p, q, up, down }) => p * q * (up - down),
      },
      reason: md`${PIVOT}. Both states are 1 with probability \(p\,h_1\), so the covariance is \(p\,h_1 - p\,h\), which is \(p\,q\,(h_1 - h_0)\). And \(h_1 \ge h_0\), as \(\phi\) is nondecreasing.`,
    },
    {
      id: "good-news",
      claim: md`Given that the system works, component 1 works with probability at least \(p\).`,
      chain: [
        { shown: tex`P(X_1 = 1,\ \phi(\mathbf{X}) = 1)`, value: ({ both }) => both },
        "=",
        "≥",
        { shown: tex`p\,h`, value: ({ h, p }) => p * h(p) },
      ],
      step: {
        shown: tex`p\,h_1`,
        meaning: "the chance that component 1 and the system both work",
        value: ({ p, up }) => p * up,
      },
      reason: md`The first relation is the multiplication rule. ${PIVOT}, which is at most \(h_1\). Dividing the chain by \(h\) gives the claim.`,
    },
  ],
});
