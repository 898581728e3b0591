import {
  aligned,
  blockDiagram,
  counted,
  defineGenerator,
  drawSeriesParallel,
  gamma,
  md,
  positiveRoot,
  probability,
  range,
  reliability,
  type Structure,
  type SystemLifetime,
  type SystemNode,
  series,
  sum,
  systemLifetime,
  systemNotation,
  systemOf,
  table,
  z,
} from "examsmith/authoring";
import { partsOf } from "../../src/engine/structures/structure.js";
import { amountAsk } from "../common/asks.js";
import { capitalised } from "../common/capitalised.js";
import { AGEING_SHAPES } from "./common/ageing-laws.js";
import { STORIES, type Story } from "./common/stories.js";
import {
  meanOf,
  type Params,
  workComponent,
  workMission,
  workParallelMean,
  workSeriesMean,
  workSurvival,
} from "./ihr-bounds/working.js";

const structureOf = ({ system }: Params): Structure => systemOf({ system }).structure;
const totalRate = ({ means }: Params): number => sum(means.map((mean) => 1 / mean));
const floorOf = (given: Params, name: string): number => Math.exp(-(given.t ?? 0) / meanOf(given, name));
const reduced = (given: Params, p: (name: string) => number): number => reliability(structureOf(given), p);
const missionOf = (given: Params): number => -Math.log(given.target) / totalRate(given);

/** The components in each place, or nothing if there is a block that is neither series nor parallel. */
function placesIn(node: Structure): string[] {
  if (node.kind === "component") return [node.name];
  return node.kind === "series" || node.kind === "parallel" ? partsOf(node).flatMap(placesIn) : [""];
}

const params: z.ZodType<Params> = z
  .strictObject({
    system: z.custom<SystemNode>((system) => systemNotation.safeParse({ system }).success, {
      error: '"system" must be a node of the system notation, such as {series: [1, 2]}.',
    }),
    means: z.array(z.number().min(1e-6).max(1e9)).min(2).max(12),
    t: z.number().min(1e-9).max(1e9).optional(),
    target: z.number().min(0.01).max(0.9999).default(0.9),
  })
  .refine(
    (given) =>
      String(
        placesIn(structureOf(given))
          .map(Number)
          .sort((a, b) => a - b),
      ) === String(range(1, given.means.length)),
    {
      error:
        '"system" must be series and parallel groups of the components 1 to n, each once, with one of the "means" for each.',
    },
  );

/** The system under ageing laws that have the given means. A verifier takes the worst of them. */
function candidates(given: Params, structure: Structure, shapes = AGEING_SHAPES): SystemLifetime[] {
  return shapes.map((shape) =>
    systemLifetime(structure, (name) => ({
      law: "weibull",
      shape,
      scale: meanOf(given, name) / gamma(1 + 1 / shape),
    })),
  );
}

const meansOf = (given: Params): number[] =>
  candidates(given, structureOf(given), [1, 2]).map((life) => life.mean());
const leastSurvival = (lives: readonly SystemLifetime[], t: number): number =>
  Math.min(...lives.map((life) => life.survival(t)));

const isAll = (given: Params, kind: "series" | "parallel"): boolean =>
  structureOf(given).kind === kind && partsOf(structureOf(given)).length === given.means.length;
const needsSeries = (given: Params): string | false =>
  !isAll(given, "series") && "This ask needs all the components in one series.";
const needsEarlyTime = ({ t = Infinity, means }: Params): string | false =>
  t >= Math.min(...means) && 'The bound holds only for a "t" below every mean.';

