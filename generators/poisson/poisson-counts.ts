import { defineGenerator, given, md, tex, z } from "examsmith/authoring";
import { binomialPmf, poissonPmf } from "../../src/engine/distributions/distributions.js";
import { amountAsk, probabilityAsk, wrong } from "../common/asks.js";
import {
  chanceByArrivals,
  countEvent,
  drawCountEvent,
  eventWords,
  massByArrivals,
  offByOne,
  poissonChance,
  poissonMass,
  workPoisson,
} from "../common/count-events.js";
import { binomialMass, divide, multiply } from "../common/steps.js";
import { near } from "./common/draws.js";
import { averageOverCounts, splitByBayes } from "./common/second-methods.js";
import { arrivals, countNotation, period, STREAMS, type Stream } from "./common/stories.js";

const params = z
  .strictObject({
    rate: z.number().min(0.01).max(20),
    s: z.number().positive(),
    t: z.number().max(50),
    event: countEvent.default({ relation: "exactly", count: 1 }),
    /** N(s) and N(t). */
    early: z.int().min(0).default(1),
    total: z.int().min(1).max(20).default(3),
  })
  .refine(({ s, t, early, total }) => s < t && early <= total, {
    error: '"s" must be less than "t", and "early" no more than "total".',
  });
type Params = z.infer<typeof params>;

