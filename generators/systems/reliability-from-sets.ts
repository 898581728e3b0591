import {
  at,
  type Content,
  defineGenerator,
  fromPaths,
  type Mistake,
  md,
  paragraphs,
  reliability,
  type SetKind,
  setOf,
  sum,
  tex,
  type WorkedAsk,
  type Working,
  z,
} from "examsmith/authoring";
import { chanceAsk } from "../common/asks.js";
import { drawUntil } from "../common/draws.js";
import { modelOf, overStates, refuseWithoutReliabilities, STORIES, showSets } from "../common/model.js";
import { reporting, SYSTEM_FIELDS, type SystemParams, systemFault } from "../common/notation.js";
import { anyOf } from "../common/reduction.js";
import { type Family, type Members, meets, OTHER_KIND, SET_WORD, union } from "../common/sets.js";
import { fromOne } from "../common/steps.js";
import { atMostOne, symbolsOf } from "../common/symbols.js";
import {
  methodFor,
  notationFor,
  oriented,
  reliabilityOf,
  SET_RULES,
  setsIn,
  symbolFor,
  tooManySets,
  workReliability,
} from "./common/by-hand.js";
import { drawFromSets } from "./common/draw-sets.js";
import { chanceFor, chanceOfAll, factorsOf, IN_FULL, workAnySet } from "./common/inclusion-exclusion.js";
import { type Reliabilities, showReliabilities } from "./common/reliabilities.js";

type Params = SystemParams;

const kindIn = (params: Params): SetKind => setsIn(params).kind;
const chanceIn = (params: Params): Reliabilities => chanceFor(kindIn(params), modelOf(params).p);
/** The chance that some given set is complete: of working for paths, and of failing for cuts. */
const anySet = (params: Params): number => oriented(kindIn(params), reliabilityOf(params));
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
        return turn(
          oriented(kind, reliability(fromPaths(setsIn(params).family), chanceFor(kind, modelOf(params).p))),
        );
      },
      why: "Mixes up path sets with cut sets. The system works if all of some path set works, and fails if all of some cut set fails.",
    },
  };
}

const hint = (params: Params): Content =>
  md`${SET_RULES[kindIn(params)]} Sets that share a component are not independent.`;
const FAILS = tex`P(\text{fails})`;

/** The chance that the system works, from path sets, or that it fails, from cut sets. */
function workGivenSets(params: Params, w: Working): number {
  w.say(methodFor(params, kindIn(params) === "cuts"));
  return workAnySet(
    w,
    setsIn(params),
    modelOf(params).p,
    kindIn(params) === "paths" ? symbolFor() : FAILS,
    "",
  );
}

/** For the second methods: whether all of a set is up, if it is a path set, or down, if it is a cut set. */
const isComplete = (params: Params, set: Members, isUp: (name: string) => boolean): boolean =>
  kindIn(params) === "paths" ? set.every(isUp) : !set.some(isUp);

function reliabilityFrom(kind: SetKind): WorkedAsk<Params, string> {
  return chanceAsk({
    difficulty: "advanced",
    notWith: [`from-${OTHER_KIND[kind]}`, "failure"],
    refuse: (params) =>
      kindIn(params) !== kind &&
      `This ask starts from ${SET_WORD[kind]}s. Write the system as {"${kind}": […]}, or use "from-${OTHER_KIND[kind]}".`,
    question: (_, story) => md`Calculate the probability that the ${story} works.`,
    work(params, w) {
      w.say(methodFor(params));
      return workReliability(w, params);
    },
    verify: (params) => overStates(modelOf(params), (works) => works),
    mistakes: slips((value) => value),
    hint,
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
      work(params, w) {
        const kind = kindIn(params);
        w.say(
          md`The event is a union: one set ${IN_FULL[kind]}, or the other does, or both. A set's chance is the product over its members, which are independent. ${notationFor(kind)}`,
        );
        return workAnySet(w, { kind, family: overlapping(params) }, modelOf(params).p, tex`P`, "");
      },
      verify: (params) =>
        overStates(modelOf(params), (_, isUp) =>
          overlapping(params).some((set) => isComplete(params, set, isUp)),
        ),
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
    }),

    "from-paths": reliabilityFrom("paths"),
    "from-cuts": reliabilityFrom("cuts"),

    failure: chanceAsk({
      difficulty: "advanced",
      question: (_, story) => md`Calculate the probability that the ${story} fails.`,
      work(params, w) {
        const some = workGivenSets(params, w);
        return kindIn(params) === "cuts"
          ? some
          : fromOne(w, "The system fails when no path set works in full.", FAILS, some);
      },
      verify: (params) => overStates(modelOf(params), (works) => !works),
      mistakes: slips((value) => 1 - value),
      hint,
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
      work(params, w) {
        const [kind, set] = [kindIn(params), firstSet(params)];
        const condition = workGivenSets(params, w);
        return w.step(
          md`That is the chance of what is given. If ${setOf(set)} ${IN_FULL[kind]}, the system ${kind === "paths" ? "works" : "fails"} too, so the chance of both is just the set's own. Divide it by the chance of the condition.`,
          tex`\frac{${symbolsOf(kind, set)}}{${kind === "paths" ? symbolFor() : FAILS}} = \frac{${factorsOf(set, chanceIn(params))}}{${condition}}`,
          atMostOne(chanceOfAll(set, chanceIn(params)) / condition),
        );
      },
      verify(params) {
        const isGiven = (works: boolean): boolean => works === (kindIn(params) === "paths");
        const both = overStates(
          modelOf(params),
          (works, isUp) => isGiven(works) && isComplete(params, firstSet(params), isUp),
        );
        return both / overStates(modelOf(params), isGiven);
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
    }),
  },
});
