import {
  at,
  type Content,
  defineGenerator,
  drawSeriesParallel,
  md,
  paragraphs,
  range,
  reliability,
  tex,
  z,
} from "examsmith/authoring";
import { chanceAsk, wrong } from "../common/asks.js";
import { drawShuffled, drawUntil } from "../common/draws.js";
import { modelOf, refuseWithoutReliabilities, STORIES, showDiagram } from "../common/model.js";
import {
  chance,
  componentName,
  type Fault,
  reporting,
  SYSTEM_FIELDS,
  systemFault,
} from "../common/notation.js";
import { add } from "../common/steps.js";
import {
  best,
  byReplacement,
  bySpare,
  type Gain,
  gainWithinGroup,
  highestBy,
  largestFirst,
  lead,
  namedIn,
  type Params,
  present,
  replacement,
  runnerUp,
  spare,
  weakest,
  workBest,
  workPresent,
  workUpgrade,
} from "./best-upgrade/gains.js";
import { whichAsk } from "./best-upgrade/which-ask.js";
import { NEAR_TIE } from "./common/ranking.js";
import { drawReliabilities, showReliabilities } from "./common/reliabilities.js";
import { seriesParallelFault } from "./common/series-parallel.js";

/** A gain is a difference of two reliabilities, or a product of small factors. */
const SMALLEST_DRAWN_GAIN = 0.02;

const highestReplaced = highestBy(replacement);
const before = (params: Params): number => reliability(modelOf(params).structure, modelOf(params).p);

function refuseReplacement(params: Params): Fault {
  const { to } = params;
  if (to === undefined) return 'This ask needs the reliability of the replacement. Add "to".';
  const { names, p } = modelOf(params);
  return names.some((name) => p(name) > to) && 'The replacement is worse than some component. Raise "to".';
}

function refuseTie(gains: readonly Gain[]): Fault {
  return (
    lead(gains) < NEAR_TIE &&
    `The two best upgrades gain within ${NEAR_TIE} of each other, too near to be told apart fairly. Change a reliability.`
  );
}
const refuseBest = (params: Params): Fault => refuseReplacement(params) || refuseTie(byReplacement(params));

const oneIsReplaced = ({ to = 1 }: Params): Content =>
  md`Exactly one component is to be replaced by one that works with probability ${to}.`;
const HINT =
  "An upgrade helps only when that component decides the system's state. The weakest one may seldom do so.";

/** The best is clear of the next, but not so far ahead that it shows at a glance. */
const isContest = (gains: readonly Gain[]): boolean =>
  lead(gains) >= 3 * NEAR_TIE && lead(gains) <= 0.7 * at(largestFirst(gains), 0).gain;

function suits(params: Params, asks: readonly string[], isTricky: boolean): boolean {
  if (asks.includes("spare") && !isContest(bySpare(params))) return false;
  if (params.to === undefined) return true;
  if (present(params) >= 0.9) return false;
  if (params.component !== undefined && namedIn(params).gain < SMALLEST_DRAWN_GAIN) return false;
  return (
    lead(byReplacement(params)) >= 8 * NEAR_TIE &&
    best(params).gain >= SMALLEST_DRAWN_GAIN &&
    !(isTricky && best(params).rise === weakest(params).rise)
  );
}

