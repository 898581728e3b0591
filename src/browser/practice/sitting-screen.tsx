// A quiz or an exam while it runs: the clock, the break, the navigator and the review before handing in.

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { isPartlyMatched } from "../../item/answers/matches.js";
import { type Clock, clockOf, type Row, rowsOf, type Sitting } from "../../practice/sitting.js";
import { MINUTE } from "../../practice/time.js";
import { type AnswerState, clockFace, navigatorLabel } from "../common/words.js";
import { type Address, SOLUTION, sittingAddress } from "./address.js";
import { usePage } from "./context.js";
import { DrawerButtons } from "./frame.js";
import { useNow } from "./hooks.js";
import { SittingQuestion } from "./sitting-question.js";
import { SittingResult } from "./sitting-result.js";
import { Title } from "./text.js";
import { duration, say, W } from "./wording.js";

const REVIEW = "review";
const LOW_TIME = 5 * MINUTE;

interface SittingProps {
  readonly sitting: Sitting;
  readonly clock: Clock;
}

const face = (milliseconds: number): string => clockFace(Math.ceil(milliseconds / 1000));

function stateOf({ status, response }: Row): AnswerState {
  if (isPartlyMatched(response?.given ?? "")) return "partial";
  return status === "omitted" ? "blank" : status === "unreadable" ? status : "answered";
}

function Navigator({
  sitting,
  rows,
  place,
}: {
  sitting: Sitting;
  rows: readonly Row[];
  place: string;
}): JSX.Element {
  return (
    <nav class="navigator" aria-label={W.questions}>
      {rows.map((row) => (
        <a
          key={row.number}
          href={sittingAddress(sitting.id, row.number)}
          class={row.response?.flagged ? "flagged" : undefined}
          data-state={stateOf(row)}
          aria-current={row.number === place ? "step" : undefined}
          aria-label={navigatorLabel(row.number, stateOf(row), row.response?.flagged === true)}
        >
          {row.number}
        </a>
      ))}
    </nav>
  );
}

function Bar({ sitting, clock }: SittingProps): JSX.Element {
  const { store } = usePage();
  const isLow = clock.left !== null && clock.left < LOW_TIME && clock.elapsed > 0;
  const takeBreak = (): void => {
    if (!confirm(say(W.confirmMockBreak, { time: duration(sitting.breakMinutes) }))) return;
    // The time may have run out while the question stood.
    const now = Date.now();
    if (clockOf(store.history, sitting, now).mayBreak)
      store.put({ kind: "break", id: sitting.id, at: now, startedAt: now, endedAt: null });
  };
  return (
    <div class="sitting-bar">
      <b>{sitting.title}</b>
      <span role="timer" class={isLow ? "low" : undefined}>
        {clock.left === null ? face(clock.elapsed) : say(W.timeLeft, { time: face(clock.left) })}
      </span>
      <span role="alert" class="unseen">
        {isLow && W.fiveMinutes}
      </span>
      <DrawerButtons />
      {clock.mayBreak && (
        <button type="button" onClick={takeBreak}>
          {W.break}
        </button>
      )}
      {clock.breakLeft === 0 && (
        <a class="button" href={sittingAddress(sitting.id, REVIEW)}>
          {W.review}
        </a>
      )}
    </div>
  );
}

function Break({ sitting, clock }: SittingProps): JSX.Element {
  const { history, store } = usePage();
  const resume = (): void => {
    const pause = history.break.get(sitting.id);
    if (pause) store.put({ ...pause, at: Date.now(), endedAt: Date.now() });
  };
  return (
    <section class="panel empty">
      <Title>{W.break}</Title>
      <p class="figure" role="timer">
        {face(clock.breakLeft)}
      </p>
      <p>{W.clockStopped}</p>
      <button type="button" class="primary" onClick={resume}>
        {W.endBreak}
      </button>
    </section>
  );
}

