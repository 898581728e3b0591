// "Given that the system has failed, what is the chance that this component has?"
import { type Ask, type Content, equals, md, parallel, rounded, unreliability } from "examsmith/authoring";
import { modelOf } from "../../common/model.js";
import type { Fault, SystemParams } from "../../common/notation.js";
import { chanceAsk } from "../../common/number-asks.js";
import { reliabilityByHand } from "./by-hand.js";

const RAREST_FAILURE = 1e-6;

export function posteriorAsk<Params extends SystemParams>(options: {
  /** The same system, with a reliability for every component. */
  readonly system: (params: Params) => SystemParams;
  readonly component: (params: Params) => string;
  readonly refuse: (params: Params) => Fault;
  /** Ten times what rounding can move the system's reliability. */
  readonly rounding: number;
  /** Finds the reliability, and the reliability with the component failed. */
  readonly explain: (params: Params) => Content;
}): Ask<Params, string> {
  const { system, component } = options;
  const prior = (params: Params): number => 1 - modelOf(system(params)).p(component(params));
  const fails = (params: Params): number => 1 - reliabilityByHand(system(params));
  const failsWithout = (params: Params): number =>
    1 - reliabilityByHand(system(params), { name: component(params), isUp: false });
  return chanceAsk({
    difficulty: "mastery",
    refuse: (params) =>
      options.refuse(params) ||
      (fails(params) < RAREST_FAILURE &&
        "This system all but never fails, so that cannot be given. Lower the reliabilities."),
    question: (params, story) =>
      md`Calculate the probability that component ${component(params)} has failed, given that the ${story} has failed.`,
    leastWidth: (params) => options.rounding / fails(params),
    solve: (params) => (prior(params) * failsWithout(params)) / fails(params),
    verify(params) {
      const { structure, p } = modelOf(system(params));
      return unreliability(parallel([component(params), structure]), p) / unreliability(structure, p);
    },
    mistakes: {
      prior: {
        value: prior,
        why: "Gives the component's own chance of failing. A failed system makes that more likely.",
      },
      joint: {
        value: (params) => prior(params) * failsWithout(params),
        why: "Gives the chance that the component and the system both fail, without dividing by the chance that the system fails.",
      },
      reversed: {
        value: failsWithout,
        why: "Reverses the condition, and gives the chance that the system has failed given that the component has.",
      },
    },
    hint: () =>
      "Use Bayes' theorem. You need the system's chance of failing, both overall and with that component failed.",
    solution: (params, answer) => md`
      ${options.explain(params)}

      The system thus fails with probability ${rounded(fails(params))} overall, and with probability ${rounded(failsWithout(params))} if component ${component(params)} has failed. By Bayes' theorem, the probability asked for is
      \[\frac{${rounded(prior(params))} \times ${rounded(failsWithout(params))}}{${rounded(fails(params))}} ${equals(answer)}.\]`,
  });
}
