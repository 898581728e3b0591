import {
  at,
  type Content,
  counted,
  defineGenerator,
  equals,
  md,
  parallel,
  plus,
  positive,
  probability,
  rounded,
  series,
  sum,
  tex,
  z,
} from "examsmith/authoring";
import { drawUntil, unlessRight, widthFor } from "./common/fair-draws.js";
import { refusing, spreadFault, time, tooLate } from "./common/parameter-faults.js";
import { differenceShown, working } from "./common/working.js";
import {
  covarianceByShock,
  jointByChain,
  momentsOf,
  type Rates,
  simultaneousByShock,
} from "./common-shock/second-methods.js";

interface Params extends Rates {
  /** For `joint-survival`: the times that components 1 and 2 are to outlive. */
  readonly times?: readonly [number, number] | undefined;
}

const FOUR_DECIMALS = 0.002;

const rate = z.number().positive().min(1e-12).max(1e12);

const totalRate = ({ own, common }: Rates): number => sum(own) + common;
const marginalRate = ({ own, common }: Rates, i: number): number => at(own, i) + common;
const marginalMeans = (rates: Rates): number => 1 / marginalRate(rates, 0) + 1 / marginalRate(rates, 1);
const productOfMeans = (rates: Rates): number => 1 / (marginalRate(rates, 0) * marginalRate(rates, 1));
const meanOfProduct = (rates: Rates): number => marginalMeans(rates) / totalRate(rates);

/** `shockTime` is how long the shock must stay away. */
function jointSurvival({ own, common, times = [0, 0] }: Params, shockTime = Math.max(...times)): number {
  return Math.exp(-own[0] * times[0] - own[1] * times[1] - common * shockTime);
}

function explainMarginal(rates: Rates, i: number, part: string): Content {
  return md`Whichever comes sooner, its own failure or the first shock, ends the life of ${part} ${i + 1}. So that lifetime is exponential with rate \(${at(rates.own, i)} + ${rates.common} = ${marginalRate(rates, i)}\).`;
}

function explainTotal(rates: Rates): Content {
  return md`
    The first failure comes with the first of three independent exponential times, so it is exponential with rate
    \[\lambda = ${plus([...rates.own, rates.common])} = ${totalRate(rates)}.\]`;
}

function explainRates(rates: Rates): Content {
  return md`Each ends with its own failure or the first shock, so the lifetimes \(T_1\) and \(T_2\) are exponential with rates \(a = ${marginalRate(rates, 0)}\) and \(b = ${marginalRate(rates, 1)}\). ${explainTotal(rates)}`;
}

const NO_SHOCK = "Leaves out the common shock.";
const AS_INDEPENDENT = "Treats the two lifetimes as independent, and so counts the common shock twice.";

