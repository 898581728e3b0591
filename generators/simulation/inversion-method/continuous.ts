import { aligned, at, given, listed, md, sum, tex, z } from "examsmith/authoring";
import { distributionOf } from "../../../src/engine/distributions/loss-distributions.js";
import { amountAsk } from "../../common/asks.js";
import { drawLaw, invertibleLaw, lawWords, quantileBySearch, roundQuantile } from "../../common/loss-laws.js";
import { inversionWords, workQuantile } from "../../common/loss-steps.js";
import { scenario } from "../../common/scenarios.js";
import { add } from "../../common/steps.js";
import { drawUniforms, INVERSION, INVERSION_IDEA, REVERSED, uniformNumber } from "../common/uniforms.js";

const params = z.strictObject({
  law: invertibleLaw,
  uniforms: z.array(uniformNumber).min(1).max(6),
  deductible: z.number().min(0).default(0),
  /** The most that is paid on one loss. */
  cap: z.number().positive().default(1e9),
});
type Params = z.infer<typeof params>;

const lossesOf = ({ law, uniforms }: Params): number[] => uniforms.map(distributionOf(law).quantile);
const mirrored = (draw: Params): Params => ({ ...draw, uniforms: draw.uniforms.map((u) => 1 - u) });
const paidOn = ({ deductible, cap }: Params, loss: number): number =>
  Math.min(cap, Math.max(0, loss - deductible));
const totalPaid = (draw: Params): number => sum(lossesOf(draw).map((loss) => paidOn(draw, loss)));

export const continuous = scenario<Params, string>({
  stories: ["Fire", "Cargo", "Storm"],
  params,
  draw(rng, { shared }) {
    const law = drawLaw(
      rng,
      shared.pick(["exponential", "pareto", "weibull", "single-pareto", "inverse-exponential"]),
    );
    const deductible = roundQuantile(law, 0.25);
    return { law, uniforms: drawUniforms(rng, 3), deductible, cap: roundQuantile(law, 0.85) - deductible };
  },
  context: ({ law }, line) => given([md`${line} losses have ${lawWords(law)}.`, INVERSION]),
  asks: {
    continuous: amountAsk({
      difficulty: "core",
      question: ({ uniforms }) =>
        md`Calculate the loss that is simulated from the uniform number ${at(uniforms, 0)}.`,
      hint: () => md`Solve \(F(x) = u\) for \(x\).`,
      work({ law, uniforms }, w) {
        w.say(INVERSION_IDEA);
        return workQuantile(w, inversionWords(law, tex`u`), law, at(uniforms, 0));
      },
      verify: ({ law, uniforms }) => quantileBySearch(law, at(uniforms, 0)),
      mistakes: {
        reversed: { value: (draw) => at(lossesOf(mirrored(draw)), 0), why: REVERSED },
        "scales-the-number": {
          value: ({ law, uniforms }) => law.theta * at(uniforms, 0),
          why: "Multiplies the uniform number by the scale, which simulates a uniform loss.",
        },
      },
    }),

    payments: amountAsk({
      difficulty: "advanced",
      refuse: (draw) =>
        !lossesOf(draw).some((loss) => loss > 1.2 * draw.deductible && loss < draw.deductible + draw.cap) &&
        "This ask needs a loss that is well above the deductible and below the cap.",
      question: ({ uniforms, deductible, cap }) =>
        md`An insurer pays the part of each loss above ${deductible}, but no more than ${cap} on one loss. One loss is simulated from each of the uniform numbers ${listed(aligned(uniforms))}. Calculate the total that the insurer pays.`,
      hint: () => "Simulate each loss, and then apply the policy's terms to it.",
      work(draw, w) {
        const { law, uniforms, deductible, cap } = draw;
        w.say(INVERSION_IDEA);
        const losses = uniforms.map((u, i) =>
          workQuantile(w, i === 0 ? inversionWords(law, tex`u`) : "", law, u, tex`x_{${i + 1}}`),
        );
        const payments = losses.map((loss, i) =>
          w.step(
            i === 0
              ? md`The policy's terms apply to each loss by itself, and not to their total. Take off the deductible of ${deductible}, and keep the payment \(y\) between 0 and ${cap}.`
              : "",
            tex`y_{${i + 1}} = ${loss < deductible ? tex`\max(0,\ ${loss} - ${deductible})` : loss - deductible > cap ? tex`\min(${cap},\ ${loss} - ${deductible})` : tex`${loss} - ${deductible}`}`,
            paidOn(draw, loss),
          ),
        );
        return add(w, "The insurer's total is the sum of the payments.", tex`\sum y`, payments);
      },
      verify: ({ law, uniforms, deductible, cap }) =>
        sum(
          uniforms
            .map((u) => quantileBySearch(law, u))
            .map((loss) => Math.min(loss, deductible + cap) - Math.min(loss, deductible)),
        ),
      mistakes: {
        reversed: { value: (draw) => totalPaid(mirrored(draw)), why: REVERSED },
        "ground-up": {
          value: (draw) => sum(lossesOf(draw)),
          why: "Adds the losses, without applying the terms of the policy.",
        },
        "no-cap": {
          value: (draw) => totalPaid({ ...draw, cap: Infinity }),
          why: "Applies the deductible, but not the cap on each payment.",
        },
      },
    }),
  },
});
