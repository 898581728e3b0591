import { given, md, positiveRoot, type Tex, tex, z } from "examsmith/authoring";
import { meanOf } from "../../../src/engine/distributions/loss-distributions.js";
import { lawAt, maximumLikelihood, sampleMoment } from "../../../src/engine/inference/estimation.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { drawModel, fitsSupport, MODELS, modelFact, OUTSIDE_SUPPORT } from "../common/models.js";
import { drawSample, SUBJECTS, sample, sampleFact, workMoment } from "../common/samples.js";

const params = z
  .strictObject({
    model: z.discriminatedUnion("family", [MODELS.pareto, MODELS.singlePareto, MODELS.power]),
    data: sample,
  })
  .refine(fitsSupport, OUTSIDE_SUPPORT);
type Params = z.infer<typeof params>;

interface Matching {
  /** The model's mean, and the equation with it once the fraction is cleared. */
  readonly formula: Tex;
  readonly cleared: Tex;
  readonly solved: Tex;
  readonly alpha: number;
}

function matching({ model }: Params, mean: number): Matching {
  switch (model.family) {
    case "power":
      return {
        formula: tex`\int_0^1 x \cdot \alpha x^{\alpha - 1}\,dx = \frac{\alpha}{\alpha + 1}`,
        cleared: tex`\alpha = \bar x (\alpha + 1)`,
        solved: tex`\frac{\bar x}{1 - \bar x} = \frac{${mean}}{1 - ${mean}}`,
        alpha: mean / (1 - mean),
      };
    case "pareto":
      return {
        formula: tex`\frac{\theta}{\alpha - 1}`,
        cleared: tex`\theta = \bar x (\alpha - 1)`,
        solved: tex`1 + \frac{\theta}{\bar x} = 1 + \frac{${model.theta}}{${mean}}`,
        alpha: 1 + model.theta / mean,
      };
    case "single-pareto":
      return {
        formula: tex`\frac{\alpha\theta}{\alpha - 1}`,
        cleared: tex`\alpha\theta = \bar x (\alpha - 1)`,
        solved: tex`\frac{\bar x}{\bar x - \theta} = \frac{${mean}}{${mean} - ${model.theta}}`,
        alpha: mean / (mean - model.theta),
      };
  }
}

export const oneParameter = scenario<Params, string>({
  stories: SUBJECTS,
  params,
  draw(rng, { shared }) {
    const [model, value] = drawModel(rng, shared.pick(["pareto", "single-pareto", "power"]));
    return { model, data: drawSample(rng, lawAt(model, value), 5) };
  },
  context: ({ model, data }, subject) => given([modelFact(model, subject), sampleFact(data)]),
  asks: {
    "one-parameter": amountAsk({
      difficulty: "core",
      question: () => md`Calculate the method of moments estimate of \(\alpha\).`,
      hint: () => "Write the distribution's mean in terms of the parameter.",
      work(drawn, w) {
        const mean = workMoment(
          w,
          "The method of moments makes the model's moments equal the sample's. With one unknown parameter, one equation is enough, and it uses the first moment.",
          tex`\bar x`,
          drawn.data,
        );
        const { formula, cleared, solved, alpha } = matching(drawn, mean);
        w.say(md`The model's mean depends on the unknown parameter: \[E[X] = ${formula}.\]`);
        return w.step(
          md`Set that equal to \(\bar x\) and clear the fraction, which gives ${cleared}. Then solve for \(\alpha\).`,
          tex`\hat\alpha = ${solved}`,
          alpha,
        );
      },
      verify({ model, data }) {
        const direction = model.family === "power" ? -1 : 1;
        return positiveRoot((alpha) => direction * (meanOf(lawAt(model, alpha)) - sampleMoment(data, 1)));
      },
      mistakes: {
        likelihood: wrong("Gives the maximum likelihood estimate.", ({ model, data }) =>
          maximumLikelihood(model, data),
        ),
        "drops-the-one": wrong(
          "Solves for the denominator of the mean, and reports that as the parameter.",
          ({ model }, alpha) => alpha + (model.family === "power" ? 1 : -1),
        ),
      },
    }),
  },
});
