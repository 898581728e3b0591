// The screens that set up a quiz or a simulated exam, and list the earlier ones.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { randomSeed } from "../../item/digest.js";
import { type NewSitting, newExam, newQuiz, seenIn } from "../../practice/new-sitting.js";
import type { ExamOffer } from "../../practice/page-data.js";
import { tasksIn } from "../../practice/pick.js";
import { clockOf, rowsOf, type Sitting } from "../../practice/sitting.js";
import { sittingAddress } from "./address.js";
import { type Page, usePage } from "./context.js";
import { firstSound } from "./draw.js";
import { QuestionFilters } from "./filters.js";
import { outOf } from "./sitting-summary.js";
import { Title } from "./text.js";
import { counted, dayInWords, duration, percent, say, W } from "./wording.js";

const [USUAL_COUNT, MOST_QUESTIONS, MINUTES_EACH, MOST_MINUTES] = [10, 100, 5, 1000];

function begin({ catalogue, store, go }: Page, plan: (seed: string) => NewSitting): void {
  const sound = firstSound(catalogue, plan, ({ questions }) => questions.map(({ question }) => question));
  const id = randomSeed().slice(0, 12);
  store.put({ kind: "sitting", id, at: Date.now(), ...sound });
  go(sittingAddress(id));
}

export function SittingList({
  mode,
  heading,
}: {
  mode?: Sitting["mode"];
  heading: string;
}): JSX.Element | null {
  const { history } = usePage();
  const sittings = [...history.sitting.values()]
    .filter(
      (sitting) =>
        (mode ?? sitting.mode) === sitting.mode && history.finish.get(sitting.id)?.how !== "discarded",
    )
    .sort((a, b) => b.at - a.at);
  if (sittings.length === 0) return null;
  const outcome = (sitting: Sitting): string => {
    if (!clockOf(history, sitting, Date.now()).finish) return W.inProgress;
    const { words, share } = outOf(rowsOf(history, sitting));
    return `${words} (${percent(share)})`;
  };
  return (
    <section class="panel">
      <h2>{heading}</h2>
      <ul class="rows">
        {sittings.map((sitting) => (
          <li key={sitting.id}>
            <a href={sittingAddress(sitting.id)}>{sitting.title}</a>
            <span>{outcome(sitting)}</span>
            <time>{dayInWords(sitting.at)}</time>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function QuizScreen(): JSX.Element {
  const page = usePage();
  const [count, setCount] = useState(String(USUAL_COUNT));
  const [isTimed, setTimed] = useState(false);
  const [ownMinutes, setMinutes] = useState<string>();
  const minutes = ownMinutes ?? String(MINUTES_EACH * Number(count));
  const pool = tasksIn(page.catalogue, page.settings);
  const start = (event: Event): void => {
    event.preventDefault();
    begin(page, (seed) => ({
      ...{ mode: "quiz", title: W.screenQuiz, minutes: isTimed ? Number(minutes) : null, breakMinutes: 0 },
      questions: newQuiz(page.catalogue, pool, Number(count), seed),
    }));
  };
  return (
    <>
      <form class="panel" onSubmit={start}>
        <Title>{W.screenQuiz}</Title>
        <p>{W.aboutQuiz}</p>
        <div class="toolbar">
          <QuestionFilters />
        </div>
        <div class="fields">
          <label class="field">
            {W.questions}
            <input
              type="number"
              required
              min={1}
              max={MOST_QUESTIONS}
              value={count}
              onInput={(event) => setCount(event.currentTarget.value)}
            />
          </label>
          <label class="tick">
            <input type="checkbox" checked={isTimed} onChange={() => setTimed(!isTimed)} />
            {W.timed}
          </label>
          {isTimed && (
            <label class="field">
              {W.minutesField}
              <input
                type="number"
                required
                min={1}
                max={MOST_MINUTES}
                value={minutes}
                onInput={(event) => setMinutes(event.currentTarget.value)}
              />
            </label>
          )}
        </div>
        {pool.length === 0 && <p class="notice">{W.widenFilters}</p>}
        <div class="actions">
          <button type="submit" class="primary" disabled={pool.length === 0}>
            {W.startQuiz}
          </button>
        </div>
      </form>
      <SittingList mode="quiz" heading={W.yourQuizzes} />
    </>
  );
}

function Offer({ blueprint, questions, parts }: ExamOffer): JSX.Element {
  const page = usePage();
  const { title, minutes, breakMinutes } = blueprint;
  const count = counted(questions, W.oneQuestion, W.questionCount);
  const facts = [
    parts > questions ? say(W.inParts, { questions: count, count: parts }) : count,
    minutes ? duration(minutes) : W.noTimeLimit,
    ...(breakMinutes ? [say(W.oneBreak, { count: breakMinutes })] : []),
  ];
  return (
    <li>
      <div>
        <h2>{title}</h2>
        <p>{facts.join(" · ")}</p>
      </div>
      <button
        type="button"
        class="primary"
        onClick={() => begin(page, (seed) => newExam(page.catalogue, blueprint, seed, seenIn(page.history)))}
      >
        {W.begin}
        <span class="unseen"> {title}</span>
      </button>
    </li>
  );
}

export function ExamScreen(): JSX.Element {
  const { data, course } = usePage();
  return (
    <>
      <section class="panel">
        <Title>{W.simulatedExam}</Title>
        <p>{W.aboutExam}</p>
        <ul class="offers">
          {data.exams
            .filter((offer) => offer.course === course)
            .map((offer, i) => (
              <Offer key={i} {...offer} />
            ))}
        </ul>
      </section>
      <SittingList mode="exam" heading={W.yourExams} />
    </>
  );
}
