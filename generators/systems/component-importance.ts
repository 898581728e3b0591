import {
  birnbaumImportance,
  type Content,
  defineGenerator,
  drawSeriesParallel,
  equals,
  listed,
  md,
  paragraphs,
  range,
  rounded,
  tex,
  unreliability,
  z,
} from "examsmith/authoring";
import { drawUntil } from "../common/draws.js";
import { modelOf, refuseWithoutReliabilities, STORIES } from "../common/model.js";
import { componentName, type Fault, reporting, SYSTEM_FIELDS, systemFault } from "../common/notation.js";
import { chanceAsk, countAsk, keepsCount } from "../common/number-asks.js";
import { byName, type Members } from "../common/sets.js";
import { complement, indexed } from "../common/symbols.js";
import { byHandFault, explainByHand, openByHand, reliabilityByHand, symbolFor } from "./common/by-hand.js";
import { drawFromSets, MANY_TERMS } from "./common/draw-sets.js";
import { rankingAsk, smallestGap } from "./common/ranking.js";
import { drawReliabilities, except, showSystemAndReliabilities } from "./common/reliabilities.js";
import {
  chosen,
  criticalSetAsk,
  criticalSets,
  defineCritical,
  explainCritical,
  type Params,
  pathsIn,
  pathWithin,
  refuseUnnamed,
  setsWithIt,
} from "./component-importance/critical.js";

const WITH_RELIABILITIES = ["birnbaum", "ranking", "criticality"];

const given = (params: Params, name: string, isUp: boolean): number =>
  reliabilityByHand(params, { name, isUp });
function importance(params: Params, name = chosen(params)): number {
  const slope = given(params, name, true) - given(params, name, false);
  // Two equal reliabilities, reached by different sums, can differ in their last digit.
  return slope < 1e-13 ? 0 : slope;
}

const byDiagram = (params: Params, name: string): number =>
  birnbaumImportance(modelOf(params).structure, name, modelOf(params).p);
const structuralByDiagram = (params: Params): number =>
  birnbaumImportance(modelOf(params).structure, chosen(params), () => 0.5);
const ranked = ({ rank = [] }: Params): Members => rank.map(String).sort(byName);
const ownFailure = (params: Params): number => complement(modelOf(params).p(chosen(params)));
const systemFailure = (params: Params): number => 1 - reliabilityByHand(params);
const symbolOf = (name: string): Content => indexed(tex`I`, name);

const minimalWithIt = (params: Params): number =>
  pathsIn(params).filter((path) => path.includes(chosen(params))).length;
const workingWithIt = (params: Params): number =>
  setsWithIt(params).filter((set) => pathWithin(params, set)).length;
const MINIMAL_ONLY =
  "Counts only the minimal path sets that have the component. A larger set can be critical too.";
const NO_BYPASS =
  "Counts every working state with the component up, even where the system could do without it.";

const refuseBirnbaum = (params: Params): Fault => refuseUnnamed(params) || refuseWithoutReliabilities(params);
const BIRNBAUM = md`The Birnbaum importance of component \(i\) is \(I_i = \partial h / \partial p_i\), where \(h\) is the reliability of the system and \(p_i\) that of the component.`;

function explainImportance(params: Params, name: string): Content {
  const [up, down] = [
    { name, isUp: true },
    { name, isUp: false },
  ];
  return md`
    ${explainByHand(params, up)}

    ${explainByHand(params, down)}

    Therefore \(${symbolOf(name)} = ${symbolFor(up)} - ${symbolFor(down)} = ${rounded(given(params, name, true))} - ${rounded(given(params, name, false))} ${equals(importance(params, name))}\).`;
}

const opening = (params: Params): Content =>
  md`The reliability is linear in each \(p_i\), so its slope is its value at \(p_i = 1\) less its value at \(p_i = 0\). ${openByHand(params)}`;

function suits(params: Params, asks: readonly string[]): boolean {
  if (params.rank && smallestGap(ranked(params).map((name) => importance(params, name))) < 0.01) return false;
  if (params.component === undefined) return true;
  if (
    asks.includes("criticality") &&
    (systemFailure(params) < 0.15 || ownFailure(params) * importance(params) < 0.04)
  )
    return false;
  const hasChoices =
    criticalSets(params).length >= 2 && criticalSets(params).length <= setsWithIt(params).length - 4;
  return hasChoices && (!params.components || importance(params) >= 0.08);
}

