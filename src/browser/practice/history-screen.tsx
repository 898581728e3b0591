import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { formatNumber } from "../../item/number-format.js";
import { isUnaided } from "../../practice/attempts.js";
import { progressOf } from "../../practice/readiness.js";
import { statusOf } from "../../practice/sitting.js";
import { questionAddress } from "./address.js";
import { HistoryTransfer } from "./backup.js";
import { ProgressChart } from "./charts.js";
import { usePage } from "./context.js";
import { FrequentMistakes } from "./mistakes-screen.js";
import { SittingList } from "./start-sitting.js";
import { Title } from "./text.js";
import { dayInWords, percent, questionTitle, say, W } from "./wording.js";

const ANSWERS_AT_ONCE = 15;

function Progress(): JSX.Element {
  const { catalogue, attempts } = usePage();
  const points = useMemo(() => progressOf(catalogue, attempts, Date.now()), [catalogue, attempts]);
  const facts = [
    [W.questions, formatNumber(attempts.length)],
    [W.rightUnaided, percent(attempts.filter(isUnaided).length / attempts.length)],
    [W.daysOfPractice, new Set(attempts.map(({ at }) => new Date(at).toDateString())).size],
  ];
  return (
    <>
      <dl class="factors">
        {facts.map(([name, figure]) => (
          <div key={name}>
            <dt class="caption">{name}</dt>
            <dd class="figure">{figure}</dd>
          </div>
        ))}
      </dl>
      <h2>{W.readinessByDay}</h2>
      <ProgressChart points={points} />
    </>
  );
}

function FlagsAndNotes(): JSX.Element | null {
  const { whole, history } = usePage();
  const marks = [
    ...[...history.flag.values()].filter(({ flagged }) => flagged),
    ...[...history.note.values()].filter(({ text }) => text.trim()),
  ].sort((a, b) => b.at - a.at);
  if (marks.length === 0) return null;
  return (
    <section class="panel">
      <h2>{W.flagsAndNotes}</h2>
      <ul class="rows">
        {[...new Set(marks.map(({ id }) => id))].map((code) => (
          <li key={code}>
            <a href={questionAddress(code)}>{questionTitle(whole, code)}</a>
            {history.flag.get(code)?.flagged && <span>{W.flagged}</span>}
            <div class="detail own-words">{history.note.get(code)?.text}</div>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Answers(): JSX.Element | null {
  const { whole, attempts } = usePage();
  const [shown, setShown] = useState(ANSWERS_AT_ONCE);
  if (attempts.length === 0) return null;
  return (
    <section class="panel">
      <h2>{W.yourAnswers}</h2>
      <ul class="rows">
        {attempts
          .slice(-shown)
          .reverse()
          .map((attempt) => (
            <li key={`${attempt.question} ${attempt.fingerprint}`}>
              <a href={questionAddress(attempt.question, attempt.fingerprint)}>
                {questionTitle(whole, attempt.question)}
              </a>
              <span class={`status ${statusOf(attempt)}`}>
                {attempt.help.length > 0
                  ? say(W.helped, { status: W[statusOf(attempt)] })
                  : W[statusOf(attempt)]}
              </span>
              <time>{dayInWords(attempt.at)}</time>
            </li>
          ))}
      </ul>
      {shown < attempts.length && (
        <button type="button" onClick={() => setShown(4 * shown)}>
          {W.earlierAnswers}
        </button>
      )}
    </section>
  );
}

export function HistoryScreen(): JSX.Element {
  const { attempts } = usePage();
  return (
    <>
      <section class="panel">
        <Title>{W.screenHistory}</Title>
        {attempts.length > 0 ? <Progress /> : <p>{W.noHistoryYet}</p>}
      </section>
      <HistoryTransfer />
      <FrequentMistakes />
      <FlagsAndNotes />
      <SittingList heading={W.sittings} />
      <Answers />
    </>
  );
}
