import {
  type Content,
  counted,
  defineGenerator,
  exactly,
  kOutOf,
  lifetimeNotation,
  lifetimeOf,
  listed,
  type Mistake,
  md,
  positiveRoot,
  probability,
  range,
  type SystemLifetime,
  systemLifetime,
  tex,
  z,
} from "examsmith/authoring";
import { amountAsk, wrong } from "../common/asks.js";
import { printedGamma } from "./common/gamma-table.js";
import {
  describeLaw,
  drawLaw,
  LAWS,
  recallSurvivals,
  survivalOfOne,
  workSurvivalOfOne,
} from "./common/laws.js";
import { varianceMistakes } from "./common/mean-mistakes.js";
import type { Setting } from "./common/settings.js";
import { expansion, type Order, type Params, workMoment } from "./k-out-of-n-lifetime/moments.js";
import { atLeast, justSoMany, workAtLeast } from "./k-out-of-n-lifetime/tail.js";

function byEngine({ k, n, lifetime }: Params): SystemLifetime {
  return systemLifetime(kOutOf(k, n), lifetimeOf(lifetime));
}

function refuseMoment(params: Params, order: Order): string | undefined {
  const { weibull, pareto } = params.lifetime;
  if (pareto && params.k * pareto.shape <= order) {
    return `The ${order === 1 ? "mean" : "variance"} is infinite, as k × shape is not above ${order}. Raise k or the shape.`;
  }
  const cancels =
    (weibull || pareto) && expansion(params).some(({ coefficient }) => Math.abs(coefficient) > 1e5);
  return cancels
    ? "The working for this law has too many large terms to be done by hand. Take n smaller, or k nearer to n."
    : undefined;
}

/** The values of Γ that a Weibull question needs, as calculators have no key for them. */
function gammaValues({ lifetime: { weibull } }: Params, order: Order): Content {
  if (!weibull) return "";
  const values = range(1, order)
    .filter((m) => m !== weibull.shape)
    .map((m) => tex`\Gamma(1 + ${m}/${weibull.shape}) \approx ${printedGamma(1 + m / weibull.shape)}`);
  return values.length > 0 ? md` You may use ${listed(values)}.` : "";
}

const meanOf = (params: Params): number => exactly((w) => workMoment(w, params, 1));

/** The mistake of working with another k, where that is a possible one. */
function wrongK(why: string, order: Order, kOf: (params: Params) => number): Mistake<Params> {
  return wrong(why, (params) => {
    const other = { ...params, k: kOf(params) };
    const isPossible = other.k >= 1 && other.k <= params.n && !refuseMoment(other, order);
    return isPossible ? exactly((w) => workMoment(w, other, order)) : undefined;
  });
}

const STOPS_EARLY =
  "Stops one failure too early. The system still works with exactly the required number of parts.";

function onePart({ lifetime, t = 0 }: Params): number {
  return survivalOfOne(lifetime, t);
}

interface Story extends Setting {
  /** The size of a part's lifetime. */
  readonly typical: number;
}

