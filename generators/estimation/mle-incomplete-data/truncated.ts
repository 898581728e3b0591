import { given, md, sum, z } from "examsmith/authoring";
import { amountAsk } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { modelFact } from "../common/models.js";
import { SUBJECTS, sample, showSample } from "../common/samples.js";
import { maximumBySearch } from "../common/second-methods.js";
import {
  amount,
  drawLosses,
  estimateQuestion,
  exactLoss,
  hazardModel,
  type Loss,
  lossMistakes,
  workFromLosses,
} from "./losses.js";

const params = z
  .strictObject({ model: hazardModel, data: sample, deductible: amount })
  .refine(({ data, deductible }) => Math.min(...data) > deductible, {
    error: 'The losses must exceed "deductible".',
  });
type Params = z.infer<typeof params>;

const lossesOf = ({ data, deductible }: Params): Loss[] => data.map((value) => exactLoss(value, deductible));

export const truncated = scenario<Params, string>({
  stories: SUBJECTS,
  params,
  draw(rng, { shared }) {
    const { model, losses } = drawLosses(rng, shared.pick(["pareto", "weibull"]), 8);
    const data = losses.slice(3).map((loss) => loss + 50);
    return { model, data, deductible: 50 * Math.ceil(Math.min(...data) / 50 - 1) };
  },
  context: ({ model, data, deductible }, subject) =>
    given([
      modelFact(model, `${subject}, before any deductible,`),
      md`There is a deductible of ${deductible}, and smaller amounts are never reported.`,
      md`A random sample of reported amounts, before the deductible is subtracted, is: ${showSample(data)}`,
    ]),
  asks: {
    truncated: amountAsk({
      difficulty: "advanced",
      question: ({ model }) => estimateQuestion(model),
      hint: () => "Each value has the density of a loss given that it exceeds the deductible.",
      work(drawn, w) {
        w.say(
          md`The data are truncated: a loss is in the sample only because it exceeded \(d = ${drawn.deductible}\). So each contributes the conditional density \(f(x)/S(d)\).`,
        );
        return workFromLosses(w, drawn.model, lossesOf(drawn));
      },
      verify: ({ model, data, deductible }) =>
        maximumBySearch(
          model,
          data,
          ({ logDensity, survival }) =>
            sum(data.map(logDensity)) - data.length * Math.log(survival(deductible)),
        ),
      mistakes: lossMistakes(lossesOf),
    }),
  },
});
