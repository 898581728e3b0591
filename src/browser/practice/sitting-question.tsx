import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { judge } from "../../practice/judge.js";
import { clockOf, type Response, type Row, responseId, type Sitting } from "../../practice/sitting.js";
import { AnswerInput, BLANK, type Draft, letterHelp, letterKeys, Stem } from "./answer-input.js";
import { usePage } from "./context.js";
import { type Drawn, drawn } from "./draw.js";
import { shortcuts } from "./hooks.js";
import { FlagButton } from "./question-tools.js";
import { Keys, Title } from "./text.js";
import { counted, say, W } from "./wording.js";

interface QuestionProps {
  readonly sitting: Sitting;
  readonly row: Row;
  /** Addresses. */
  readonly previous: string | false;
  readonly next: string;
}

/** Why a sitting's question cannot be shown. An answer is never put beside a question that it was not given to. */
export function obstacleTo(question: Drawn, { response }: Row): string | undefined {
  const isAnswered = Boolean(response?.given);
  if (question.item && (!isAnswered || response?.fingerprint === question.fingerprint)) return undefined;
  const cause = question.item ? W.otherVersion : question.fault;
  return isAnswered ? `${cause} ${say(W.answerStands, { answer: response?.given ?? "" })}` : cause;
}

export function QuestionHeading({ sitting, row }: Pick<QuestionProps, "sitting" | "row">): JSX.Element {
  return (
    <header class="question-heading">
      <Title>{say(W.question, { number: row.number })}</Title>
      {sitting.questions.some(({ points }) => points !== 1) && (
        <span class="points">{counted(row.points, W.onePoint, W.points)}</span>
      )}
    </header>
  );
}

/** Adds up the time for which a question is on the screen, until its sitting ends. */
function useStopwatch(sitting: Sitting, id: string): void {
  const { store } = usePage();
  useLayoutEffect(() => {
    let since = document.hidden ? undefined : Date.now();
    const stop = (): void => {
      const at = Date.now();
      const more = Math.min(at, clockOf(store.history, sitting, at).finish?.at ?? at) - (since ?? at);
      const spent = (store.history.time.get(id)?.spent ?? 0) + Math.round(more);
      since = undefined;
      if (more > 0 && store.history.sitting.has(sitting.id)) store.put({ kind: "time", id, at, spent });
    };
    const follow = (): void => {
      stop();
      if (!document.hidden) since = Date.now();
    };
    const listening = new AbortController();
    document.addEventListener("visibilitychange", follow, listening);
    addEventListener("pagehide", stop, listening);
    return () => {
      listening.abort();
      stop();
    };
  }, [id]);
}

export function SittingQuestion({ sitting, row, previous, next }: QuestionProps): JSX.Element {
  const { catalogue, store, go } = usePage();
  const question = drawn(catalogue, row.question);
  const obstacle = obstacleTo(question, row);
  const item = obstacle ? undefined : question.item;
  const id = responseId(sitting, row.number);
  useStopwatch(sitting, id);
  const update = (changes: Partial<Response>): void => {
    const at = Date.now();
    if (clockOf(store.history, sitting, at).finish) return;
    const untouched = {
      ...BLANK,
      fingerprint: question.fingerprint ?? "",
      correct: null,
      mistakes: [],
      flagged: false,
    };
    store.put({ kind: "response", id, ...untouched, ...store.history.response.get(id), ...changes, at });
  };
  const draft: Draft = row.response ?? BLANK;
  const set = ({ given, struck }: Draft): void => item && update({ ...judge(item, given), struck });
  const flag = (): void => update({ flagged: !row.response?.flagged });
  const keys = {
    n: () => go(next),
    enter: () => go(next),
    p: previous !== false && (() => go(previous)),
    f: flag,
  };
  return (
    <article
      class="panel"
      tabIndex={-1}
      onKeyDown={shortcuts({ ...(item && letterKeys(item, draft, set)), ...keys })}
    >
      <QuestionHeading sitting={sitting} row={row} />
      {item ? (
        <>
          <Stem item={item} />
          <AnswerInput item={item} draft={draft} set={set} />
        </>
      ) : (
        <p class="notice">{obstacle}</p>
      )}
      <div class="tools">
        <FlagButton isOn={row.response?.flagged ?? false} toggle={flag} />
        {item && (
          <button type="button" onClick={() => set({ ...draft, given: "" })}>
            {W.clear}
          </button>
        )}
      </div>
      <div class="actions">
        {previous && (
          <a class="button" href={previous}>
            {W.previous}
          </a>
        )}
        <a class="button primary apart" href={next}>
          {W.next}
        </a>
      </div>
      <Keys
        keys={[
          ...(item ? letterHelp(item) : []),
          ["N", W.doesNext],
          ["P", W.doesPrevious],
          ["F", W.doesFlag],
        ]}
      />
    </article>
  );
}
