// Counts in intervals over each of which the survival function falls by the same factor p.
import { at, given, listed, md, plus, sum, table, tex, z } from "examsmith/authoring";
import type { Model } from "../../../src/engine/inference/estimation.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { add } from "../../common/steps.js";
import { modelFact, symbolOf } from "../common/models.js";
import { SUBJECTS } from "../common/samples.js";
import { maximumBySearch } from "../common/second-methods.js";

const params = z.strictObject({
  /** The edges are 0, `unit`, 2 × `unit`, … for an exponential, and `unit`, 2 × `unit`, 4 × `unit`, … for a Pareto. */
  family: z.enum(["exponential", "single-pareto"]),
  unit: z.number().min(0.01).max(1e6),
  counts: z.array(z.int().min(1).max(1e4)).min(3).max(5),
});
type Params = z.infer<typeof params>;

const modelOf = ({ family, unit }: Params): Model =>
  family === "exponential" ? { family } : { family, theta: unit };
const edgesOf = ({ family, unit, counts }: Params): number[] =>
  counts.map((_, i) => unit * (family === "exponential" ? i : 2 ** i));
const survived = ({ counts }: Params): number => sum(counts.map((count, i) => count * i));
const ended = ({ counts }: Params): number => sum(counts.slice(0, -1));
const parameterAt = ({ family, unit }: Params, p: number): number =>
  family === "exponential" ? -unit / Math.log(p) : -Math.log2(p);

export const grouped = scenario<Params, string>({
  stories: SUBJECTS,
  params,
  draw: (rng, { shared }) => ({
    family: shared.pick(params.shape.family.options),
    unit: rng.pick([200, 250, 500, 1000, 2000]),
    counts: [
      rng.int(30, 60),
      rng.int(10, 22),
      ...(shared.chance(0.5) ? [rng.int(4, 9)] : []),
      rng.int(5, 12),
    ],
  }),
  context(drawn, subject) {
    const edges = edgesOf(drawn);
    const rows = edges.map((edge, i) => [
      i + 1 < edges.length ? md`${edge} to ${at(edges, i + 1)}` : md`Over ${edge}`,
      at(drawn.counts, i),
    ]);
    return md`
      ${given([modelFact(modelOf(drawn), subject), "A random sample is grouped as in the table."])}
      ${table(["Amount", "Count"], rows)}`;
  },
  asks: {
    grouped: amountAsk({
      difficulty: "advanced",
      question: (drawn) => md`Calculate the maximum likelihood estimate of ${symbolOf(modelOf(drawn))}.`,
      hint: () =>
        "Write each interval's probability in terms of the survival function at the end of the first interval.",
      work(drawn, w) {
        const { family, unit, counts } = drawn;
        const isExponential = family === "exponential";
        const powers = counts.map((_, i) => (i === 0 ? "" : i === 1 ? tex`p` : tex`p^{${i}}`));
        const chances = powers.map((power, i) =>
          i === counts.length - 1 ? tex`${power}` : i === 0 ? tex`1 - p` : tex`${power}(1 - p)`,
        );
        w.say(
          md`A value known only to lie in \((a, b]\) contributes \(S(a) - S(b)\) to the likelihood. Here \(S(x) = ${isExponential ? tex`e^{-x/\theta}` : tex`(${unit}/x)^\alpha`}\), which falls by the same factor \(p = ${isExponential ? tex`e^{-${unit}/\theta}` : tex`2^{-\alpha}`}\) across each interval. So the groups have probabilities ${listed(chances)}.`,
        );
        const a = w.step(
          md`Raise each to its count and multiply. The likelihood is \(p^A (1 - p)^B\), where the open-ended group adds nothing to \(B\).`,
          tex`A = ${plus(counts.slice(1).map((count, i) => (i === 0 ? count : tex`${i + 1} (${count})`)))}`,
          survived(drawn),
        );
        const b = add(w, "", tex`B`, counts.slice(0, -1));
        const p = w.step(
          md`The derivative of its logarithm, \(A/p - B/(1 - p)\), is zero at the maximum.`,
          tex`\hat p = \frac{A}{A + B} = \frac{${a}}{${a + b}}`,
          a / (a + b),
        );
        return w.step(
          md`By invariance, solve the definition of \(p\) for the parameter.`,
          isExponential
            ? tex`\hat\theta = -\frac{${unit}}{\ln ${p}}`
            : tex`\hat\alpha = -\frac{\ln ${p}}{\ln 2}`,
          parameterAt(drawn, p),
        );
      },
      verify: (drawn) =>
        maximumBySearch(modelOf(drawn), [drawn.unit], ({ survival }) => {
          const tails = edgesOf(drawn).map(survival);
          return sum(drawn.counts.map((count, i) => count * Math.log(at(tails, i) - (tails[i + 1] ?? 0))));
        }),
      mistakes: {
        "closes-the-last": wrong(
          "Gives the last interval an upper end. Its probability is the whole of the remaining tail.",
          (drawn) => parameterAt(drawn, survived(drawn) / (survived(drawn) + sum(drawn.counts))),
        ),
        "other-factor": wrong(
          "Swaps the chance of passing through an interval with that of ending in it.",
          (drawn) => parameterAt(drawn, ended(drawn) / (survived(drawn) + ended(drawn))),
        ),
      },
    }),
  },
});
