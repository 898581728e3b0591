import { counted, given, md, sum, z } from "examsmith/authoring";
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
  .strictObject({ model: hazardModel, data: sample, limit: amount, censored: z.int().min(1).max(12) })
  .refine(({ data, limit }) => Math.max(...data) < limit, {
    error: 'The exact losses must be below "limit".',
  });
type Params = z.infer<typeof params>;

const lossesOf = ({ data, limit, censored: count }: Params): Loss[] => [
  ...data.map((value) => exactLoss(value)),
  { value: limit, above: 0, isCensored: true, count },
];

export const censored = scenario<Params, string>({
  stories: SUBJECTS,
  params,
  draw(rng, { shared }) {
    const { model, losses } = drawLosses(rng, shared.pick(["exponential", "exponential", "weibull"]), 8);
    const data = losses.slice(0, rng.int(4, 5));
    return { model, data, limit: 100 * Math.floor(Math.max(...data) / 100 + 1), censored: rng.int(2, 4) };
  },
  context: ({ model, data, limit, censored: count }, subject) =>
    given([
      modelFact(model, subject),
      md`In a random sample, ${data.length} values are known exactly: ${showSample(data)}`,
      md`The sample also has ${counted(count, "value that is", "values that are")} known only to exceed ${limit}.`,
    ]),
  asks: {
    censored: amountAsk({
      difficulty: "core",
      question: ({ model }) => estimateQuestion(model),
      hint: () =>
        "A value that is known only to exceed the limit contributes the survival function at the limit.",
      work(drawn, w) {
        w.say(
          md`Each value contributes the likelihood of what is known about it: the density \(f(x)\) if it is exact, and the probability \(S(${drawn.limit})\) if it is censored.`,
        );
        return workFromLosses(w, drawn.model, lossesOf(drawn));
      },
      verify: ({ model, data, limit, censored: count }) =>
        maximumBySearch(
          model,
          [...data, limit],
          ({ logDensity, survival }) => sum(data.map(logDensity)) + count * Math.log(survival(limit)),
        ),
      mistakes: lossMistakes(lossesOf),
    }),
  },
});
