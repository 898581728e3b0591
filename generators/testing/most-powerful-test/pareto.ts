import { given, integrate, md, positiveRoot, tex, z } from "examsmith/authoring";
import { probabilityAsk, wrong } from "../../common/asks.js";
import { share, size } from "../../common/model-data.js";
import { scenario } from "../../common/scenarios.js";

const paretoParams = z.strictObject({ scale: size, null: size, alternative: size, level: share });
type Pareto = z.infer<typeof paretoParams>;
const powerOf = (stated: Pareto, tail = stated.level): number => tail ** (stated.alternative / stated.null);

export const pareto = scenario<Pareto>({
  params: paretoParams,
  draw: (rng) => ({
    scale: rng.grid(100, 900, 100),
    null: rng.grid(3.5, 6, 0.5),
    alternative: rng.grid(1.25, 2.25, 0.25),
    level: rng.pick([0.02, 0.025, 0.04, 0.05, 0.08, 0.1]),
  }),
  context: (stated) =>
    given([
      md`A loss has the survival function \(S(x) = \left(\frac{${stated.scale}}{x + ${stated.scale}}\right)^\alpha\) for \(x > 0\).`,
      md`One loss is used to test \(H_0: \alpha = ${stated.null}\) against \(H_1: \alpha = ${stated.alternative}\).`,
    ]),
  asks: {
    power: probabilityAsk({
      difficulty: "advanced",
      refuse: (stated) =>
        stated.alternative >= stated.null && 'The "alternative" must be below the "null" shape.',
      question: ({ level }) =>
        md`Calculate the power of the most powerful test with significance level ${level}.`,
      work({ scale, level, alternative, null: shape }, w) {
        w.say(
          md`The Neyman–Pearson lemma rejects where the ratio of the density under \(H_1\) to that under \(H_0\) is large. The density is \(-S'(x) = \alpha \times ${scale}^\alpha/(x + ${scale})^{\alpha + 1}\), so that ratio is a constant times \((x + ${scale})^{${shape - alternative}}\), which rises with \(x\). So the test rejects for a loss above some \(c\).`,
        );
        const base = w.step(
          md`The significance level is \(S(c)\) under \(H_0\). Solve for the fraction inside \(S\), as \(c\) itself is not needed.`,
          tex`\frac{${scale}}{c + ${scale}} = ${level}^{1/${shape}}`,
          level ** (1 / shape),
        );
        const power = w.step(
          md`The power is \(S(c)\) under \(H_1\): the same fraction, with the other exponent.`,
          tex`\text{power} = ${base}^{${alternative}}`,
          base ** alternative,
        );
        w.say("As a check, the power of a most powerful test is above its significance level.");
        return power;
      },
      verify({ scale, level, ...shapes }) {
        const below = (x: number, shape: number): number =>
          integrate((u) => (shape / scale) * (1 + u / scale) ** -(shape + 1), [0, x]);
        return 1 - below(scale * positiveRoot((x) => (1 + x) ** -shapes.null - level), shapes.alternative);
      },
      mistakes: {
        "other-tail": wrong(
          "Rejects for small losses, but a smaller shape makes large ones more likely.",
          (stated) => 1 - powerOf(stated, 1 - stated.level),
        ),
        "type-two": wrong("Gives the probability of a Type II error.", (stated) => 1 - powerOf(stated)),
        "two-sided": wrong(
          "Puts only half of the level in the upper tail, but the most powerful test has one side.",
          (stated) => powerOf(stated, stated.level / 2),
        ),
      },
      hint: () => "Is a large loss or a small one better evidence for the alternative?",
    }),
  },
});