export default defineGenerator<Params, Story>({
  id: "k-out-of-n-lifetime",
  title: "Lifetime of a k-out-of-n system",
  topic: "lifetimes",
  stories: [
    { system: "pumping station", part: "pump", unit: "hour", typical: 1000 },
    { system: "satellite", part: "gyroscope", unit: "year", typical: 10 },
    { system: "storage array", part: "disk", unit: "month", typical: 40 },
    { system: "ventilation plant", part: "fan", unit: "week", typical: 100 },
    { system: "weather buoy", part: "sensor", unit: "day", typical: 200 },
  ],
  params: z
    .strictObject({
      k: z.int().min(1),
      n: z.int().min(2).max(200),
      lifetime: lifetimeNotation,
      t: z.number().min(0).optional(),
    })
    .refine(({ k, n }) => k <= n, {
      error: '"k" cannot be more than "n". It is the number of parts that must work.',
    }),
  draw(rng, { asks, story, shared }) {
    const law = shared.pick(["exponential", ...LAWS]);
    const forVariance = asks.includes("variance");
    // Sizes that keep the working to a few terms.
    const expanded = (law === "weibull" || law === "pareto") && asks.some((ask) => ask !== "survival");
    const spare = expanded ? 1 : shared.int(1, 3);
    // The middle one of uniform lifetimes has one part's mean, which needs no reliability theory.
    const isTelling = (k: number): boolean => law !== "uniform" || k !== spare + 1;
    const k = rng.pick(
      expanded ? range(1, forVariance ? 2 : 4) : range(2, 5).filter((k) => k + spare <= 7 && isTelling(k)),
    );
    const params = { k, n: k + spare, lifetime: drawLaw(rng, law, story.typical, forVariance) };
    if (!asks.includes("survival")) return params;
    // A time near the system's median, where the answer is neither 0 nor 1 to four decimals.
    const p = k / (params.n + 1) + rng.grid(-0.12, 0.16, 0.01);
    const t = positiveRoot((time) => survivalOfOne(params.lifetime, time) - p);
    return { ...params, t: Number(t.toPrecision(2)) };
  },
  context({ k, n, lifetime }, { system, part, unit }) {
    const needs = k === n ? (n === 2 ? "both" : "all") : md`at least ${k === 1 ? "one" : k}`;
    return md`A ${system} has ${n} ${part}s and works as long as ${needs} of them ${k === 1 ? "is" : "are"} working. The ${part}s all start new and run at the same time, and none is repaired. Their lifetimes are independent and ${describeLaw(lifetime, unit)}`;
  },
  asks: {
    mean: amountAsk({
      difficulty: "advanced",
      refuse: (params) => refuseMoment(params, 1),
      question: (params, { system, unit }) =>
        md`Calculate the expected lifetime of the ${system}, in ${unit}s.${gammaValues(params, 1)}`,
      hint: ({ lifetime }) =>
        lifetime.exponential
          ? md`Which failure stops the system? How long is the wait for the next failure while \(i\) parts are working?`
          : lifetime.uniform
            ? "Which failure stops the system? Its time is an order statistic of a uniform sample."
            : md`Write the system's survival function as a polynomial in \(S(t)\), and integrate term by term.`,
      work: (params, w) => workMoment(w, params, 1),
      verify: (params) => byEngine(params).mean(),
      mistakes: {
        "counts-failures": wrongK(
          "Takes the number of parts that must work as the number of failures that stops the system.",
          1,
          ({ k, n }) => n - k + 1,
        ),
        "stops-early": wrongK(STOPS_EARLY, 1, ({ k }) => k + 1),
        "stops-late": wrongK(
          "Runs one failure too long. The system stops as soon as fewer than the required number of parts work.",
          1,
          ({ k }) => k - 1,
        ),
      },
    }),

    variance: amountAsk({
      difficulty: "advanced",
      refuse: (params) => refuseMoment(params, 2),
      question: (params, { system, unit }) =>
        md`Calculate the variance of the lifetime of the ${system}, in ${unit}s squared.${gammaValues(params, 2)}`,
      hint: ({ lifetime }) =>
        lifetime.exponential
          ? "The waits between failures are independent and exponential, so their variances add."
          : lifetime.uniform
            ? "An order statistic of a uniform sample has a scaled beta distribution."
            : md`Write \(P(T > t)\) as a polynomial in \(S(t)\). Integrate it for the mean, and \(2t\) times it for the second moment.`,
      work: (params, w) => workMoment(w, params, 2),
      verify: (params) => byEngine(params).variance(),
      mistakes: {
        ...varianceMistakes(meanOf),
        "squares-mean": wrong(
          "Squares the mean, as if the system's lifetime were exponential.",
          (params: Params) => meanOf(params) ** 2,
        ),
        "stops-early": wrongK(STOPS_EARLY, 2, ({ k }) => k + 1),
      },
    }),

    survival: amountAsk({
      difficulty: "core",
      answer: probability,
      refuse: ({ t }) => t === undefined && 'The ask "survival" needs a time. Add "t".',
      question: ({ t = 0 }, { system, unit }) =>
        md`Calculate the probability that the ${system} is still working after ${counted(t, unit)}.`,
      hint: () => "Find one part's chance of lasting that long. The number of parts that do is binomial.",
      work(params, w, { system, part, unit }) {
        const { k, lifetime, t = 0 } = params;
        w.say(
          md`Let \(K\) be the number of ${part}s that are still working after ${counted(t, unit)}. None is repaired, so the ${system} has lasted until then exactly when \(K \ge ${k}\).`,
        );
        const p = workSurvivalOfOne(
          w,
          md`Start with the chance that one ${part} lasts that long.${recallSurvivals([lifetime])}`,
          tex`p`,
          lifetime,
          t,
        );
        return workAtLeast(w, params, p);
      },
      verify: (params) => byEngine(params).survival(params.t ?? 0),
      mistakes: {
        "exactly-k": wrong(
          "Counts only the case in which exactly the required number of parts work. More than that will also do.",
          (params) => justSoMany(params, params.k, onePart(params)),
        ),
        "more-than-k": wrong(
          "Leaves out the case in which exactly the required number of parts work.",
          (params) => atLeast(params, params.k + 1, onePart(params)),
        ),
        "uses-failure-chance": wrong(
          "Uses a part's chance of having failed in place of its chance of still working.",
          (params) => atLeast(params, params.k, 1 - onePart(params)),
        ),
        complement: wrong("Gives the probability that the system has failed.", (_, chance) => 1 - chance),
      },
    }),
  },
});
