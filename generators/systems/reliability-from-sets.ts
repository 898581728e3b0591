import {
  type Ask,
  at,
  type Content,
  defineGenerator,
  enumerateReliability,
  equals,
  fromCuts,
  fromPaths,
  type Mistake,
  md,
  paragraphs,
  parallel,
  reliability,
  rounded,
  type SetKind,
  series,
  setOf,
  sum,
  times,
  unreliability,
  z,
} from "examsmith/authoring";
import { drawUntil } from "../common/draws.js";
import { modelOf, refuseWithoutReliabilities, STORIES, showSets } from "../common/model.js";
import { reporting, SYSTEM_FIELDS, type SystemParams, systemFault } from "../common/notation.js";
import { chanceAsk } from "../common/number-asks.js";
import { type Family, type Members, meets, OTHER_KIND, SET_WORD, union } from "../common/sets.js";
import {
  explainByHand,
  openByHand,
  oriented,
  reliabilityByHand,
  setsIn,
  tooManySets,
} from "./common/by-hand.js";
import { drawFromSets, MANY_TERMS } from "./common/draw-sets.js";
import { chanceFor, chanceOfAll, chanceOfAny, explainChanceOfAny } from "./common/inclusion-exclusion.js";
import { type Reliabilities, showReliabilities } from "./common/reliabilities.js";
import { anyOf } from "./common/series-parallel.js";

type Params = SystemParams;

const kindIn = (params: Params): SetKind => setsIn(params).kind;
const chanceIn = (params: Params): Reliabilities => chanceFor(kindIn(params), modelOf(params).p);
/** The chance that some given set is complete: of working for paths, and of failing for cuts. */
const anySet = (params: Params): number => chanceOfAny(setsIn(params).family, chanceIn(params));
const firstSet = (params: Params): Members => at(setsIn(params).family, 0);
const eachSet = (params: Params, family: Family): number[] =>
  family.map((set) => chanceOfAll(set, chanceIn(params)));

/** The first two sets that share a component. */
function overlapping(params: Params): Family {
  const { family } = setsIn(params);
  const pairs = family.flatMap((a, i) => family.slice(i + 1).map((b) => [a, b]));
  return pairs.find(([a = [], b = []]) => meets(a, b)) ?? [];
}

/** Wrong ways to the reliability. `turn` takes that to what is asked for. */
function slips(turn: (works: number) => number): Record<string, Mistake<Params>> {
  const from = (anyComplete: (params: Params) => number) => (params: Params) =>
    turn(oriented(kindIn(params), anyComplete(params)));
  return {
    "independent-sets": {
      value: from((params) => anyOf(eachSet(params, setsIn(params).family))),
      why: "Treats the minimal sets as independent. They share components, so this is only a bound.",
    },
    "adds-sets": {
      value: from((params) => sum(eachSet(params, setsIn(params).family))),
      why: "Adds the chances of the sets, and so counts more than once the cases in which several are complete.",
    },
    "other-kind": {
      value(params) {
        const kind = OTHER_KIND[kindIn(params)];
        return turn(oriented(kind, chanceOfAny(setsIn(params).family, chanceFor(kind, modelOf(params).p))));
      },
      why: "Mixes up path sets with cut sets. The system works if all of some path set works, and fails if all of some cut set fails.",
    },
  };
}

const RULES = {
  paths: "The system works exactly when the whole of some minimal path set works.",
  cuts: "The system fails exactly when the whole of some minimal cut set has failed.",
};

const hint = (params: Params): Content =>
  md`${RULES[kindIn(params)]} Sets that share a component are not independent.`;
const opening = (params: Params): Content => md`${RULES[kindIn(params)]} ${openByHand(params)}`;
const working = (params: Params): Content => paragraphs([opening(params), explainByHand(params)]);

function reliabilityFrom(kind: SetKind): Ask<Params, string> {
  return chanceAsk({
    difficulty: "advanced",
    notWith: [`from-${OTHER_KIND[kind]}`, "failure"],
    refuse: (params) =>
      kindIn(params) !== kind &&
      `This ask starts from ${SET_WORD[kind]}s. Write the system as {"${kind}": […]}, or use "from-${OTHER_KIND[kind]}".`,
    question: (_, story) => md`Calculate the probability that the ${story} works.`,
    leastWidth: MANY_TERMS,
    solve: (params) => reliabilityByHand(params),
    verify: (params) => reliability(modelOf(params).structure, modelOf(params).p),
    mistakes: slips((value) => value),
    hint,
    solution: working,
  });
}

