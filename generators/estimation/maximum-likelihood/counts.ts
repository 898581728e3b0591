import { given, md, positiveMaximiser, range, sum, tex, z } from "examsmith/authoring";
import { poissonPmf } from "../../../src/engine/distributions/distributions.js";
import { sampleMoment } from "../../../src/engine/inference/estimation.js";
import { probabilityAsk, wrong } from "../../common/asks.js";
import {
  chanceByArrivals,
  chanceOf,
  countEvent,
  drawCountEvent,
  eventWords,
  offByOne,
  poissonChance,
  workPoisson,
} from "../../common/count-events.js";
import { scenario } from "../../common/scenarios.js";
import { showSample, workMoment } from "../common/samples.js";

const params = z.strictObject({
  counts: z
    .array(z.int().min(0).max(30))
    .min(2)
    .max(20)
    .refine((counts) => sum(counts) > 0, { error: "At least one count must be positive." }),
  event: countEvent,
});
type Params = z.infer<typeof params>;

export const counts = scenario<Params, { event: string; period: string }>({
  stories: [
    { event: "claim", period: "week" },
    { event: "complaint", period: "day" },
    { event: "flood", period: "year" },
  ],
  params,
  draw(rng, { shared }) {
    const most = rng.int(4, 8);
    const drawn = range(1, rng.int(6, 10)).map((i) => rng.int(i === 1 ? 1 : 0, most));
    return { counts: drawn, event: drawCountEvent(rng, shared, sampleMoment(drawn, 1)) };
  },
  context: ({ counts: seen }, { event, period }) =>
    given([
      md`The number of ${event}s per ${period} is Poisson with unknown mean, and ${period}s are independent.`,
      md`The counts in ${seen.length} ${period}s were: ${showSample(seen)}`,
    ]),
  asks: {
    "poisson-probability": probabilityAsk({
      difficulty: "advanced",
      question: ({ event }, story) =>
        md`Calculate the maximum likelihood estimate of the probability of ${eventWords(event, story.event)} in one ${story.period}.`,
      hint: () => "Estimate the mean first, and then use invariance.",
      work({ counts: seen, event }, w, { period }) {
        const mean = workMoment(
          w,
          md`With mean \(m\), the log-likelihood is \(-nm + (\sum x_i) \ln m\) plus a constant. Its derivative, \(-n + \sum x_i/m\), is zero at the sample mean.`,
          tex`\hat m`,
          seen,
        );
        w.say(
          md`By invariance, the estimate of a function of \(m\) is that function of \(\hat m\). So treat one ${period}'s count \(N\) as Poisson with this mean, and do not count how often the event happened in the sample.`,
        );
        return workPoisson(w, event, mean);
      },
      verify: ({ counts: seen, event }) =>
        chanceByArrivals(
          event,
          positiveMaximiser((mean) => sum(seen.map((k) => Math.log(poissonPmf(k, mean))))),
        ),
      mistakes: {
        empirical: wrong(
          "Gives the share of the observed periods in which it happened, and makes no use of the model.",
          ({ counts: seen, event }) =>
            chanceOf(event, (k) => seen.filter((count) => count === k).length / seen.length),
        ),
        "wrong-terms": offByOne(
          ({ event }) => event,
          ({ counts: seen }, event) => poissonChance(event, sampleMoment(seen, 1)),
        ),
      },
    }),
  },
});
