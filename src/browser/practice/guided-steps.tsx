// A question taken one value at a time. Each step of the solution appears once its value is found.
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { IssuedItem } from "../../item/item.js";
import { inWords, toPassage } from "../../item/text.js";
import { judgeValue } from "../../practice/diagnose.js";
import { type Checkpoint, checkpointsOf, readTyped } from "../../practice/steps.js";
import { usePage } from "./context.js";
import { useArrival } from "./hooks.js";
import { Markdown, Prose } from "./text.js";
import { equalTo, keepKeys, SLIP_WORDS, ValueField } from "./value-field.js";
import { say, W } from "./wording.js";

interface AskProps {
  readonly item: IssuedItem;
  readonly checkpoint: Checkpoint;
  readonly later: readonly Checkpoint[];
  readonly caption: string;
  /** What is said of the value before. */
  readonly praise: string;
  pass(praise: string): void;
}

function AskedValue({ item, checkpoint, later, caption, praise, pass }: AskProps): JSX.Element {
  const { whole } = usePage();
  const [text, setText] = useState("");
  const [remark, setRemark] = useState("");
  const [areNumbersShown, setNumbersShown] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    input.current?.focus({ preventScroll: true });
    input.current?.form?.scrollIntoView({ block: "nearest" });
  }, [areNumbersShown]);
  const { why = "", formula } = checkpoint.step.prompt ?? {};
  const source = formula?.source.trim() ?? "";

  const check = (event: Event): void => {
    event.preventDefault();
    const typed = readTyped(text);
    const verdict = typed && judgeValue(whole.generator(item.generator), item, [checkpoint, ...later], typed);
    if (!verdict) setRemark(W.typeFirst);
    else if (verdict.kind === "wrong") {
      const cause = verdict.why ? inWords(verdict.why) : verdict.slip && SLIP_WORDS[verdict.slip];
      setRemark(`${W.valueIsWrong} ${cause ?? W.tryAgain}`);
    } else if (verdict.kind === "later") setRemark(W.valueIsLater);
    else pass(verdict.kind === "right" ? W.valueIsRight : W.valueIsRough);
  };
  return (
    <form class="asked" aria-label={caption} onSubmit={check} onKeyDown={keepKeys}>
      <p class="caption">
        {praise && <span class="praise">{praise} </span>}
        {caption}
      </p>
      <div id="step-why">
        <Prose passage={useMemo(() => toPassage(why), [why])} />
      </div>
      <ValueField
        input={input}
        explainedBy="step-why"
        label={equalTo(areNumbersShown ? source : checkpoint.name)}
        text={text}
        set={setText}
      />
      <div class="complaint" role="alert">
        {remark && <Markdown text={remark} />}
      </div>
      <div class="actions">
        <button type="submit">{W.checkValue}</button>
        {source !== checkpoint.name && !areNumbersShown && (
          <button type="button" class="quiet" onClick={() => setNumbersShown(true)}>
            {W.showNumbers}
          </button>
        )}
        <button type="button" class="quiet" onClick={() => pass("")}>
          {W.showValue}
        </button>
      </div>
    </form>
  );
}

function Finished({ praise }: { praise: string }): JSX.Element {
  return (
    <p class="notice good" tabIndex={-1} ref={useArrival<HTMLParagraphElement>("nearest")}>
      {praise} {W.stepsDone}
    </p>
  );
}

export function GuidedSteps({ code, item }: { code: string; item: IssuedItem }): JSX.Element {
  const { whole, history, store } = usePage();
  const checkpoints = useMemo(() => checkpointsOf(whole.generator(item.generator), item), [item]);
  const [praise, setPraise] = useState("");
  const taken = history.hint.get(code);
  const done = taken?.reached ?? 0;
  const current = checkpoints[done];
  const pass = (said: string): void => {
    if (taken) store.put({ ...taken, at: Date.now(), reached: done + 1 });
    setPraise(said);
  };
  // Where a choice is the answer, the solution's opening and its verdicts on the choices would give it away.
  const first = item.value === null ? (checkpoints[0]?.place ?? 0) : 0;
  const end = current?.place ?? (checkpoints.at(-1)?.place ?? 0) + 1;
  const caption = say(W.valueNumber, { number: done + 1, count: checkpoints.length });
  return (
    <section class="solution guided">
      <h2 class="caption">{W.stepByStep}</h2>
      {item.steps.slice(first, end).map(({ text }, i) => (
        <Prose key={i} passage={text} />
      ))}
      <p class="unseen" role="status">
        {current && `${praise} ${caption}`}
      </p>
      {current ? (
        <AskedValue
          key={done}
          {...{ item, caption, praise, pass }}
          checkpoint={current}
          later={checkpoints.slice(done + 1)}
        />
      ) : (
        <Finished praise={praise} />
      )}
    </section>
  );
}
