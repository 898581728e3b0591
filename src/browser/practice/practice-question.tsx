// One question in practice, from its stem to its solution.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isPartlyMatched } from "../../item/answers/matches.js";
import { randomSeed } from "../../item/digest.js";
import type { IssuedItem, Item } from "../../item/item.js";
import { practisedType } from "../../practice/answer-types.js";
import type { Attempt } from "../../practice/attempts.js";
import { type Help, helpIn } from "../../practice/entries.js";
import { judge } from "../../practice/judge.js";
import { AnswerInput, BLANK, type Draft, letterHelp, letterKeys, Stem } from "./answer-input.js";
import { usePage } from "./context.js";
import { drawn } from "./draw.js";
import { FindMistake } from "./find-mistake.js";
import { GuidedSteps } from "./guided-steps.js";
import { shortcuts, useArrival } from "./hooks.js";
import { LessonLink, QuestionTools, toggleFlag } from "./question-tools.js";
import { Keys, Prose, Title } from "./text.js";
import { questionTitle, topicTitle, W } from "./wording.js";
import { MarkedChoices, Solution, Verdict } from "./worked.js";

interface Moves {
  next(): void;
  another(): void;
}

interface QuestionProps extends Moves {
  readonly code: string;
  /** The fingerprint that the link carried, if any. */
  readonly linked: string;
}

function Outcome({
  item,
  attempt,
  next,
  another,
}: Moves & { item: IssuedItem; attempt: Attempt }): JSX.Element {
  return (
    <>
      <MarkedChoices item={item} given={attempt.given} />
      <div class="outcome" tabIndex={-1} ref={useArrival<HTMLDivElement>("nearest")}>
        <Verdict item={item} given={attempt.given} help={attempt.help} />
      </div>
      <FindMistake code={attempt.question} item={item} given={attempt.given} />
      <Solution item={item} given={attempt.given} />
      <div class="actions">
        <button type="button" class="primary" onClick={next}>
          {W.nextQuestion}
        </button>
        <button type="button" onClick={another}>
          {W.anotherLikeThis}
        </button>
      </div>
    </>
  );
}

function Hint({ item }: { item: Item }): JSX.Element {
  return (
    <div class="solution hint" tabIndex={-1} ref={useArrival<HTMLDivElement>("nearest")}>
      <h2 class="caption">{W.hint}</h2>
      <Prose passage={item.hint} />
    </div>
  );
}

/** Kept while the page is open, so that a look at the formulas does not undo a choice. */
const drafts = new Map<string, Draft>();

function Asked(props: QuestionProps & { item: IssuedItem; fingerprint: string }): JSX.Element {
  const { code, linked, item, fingerprint, next, another } = props;
  const { whole, attempts, history, store } = usePage();
  const [draft, setDraft] = useState(drafts.get(code) ?? BLANK);
  const [complaint, setComplaint] = useState("");
  const attempt = attempts.findLast(
    (one) => one.question === code && (one.fingerprint === fingerprint || one.fingerprint === ""),
  );
  const help = helpIn(history.hint.get(code));
  const take = (taken: Help): void => {
    if (!attempt && !help.includes(taken))
      store.put({
        ...history.hint.get(code),
        kind: "hint",
        id: code,
        at: Date.now(),
        help: [...help, taken],
      });
  };
  const set = (changed: Draft): void => {
    drafts.set(code, changed);
    setDraft(changed);
    setComplaint("");
  };
  const record = (given: string): void =>
    store.put({
      kind: "answer",
      id: randomSeed(),
      at: Date.now(),
      question: code,
      hinted: help.length > 0,
      ...(help.length > 0 && { help: [...help] }),
      ...judge(item, given),
    });
  const check = (): void => {
    if (!isPartlyMatched(draft.given) && judge(item, draft.given).correct !== null)
      record(draft.given.trim());
    else setComplaint(W[practisedType(item).missing]);
  };
  const hint = item.hint.length > 0 && !help.includes("hint") && (() => take("hint"));
  const guide =
    !hint && !help.includes("steps") && item.steps.some(({ prompt }) => prompt) && (() => take("steps"));
  const keys = attempt
    ? { enter: next, l: another }
    : { ...letterKeys(item, draft, set), enter: check, h: hint, s: guide };
  return (
    <article
      class="panel"
      onKeyDown={shortcuts({ ...keys, n: next, f: () => toggleFlag(store, code) })}
      tabIndex={-1}
    >
      <p class="caption">
        {topicTitle(whole, item.topic)} · {W[item.difficulty]}
      </p>
      <Title>{questionTitle(whole, code)}</Title>
      {linked && linked !== fingerprint && <p class="notice">{W.otherVersionLink}</p>}
      <Stem item={item} />
      {attempt ? (
        <Outcome item={item} attempt={attempt} next={next} another={another} />
      ) : (
        <>
          <AnswerInput item={item} draft={draft} set={set} />
          {help.includes("hint") && <Hint item={item} />}
          {help.includes("steps") && <GuidedSteps code={code} item={item} />}
          <p class="complaint" role="alert">
            {complaint}
          </p>
          <div class="actions">
            <button type="button" class="primary" onClick={check}>
              {W.checkAnswer}
            </button>
            {hint && (
              <button type="button" onClick={hint}>
                {W.hint}
              </button>
            )}
            {guide && (
              <button type="button" onClick={guide}>
                {W.stepByStep}
              </button>
            )}
            <button type="button" class="quiet apart" title={W.countsAsMiss} onClick={() => record("")}>
              {W.showSolution}
            </button>
            <button type="button" class="quiet" onClick={next}>
              {W.skip}
            </button>
          </div>
        </>
      )}
      <LessonLink code={code} opened={attempt ? undefined : () => take("lesson")} />
      <QuestionTools code={code} fingerprint={fingerprint} />
      <Keys
        keys={
          attempt
            ? [
                [W.keyEnter, W.doesNext],
                ["L", W.doesAnother],
                ["F", W.doesFlag],
              ]
            : [
                ...letterHelp(item),
                [W.keyEnter, W.doesCheck],
                hint && ["H", W.doesHint],
                guide && ["S", W.doesSteps],
                ["N", W.doesSkip],
                ["F", W.doesFlag],
              ]
        }
      />
    </article>
  );
}

export function PracticeQuestion(props: QuestionProps): JSX.Element {
  const question = drawn(usePage().catalogue, props.code);
  if (question.item) return <Asked {...props} {...question} />;
  return (
    <section class="panel empty">
      <Title>{W.cannotShow}</Title>
      <p>{question.fault}</p>
      <p>{W.openWhereMade}</p>
      <button type="button" class="primary" onClick={props.next}>
        {W.nextQuestion}
      </button>
    </section>
  );
}
