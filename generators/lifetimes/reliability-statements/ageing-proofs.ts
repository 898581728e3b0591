// Proofs about a lifetime whose hazard rate never falls.
import { integrate, md, type Tex, tex } from "examsmith/authoring";
import { CLOSURE } from "./closure.js";
import { type Example, exercisesOf, type Quantity } from "./proof-ask.js";

interface Case extends Example {
  readonly s: number;
  readonly t: number;
  h(x: number): number;
  /** In closed form, as the steps are tested by quadrature. */
  H(x: number): number;
}

const LAWS: readonly (Pick<Case, "h" | "H"> & { readonly shown: Tex })[] = [
  { shown: tex`0.2 + 3x^2`, h: (x) => 0.2 + 3 * x * x, H: (x) => 0.2 * x + x ** 3 },
  { shown: tex`2 - e^{-x}`, h: (x) => 2 - Math.exp(-x), H: (x) => 2 * x + Math.expm1(-x) },
];

const examples = (): Case[] =>
  LAWS.flatMap((law) =>
    [0.4, 1.3].flatMap((s) =>
      [0.7, 2].map((t) => ({
        ...law,
        s,
        t,
        about: () => md`\(h(x) = ${law.shown}\), with \(s = ${s}\) and \(t = ${t}\)`,
      })),
    ),
  );

const ZERO: Quantity<Case> = { shown: 0, value: () => 0 };
const NEVER_NEGATIVE = md`The integrand is never negative, as \(h\) never decreases.`;

/** The integral over u from 0 to t of the hazard rate at one age, less that at an earlier one. */
function gap(ages: (example: Case, u: number) => readonly [number, number]): Quantity<Case>["value"] {
  return (example) =>
    integrate(
      (u) => {
        const [later, earlier] = ages(example, u);
        return example.h(later) - example.h(earlier);
      },
      [0, example.t],
    );
}

export const AGEING_PROOFS = exercisesOf<Case>({
  setting: md`A lifetime has a continuous hazard rate \(h\) that never decreases on \([0, \infty)\). Its cumulative hazard is \(H\), and its survival function is \(S = e^{-H}\). Let \(s\) and \(t\) be positive.`,
  settles: [CLOSURE],
  examples,
  proofs: [
    {
      id: "new-better-than-used",
      claim: md`A new one is at least as good as a used one: \(S(s + t) \le S(s)\,S(t)\).`,
      chain: [
        { shown: tex`\ln\frac{S(s)\,S(t)}{S(s + t)}`, value: ({ H, s, t }) => H(s + t) - H(s) - H(t) },
        "=",
        "≥",
        ZERO,
      ],
      step: {
        shown: tex`\int_0^t [h(s + u) - h(u)]\,du`,
        meaning: tex`H(s + t) - H(s) - H(t)`,
        value: gap(({ s }, u) => [s + u, u]),
      },
      reason: md`The logarithm is \([H(s + t) - H(s)] - H(t)\), and these two are the integrals of \(h(s + u)\) and \(h(u)\). ${NEVER_NEGATIVE}`,
    },
    {
      id: "average-increases",
      claim: md`The average hazard rate \(H(t)/t\) never decreases.`,
      chain: [
        {
          shown: tex`t^2\,\frac{d}{dt}\left[\frac{H(t)}{t}\right]`,
          value({ H, t }) {
            const across = (step: number): number =>
              (H(t + step) / (t + step) - H(t - step) / (t - step)) / (2 * step);
            return (t * t * (4 * across(0.001) - across(0.002))) / 3;
          },
        },
        "=",
        "≥",
        ZERO,
      ],
      step: {
        shown: tex`\int_0^t [h(t) - h(u)]\,du`,
        meaning: tex`t\,h(t) - H(t)`,
        value: gap(({ t }, u) => [t, u]),
      },
      reason: md`By the quotient rule the first line is \(t\,h(t) - H(t)\), and \(t\,h(t)\) is the integral of the constant \(h(t)\). ${NEVER_NEGATIVE}`,
    },
    {
      id: "below-first-exponential",
      claim: md`\(S(t) \le e^{-t\,h(0)}\).`,
      chain: [
        { shown: tex`\ln\frac{e^{-t\,h(0)}}{S(t)}`, value: ({ H, h, t }) => H(t) - t * h(0) },
        "=",
        "≥",
        ZERO,
      ],
      step: {
        shown: tex`\int_0^t [h(u) - h(0)]\,du`,
        meaning: tex`H(t) - t\,h(0)`,
        value: gap((_, u) => [u, 0]),
      },
      reason: md`The logarithm is \(H(t) - t\,h(0)\), and these two are the integrals of \(h(u)\) and of the constant \(h(0)\). ${NEVER_NEGATIVE}`,
    },
    {
      id: "used-upper-bound",
      claim: md`At age \(s\), the chance of lasting a further time \(t\) is at most \(e^{-t\,h(s)}\).`,
      chain: [
        {
          shown: tex`\ln\frac{S(s)\,e^{-t\,h(s)}}{S(s + t)}`,
          value: ({ H, h, s, t }) => H(s + t) - H(s) - t * h(s),
        },
        "=",
        "≥",
        ZERO,
      ],
      step: {
        shown: tex`\int_0^t [h(s + u) - h(s)]\,du`,
        meaning: tex`H(s + t) - H(s) - t\,h(s)`,
        value: gap(({ s }, u) => [s + u, s]),
      },
      reason: md`The logarithm is \([H(s + t) - H(s)] - t\,h(s)\), and these two are the integrals of \(h(s + u)\) and of the constant \(h(s)\). ${NEVER_NEGATIVE}`,
    },
    {
      id: "used-lower-bound",
      claim: md`At age \(s\), the chance of lasting a further time \(t\) is at least \(e^{-t\,h(s + t)}\).`,
      chain: [
        {
          shown: tex`\ln\frac{S(s + t)}{S(s)\,e^{-t\,h(s + t)}}`,
          value: ({ H, h, s, t }) => t * h(s + t) - H(s + t) + H(s),
        },
        "=",
        "≥",
        ZERO,
      ],
      step: {
        shown: tex`\int_0^t [h(s + t) - h(s + u)]\,du`,
        meaning: tex`t\,h(s + t) - H(s + t) + H(s)`,
        value: gap(({ s, t }, u) => [s + t, s + u]),
      },
      reason: md`The logarithm is \(t\,h(s + t) - [H(s + t) - H(s)]\), and these two are the integrals of the constant \(h(s + t)\) and of \(h(s + u)\). ${NEVER_NEGATIVE}`,
    },
  ],
});
