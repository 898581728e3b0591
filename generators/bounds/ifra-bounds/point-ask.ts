// The best bound on the survival function at one time, before or after the known one.
import { md, probability, tex, type WorkedAsk } from "examsmith/authoring";
import { amountAsk } from "../../common/asks.js";
import type { Story } from "../common/stories.js";
import { boundAt, type Params, principle, survivalsAt, workBoundAt } from "./quantile.js";

export function pointAsk(field: "before" | "after"): WorkedAsk<Params, Story> {
  const [side, pick] = field === "before" ? ["lower", Math.min] : ["upper", Math.max];
  const timeOf = (given: Params): number => given[field] ?? Number.NaN;
  return amountAsk({
    difficulty: "core",
    refuse: (given) =>
      !(boundAt(given, timeOf(given)) > 1e-9) &&
      `This ask needs "${field}", at which the bound is above a billionth.`,
    question: (given) => md`Calculate the best ${side} bound on \(S(${timeOf(given)})\).`,
    answer: probability,
    work(given, w) {
      const t = timeOf(given);
      w.say(principle(given));
      const why = md`The time ${t} is ${field} the known point, so the exponential curve gives ${side === "lower" ? "a lower" : "an upper"} bound. No better one exists, as that law is itself IFRA.`;
      return workBoundAt(w, why, tex`\text{Bound}`, given, t);
    },
    verify: (given) => pick(...survivalsAt(given, timeOf(given))),
    mistakes: {
      linear: {
        value: (given) => Math.max(0, 1 - (given.failed * timeOf(given)) / given.time),
        why: "Lets the share that has failed grow in proportion to time.",
      },
      inverted: {
        value: (given) => (1 - given.failed) ** (given.time / timeOf(given)),
        why: "Turns the ratio of the times upside down.",
      },
      "monotone-only": {
        value: ({ failed }) => 1 - failed,
        why: "Uses only that a survival function falls, and not the aging.",
      },
    },
    hint: () => "Which IFRA law through the known point ages least?",
  });
}
