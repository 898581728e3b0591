import {
  type Ask,
  type Content,
  defineGenerator,
  equals,
  md,
  paragraphs,
  reliability,
  rounded,
  times,
  z,
} from "examsmith/authoring";
import { drawUntil } from "../common/draws.js";
import { modelOf, refuseWithoutReliabilities, STORIES } from "../common/model.js";
import {
  componentName,
  type Name,
  reporting,
  SYSTEM_FIELDS,
  type SystemParams,
  systemFault,
} from "../common/notation.js";
import { chanceAsk } from "../common/number-asks.js";
import { complement } from "../common/symbols.js";
import {
  byHandFault,
  explainByHand,
  type Known,
  openByHand,
  oriented,
  reliabilityByHand,
  setsGiven,
  setsIn,
  symbolFor,
} from "./common/by-hand.js";
import { drawFromSets, MANY_TERMS } from "./common/draw-sets.js";
import { chanceFor, chanceOfAll } from "./common/inclusion-exclusion.js";
import { posteriorAsk } from "./common/posterior.js";
import { except, showSystemAndReliabilities } from "./common/reliabilities.js";
import { anyOf } from "./common/series-parallel.js";
import { polynomialAsk } from "./pivotal-decomposition/polynomial.js";

interface Params extends SystemParams {
  /** The component to condition on. By default, one that is in the most minimal sets. */
  readonly pivot?: Name | undefined;
}

function pivotIn(params: Params): string {
  if (params.pivot !== undefined) return String(params.pivot);
  const uses = (name: string): number => setsIn(params).family.filter((set) => set.includes(name)).length;
  return modelOf(params).names.reduce((best, name) => (uses(name) > uses(best) ? name : best));
}

const state = (params: Params, isUp: boolean): Known => ({ name: pivotIn(params), isUp });
const given = (params: Params, isUp: boolean): number => reliabilityByHand(params, state(params, isUp));
const chanceOf = (params: Params, isUp: boolean): number => {
  const p = modelOf(params).p(pivotIn(params));
  return isUp ? p : complement(p);
};
const decomposed = (params: Params): number =>
  chanceOf(params, true) * given(params, true) + chanceOf(params, false) * given(params, false);

function asIfIndependent(params: Params): number {
  const { kind, family } = setsIn(params);
  return oriented(kind, anyOf(family.map((set) => chanceOfAll(set, chanceFor(kind, modelOf(params).p)))));
}

function explainDecomposition(params: Params): Content {
  const term = (isUp: boolean): Content => times([chanceOf(params, isUp), rounded(given(params, isUp))]);
  return md`
    Condition on component ${pivotIn(params)}. ${openByHand(params)}

    ${explainByHand(params, state(params, true))}

    ${explainByHand(params, state(params, false))}

    Weight the two cases by the chances that component ${pivotIn(params)} works and that it fails:
    \[\begin{aligned} ${symbolFor()} &= ${term(true)} \\ &+ ${term(false)} \\ &${equals(decomposed(params))}. \end{aligned}\]`;
}

function conditionalAsk(isUp: boolean): Ask<Params, string> {
  return chanceAsk({
    difficulty: "core",
    refuse: refuseWithoutReliabilities,
    question: (params, story) =>
      md`Calculate ${symbolFor(state(params, isUp))}, the reliability of the ${story} when component ${pivotIn(params)} is certain to ${isUp ? "work" : "fail"}.`,
    leastWidth: MANY_TERMS,
    solve: (params) => given(params, isUp),
    verify: (params) =>
      reliability(modelOf(params).structure, except(modelOf(params).p, pivotIn(params), Number(isUp))),
    mistakes: {
      "other-state": {
        value: (params) => given(params, !isUp),
        why: `Gives the reliability when the component is certain to ${isUp ? "fail" : "work"}.`,
      },
      joint: {
        value: (params) => chanceOf(params, isUp) * given(params, isUp),
        why: "Multiplies by the chance of the component's state, although that state is certain.",
      },
      unconditional: {
        value: decomposed,
        why: "Gives the reliability without using what is known about the component.",
      },
    },
    hint: () => "Which minimal sets can no longer be completed, and which now need one member fewer?",
    solution: (params) => paragraphs([openByHand(params), explainByHand(params, state(params, isUp))]),
  });
}

/** The pivot is shared by several sets, and neither of its states settles the system's. */
function suits(params: Params): boolean {
  const sets = setsIn(params);
  const isOpen = (isUp: boolean): boolean => Boolean(setsGiven(sets, state(params, isUp)).family[0]?.length);
  return (
    sets.family.filter((set) => set.includes(pivotIn(params))).length > 1 &&
    isOpen(true) &&
    isOpen(false) &&
    given(params, true) - given(params, false) > 0.15 &&
    given(params, true) < 0.97 &&
    decomposed(params) < 0.88
  );
}

export default defineGenerator<Params, string>({
  id: "pivotal-decomposition",
  title: "Pivotal decomposition",
  topic: "systems",
  stories: STORIES,
  params: z
    .strictObject({ ...SYSTEM_FIELDS, pivot: componentName.optional() })
    .superRefine(reporting((params: Params) => systemFault(params, [params.pivot]) || byHandFault(params))),
  draw(rng, { asks, shared }) {
    const [either, n, count] = [shared.pick(["paths", "cuts"]), shared.int(5, 6), shared.int(3, 4)];
    // From cut sets, the polynomial in p takes too long to multiply out.
    const kind = asks.includes("polynomial") ? "paths" : either;
    const draw = (): Params => drawFromSets(rng, { kind, n, count }, false);
    if (asks.every((ask) => ask === "polynomial")) return { system: draw().system };
    return drawUntil(() => ({ ...draw(), pivot: rng.int(1, n) }), suits);
  },
  context: showSystemAndReliabilities,
  asks: {
    "pivot-works": conditionalAsk(true),
    "pivot-failed": conditionalAsk(false),

    reliability: chanceAsk({
      difficulty: "advanced",
      refuse: refuseWithoutReliabilities,
      question: (params, story) =>
        md`By conditioning on component ${pivotIn(params)}, or otherwise, calculate the probability that the ${story} works.`,
      leastWidth: MANY_TERMS,
      solve: decomposed,
      verify: (params) => reliability(modelOf(params).structure, modelOf(params).p),
      mistakes: {
        "swaps-weights": {
          value: (params) =>
            Math.abs(chanceOf(params, true) - 0.5) < 0.1
              ? undefined
              : chanceOf(params, false) * given(params, true) + chanceOf(params, true) * given(params, false),
          why: "Exchanges the weights of the two cases.",
        },
        "one-case": {
          value: (params) => chanceOf(params, true) * given(params, true),
          why: "Leaves out the case in which the component has failed and the system works all the same.",
        },
        "independent-sets": {
          value: asIfIndependent,
          why: "Treats the minimal sets as independent. They share components, so this is only a bound.",
        },
      },
      hint: () => "Find the reliability with that component working and with it failed, and weight the two.",
      solution: explainDecomposition,
    }),

    "pivot-posterior": posteriorAsk<Params>({
      system: (params) => params,
      component: pivotIn,
      refuse: refuseWithoutReliabilities,
      rounding: MANY_TERMS,
      explain: explainDecomposition,
    }),

    polynomial: polynomialAsk(pivotIn),
  },
});