export default defineGenerator<Params, Story>({
  id: "ihr-bounds",
  title: "Bounds from the means of components that age",
  topic: "bounds",
  stories: STORIES,
  params,
  draw(rng, { asks, shared }): Params {
    const inSeries = asks.includes("series-mean") || asks.includes("mission");
    const n = asks.includes("parallel-mean") ? shared.int(2, 3) : shared.int(3, inSeries ? 4 : 5);
    const system = inSeries
      ? { series: range(1, n) }
      : asks.includes("parallel-mean")
        ? { parallel: range(1, n) }
        : drawSeriesParallel(rng, n);
    const means = range(1, n).map(() => rng.grid(12, 40, 2));
    return {
      system,
      means,
      t: Math.round(Math.min(...means) * rng.grid(0.45, 0.9, 0.05)),
      target: rng.grid(0.7, 0.9, 0.05),
    };
  },
  context(given, { system, part, unit }, asks) {
    if (asks.every((ask) => ask === "component"))
      return md`${capitalised(part)} 1 of a ${system} is new. All that is known of its lifetime is that its mean is ${counted(meanOf(given, "1"), unit)}, and that its hazard rate never falls with age.`;
    return md`
      A ${system} has ${given.means.length} ${part}s, arranged as shown.

      ${blockDiagram({ structure: structureOf(given) })}

      The ${part}s are new, and their lifetimes are independent. All that is known of each lifetime is its mean, and that its hazard rate never falls with age.

      ${table([capitalised(part), ...range(1, given.means.length)], [[`Mean (${unit}s)`, ...aligned(given.means)]])}`;
  },
  asks: {
    component: amountAsk({
      difficulty: "core",
      refuse: needsEarlyTime,
      question: ({ t = 0 }, { part, unit }) =>
        md`Calculate the best lower bound on the probability that ${part} 1 survives for ${counted(t, unit)}.`,
      answer: probability,
      work: workComponent,
      verify: (given) => leastSurvival(candidates(given, series([1])), given.t ?? 0),
      mistakes: {
        linear: {
          value: (given) => 1 - (given.t ?? 0) / meanOf(given, "1"),
          why: "Lets the survival chance fall in a straight line to 0 at the mean. That is a weaker bound.",
        },
        fails: { value: (given) => 1 - floorOf(given, "1"), why: "Bounds the chance of failure." },
        inverted: {
          value: (given) => Math.exp(-meanOf(given, "1") / (given.t ?? 0)),
          why: "Divides the mean by the time.",
        },
      },
      hint: () => "Early in life, which law with this mean and no falling hazard does worst?",
    }),

    survival: amountAsk({
      difficulty: "advanced",
      refuse: needsEarlyTime,
      question: ({ t = 0 }, { system, unit }) =>
        md`Calculate the best lower bound on the probability that the ${system} survives for ${counted(t, unit)}.`,
      answer: probability,
      work: workSurvival,
      verify: (given) => leastSurvival(candidates(given, structureOf(given)), given.t ?? 0),
      mistakes: {
        "all-in-series": {
          value: (given) =>
            isAll(given, "series") ? undefined : Math.exp(-(given.t ?? 0) * totalRate(given)),
          why: "Needs every component to survive, and so ignores the redundancy.",
        },
        linear: {
          value: (given) => reduced(given, (name) => 1 - (given.t ?? 0) / meanOf(given, name)),
          why: "Lets each survival chance fall in a straight line to 0 at its mean. That is a weaker bound.",
        },
        "failure-chances": {
          value: (given) => reduced(given, (name) => 1 - floorOf(given, name)),
          why: "Puts the components' chances of failure into the reliability function.",
        },
      },
      hint: () => "Bound each component first. The reliability function rises in each of its arguments.",
    }),

    "series-mean": amountAsk({
      difficulty: "advanced",
      refuse: needsSeries,
      question: (_, { system, unit }) =>
        md`Calculate the best lower bound on the expected lifetime of the ${system}, in ${unit}s.`,
      work: workSeriesMean,
      verify: (given) => Math.min(...meansOf(given)),
      mistakes: {
        "least-mean": {
          value: ({ means }) => Math.min(...means),
          why: "Gives the smallest mean, which is an upper bound.",
        },
        "harmonic-mean": {
          value: (given) => given.means.length / totalRate(given),
          why: "Averages the rates. In series they add.",
        },
        "mean-over-n": {
          value: ({ means }) => sum(means) / means.length ** 2,
          why: "Averages the means before turning them into a rate.",
        },
      },
      hint: () => "Aging makes lifetimes less variable. Does that help or harm the shortest of them?",
    }),

    "parallel-mean": amountAsk({
      difficulty: "mastery",
      notWith: ["series-mean", "mission"],
      refuse: (given) =>
        !(isAll(given, "parallel") && given.means.length <= 4) &&
        "This ask needs up to four components, all in parallel.",
      question: (_, { system, unit }) =>
        md`Calculate the best upper bound on the expected lifetime of the ${system}, in ${unit}s.`,
      work: workParallelMean,
      verify: (given) => Math.max(...meansOf(given)),
      mistakes: {
        "sum-of-means": {
          value: ({ means }) => sum(means),
          why: "Adds the means, as if each began when the last one failed. That is a weaker bound.",
        },
        "largest-mean": {
          value: ({ means }) => Math.max(...means),
          why: "Gives the largest mean, which is a lower bound.",
        },
      },
      hint: () => "Aging makes lifetimes less variable. Does that help or harm the longest of them?",
    }),

    mission: amountAsk({
      difficulty: "advanced",
      refuse: (given) =>
        needsSeries(given) ||
        (missionOf(given) >= 0.99 * Math.min(...given.means) &&
          'That time is not below every mean, so the bound does not hold. Raise "target".'),
      question: ({ target }, { system, unit }) =>
        md`Calculate the longest time, in ${unit}s, for which the ${system} is guaranteed to survive with probability at least ${target}.`,
      work: workMission,
      verify(given) {
        const lives = candidates(given, structureOf(given));
        return positiveRoot((t) => leastSurvival(lives, t) - given.target);
      },
      mistakes: {
        "weakest-only": {
          value: ({ means, target }) => -Math.log(target) * Math.min(...means),
          why: "Guards only the component with the smallest mean.",
        },
        linear: {
          value: (given) => (1 - given.target) / totalRate(given),
          why: "Lets the survival chance fall in a straight line.",
        },
        "wrong-share": {
          value: (given) => -Math.log(1 - given.target) / totalRate(given),
          why: "Takes the logarithm of the chance of failure.",
        },
      },
      hint: () => "Write the lower bound on the system's survival as a function of time, and solve.",
    }),
  },
});