export default defineGenerator<Params, string>({
  id: "component-importance",
  title: "Importance of a component",
  topic: "systems",
  stories: STORIES,
  params: z
    .strictObject({
      ...SYSTEM_FIELDS,
      component: componentName.optional(),
      rank: z.array(componentName).length(3).optional(),
    })
    .superRefine(
      reporting(
        (params: Params) =>
          systemFault(params, [params.component, ...(params.rank ?? [])]) ||
          byHandFault(params) ||
          (params.rank &&
            new Set(ranked(params)).size < 3 &&
            '"rank" names a component twice. Give three different ones.'),
      ),
    ),
  draw(rng, { asks, shared }) {
    const [style, n] = [shared.pick(["diagram", "paths", "paths", "cuts"]), 5];
    const needsChances = asks.some((ask) => WITH_RELIABILITIES.includes(ask));
    return drawUntil(
      (): Params => {
        const { system, components } =
          style === "diagram"
            ? { system: drawSeriesParallel(rng, n), components: drawReliabilities(rng, n, false, [0.5, 0.9]) }
            : drawFromSets(rng, { kind: style, n, count: 3 }, false);
        return {
          system,
          ...(needsChances && { components }),
          ...(asks.some((ask) => ask !== "ranking") && { component: rng.int(1, n) }),
          ...(asks.includes("ranking") && { rank: rng.shuffle(range(1, n)).slice(0, 3) }),
        };
      },
      (params) =>
        suits(params, asks) &&
        (!asks.includes("critical-count") || keepsCount(rng, criticalSets(params).length)),
    );
  },
  context: showSystemAndReliabilities,
  asks: {
    "critical-sets": criticalSetAsk,

    "critical-count": countAsk({
      difficulty: "advanced",
      // The one is the other over a power of 2, and their choices would single out the pair.
      notWith: ["structural"],
      refuse: (params) => criticalSetAsk.refuse?.(params),
      question: (params, story) => md`${defineCritical(params, story)} Calculate the number of such sets.`,
      usualType: "choice",
      solve: (params) => criticalSets(params).length,
      verify: (params) => structuralByDiagram(params) * 2 ** (modelOf(params).names.length - 1),
      mistakes: {
        "minimal-only": { value: minimalWithIt, why: MINIMAL_ONLY },
        "ignores-bypass": { value: workingWithIt, why: NO_BYPASS },
      },
      hint: () =>
        "Start from each minimal path set that has the component. Which others can be added without making it needless?",
      solution: explainCritical,
    }),

    structural: chanceAsk({
      difficulty: "advanced",
      refuse: (params) => criticalSetAsk.refuse?.(params),
      question: (params, story) =>
        md`Calculate the structural importance of component ${chosen(params)}: the proportion of the states of the other components in which it decides whether the ${story} works.`,
      solve: (params) => criticalSets(params).length / setsWithIt(params).length,
      verify: structuralByDiagram,
      mistakes: {
        "all-states": {
          value: (params) => criticalSets(params).length / setsWithIt(params).length / 2,
          why: "Divides by the number of states of all the components, and not of the others.",
        },
        "minimal-only": {
          value: (params) => minimalWithIt(params) / setsWithIt(params).length,
          why: MINIMAL_ONLY,
        },
        "ignores-bypass": {
          value: (params) => workingWithIt(params) / setsWithIt(params).length,
          why: NO_BYPASS,
        },
      },
      hint: () =>
        "Count the states of the others in which the system works with that component and fails without it.",
      solution: (params, answer) => md`
        ${explainCritical(params)}

        Each set is one state of the other components, so the structural importance is \(${criticalSets(params).length}/${setsWithIt(params).length} ${equals(answer)}\).`,
    }),

    birnbaum: chanceAsk({
      difficulty: "advanced",
      refuse: refuseBirnbaum,
      question: (params) => md`${BIRNBAUM} Calculate ${symbolOf(chosen(params))}.`,
      leastWidth: MANY_TERMS,
      solve: (params) => importance(params),
      verify: (params) => byDiagram(params, chosen(params)),
      mistakes: {
        "no-difference": {
          value: (params) => given(params, chosen(params), true),
          why: "Gives the reliability with the component working, without taking away that with it failed.",
        },
        "room-to-improve": {
          value: (params) => ownFailure(params) * importance(params),
          why: "Gives what a perfect component would add to the present reliability, and not the slope.",
        },
        "keeps-own-chance": {
          value: (params) => (1 - ownFailure(params)) * importance(params),
          why: "Leaves the component's own reliability in the product. The slope does not depend on it.",
        },
      },
      hint: () =>
        "Find the system's reliability with that component certain to work, and with it certain to fail.",
      solution: (params) => paragraphs([opening(params), explainImportance(params, chosen(params))]),
    }),

    ranking: rankingAsk<Params>({
      difficulty: "mastery",
      refuse: (params) =>
        (!params.rank && 'This ask puts three components in order. Add "rank", such as [1, 2, 3].') ||
        refuseWithoutReliabilities(params),
      question: (params) => md`${BIRNBAUM} Determine the order of ${listed(ranked(params).map(symbolOf))}.`,
      symbols: (params) => ranked(params).map(symbolOf),
      values: (params) => ranked(params).map((name) => importance(params, name)),
      checks: (params) => ranked(params).map((name) => byDiagram(params, name)),
      decoy: {
        id: "weakest-first",
        why: "Takes a weaker component to be more important. A component's importance does not depend on its own reliability.",
        values: (params) => ranked(params).map((name) => -modelOf(params).p(name)),
      },
      hint: () => "Each importance is the chance that the other components leave the outcome to that one.",
      explain: (params) =>
        paragraphs([opening(params), ...ranked(params).map((name) => explainImportance(params, name))]),
    }),

    criticality: chanceAsk({
      difficulty: "mastery",
      refuse: (params) =>
        refuseBirnbaum(params) ||
        (systemFailure(params) < 1e-6 &&
          "This system all but never fails, so that cannot be given. Lower the reliabilities."),
      question: (params, story) =>
        md`Given that the ${story} has failed, calculate the probability that component ${chosen(params)} has failed and that repairing it alone would make the ${story} work.`,
      leastWidth: (params) => (MANY_TERMS * ownFailure(params)) / systemFailure(params) + MANY_TERMS,
      solve: (params) => (ownFailure(params) * importance(params)) / systemFailure(params),
      verify(params) {
        // The share of the system's failures that a perfect component would prevent.
        const { structure, p } = modelOf(params);
        return 1 - unreliability(structure, except(p, chosen(params), 1)) / unreliability(structure, p);
      },
      mistakes: {
        joint: {
          value: (params) => ownFailure(params) * importance(params),
          why: "Does not divide by the chance that the system has failed, which is given.",
        },
        "omits-own-failure": {
          value: (params) => importance(params) / systemFailure(params),
          why: "Leaves out the chance that the component itself has failed.",
        },
        "failed-only": {
          value: (params) =>
            (ownFailure(params) * (1 - given(params, chosen(params), false))) / systemFailure(params),
          why: "Gives the chance that the component has failed, whether or not its repair would be enough.",
        },
      },
      hint: () =>
        "The component must have failed, and the others must leave the outcome to it. These two events are independent.",
      solution(params, answer) {
        const [name, q] = [chosen(params), ownFailure(params)];
        const [up, down] = [given(params, name, true), given(params, name, false)];
        return md`
          The other components leave the outcome to component ${name} with probability ${symbolOf(name)}, its Birnbaum importance. ${openByHand(params)}

          ${explainImportance(params, name)}

          The system fails with probability \(1 - ${complement(q)} \times ${rounded(up)} - ${q} \times ${rounded(down)} ${equals(systemFailure(params))}\). Component ${name} fails independently of the others, so the probability asked for is
          \[\frac{${q} \times ${rounded(importance(params))}}{${rounded(systemFailure(params))}} ${equals(answer)}.\]`;
      },
    }),
  },
});