export default defineGenerator<Params, Stream>({
  id: "poisson-counts",
  title: "Counts in a Poisson process",
  topic: "poisson",
  stories: STREAMS,
  params,
  draw(rng, { shared }) {
    const s = rng.int(2, 4);
    const t = s + rng.int(2, 4);
    const rate = rng.grid(0.3, 1.2, 0.05);
    const early = near(rate * s, rng.int(-1, 1), 1);
    const total = early + near(rate * (t - s), rng.int(-1, 1), 1);
    return { rate, s, t, event: drawCountEvent(rng, shared, rate * (t - s)), early, total };
  },
  context: ({ rate }, story, asks) =>
    given([
      arrivals(rate, story),
      (asks.includes("joint") || asks.includes("product-moment")) && countNotation(story),
    ]),
  asks: {
    probability: probabilityAsk({
      difficulty: "core",
      question: ({ s, t, event }, story) =>
        md`Calculate the probability of ${eventWords(event, story.event)} between the end of ${story.unit} ${s} and the end of ${story.unit} ${t}.`,
      hint: () => "Only the length of the interval matters.",
      work({ rate, s, t, event }, w) {
        const mean = w.step(
          md`The rate is constant, so the count \(N\) in an interval depends on its length and not on where it lies. It is Poisson, with the rate times that length as its mean.`,
          tex`m = \lambda (t - s) = ${rate} (${t} - ${s})`,
          rate * (t - s),
        );
        return workPoisson(w, event, mean);
      },
      verify: ({ rate, s, t, event }) => chanceByArrivals(event, rate * t - rate * s),
      mistakes: {
        "from-zero": wrong(
          "Measures the interval from time 0, and not from its own start.",
          ({ rate, t, event }) => poissonChance(event, rate * t),
        ),
        "one-period": wrong(
          "Uses the rate as the mean, without multiplying by the length of the interval.",
          ({ rate, event }) => poissonChance(event, rate),
        ),
        "wrong-terms": offByOne(
          ({ event }) => event,
          ({ rate, s, t }, event) => poissonChance(event, rate * (t - s)),
        ),
      },
    }),

    joint: probabilityAsk({
      difficulty: "advanced",
      question: ({ s, t, early, total }) =>
        md`Calculate \(P(N(${s}) = ${early} \text{ and } N(${t}) = ${total})\).`,
      hint: () => "Restate the event through intervals that do not overlap.",
      work({ rate, s, t, early, total }, w) {
        w.say(
          md`\(N(${t})\) includes \(N(${s})\), so the two are dependent. Counts in intervals that do not overlap are independent. So restate the event: \(N_1 = ${early}\) in \((0, ${s}]\), and \(N_2 = ${total - early}\) in \((${s}, ${t}]\).`,
        );
        const first = multiply(
          w,
          "Each count is Poisson, with the rate times the length as its mean.",
          tex`m_1`,
          [rate, s],
        );
        const second = multiply(w, "", tex`m_2`, [rate, t - s]);
        const masses = [
          poissonMass(w, md`Use \(P(N = k) = e^{-m} m^k/k!\) for each.`, early, first, tex`N_1`),
          poissonMass(w, "", total - early, second, tex`N_2`),
        ];
        return multiply(w, "By independence, the probabilities multiply.", tex`P`, masses);
      },
      verify: ({ rate, s, t, early, total }) =>
        massByArrivals(total, rate * t) * binomialPmf(early, total, s / t),
      mistakes: {
        overlapping: wrong(
          "Multiplies the probabilities of the two counts. Their intervals overlap, so they are not independent.",
          ({ rate, s, t, early, total }) => poissonPmf(early, rate * s) * poissonPmf(total, rate * t),
        ),
        conditional: wrong(
          "Gives the probability of the later count given the earlier one, and not that of both.",
          ({ rate, s, t, early, total }) => poissonPmf(total - early, rate * (t - s)),
        ),
        "whole-length": wrong(
          "Gives the later interval the mean of the whole period.",
          ({ rate, s, t, early, total }) => poissonPmf(early, rate * s) * poissonPmf(total - early, rate * t),
        ),
      },
    }),

    "given-total": probabilityAsk({
      difficulty: "advanced",
      distractions: ["rate"],
      question: ({ s, t, early, total }, { event, unit }) =>
        md`The first ${period(t, unit)} brought ${eventWords({ relation: "exactly", count: total }, event)}. Calculate the probability that exactly ${early} of them came in the first ${period(s, unit)}.`,
      hint: () => "Given how many there were, how are their times distributed?",
      work({ s, t, early, total }, w, { event }) {
        const p = divide(
          w,
          md`Once the total is known, the rate no longer matters: the times of the ${event}s are independent and uniform over the whole period. The chance that one is early is the early share of the time.`,
          tex`p`,
          s,
          t,
        );
        const why = md`So the early count \(K\) is binomial, and not Poisson: \(P(K = k) = \binom{n}{k} p^k (1-p)^{n-k}\).`;
        return binomialMass(w, why, tex`P(K = ${early})`, early, total, p);
      },
      verify: ({ rate, s, t, early, total }) => splitByBayes(early, total, rate * s, rate * (t - s)),
      mistakes: {
        unconditional: wrong(
          "Uses the Poisson law for the early count, as though the total were not known.",
          ({ rate, s, early }) => poissonPmf(early, rate * s),
        ),
        "one-order": wrong(
          "Leaves out the binomial coefficient, which counts the ways to choose the early events.",
          ({ s, t, early, total }) => (s / t) ** early * (1 - s / t) ** (total - early),
        ),
      },
    }),

    "product-moment": amountAsk({
      difficulty: "mastery",
      question: ({ s, t }) => md`Calculate \(E[N(${s})\,N(${t})]\).`,
      hint: () => "Write the later count as the earlier one plus an independent increment.",
      work({ rate, s, t }, w) {
        const early = multiply(
          w,
          md`The two counts overlap, so use \(E[XY] = \operatorname{Cov}(X, Y) + E[X]\,E[Y]\). Each mean is the rate times the time.`,
          tex`E[N(${s})]`,
          [rate, s],
        );
        const late = multiply(w, "", tex`E[N(${t})]`, [rate, t]);
        const covariance = w.note(
          md`\(N(${t})\) is \(N(${s})\) plus an independent increment, which adds nothing to the covariance. What is left is the variance of \(N(${s})\), and a Poisson variance equals its mean.`,
          tex`\operatorname{Cov} = \operatorname{Var}(N(${s}))`,
          early,
        );
        return w.step(
          "Add the product of the means.",
          tex`E[N(${s})\,N(${t})] = ${covariance} + ${early} \times ${late}`,
          covariance + early * late,
        );
      },
      verify: ({ rate, s, t }) =>
        averageOverCounts(rate * s, (early) =>
          averageOverCounts(rate * (t - s), (late) => early * (early + late)),
        ),
      mistakes: {
        independent: wrong(
          "Multiplies the two means. The later count includes the earlier one, so they are correlated.",
          ({ rate, s, t }) => rate ** 2 * s * t,
        ),
        "longer-covariance": wrong(
          "Takes the covariance to be the variance of the later count. It is that of the part that they share.",
          ({ rate, s, t }) => rate * t + rate ** 2 * s * t,
        ),
      },
    }),
  },
});
