import {
  type Ask,
  type Content,
  chancesAt,
  defineGenerator,
  drawSeriesParallel,
  equals,
  lifetimeOf,
  type Mistake,
  md,
  paragraphs,
  positiveRoot,
  type Rng,
  range,
  reliability,
  rounded,
  sum,
  unreliability,
  z,
} from "examsmith/authoring";
import { drawUntil } from "../common/draws.js";
import { modelOf, STORIES, showDiagram } from "../common/model.js";
import {
  type ComponentLaw,
  chance,
  componentName,
  type Fault,
  reporting,
  SYSTEM_FIELDS,
  systemFault,
} from "../common/notation.js";
import { chanceAsk, FOUR_DECIMALS } from "../common/number-asks.js";
import { explainByHand, type Known, openByHand, reliabilityByHand } from "./common/by-hand.js";
import { posteriorAsk } from "./common/posterior.js";
import { drawReliabilities, except, type Reliabilities } from "./common/reliabilities.js";
import { allOf, anyOf, byRules, seriesParallelFault } from "./common/series-parallel.js";
import {
  atMissionEnd,
  explainSurvivals,
  lawIn,
  missionFault,
  type Params,
  showComponents,
  timedIn,
} from "./series-parallel-reliability/mission.js";

const ABOUT_ONE = ["given-failed", "failed-posterior", "required"];

const structureIn = (params: Params) => modelOf(params).structure;
const chancesIn = (params: Params): Reliabilities => modelOf(atMissionEnd(params)).p;
const chosen = ({ component }: Params): string => String(component);
const state = (params: Params, isUp: boolean): Known => ({ name: chosen(params), isUp });
const overall = (params: Params): number => reliabilityByHand(atMissionEnd(params));
const given = (params: Params, isUp: boolean): number =>
  reliabilityByHand(atMissionEnd(params), state(params, isUp));

/** The components' chances by the engine's own lifetime laws. */
function byEngine(params: Params): Reliabilities {
  return (name) =>
    lawIn(params, name).reliability ?? chancesAt(lifetimeOf(lawIn(params, name)), params.t ?? 0).up;
}

function working(params: Params, cases: readonly (Known | undefined)[]): Content {
  const system = atMissionEnd(params);
  return paragraphs([
    explainSurvivals(params),
    openByHand(system),
    "In series, reliabilities multiply. In parallel, the chances of failing multiply. Work from the inside outwards.",
    ...cases.map((known) => explainByHand(system, known)),
  ]);
}

function refuseUnnamed({ component }: Params): Fault {
  return component === undefined && 'This ask is about one component. Add "component".';
}

/** Wrong ways to the reliability. `turn` takes that to what is asked for. */
function slips(turn: (works: number) => number): Record<string, Mistake<Params>> {
  return {
    "swaps-rules": {
      value: (params) => turn(byRules(structureIn(params), chancesIn(params), anyOf, allOf)),
      why: "Exchanges the rules for series and parallel.",
    },
    "averages-branches": {
      value: (params) =>
        turn(byRules(structureIn(params), chancesIn(params), allOf, (parts) => sum(parts) / parts.length)),
      why: "Averages the branches of a parallel group. The group needs only one of them, so it is better than its best branch.",
    },
    complement: {
      value: (params) => turn(1 - overall(params)),
      why: "Mixes up the chance of working with the chance of failing.",
    },
  };
}

const works: Omit<Ask<Params, string>, "difficulty" | "answer" | "hint"> = {
  question: (_, story) => md`Calculate the probability that the ${story} works.`,
  solve: overall,
  verify: (params) => reliability(structureIn(params), byEngine(params)),
  mistakes: slips((value) => value),
  solution: (params) => working(params, [undefined]),
};
const REDUCE = "Replace each innermost series or parallel group by one component, and repeat.";

