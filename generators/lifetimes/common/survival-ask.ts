// The first part of several questions: the chance that a system outlives a time.

import { at, counted, md, probability, product, tex, type Working } from "examsmith/authoring";
import { amountAsk, wrong } from "../../common/asks.js";
import { once } from "../../common/once.js";
import { recallSurvivals, survivalOfOne, workSurvivalOfOne } from "./laws.js";
import { needsTime } from "./parameter-faults.js";
import type { Setting } from "./settings.js";
import { nameSurvivals } from "./system-context.js";
import { byEngine, dualModelOf, modelOf, perKind, type TimedParams } from "./system-model.js";
import {
  chanceOfWorking,
  explainFormula,
  polynomialOf,
  survivalSymbol,
  workReliability,
} from "./system-polynomial.js";

export const componentSurvivals = once((params: TimedParams): ((name: string) => number) => {
  const { names, lifetimeOf } = modelOf(params);
  const chances = names.map((name) => survivalOfOne(lifetimeOf(name), params.t ?? 0));
  return (name) => at(chances, names.indexOf(name));
});

export function survivalOf(params: TimedParams, model = modelOf(params)): number {
  return chanceOfWorking(polynomialOf(model), componentSurvivals(params));
}

/** Each symbol's survival at the time. */
export function workSurvivals(w: Working, params: TimedParams): (symbol: string) => number {
  const { t = 0 } = params;
  const { kinds } = modelOf(params);
  const why = md`Find the \(S_i\) at \(t = ${t}\).${recallSurvivals(kinds.map(({ lifetime }) => lifetime))}`;
  return perKind(kinds, ({ symbol, lifetime }, i) =>
    workSurvivalOfOne(w, i === 0 ? why : "", survivalSymbol(symbol), lifetime, t),
  );
}

/** The system's survival at the time. */
export function workSurvival(w: Working, params: TimedParams, survivals = workSurvivals(w, params)): number {
  const why = md`At a fixed time each part simply works or has failed, so put those chances into the formula for \(R\).`;
  return workReliability(w, why, tex`R(${params.t ?? 0})`, modelOf(params), survivals);
}

export const SWAPS_RULES =
  "Mixes up which components must work with which must fail, as in taking series for parallel.";

export const survivalAsk = amountAsk<TimedParams, Setting>({
  difficulty: "core",
  answer: probability,
  refuse: needsTime,
  question: ({ t = 0 }, { system, unit }) =>
    md`Calculate the probability that the ${system} is still working after ${counted(t, unit)}.`,
  hint: (_, { part }) => md`Find each ${part}'s chance of lasting that long, and then follow the diagram.`,
  work(params, w, setting) {
    w.say(md`${nameSurvivals(modelOf(params), setting)} ${explainFormula(modelOf(params))}`);
    return workSurvival(w, params);
  },
  verify: (params) => byEngine(params).survival(params.t ?? 0),
  mistakes: {
    complement: wrong("Gives the probability that the system has failed.", (_, survival) => 1 - survival),
    "needs-all": wrong(
      "Requires every component to survive. The system can outlive some failures.",
      (params) => product(modelOf(params).names.map(componentSurvivals(params))),
    ),
    "swaps-rules": wrong(SWAPS_RULES, (params) => survivalOf(params, dualModelOf(params))),
  },
});
