import { at, defineGenerator, md, sum, z } from "examsmith/authoring";
import { chanceAsk, countAsk } from "../common/asks.js";
import type { Fault } from "../common/notation.js";
import { drawSizing } from "./redundancy-sizing/draw.js";
import { leastOverDesigns, reliabilityByRoot, votersByDiagram } from "./redundancy-sizing/searches.js";
import {
  bestFirst,
  failing,
  MOST_UNITS,
  mixes,
  type Params,
  type PartType,
  takenInTurn,
  unitsNeeded,
  votersNeeded,
} from "./redundancy-sizing/sizing.js";
import { onlyOf, STORIES, type Story, stockOf } from "./redundancy-sizing/wording.js";
import {
  workFewest,
  workLeastCost,
  workOneType,
  workUnitReliability,
  workVoting,
} from "./redundancy-sizing/working.js";

const firstType = ({ parts }: Params): PartType => at(parts, 0);
const lastType = ({ parts }: Params): PartType => at(parts, parts.length - 1);
const total = (counts: readonly number[] | undefined): number | undefined => counts && sum(counts);
const costsIn = (params: Params): number[] => mixes(params).map(({ cost }) => cost);

/** At least two units must work, and at least one is spare. */
const FEWEST_VOTERS = 3;
const NO_TYPES = 'This ask needs a type of unit. Add "parts", such as [{"reliability": 0.6}].';

function refuseMany({ target }: Params, types: readonly PartType[]): Fault {
  if (types.length === 0) return NO_TYPES;
  return (
    types.some((type) => unitsNeeded(type, target) > MOST_UNITS) &&
    `The target takes more than ${MOST_UNITS} units of one type. Lower it, or raise the reliabilities.`
  );
}

function refuseStock(params: Params): Fault {
  return (
    refuseMany(params, params.parts) ||
    (!takenInTurn(params.parts, params.target) &&
      "The whole stock together does not reach the target. Lower it, or add stock.")
  );
}

function refuseVoting(params: Params): Fault {
  const { parts, k, target } = params;
  if (parts.length === 0) return NO_TYPES;
  if (k === undefined) return 'This ask needs the number of units that must work. Add "k".';
  const needed = votersNeeded(firstType(params), k, target);
  if (needed === k) return "The target is met with no spare unit at all. Raise it.";
  return (
    needed > MOST_UNITS &&
    `The target takes more than ${MOST_UNITS} units. Lower it or "k", or raise the reliability.`
  );
}

const between = (least: number, most: number) => z.number().min(least).max(most);