function Review({ sitting, rows }: { sitting: Sitting; rows: readonly Row[] }): JSX.Element {
  const { store, go } = usePage();
  const groups = [
    [W.omitted, rows.filter(({ status }) => status === "omitted")],
    [W.partlyAnswered, rows.filter((row) => stateOf(row) === "partial")],
    [W.notANumber, rows.filter(({ status }) => status === "unreadable")],
    [W.flagged, rows.filter(({ response }) => response?.flagged)],
  ] as const;
  const finish = (how: "handed-in" | "discarded"): void => {
    store.put({ kind: "finish", id: sitting.id, at: Date.now(), how });
    go(how === "discarded" ? `#/${sitting.mode}` : sittingAddress(sitting.id), "replace");
  };
  return (
    <section class="panel">
      <Title>{W.review}</Title>
      <p>
        {say(W.progress, {
          done: rows.filter((row) => stateOf(row) === "answered").length,
          total: rows.length,
        })}
        .
      </p>
      <dl class="loose-ends">
        {groups
          .filter(([, some]) => some.length > 0)
          .map(([name, some]) => (
            <div key={name}>
              <dt class="caption">{name}</dt>
              <dd>
                {some.map(({ number }) => (
                  <a key={number} href={sittingAddress(sitting.id, number)}>
                    {number}
                  </a>
                ))}
              </dd>
            </div>
          ))}
      </dl>
      <div class="actions">
        <button type="button" class="primary" onClick={() => finish("handed-in")}>
          {W.finish}
        </button>
        <button
          type="button"
          class="quiet apart"
          onClick={() => confirm(W.confirmDiscard) && finish("discarded")}
        >
          {sitting.mode === "quiz" ? W.discardQuiz : W.discardExam}
        </button>
      </div>
    </section>
  );
}

function Running({ sitting, place }: { sitting: Sitting; place: string }): JSX.Element {
  const { history, store } = usePage();
  const clock = clockOf(history, sitting, useNow(250));
  useEffect(() => {
    if (clock.finish && !store.history.finish.has(sitting.id)) store.put(clock.finish);
  }, [clock.finish !== undefined]);
  const rows = rowsOf(history, sitting);
  const named = rows.findIndex(({ number }) => number === place);
  // With no place named, the student goes on where they last were.
  const times = rows.map(({ response }) => response?.at ?? 0);
  const index = named >= 0 ? named : times.indexOf(Math.max(...times));
  const row = place === REVIEW ? undefined : rows[index];
  const addressAt = (other: number): string => sittingAddress(sitting.id, rows[other]?.number ?? REVIEW);
  return (
    <>
      <Bar sitting={sitting} clock={clock} />
      {clock.breakLeft > 0 ? (
        <Break sitting={sitting} clock={clock} />
      ) : (
        <>
          {row ? (
            <SittingQuestion
              key={row.number}
              sitting={sitting}
              row={row}
              previous={index > 0 && addressAt(index - 1)}
              next={addressAt(index + 1)}
            />
          ) : (
            <Review sitting={sitting} rows={rows} />
          )}
          <Navigator sitting={sitting} rows={rows} place={row?.number ?? ""} />
        </>
      )}
    </>
  );
}

export function SittingScreen({ address }: { address: Address }): JSX.Element {
  const { history } = usePage();
  const [id = "", place = ""] = address.path.split("/");
  const [sitting, finish] = [history.sitting.get(id), history.finish.get(id)];
  if (!sitting || finish?.how === "discarded")
    return (
      <section class="panel empty">
        <Title>{sitting ? W.wasDiscarded : W.notInBrowser}</Title>
        <p>
          <a href="#/exam">{W.startAnExam}</a> · <a href="#/history">{W.importHistory}</a>
        </p>
      </section>
    );
  if (!finish) return <Running key={id} sitting={sitting} place={place} />;
  return (
    <SittingResult sitting={sitting} place={place.startsWith(SOLUTION) ? place.slice(SOLUTION.length) : ""} />
  );
}