function drawLifetime(rng: Rng, t: number, law: "mean" | "rate" | "uniform" | "weibull"): ComponentLaw {
  if (law === "mean") return { exponential: { mean: t * rng.grid(2, 10, 0.5) } };
  if (law === "rate") return { exponential: { rate: rng.grid(0.1 / t, 0.5 / t, 0.05 / t) } };
  if (law === "uniform") return { uniform: { max: t * rng.int(3, 8) } };
  return { weibull: { shape: rng.pick([1.5, 2, 3]), scale: t * rng.grid(1.5, 3, 0.5) } };
}

function suits(params: Params): boolean {
  if (overall(params) < 0.35 || overall(params) > 0.96) return false;
  // The component must matter, and must not be a cut set or a path set by itself.
  const [up, down] =
    params.component === undefined ? [0.5, 0.1] : [given(params, true), given(params, false)];
  return down > 0 && up < 1 - 1e-9 && up - down > 0.15;
}

export default defineGenerator<Params, string>({
  id: "series-parallel-reliability",
  title: "Reliability of a series–parallel system",
  topic: "systems",
  stories: STORIES,
  params: z
    .strictObject({
      ...SYSTEM_FIELDS,
      t: z.number().min(0).max(1e12).optional(),
      component: componentName.optional(),
      target: chance.optional(),
    })
    .superRefine(
      reporting(
        (params: Params) =>
          systemFault(params, [params.component]) ||
          seriesParallelFault(structureIn(params)) ||
          (modelOf(params).given &&
            'This question shows a diagram. Write the system with "series" and "parallel".') ||
          missionFault(params),
      ),
    ),
  draw(rng, { asks, shared }) {
    const [isTimed, isAboutOne] = [asks.includes("survival"), asks.some((ask) => ABOUT_ONE.includes(ask))];
    const n = isTimed || isAboutOne ? shared.int(4, 6) : shared.int(5, 7);
    const equal = shared.chance(0.3) && !isTimed;
    const laws = [shared.pick(["mean", "rate"]), shared.pick(["mean", "uniform", "weibull"])];
    const params = drawUntil((): Params => {
      const [t, names] = [rng.pick([50, 100, 200, 500, 1000]), rng.shuffle(range(1, n))];
      const lifetimes = isTimed ? laws.map((law, i) => [names[i], drawLifetime(rng, t, law)]) : [];
      return {
        system: drawSeriesParallel(rng, n),
        components: { ...drawReliabilities(rng, n, equal), ...Object.fromEntries(lifetimes) },
        ...(isTimed && { t }),
        ...(isAboutOne && { component: rng.int(1, n) }),
      };
    }, suits);
    if (!asks.includes("required")) return params;
    // A target on either side of the present reliability, so that it tells nothing of that.
    const target =
      given(params, false) + rng.grid(0.45, 0.95, 0.01) * (given(params, true) - given(params, false));
    return { ...params, target: Number(target.toFixed(2)) };
  },
  context: (params, story) => paragraphs([showDiagram(params, story), showComponents(params, story)]),
  asks: {
    works: chanceAsk({ ...works, difficulty: "core", notWith: ["fails", "survival"], hint: () => REDUCE }),

    fails: chanceAsk({
      difficulty: "core",
      notWith: ["survival"],
      question: (_, story) => md`Calculate the probability that the ${story} fails.`,
      solve: (params) => 1 - overall(params),
      verify: (params) => unreliability(structureIn(params), byEngine(params)),
      mistakes: slips((value) => 1 - value),
      hint: () => `Find the chance that it works first. ${REDUCE}`,
      solution: (params, answer) => md`
        ${working(params, [undefined])}

        The system fails with probability \(1 - ${rounded(overall(params))} ${equals(answer)}\).`,
    }),

    survival: chanceAsk({
      ...works,
      difficulty: "advanced",
      refuse: (params) =>
        timedIn(params).length === 0 &&
        'No component has a lifetime. Give one in "components", or use the ask "works".',
      question: (_, story) => md`Calculate the probability that the ${story} lasts the whole run.`,
      mistakes: {
        ...works.mistakes,
        "uses-distribution": {
          value: (params) =>
            byRules(structureIn(params), (name) =>
              timedIn(params).includes(name) ? 1 - chancesIn(params)(name) : chancesIn(params)(name),
            ),
          why: "Takes a lifetime's distribution function for the chance of lasting. That is the chance of having failed.",
        },
      },
      hint: () => "Turn each lifetime into a chance of lasting the run, and then reduce the diagram.",
    }),

    "given-failed": chanceAsk({
      difficulty: "advanced",
      refuse: (params) =>
        refuseUnnamed(params) ||
        (chancesIn(params)(chosen(params)) === 1 &&
          "That component never fails, so that cannot be given. Lower its reliability."),
      question: (params, story) =>
        md`Calculate the probability that the ${story} works, given that component ${chosen(params)} has failed.`,
      solve: (params) => given(params, false),
      verify: (params) => reliability(structureIn(params), except(byEngine(params), chosen(params), 0)),
      mistakes: {
        "shorts-component": {
          value: (params) => given(params, true),
          why: "Replaces the failed component with a plain wire. A failed component breaks its branch.",
        },
        joint: {
          value: (params) => (1 - chancesIn(params)(chosen(params))) * given(params, false),
          why: "Multiplies by the chance that the component fails, although that is given.",
        },
        unconditional: {
          value: overall,
          why: "Gives the reliability without using what is known about the component.",
        },
      },
      hint: () => "A failed component is one of reliability 0. What does that do to its branch?",
      solution: (params) => working(params, [state(params, false)]),
    }),

    "failed-posterior": posteriorAsk({
      system: atMissionEnd,
      component: chosen,
      refuse: refuseUnnamed,
      rounding: FOUR_DECIMALS,
      explain: (params) => working(params, [undefined, state(params, false)]),
    }),

    required: chanceAsk({
      difficulty: "mastery",
      refuse(params) {
        const { target } = params;
        if (target === undefined) return 'This ask needs a reliability to reach. Add "target".';
        if (params.component === undefined) return refuseUnnamed(params);
        const [down, up] = [given(params, false), given(params, true)];
        return (
          !(target > down + 1e-6 && target < up - 1e-6) &&
          `That component can only move the system between ${rounded(down)} and ${rounded(up)}. Put "target" strictly between the two.`
        );
      },
      question: (params, story) =>
        md`Component ${chosen(params)} is to be replaced, and the ${story} must then work with probability at least ${params.target ?? 0}. Calculate the lowest reliability that the replacement may have.`,
      leastWidth: (params) => FOUR_DECIMALS / (given(params, true) - given(params, false)),
      solve: (params) =>
        ((params.target ?? 0) - given(params, false)) / (given(params, true) - given(params, false)),
      verify(params) {
        const reached = (odds: number): number =>
          reliability(structureIn(params), except(byEngine(params), chosen(params), odds / (1 + odds)));
        const odds = positiveRoot((x) => (params.target ?? 0) - reached(x));
        return odds / (1 + odds);
      },
      mistakes: {
        "as-if-in-series": {
          value: (params) => (params.target ?? 0) / given(params, true),
          why: "Treats the component as in series with all the rest. The system can also work without it.",
        },
        "no-division": {
          value: (params) => (params.target ?? 0) - given(params, false),
          why: "Gives what the component must add to the system's reliability, and not its own reliability.",
        },
        complement: {
          value: (params) =>
            (given(params, true) - (params.target ?? 0)) / (given(params, true) - given(params, false)),
          why: "Gives the replacement's chance of failing.",
        },
      },
      hint: () => "The system's reliability is linear in that of any one component. Find it at 0 and at 1.",
      solution(params, answer) {
        const [down, up, target] = [
          rounded(given(params, false)),
          rounded(given(params, true)),
          params.target ?? 0,
        ];
        return md`
          ${working(params, [state(params, true), state(params, false)])}

          With a replacement of reliability \(x\), the system has reliability \(${up}x + ${down}(1 - x)\). That reaches ${target} at
          \[x = \frac{${target} - ${down}}{${up} - ${down}} ${equals(answer)}.\]`;
      },
    }),
  },
});