export default defineGenerator({
  id: "common-shock",
  title: "Two components under a common shock",
  topic: "lifetimes",
  stories: [
    { site: "system", part: "component", shocks: "Shocks", unit: "year" },
    { site: "server room", part: "power unit", shocks: "Voltage surges", unit: "year" },
    { site: "hilltop mast", part: "transmitter", shocks: "Lightning strikes", unit: "year" },
    { site: "mine shaft", part: "pump", shocks: "Inrushes of silt", unit: "month" },
    { site: "research reactor", part: "detector", shocks: "Radiation bursts", unit: "month" },
  ],
  params: z
    .strictObject({ own: z.tuple([rate, rate]), common: rate, times: z.tuple([time, time]).optional() })
    .superRefine(refusing(({ own, common }) => spreadFault([...own, common]))),
  draw(rng, { asks }): Params {
    const draw = (): Params => ({
      own: [rng.grid(0.05, 0.3, 0.01), rng.grid(0.05, 0.3, 0.01)],
      common: rng.grid(0.04, 0.15, 0.01),
      ...(asks.includes("joint-survival") ? { times: [rng.int(1, 6), rng.int(1, 6)] } : {}),
    });
    return drawUntil(
      draw,
      (params) =>
        params.own[0] !== params.own[1] &&
        (!params.times || (params.times[0] !== params.times[1] && jointSurvival(params) > 0.1)),
    );
  },
  context: ({ own, common }, { site, part, shocks, unit }) => md`
    A ${site} has two ${part}s, which start at time 0 and are not repaired. Left alone, ${part} 1 would fail after an exponential time with rate ${own[0]} per ${unit}, and ${part} 2 after an exponential time with rate ${own[1]} per ${unit}.

    ${shocks} come as a Poisson process with rate ${common} per ${unit}, and the first of them destroys every ${part} that is still working. The two exponential times and the Poisson process are independent.`,
  asks: {
    "marginal-mean": {
      difficulty: "core",
      question: (_, { part, unit }) => md`Calculate the expected lifetime of ${part} 1, in ${unit}s.`,
      answer: positive,
      leastWidth: (_, answer) => widthFor(1, answer),
      solve: (params) => 1 / marginalRate(params, 0),
      verify: (params) => momentsOf(params, 1).mean,
      mistakes: {
        "ignores-shock": { value: ({ own }) => 1 / own[0], why: NO_SHOCK },
        "all-rates": {
          value: (params) => 1 / totalRate(params),
          why: "Includes the other component's own failure rate, which has no effect on this one.",
        },
        "adds-means": {
          value: ({ own, common }) => 1 / own[0] + 1 / common,
          why: "Adds the mean times to the two causes of failure. The first to come ends the lifetime, so their rates add.",
        },
      },
      hint: () => "Which of the three causes of failure can end this lifetime?",
      solution: (params, answer, { part }) => md`
        ${explainMarginal(params, 0, part)} Its mean is
        \[\frac{1}{${marginalRate(params, 0)}} ${equals(answer)}.\]`,
    },

    "marginal-variance": {
      difficulty: "core",
      question: (_, { part, unit }) =>
        md`Calculate the variance of the lifetime of ${part} 2, in ${unit}s squared.`,
      answer: positive,
      leastWidth: (_, answer) => widthFor(2 * Math.sqrt(answer), answer),
      solve: (params) => marginalRate(params, 1) ** -2,
      verify: (params) => momentsOf(params, 2).variance(),
      mistakes: {
        "ignores-shock": { value: ({ own }) => own[1] ** -2, why: NO_SHOCK },
        "gives-mean": {
          value: (params) => 1 / marginalRate(params, 1),
          why: "Gives the mean, which is also the standard deviation. The variance is its square.",
        },
        "second-moment": {
          value: (params) => 2 * marginalRate(params, 1) ** -2,
          why: "Gives the second moment, without taking away the square of the mean.",
        },
      },
      hint: () => "What is the distribution of the smaller of two independent exponential times?",
      solution: (params, answer, { part }) => md`
        ${explainMarginal(params, 1, part)} Its variance is the square of its mean:
        \[\frac{1}{${marginalRate(params, 1)}^2} ${equals(answer)}.\]`,
    },

    "joint-survival": {
      difficulty: "advanced",
      refuse: (params) =>
        params.times
          ? tooLate(jointSurvival(params), "times")
          : 'This ask needs the time that each component is to outlive. Add "times", such as [2, 3].',
      question: ({ times: [s, t] = [0, 0] }, { part, unit }) =>
        md`Calculate the probability that ${part} 1 lasts more than ${counted(s, unit)} and ${part} 2 lasts more than ${counted(t, unit)}.`,
      answer: probability,
      leastWidth: FOUR_DECIMALS,
      solve: (params) => jointSurvival(params),
      verify: (params) => jointByChain(params, params.times ?? [0, 0]),
      mistakes: {
        "as-independent": {
          value: (params) => jointSurvival(params, sum(params.times ?? [])),
          why: AS_INDEPENDENT,
        },
        "earlier-time": {
          value: (params) =>
            unlessRight(jointSurvival(params, Math.min(...(params.times ?? []))), jointSurvival(params)),
          why: "Keeps the shock away only until the earlier time. It would still destroy the other component after that.",
        },
        "ignores-shock": { value: (params) => jointSurvival(params, 0), why: NO_SHOCK },
      },
      hint: () => "For how long must each of the three causes of failure stay away?",
      solution(params, answer, { part }) {
        const { own, common, times: [s, t] = [0, 0] } = params;
        const later = Math.max(s, t);
        const terms = [own[0] * s, own[1] * t, common * later];
        return md`
          Three independent things must happen: ${part} 1 has no failure of its own by ${s}, ${part} 2 has none by ${t}, and no shock comes by the later time, ${later}. So the probability is \(e^{-A}\), where
          ${working(tex`A`, tex`= ${own[0]} \times ${s} + ${own[1]} \times ${t} \\ &\quad {} + ${common} \times ${later}`, equals(sum(terms)))}
          This gives \(e^{-${rounded(sum(terms))}} ${equals(answer)}\).`;
      },
    },

    "first-failure": {
      difficulty: "core",
      question: (_, { part, unit }) =>
        md`Calculate the expected time until at least one ${part} has failed, in ${unit}s.`,
      answer: positive,
      leastWidth: (_, answer) => widthFor(1, answer),
      solve: (params) => 1 / totalRate(params),
      verify: (params) => momentsOf(params, series([1, 2])).mean,
      mistakes: {
        "as-independent": { value: (params) => 1 / (totalRate(params) + params.common), why: AS_INDEPENDENT },
        "ignores-shock": { value: ({ own }) => 1 / sum(own), why: NO_SHOCK },
        "shorter-mean": {
          value: (params) => 1 / (Math.max(...params.own) + params.common),
          why: "Gives the shorter of the two mean lifetimes. The other component may fail first.",
        },
      },
      hint: () => "How many independent causes can bring the first failure?",
      solution: (params, answer) => md`
        ${explainTotal(params)}
        Its mean is \(1/\lambda ${equals(answer)}\).`,
    },

    simultaneous: {
      difficulty: "advanced",
      question: (_, { part }) =>
        md`Calculate the probability that the two ${part}s fail at the same instant.`,
      answer: probability,
      leastWidth: FOUR_DECIMALS,
      solve: (params) => params.common / totalRate(params),
      verify: simultaneousByShock,
      mistakes: {
        "separate-races": {
          value: (params) => params.common ** 2 * productOfMeans(params),
          why: "Multiplies each component's chance of being destroyed by the shock. It is one shock, so those events are dependent.",
        },
        "counts-shock-twice": {
          value: (params) => params.common / (totalRate(params) + params.common),
          why: "Divides by the sum of the two lifetimes' rates, which counts the shock twice.",
        },
        odds: {
          value: ({ own, common }) => common / sum(own),
          why: "Leaves the shock's own rate out of the total.",
        },
      },
      hint: () => "Which of the three causes of failure must come first?",
      solution: (params, answer) => md`
        ${explainTotal(params)}
        The two fail together exactly when the shock wins that race, which it does with its share of the total rate:
        \[\frac{${params.common}}{${totalRate(params)}} ${equals(answer)}.\]`,
    },

    "last-failure": {
      difficulty: "advanced",
      question: (_, { part, unit }) =>
        md`Calculate the expected time until both ${part}s have failed, in ${unit}s.`,
      answer: positive,
      leastWidth: (_, answer) => widthFor(3, answer),
      solve: (params) => marginalMeans(params) - 1 / totalRate(params),
      verify: (params) => momentsOf(params, parallel([1, 2])).mean,
      mistakes: {
        "as-independent": {
          value: (params) => marginalMeans(params) - 1 / (totalRate(params) + params.common),
          why: AS_INDEPENDENT,
        },
        "adds-means": {
          value: marginalMeans,
          why: "Adds the two mean lifetimes, although they run at the same time.",
        },
        "longer-mean": {
          value: (params) => 1 / (Math.min(...params.own) + params.common),
          why: "Gives the longer of the two mean lifetimes. The other component may be the last to fail.",
        },
      },
      hint: () => "The later and the earlier of two lifetimes add up to the same as the two lifetimes.",
      solution: (params, answer) => md`
        ${explainRates(params)}
        The later failure is at \(M = T_1 + T_2 - \min(T_1, T_2)\), so
        ${working(tex`E[M]`, tex`= \frac{1}{${marginalRate(params, 0)}} + \frac{1}{${marginalRate(params, 1)}} - \frac{1}{${totalRate(params)}}`, equals(answer))}`,
    },

    covariance: {
      difficulty: "mastery",
      question: (_, { unit }) => md`Calculate the covariance of the two lifetimes, in ${unit}s squared.`,
      answer: positive,
      leastWidth: (params, answer) => widthFor(3 * marginalMeans(params), answer),
      solve: (params) => meanOfProduct(params) - productOfMeans(params),
      verify: covarianceByShock,
      mistakes: {
        "product-moment": {
          value: meanOfProduct,
          why: "Gives the mean of the product, without taking away the product of the means.",
        },
        correlation: {
          value: (params) => params.common / totalRate(params),
          why: "Gives the correlation, which is the covariance divided by both standard deviations.",
        },
        "shock-variance": {
          value: ({ common }) => common ** -2,
          why: "Gives the variance of the time to the shock, as if that time were a term in each lifetime.",
        },
      },
      hint: () =>
        md`\(E[T_1 T_2]\) is the integral of \(P(T_1 > s, T_2 > t)\) over all \(s\) and \(t\). Split it along \(s = t\).`,
      solution(params, answer) {
        const [a, b, total] = [marginalRate(params, 0), marginalRate(params, 1), totalRate(params)];
        return md`
          ${explainRates(params)}
          For \(s \le t\), both must last until \(s\), and the second must then go on alone:
          \[P(T_1 > s, T_2 > t) = e^{-\lambda s} e^{-b(t - s)}.\]
          Over \(s \le t\) this integrates to \(1/(\lambda b)\). The half with \(s > t\) gives \(1/(\lambda a)\), so
          ${working(tex`E[T_1 T_2]`, tex`= \frac{1}{${total}} \left(\frac{1}{${a}} + \frac{1}{${b}}\right)`, equals(meanOfProduct(params)))}
          Take away the product of the means, \(1/(ab)\):
          ${working(tex`\operatorname{Cov}`, differenceShown(meanOfProduct(params), productOfMeans(params)), equals(answer))}`;
      },
    },
  },
});
