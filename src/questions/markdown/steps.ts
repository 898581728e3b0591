// The field `steps`: an answer as a working, in which each step can use those before it by name.
import { quoted, UserError } from "../../input/user-error.js";
import { inWords, type Tex, toPassage } from "../../item/text.js";
import type { Working } from "../../item/working.js";
import type { Names } from "../formula/compile.js";
import { type Formula, formulaOf } from "../formula/formula.js";
import { asNumber } from "../formula/value.js";
import type { AskSource } from "./ask-source.js";
import { nameFault } from "./scenario.js";
import type { AskFields } from "./schema.js";
import { withName } from "./scope.js";

export interface Steps {
  readonly ids: readonly string[];
  /** The last step's line. */
  readonly line: number | undefined;
  /** The names that their values are computed from. */
  readonly uses: readonly string[];
  /** Gives the last value, and the draw's names with those of the steps. `finish` is applied to the last. */
  work(drawn: Names, w: Working, finish: (value: number) => number): { result: number; names: Names };
}

/** Authors may put a formula's usual marks round it. */
const MARKS = /^(\$+|\\[([])|(\$+|\\[)\]])$/g;

export function stepsOf(source: AskSource, typed: NonNullable<AskFields["steps"]>): Steps {
  const { scenario, placeOf, working } = source;
  const ids = Object.keys(typed);
  if (ids.length === 0) throw new UserError('"steps" is empty. Add one, or use "answer".', placeOf("steps"));
  for (const id of ids) {
    const fault =
      nameFault(id) || (scenario.known.has(id) && "is drawn or derived already. Rename the step.");
    if (fault) throw new UserError(`${quoted(id)} ${fault}`, placeOf("steps", id));
  }
  const steps = Object.entries(typed).map(([id, own], i) => {
    const earlier = ids.slice(0, i);
    const formula = (field: "value" | "printed", typed: string | number): Formula => {
      const place = placeOf("steps", id, field);
      const read = formulaOf(typed, new Set([...scenario.known, ...ids]), place);
      const later = ids.slice(i).find((other) => read.uses.has(other));
      if (later)
        throw new UserError(
          `A step can use only those before it, and ${quoted(later)} is not. Reorder them.`,
          place,
        );
      return read;
    };
    const text = (field: "why" | "show", words: string) =>
      working({ text: words, line: placeOf("steps", id, field).line ?? 1 }, ...earlier);
    const show = String(own.show).trim().replace(MARKS, "");
    return {
      id,
      why: own.why === undefined ? undefined : text("why", String(own.why)),
      show: text("show", `\\[${show}\\]`),
      hasNumbers: show.includes("{{"),
      value: formula("value", own.value),
      printed: own.printed === undefined ? undefined : formula("printed", own.printed),
    };
  });
  return {
    ids,
    line: steps.at(-1)?.value.line,
    uses: steps.flatMap(({ value }) => [...value.uses]),
    work(drawn, w, finish) {
      let [names, result] = [drawn, Number.NaN];
      for (const step of steps) {
        const why = step.why?.fill(names) ?? "";
        const formula: Tex = { kind: "tex", source: inWords(toPassage(step.show.fill(names))).slice(2, -2) };
        const exact = step.value.read(names, asNumber);
        const value = step === steps.at(-1) ? finish(exact) : exact;
        const carried = step.printed
          ? w.lookUp(why, formula, value, step.printed.read(names, asNumber))
          : (step.hasNumbers ? w.step : w.note)(why, formula, value);
        [names, result] = [withName(names, step.id, () => carried), carried];
      }
      return { result, names };
    },
  };
}
