import { at, exactly, listed, md, type SelectionAsk } from "examsmith/authoring";
// "Which component should be improved?"
import { diagramOf, modelOf } from "../../common/model.js";
import type { Fault } from "../../common/notation.js";
import { once } from "../../common/once.js";

import { type Gain, highestBy, largestFirst, type Params, type Upgrade, workUpgrade } from "./gains.js";

const roughly = (gain: number): number => Number(gain.toPrecision(3));

export function whichAsk(
  upgrade: Upgrade,
  gains: (params: Params) => Gain[],
  refuse: (params: Params) => Fault,
): Omit<SelectionAsk<Params, string, string>, "difficulty" | "question" | "hint" | "solution"> {
  const highest = highestBy(upgrade);
  const winner = once(
    (params: Params) => at(largestFirst(exactly((w) => workUpgrade(w, params, upgrade)).gains), 0).name,
  );
  const mistakeOn = (params: Params, own: Gain) => {
    const tops = (measure: (one: Gain) => number): boolean =>
      gains(params).every((other) => measure(other) <= measure(own));
    if (tops(({ rise }) => rise) && gains(params).some(({ rise }) => rise < own.rise))
      return {
        id: "largest-rise",
        why: "Picks the component that improves most, without asking how often it decides the system's state.",
      };
    return tops(({ importance }) => importance)
      ? {
          id: "most-important",
          why: "Picks the component that most often decides the system's state, without asking how much it can improve.",
        }
      : undefined;
  };
  return {
    kind: "selection",
    types: ["hotspot", "choice"],
    // The components are numbered at random, so every letter is as likely without drawing again.
    ordered: "fixed",
    figure: diagramOf,
    refuse: (params) =>
      (modelOf(params).names.length < 5 && "This ask offers five components. Use a larger system.") ||
      refuse(params),
    candidates: (params) =>
      gains(params).map((own) => ({
        value: own.name,
        text: md`Component ${own.name}`,
        spot: own.name,
        mistake: mistakeOn(params, own),
      })),
    solve: (params, name) => winner(params) === name,
    verify: (params, name) => upgrade.rebuilt(params, name) === highest(params),
    work: (params, w) => workUpgrade(w, params, upgrade),
    reason(params, { value, isRight }) {
      const own = at(gains(params), modelOf(params).names.indexOf(value));
      const top = at(largestFirst(gains(params)), 0);
      if (isRight) return md`Its gain, about ${roughly(own.gain)}, is the largest.`;
      const causes = [
        own.importance < top.importance - 1e-9 && "it decides the outcome less often",
        own.rise < top.rise - 1e-9 && "its own reliability rises less",
      ].filter((cause) => cause !== false);
      return md`It gains about ${roughly(own.gain)}, less than component ${top.name} does, as ${listed(causes)}.`;
    },
  };
}