export default defineGenerator<Params, string>({
  id: "reliability-from-sets",
  title: "Reliability from minimal path sets or cut sets",
  topic: "systems",
  stories: STORIES,
  params: z
    .strictObject(SYSTEM_FIELDS)
    .superRefine(
      reporting(
        (params: Params) => systemFault(params) || tooManySets(params) || refuseWithoutReliabilities(params),
      ),
    ),
  draw(rng, { asks, shared }) {
    const [either, count, n, equal] = [
      shared.pick(["paths", "cuts"]),
      shared.pick([3, 3, 4]),
      shared.int(5, 6),
      shared.chance(0.4),
    ];
    const kind = (["paths", "cuts"] as const).find((one) => asks.includes(`from-${one}`)) ?? either;
    return drawUntil(
      () => drawFromSets(rng, { kind, n, count }, equal),
      // Treating the sets as independent must not come near the answer.
      (params) =>
        anySet(params) > 0.12 && anyOf(eachSet(params, setsIn(params).family)) - anySet(params) > 0.02,
    );
  },
  context: (params, story) =>
    paragraphs([
      showSets(params, kindIn(params), story),
      showReliabilities(modelOf(params).names, modelOf(params).p),
    ]),
  asks: {
    "two-sets": chanceAsk({
      difficulty: "core",
      refuse: (params) =>
        overlapping(params).length === 0 && "No two of the sets share a component. Use another ask.",
      question(params) {
        const [a = [], b = []] = overlapping(params);
        return md`Calculate the probability that, in at least one of the sets ${setOf(a)} and ${setOf(b)}, every component ${kindIn(params) === "paths" ? "works" : "has failed"}.`;
      },
      solve: (params) => chanceOfAny(overlapping(params), chanceIn(params)),
      verify: (params) => enumerateReliability(fromPaths(overlapping(params)), chanceIn(params)),
      mistakes: {
        "independent-sets": {
          value: (params) => anyOf(eachSet(params, overlapping(params))),
          why: "Treats the two sets as independent, although they share a component.",
        },
        "adds-sets": {
          value: (params) => sum(eachSet(params, overlapping(params))),
          why: "Adds the two chances, and so counts twice the case in which both sets are complete.",
        },
        both: {
          value: (params) => chanceOfAll(union(overlapping(params).flat(), []), chanceIn(params)),
          why: "Gives the chance for both sets at once, and not for at least one.",
        },
      },
      hint: () =>
        "Add the two chances, and take away the chance of both. A shared component counts once in that.",
      solution: (params) =>
        md`${openByHand(params)} ${explainChanceOfAny(overlapping(params), kindIn(params), modelOf(params).p)}`,
    }),

    "from-paths": reliabilityFrom("paths"),
    "from-cuts": reliabilityFrom("cuts"),

    failure: chanceAsk({
      difficulty: "advanced",
      question: (_, story) => md`Calculate the probability that the ${story} fails.`,
      leastWidth: MANY_TERMS,
      solve: (params) => 1 - reliabilityByHand(params),
      verify: (params) => unreliability(modelOf(params).structure, modelOf(params).p),
      mistakes: slips((value) => 1 - value),
      hint,
      solution: (params, answer) =>
        kindIn(params) === "cuts"
          ? paragraphs([
              opening(params),
              explainChanceOfAny(setsIn(params).family, "cuts", modelOf(params).p),
              "That is the probability that the system fails.",
            ])
          : md`${working(params)} The system fails with probability \(1 - ${rounded(anySet(params))} ${equals(answer)}\).`,
    }),

    "set-posterior": chanceAsk({
      difficulty: "mastery",
      refuse: (params) =>
        anySet(params) < 1e-6 &&
        "The condition all but never holds, so it cannot be given. Use less extreme reliabilities.",
      question: (params, story) =>
        kindIn(params) === "paths"
          ? md`Given that the ${story} works, calculate the probability that the whole of the path set ${setOf(firstSet(params))} works.`
          : md`Given that the ${story} has failed, calculate the probability that the whole of the cut set ${setOf(firstSet(params))} has failed.`,
      leastWidth: (params, answer) => (MANY_TERMS * Math.max(answer, 0.5)) / anySet(params),
      solve: (params) => chanceOfAll(firstSet(params), chanceIn(params)) / anySet(params),
      verify(params) {
        const { structure, p } = modelOf(params);
        return kindIn(params) === "paths"
          ? reliability(series([structure, ...firstSet(params)]), p) / reliability(structure, p)
          : unreliability(parallel([structure, fromCuts([firstSet(params)])]), p) /
              unreliability(structure, p);
      },
      mistakes: {
        unconditional: {
          value: (params) => chanceOfAll(firstSet(params), chanceIn(params)),
          why: "Gives the set's own chance, without dividing by the chance of what is given.",
        },
        "adds-sets": {
          value: (params) =>
            chanceOfAll(firstSet(params), chanceIn(params)) / sum(eachSet(params, setsIn(params).family)),
          why: "Divides by the sum of the sets' chances, as if only one set could be complete at a time.",
        },
      },
      hint: () => "The event asked about implies the one that is given. What is the chance of both, then?",
      solution(params, answer) {
        const [kind, set] = [kindIn(params), firstSet(params)];
        return md`
          ${opening(params)}

          ${explainChanceOfAny(setsIn(params).family, kind, modelOf(params).p)}

          That is the chance of what is given. If the whole of ${setOf(set)} ${kind === "paths" ? "works, so does" : "has failed, so has"} the system, so the chance of both is the set's own. The probability asked for is
          \[\frac{${times(set.map(chanceIn(params)))}}{${rounded(anySet(params))}} ${equals(answer)}.\]`;
      },
    }),
  },
});
