import { defineGenerator, given, md, positiveRoot, tex, z } from "examsmith/authoring";
import { binomialPmf, poissonPmf } from "../../src/engine/distributions/distributions.js";
import { expectedCount, rateAt, timeOfExpectedCount } from "../../src/engine/processes/poisson-process.js";
import { amountAsk, probabilityAsk } from "../common/asks.js";
import {
  chanceByArrivals,
  countEvent,
  drawCountEvent,
  eventWords,
  massByArrivals,
  offByOne,
  poissonChance,
  workPoisson,
} from "../common/count-events.js";
import { openChance } from "../common/shares.js";
import { binomialMass, divide } from "../common/steps.js";
import { near } from "./common/draws.js";
import { splitByBayes } from "./common/second-methods.js";
import { STREAMS, type Stream } from "./common/stories.js";
import {
  AREA_RULE,
  areaByQuadrature,
  drawRate,
  rateFormula,
  ratePieces,
  workArea,
  workTimeOfArea,
} from "./nonhomogeneous-poisson/rate.js";

const params = z
  .strictObject({
    pieces: ratePieces,
    from: z.number().positive(),
    to: z.number().max(1000),
    event: countEvent.default({ relation: "exactly", count: 1 }),
    level: openChance.default(0.5),
    /** Of `total` events by `to`, so many came by `from`. */
    early: z.int().min(0).default(1),
    total: z.int().min(1).max(20).default(3),
  })
  .refine(({ from, to, early, total }) => from < to && early <= total, {
    error: '"from" must be less than "to", and "early" no more than "total".',
  });
type Params = z.infer<typeof params>;

const before = ({ pieces, from }: Params): number => expectedCount(pieces, 0, from);
const between = ({ pieces, from, to }: Params): number => expectedCount(pieces, from, to);
const overall = ({ pieces, to }: Params): number => expectedCount(pieces, 0, to);
const FROM_ZERO = "Integrates the rate from time 0, and not from the start of the interval.";