export default defineGenerator<Params, string>({
  id: "best-upgrade",
  title: "The upgrade that gains most",
  topic: "systems",
  stories: STORIES,
  params: z
    .strictObject({ ...SYSTEM_FIELDS, to: chance.optional(), component: componentName.optional() })
    .superRefine(
      reporting(
        (params: Params) =>
          systemFault(params, [params.component]) ||
          seriesParallelFault(modelOf(params).structure) ||
          refuseWithoutReliabilities(params),
      ),
    ),
  draw(rng, { asks, shared }) {
    const [n, equal] = [shared.int(5, 6), shared.chance(0.2)];
    // Mostly, the weakest component is not the one to replace.
    const isTricky = !equal && rng.chance(0.75);
    const isChosen = asks.includes("which") || asks.includes("spare");
    return drawUntil(
      (): Params => ({
        system: isChosen ? drawShuffled(rng, range(1, n)) : drawSeriesParallel(rng, n),
        components: drawReliabilities(rng, n, equal, [0.5, 0.85]),
        ...(asks.some((ask) => ask !== "spare") && { to: rng.pick([0.9, 0.92, 0.95, 0.98, 0.99]) }),
        ...(asks.includes("named-gain") && { component: rng.int(1, n) }),
      }),
      (params) => suits(params, asks, isTricky),
    );
  },
  context: (params, story) =>
    paragraphs([showDiagram(params, story), showReliabilities(modelOf(params).names, modelOf(params).p)]),
  asks: {
    "named-gain": chanceAsk({
      difficulty: "core",
      refuse: (params) =>
        refuseReplacement(params) ||
        (params.component === undefined && 'This ask is about one component. Add "component".'),
      question: (params, story) =>
        md`Calculate by how much the reliability of the ${story} rises if component ${namedIn(params).name} alone is replaced by one that works with probability ${params.to ?? 1}.`,
      work: (params, w) => at(workUpgrade(w, params, replacement, [String(params.component)]).gains, 0).gain,
      verify: (params) => replacement.rebuilt(params, String(params.component)) - before(params),
      mistakes: {
        "own-rise": {
          value: (params) => namedIn(params).rise,
          why: "Gives the rise in the component's own reliability.",
        },
        "new-reliability": {
          value: (params) => present(params) + namedIn(params).gain,
          why: "Gives the new reliability, and not the rise.",
        },
        "as-if-in-series": {
          value: (params) =>
            (present(params) * namedIn(params).rise) / modelOf(params).p(namedIn(params).name),
          why: "Scales the system's reliability in proportion to the component's. That holds only for a component in series with all the rest.",
        },
        "partners-only": wrong(
          "Gives the rise in the group that holds the component, and leaves out the rest of the system.",
          (params) => gainWithinGroup(params, namedIn(params)),
        ),
        relative: wrong(
          "Gives the rise as a share of the present reliability, and not as a difference.",
          (params) => namedIn(params).gain / present(params),
        ),
      },
      hint: () =>
        "Compare the reliability before and after. Only the groups that hold this component change.",
    }),

    which: {
      ...whichAsk(replacement, byReplacement, refuseBest),
      difficulty: "advanced",
      question: (params, story) =>
        md`${oneIsReplaced(params)} Determine which replacement makes the ${story} most reliable.`,
      hint: () => HINT,
      solution: () =>
        "The weakest component need not be the one to replace: what counts is how much of its improvement reaches the system.",
    },

    gain: chanceAsk({
      difficulty: "advanced",
      refuse: refuseBest,
      question: (params, story) =>
        md`${oneIsReplaced(params)} Calculate the largest rise in the reliability of the ${story} that this can bring.`,
      work: (params, w) => workBest(params, w).gain,
      verify: (params) => highestReplaced(params) - before(params),
      mistakes: {
        weakest: {
          value: (params) => weakest(params).gain,
          why: "Replaces a component of the lowest reliability, which is not the one that gains most.",
        },
        "own-rise": {
          value: (params) => best(params).rise,
          why: "Gives the rise in the component's own reliability.",
        },
        "new-reliability": {
          value: (params) => present(params) + best(params).gain,
          why: "Gives the new reliability, and not the rise.",
        },
        "second-best": wrong(
          "Replaces the component that gains second most.",
          (params) => runnerUp(params).gain,
        ),
      },
      hint: () => HINT,
    }),

    "new-reliability": chanceAsk({
      difficulty: "advanced",
      refuse: refuseBest,
      question: (params, story) =>
        md`${oneIsReplaced(params)} Calculate the highest reliability that the ${story} can then have.`,
      work(params, w) {
        const { blocks, gain } = workBest(params, w);
        const now = workPresent(params, w, blocks);
        return add(w, "Add the gain to that.", tex`R_{\text{new}}`, [now, gain]);
      },
      verify: highestReplaced,
      mistakes: {
        "second-best": {
          value: (params) => present(params) + runnerUp(params).gain,
          why: "Replaces the component that gains second most.",
        },
        "adds-own-rise": {
          value: (params) => present(params) + best(params).rise,
          why: "Adds the whole rise in the component's reliability to that of the system.",
        },
        unchanged: { value: present, why: "Gives the reliability before the replacement." },
      },
      hint: () => HINT,
    }),

    spare: {
      ...whichAsk(spare, bySpare, (params) => refuseTie(bySpare(params))),
      difficulty: "mastery",
      question: (_, story) =>
        md`Exactly one component of the ${story} as shown is to get a spare: an independent copy of itself, in parallel with it. Determine which component's spare makes the ${story} most reliable.`,
      hint: () =>
        md`A spare raises a reliability \(p\) by \(p(1 - p)\). How much of that rise reaches the system?`,
      solution: () =>
        md`A spare helps only when the component fails and the spare works, so it raises a reliability \(p\) by \(\Delta p = p\,(1 - p)\). What counts is how much of that rise reaches the system.`,
    },
  },
});