export default defineGenerator<Params, Story>({
  id: "redundancy-sizing",
  title: "Sizing redundancy to reach a target",
  topic: "systems",
  stories: STORIES,
  params: z.strictObject({
    parts: z
      .array(
        z.strictObject({
          reliability: between(0.001, 0.9999),
          stock: z.int().min(1).optional(),
          cost: z.int().min(1).max(1e9).optional(),
        }),
      )
      .max(2)
      .default([]),
    target: between(0.01, 0.999999),
    k: z.int().min(2).max(10).optional(),
    n: z.int().min(2).max(MOST_UNITS).optional(),
  }),
  draw: (rng, { asks, shared }) => drawSizing(rng, asks, shared.int(2, 3)),
  context(params, { system, part, works }, asks) {
    const rule = asks.every((ask) => ask === "voting")
      ? md`${part}s`
      : md`${part}s in parallel: it succeeds if at least one of them ${works}`;
    const setting = md`A ${system} is to be fitted with ${rule}. The ${part}s are independent of one another, and the target is a probability of success of at least ${params.target}.`;
    if (params.parts.length === 0) return setting;
    const [first, last] = [firstType(params), lastType(params)];
    const chances =
      first === last
        ? md`Each ${part} ${works} with probability ${first.reliability}`
        : md`A ${part} of type A ${works} with probability ${first.reliability}, and one of type B with probability ${last.reliability}`;
    return md`${setting} ${chances}.`;
  },
  asks: {
    "one-type": countAsk({
      difficulty: "core",
      refuse: (params) => refuseMany(params, params.parts.slice(-1)),
      usualType: "choice",
      question: (params, { part }) =>
        md`${onlyOf(params, lastType(params))}Calculate the smallest number of ${part}s that meets the target.`,
      work: (params, w, story) => workOneType(w, lastType(params), params.target, story),
      verify: (params) =>
        leastOverDesigns([{ reliability: lastType(params).reliability }], params.target, () => 1),
      mistakes: {
        "rounds-down": {
          value: (params) => unitsNeeded(lastType(params), params.target) - 1,
          why: "Rounds down, which leaves the system just short of the target.",
        },
        "uses-reliability": {
          value: (params) => unitsNeeded({ reliability: failing(lastType(params)) }, params.target),
          why: "Raises a unit's reliability to a power, in place of its chance of failing.",
        },
        "adds-chances": {
          value: (params) => Math.ceil(params.target / lastType(params).reliability),
          why: "Adds the units' reliabilities, as if no two could work at once.",
        },
      },
      hint: () => "The system fails only if every unit does. How small must that chance be?",
    }),

    fewest: countAsk({
      difficulty: "advanced",
      refuse: refuseStock,
      usualType: "choice",
      question: (params, story) =>
        md`${stockOf(params, story)}Calculate the smallest total number of ${story.part}s that meets the target.`,
      // That the poorer type's stock suffices is for the student to see.
      distractions: ["parts.stock"],
      work: workFewest,
      verify: ({ parts, target }) => leastOverDesigns(parts, target, () => 1),
      mistakes: {
        "ignores-stock": {
          value: (params) => unitsNeeded(at(bestFirst(params), 0), params.target),
          why: "Uses only the better type, although there are not enough of it.",
        },
        "poorer-first": {
          value: (params) => total(takenInTurn(bestFirst(params).reverse(), params.target)),
          why: "Starts with the poorer type. Each unit of the better type does more.",
        },
        "extra-only": {
          value: (params) => takenInTurn(bestFirst(params), params.target)?.[1] || undefined,
          why: "Counts only the units of the poorer type, and not the total.",
        },
      },
      hint: () => "Which type lowers the chance of failure most? See how far its stock takes you.",
    }),

    "least-cost": countAsk({
      difficulty: "mastery",
      refuse: (params) =>
        params.parts.length < 2 || params.parts.some(({ cost }) => cost === undefined)
          ? 'This ask weighs two types against each other. Give two entries in "parts", each with a "cost".'
          : refuseStock(params),
      usualType: "choice",
      question: (params, story) =>
        md`A ${story.part} of type A costs ${firstType(params).cost ?? 0}, and one of type B costs ${lastType(params).cost ?? 0}. ${stockOf(params, story)}Calculate the lowest total cost at which the target can be met.`,
      work: workLeastCost,
      verify: ({ parts, target }) => leastOverDesigns(parts, target, ({ cost = 0 }) => cost),
      mistakes: {
        "most-of-first": {
          value: (params) => costsIn(params).at(-1),
          why: "Uses as many of type A as possible, without trying other mixes.",
        },
        "most-of-second": {
          value: (params) => costsIn(params)[0],
          why: "Uses as many of type B as possible, without trying other mixes.",
        },
      },
      hint: () =>
        "For each number of type A, find how many of type B complete the design, and compare the costs.",
    }),

    voting: countAsk(
      {
        difficulty: "advanced",
        refuse: refuseVoting,
        usualType: "choice",
        question: (params, { system, part }) =>
          md`${onlyOf(params, firstType(params))}Suppose that the ${system} succeeds only if at least ${params.k ?? 2} ${part}s work, and that any ${params.k ?? 2} will do. Calculate the smallest number of ${part}s that meets the target.`,
        work: workVoting,
        verify: (params) => votersByDiagram(firstType(params), params.k ?? 2, params.target),
        mistakes: {
          "needs-one": {
            value: (params) => unitsNeeded(firstType(params), params.target),
            why: "Sizes the system as if one working unit were still enough.",
          },
          "separate-groups": {
            value: (params) => (params.k ?? 2) * unitsNeeded(firstType(params), params.target),
            why: "Gives each required unit a parallel group of its own. Any unit can stand in for any other.",
          },
          "more-than-k": {
            value: (params) => votersNeeded(firstType(params), (params.k ?? 2) + 1, params.target),
            why: "Counts the system as failed when exactly the required number of units work.",
          },
        },
        hint: () =>
          "The number that work is binomial. Work out the chance of too few for a trial size, and adjust the size.",
      },
      FEWEST_VOTERS,
    ),

    "unit-reliability": chanceAsk({
      difficulty: "core",
      refuse: ({ n }) => n === undefined && 'This ask needs the number of units. Add "n".',
      question: ({ n = 2, parts }, { part }) =>
        md`Suppose that just ${n} ${part}s are fitted, all of one ${parts.length > 0 ? "new " : ""}model. Calculate the lowest reliability that this model may have if the target is to be met.`,
      work: workUnitReliability,
      verify: ({ n = 2, target }) => reliabilityByRoot(n, target),
      mistakes: {
        "in-series": {
          value: ({ n = 2, target }) => target ** (1 / n),
          why: "Treats the units as in series.",
        },
        "adds-chances": {
          value: ({ n = 2, target }) => target / n,
          why: "Adds the units' reliabilities, as if no two could work at once.",
        },
        complement: {
          value: ({ n = 2, target }) => (1 - target) ** (1 / n),
          why: "Gives a unit's chance of failing.",
        },
      },
      hint: () => "Write down the chance that all of them fail, and set it to what the target allows.",
    }),
  },
});
