// A field for one value of a working, labelled with its name in mathematics.
import type { JSX, Ref } from "preact";
import { useId } from "preact/hooks";
import { readNumber } from "../../grade/answers/read-number.js";
import type { Slip } from "../../practice/diagnose.js";
import { asHeader, renderLine } from "../../render/markdown.js";
import { echoOf } from "../common/words.js";
import { W } from "./wording.js";

export const SLIP_WORDS: Readonly<Record<Slip, string>> = {
  ...{ complement: W.slipComplement, sign: W.slipSign, reciprocal: W.slipReciprocal, squared: W.slipSquared },
  ...{ root: W.slipRoot, doubled: W.slipDoubled, halved: W.slipHalved, oneMore: W.slipOneMore },
  ...{ oneLess: W.slipOneLess, percent: W.slipPercent, tenfold: W.slipDecimal, tenth: W.slipDecimal },
};

export const equalTo = (source: string): string => `\\(${source} = {}\\)`;

interface FieldProps {
  /** Markdown. */
  readonly label: string;
  readonly text: string;
  readonly input?: Ref<HTMLInputElement>;
  /** The id of a text that says more. */
  readonly explainedBy?: string;
  set(text: string): void;
}

export function ValueField({ label, text, input, explainedBy = "", set }: FieldProps): JSX.Element {
  const id = useId();
  const reading = text.trim() === "" ? undefined : readNumber(text.trim());
  const isUnreadable = reading !== undefined && "fault" in reading;
  return (
    <div
      class="fill-in value"
      dir={label.startsWith("\\(") ? "ltr" : undefined}
      data-state={isUnreadable ? "unreadable" : undefined}
    >
      {/* biome-ignore lint/a11y/noLabelWithoutControl: its text is the typeset name */}
      <label for={id} dangerouslySetInnerHTML={{ __html: asHeader(renderLine(label)) }} />
      <input
        class="typed"
        id={id}
        ref={input ?? null}
        type="text"
        maxLength={100}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        aria-describedby={`${explainedBy} ${id}-echo`.trim()}
        aria-invalid={isUnreadable}
        value={text}
        onInput={({ currentTarget }) => set(currentTarget.value)}
      />
      <span class="echo" id={`${id}-echo`}>
        {reading && echoOf(text.trim(), reading)}
      </span>
    </div>
  );
}

/** Keeps Enter and letters from the question's own shortcuts. */
export function keepKeys(event: KeyboardEvent): void {
  event.stopPropagation();
}
