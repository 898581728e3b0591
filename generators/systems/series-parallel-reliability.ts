import {
  defineGenerator,
  type Mistake,
  md,
  paragraphs,
  positiveRoot,
  reliability,
  rounded,
  sum,
  tex,
  unreliability,
  type Working,
  z,
} from "examsmith/authoring";
import { chanceAsk, type Draft, wrong } from "../common/asks.js";
import { modelOf, STORIES, showDiagram } from "../common/model.js";
import {
  chance,
  componentName,
  type Fault,
  reporting,
  SYSTEM_FIELDS,
  type SystemParams,
  systemFault,
} from "../common/notation.js";
import { anyOf } from "../common/reduction.js";
import { fromOne } from "../common/steps.js";
import { methodFor, symbolFor, workCases, workReliability } from "./common/by-hand.js";
import { posteriorAsk } from "./common/posterior.js";
import { except } from "./common/reliabilities.js";
import { allOf, byRules, seriesParallelFault } from "./common/series-parallel.js";
import { drawSystem } from "./series-parallel-reliability/draw.js";
import {
  byEngine,
  chancesIn,
  chosen,
  given,
  missionFault,
  overall,
  type Params,
  showComponents,
  state,
  structureIn,
  timedIn,
  workMission,
} from "./series-parallel-reliability/mission.js";

/** The system with a reliability for every component, and how it is to be reduced. */
function open(params: Params, w: Working): SystemParams {
  w.say(methodFor(params));
  return workMission(params, w);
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
    "all-in-series": wrong(
      "Multiplies all the reliabilities, as if every component had to work. A parallel group needs only one branch.",
      (params) => turn(byRules(structureIn(params), chancesIn(params), allOf, allOf)),
    ),
    "best-branch": wrong(
      "Gives a parallel group the reliability of its best branch. The other branches add to that.",
      (params) => turn(byRules(structureIn(params), chancesIn(params), allOf, (parts) => Math.max(...parts))),
    ),
    complement: {
      value: (params) => turn(1 - overall(params)),
      why: "Mixes up the chance of working with the chance of failing.",
    },
  };
}

const works: Omit<Draft<Params, string>, "difficulty" | "hint"> = {
  question: (_, story) => md`Calculate the probability that the ${story} works.`,
  work: (params, w) => workReliability(w, open(params, w)),
  verify: (params) => reliability(structureIn(params), byEngine(params)),
  mistakes: slips((value) => value),
};
const REDUCE = "Replace each innermost series or parallel group by one component, and repeat.";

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
  draw: (rng, { asks, shared }) => drawSystem(rng, asks, shared),
  context: (params, story) => paragraphs([showDiagram(params, story), showComponents(params, story)]),
  asks: {
    works: chanceAsk({ ...works, difficulty: "core", notWith: ["fails", "survival"], hint: () => REDUCE }),

    fails: chanceAsk({
      difficulty: "core",
      notWith: ["survival"],
      question: (_, story) => md`Calculate the probability that the ${story} fails.`,
      work: (params, w) =>
        fromOne(
          w,
          "That is the chance of working, and the question asks for its complement.",
          tex`P(\text{fails})`,
          workReliability(w, open(params, w)),
        ),
      verify: (params) => unreliability(structureIn(params), byEngine(params)),
      mistakes: {
        ...slips((value) => 1 - value),
        "adds-failures": wrong(
          "Adds the chances of failing along a series group, and so counts twice the cases in which several parts fail.",
          (params) =>
            1 -
            byRules(
              structureIn(params),
              chancesIn(params),
              (parts) => 1 - sum(parts.map((part) => 1 - part)),
            ),
        ),
      },
      hint: () => `Find the chance that it works first. ${REDUCE}`,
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
      work(params, w) {
        const [system, known] = [open(params, w), state(params, false)];
        w.say(
          md`The components are independent, so the failure tells nothing about the others. The answer is ${symbolFor(known)}, the reliability with a 0 in place of that component's.`,
        );
        return workReliability(w, system, known);
      },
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
    }),

    "failed-posterior": posteriorAsk({
      system: workMission,
      chances: byEngine,
      component: chosen,
      refuse: refuseUnnamed,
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
      work(params, w) {
        const { target = 0 } = params;
        const { up, down } = workCases(w, open(params, w), chosen(params));
        return w.step(
          md`With a replacement of reliability \(x\), the first case has weight \(x\) and the second \(1 - x\). So the system's reliability is the line \(${down} + (${up} - ${down})\,x\), which rises with \(x\). Set it equal to the target.`,
          tex`x = \frac{${target} - ${down}}{${up} - ${down}}`,
          (target - down) / (up - down),
        );
      },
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
    }),
  },
});