export default defineGenerator<Params, Stream>({
  id: "nonhomogeneous-poisson",
  title: "A Poisson process with a varying rate",
  topic: "poisson",
  stories: STREAMS,
  params,
  draw(rng, { shared }) {
    const pieces = drawRate(rng, shared);
    const from = rng.int(1, 3);
    const to = Math.max(from + 1, pieces[1]?.start ?? 0) + rng.int(1, 3);
    const total = rng.int(3, 6);
    const share = expectedCount(pieces, 0, from) / expectedCount(pieces, 0, to);
    return {
      pieces,
      from,
      to,
      event: drawCountEvent(rng, shared, expectedCount(pieces, from, to)),
      level: rng.grid(0.5, 0.95, 0.05),
      early: near(total * share, rng.int(0, 1), 1, total - 1),
      total,
    };
  },
  context: ({ pieces }, { happen, unit }) =>
    given([
      md`${happen} according to a nonhomogeneous Poisson process that starts at time 0.`,
      md`At time \(t\), in ${unit}s, the rate per ${unit} is ${rateFormula(pieces)}`,
    ]),
  asks: {
    mean: amountAsk({
      difficulty: "core",
      question: ({ from, to }, { event }) =>
        md`Calculate the expected number of ${event}s between time ${from} and time ${to}.`,
      hint: () => "The expected count is an area under the rate.",
      work({ pieces, from, to }, w) {
        w.say(
          md`In a short time \(dt\) the expected count is \(\lambda(t)\,dt\). Adding these up, the expected count in an interval is the area under the rate over that interval. As the rate varies, it matters where the interval lies, and not only how long it is.`,
        );
        return workArea(w, AREA_RULE, tex`m`, pieces, from, to);
      },
      verify: ({ pieces, from, to }) => areaByQuadrature(pieces, from, to),
      mistakes: {
        "from-zero": { value: overall, why: FROM_ZERO },
        "last-rate": {
          value: ({ pieces, from, to }) => rateAt(pieces, to) * (to - from),
          why: "Applies the rate at the end of the interval to the whole of it.",
        },
      },
    }),

    count: probabilityAsk({
      difficulty: "advanced",
      question: ({ from, to, event }, story) =>
        md`Calculate the probability of ${eventWords(event, story.event)} between time ${from} and time ${to}.`,
      hint: () => "The count is still Poisson. What is its mean?",
      work({ pieces, from, to, event }, w) {
        const why = md`The count \(N\) in an interval is Poisson even when the rate varies. Its mean is the area under the rate over that interval. ${AREA_RULE}`;
        return workPoisson(w, event, workArea(w, why, tex`m`, pieces, from, to));
      },
      verify: ({ pieces, from, to, event }) => chanceByArrivals(event, areaByQuadrature(pieces, from, to)),
      mistakes: {
        "from-zero": { value: (draw) => poissonChance(draw.event, overall(draw)), why: FROM_ZERO },
        stationary: {
          value: ({ pieces, from, to, event }) => poissonChance(event, expectedCount(pieces, 0, to - from)),
          why: "Moves the interval to start at time 0. With a varying rate, its position matters.",
        },
        "wrong-terms": offByOne(
          ({ event }) => event,
          (draw, event) => poissonChance(event, between(draw)),
        ),
      },
    }),

    "first-arrival": probabilityAsk({
      difficulty: "advanced",
      question: ({ from, to }, { event }) =>
        md`Calculate the probability that the first ${event} of the process comes between time ${from} and time ${to}.`,
      hint: () => md`The first event comes after time \(t\) exactly when the count by then is 0.`,
      work({ pieces, from, to }, w, { event }) {
        w.say(
          md`The time \(T\) of the first ${event} exceeds \(t\) exactly when the count by \(t\) is 0. So \(P(T > t) = e^{-m(t)}\), where \(m(t)\) is the area under the rate up to \(t\).`,
        );
        const early = workArea(w, AREA_RULE, tex`m(${from})`, pieces, 0, from);
        const late = workArea(w, "", tex`m(${to})`, pieces, 0, to);
        return w.step(
          md`The first ${event} must come after time ${from}, but not after time ${to}.`,
          tex`P(T > ${from}) - P(T > ${to}) = e^{-${early}} - e^{-${late}}`,
          Math.exp(-early) - Math.exp(-late),
        );
      },
      verify: ({ pieces, from, to }) =>
        massByArrivals(0, areaByQuadrature(pieces, 0, from)) *
        chanceByArrivals({ relation: "at least", count: 1 }, areaByQuadrature(pieces, from, to)),
      mistakes: {
        "any-event": {
          value: (draw) => 1 - Math.exp(-between(draw)),
          why: "Gives the chance of some event in the interval. For it to be the first, none may come earlier.",
        },
        "exactly-one": {
          value: (draw) => Math.exp(-before(draw)) * poissonPmf(1, between(draw)),
          why: "Requires exactly one event in the interval. Others may follow the first.",
        },
      },
    }),

    "first-percentile": amountAsk({
      difficulty: "mastery",
      question: ({ level }, { event }) =>
        md`Calculate the time \(t\) at which the probability of at least one ${event} so far reaches ${level}.`,
      hint: () => "What must the expected count be by then?",
      work({ pieces, level }, w, { event }) {
        const needed = w.step(
          md`Let \(m(t)\) be the area under the rate up to \(t\). The chance of at least one ${event} by then is \(1 - e^{-m(t)}\), so find first what the area must be.`,
          tex`m(t) = -\ln(1 - ${level})`,
          -Math.log(1 - level),
        );
        return workTimeOfArea(w, pieces, needed);
      },
      verify: ({ pieces, level }) =>
        positiveRoot((t) => Math.exp(-areaByQuadrature(pieces, 0, t)) - (1 - level)),
      mistakes: {
        "other-tail": {
          value: ({ pieces, level }) => timeOfExpectedCount(pieces, 0, -Math.log(level)),
          why: "Sets the chance of no event, and not of at least one, equal to the given probability.",
        },
        "count-as-chance": {
          value: ({ pieces, level }) => timeOfExpectedCount(pieces, 0, level),
          why: "Sets the expected count equal to the given probability.",
        },
      },
    }),

    "given-total": probabilityAsk({
      difficulty: "advanced",
      question: ({ from, to, early, total }, { event }) =>
        md`By time ${to} the process has had ${eventWords({ relation: "exactly", count: total }, event)}. Calculate the probability that exactly ${early} of them came by time ${from}.`,
      hint: () => "Given the total, each time has a density in proportion to the rate.",
      work({ pieces, from, to, early, total }, w, { event }) {
        w.say(
          md`Given the total, the times of the ${event}s are independent, each with a density in proportion to the rate. So the chance that one is early is the early share of the area under the rate, and not of the time.`,
        );
        const part = workArea(w, AREA_RULE, tex`m(${from})`, pieces, 0, from);
        const whole = workArea(w, "", tex`m(${to})`, pieces, 0, to);
        const p = divide(w, md`Take the share that lies before time ${from}.`, tex`p`, part, whole);
        return binomialMass(
          w,
          md`The early count \(K\) is then binomial, with ${total} trials.`,
          tex`P(K = ${early})`,
          early,
          total,
          p,
        );
      },
      verify: ({ pieces, from, to, early, total }) =>
        splitByBayes(early, total, areaByQuadrature(pieces, 0, from), areaByQuadrature(pieces, from, to)),
      mistakes: {
        uniform: {
          value: ({ from, to, early, total }) => binomialPmf(early, total, from / to),
          why: "Spreads the times uniformly. Their density is in proportion to the rate.",
        },
        unconditional: {
          value: (draw) => poissonPmf(draw.early, before(draw)),
          why: "Uses the Poisson law for the early count, as though the total were not known.",
        },
      },
    }),
  },
});
