// Today's work, paced by the exam's date.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { sum } from "../../engine/numerics/arithmetic.js";
import { filterOf, type Need, type Reason } from "../../practice/needs.js";
import { type Job, type StudyPlan, studyPlan } from "../../practice/study-plan.js";
import { MINUTE } from "../../practice/time.js";
import { lessonAddress } from "./address.js";
import { type Page, usePage } from "./context.js";
import { useNow } from "./hooks.js";
import { cardsOf } from "./teaching.js";
import { Title } from "./text.js";
import { counted, duration, percent, say, unitTitle, W } from "./wording.js";

const WHY: Readonly<Record<Reason, string>> = {
  ...{ new: W.whyNew, weak: W.whyWeak, fading: W.whyFading, thin: W.whyThin, sound: W.whySound },
};
const DATE = /^2\d{3}-\d\d-\d\d$/;

function described(page: Page, job: Job): { name: string; why: string; start(): void } {
  const about = (need: Need, phrase: string): { name: string; why: string } => ({
    name: say(phrase, { title: unitTitle(page.catalogue, need) }),
    why: say(WHY[need.reason], { share: percent(Math.max(0.01, need.weight)) }),
  });
  switch (job.kind) {
    case "retry":
      return { name: W.jobRetry, why: W.whyRetry, start: () => page.practise({ aim: "missed" }) };
    case "mock":
      return { name: W.jobMock, why: W.whyMock, start: () => page.go("#/exam") };
    case "cards":
      return {
        ...{ name: W.jobCards, why: W.whyCards },
        start() {
          page.change({ topics: [], importances: [] });
          page.go("#/cards");
        },
      };
    case "read":
      return { ...about(job.need, W.jobRead), start: () => page.go(lessonAddress(job.need.lesson ?? "")) };
    case "practise":
      return {
        ...about(job.need, W.jobPractise),
        start: () => page.practise({ ...filterOf(job.need), aim: "weak" }),
      };
  }
}

function JobRow({ job, isNext }: { job: Job; isNext: boolean }): JSX.Element {
  const { name, why, start } = described(usePage(), job);
  const isDone = job.done >= job.count;
  const progress = job.count > 1 && say(W.outOf, { points: Math.min(job.done, job.count), most: job.count });
  return (
    <li class={isDone ? "done" : undefined}>
      <div>
        <h3>{name}</h3>
        <p>{why}</p>
        <p>{[progress, duration(Math.ceil(job.minutes))].filter(Boolean).join(" · ")}</p>
      </div>
      {isDone ? (
        <b class="reached">{W.done}</b>
      ) : (
        <button type="button" class={isNext ? "primary" : undefined} onClick={start}>
          {W.begin}
          <span class="unseen"> {name}</span>
        </button>
      )}
    </li>
  );
}

function outlook({ daysLeft, fits, hoursLeft }: StudyPlan, day: string | undefined): string {
  if (daysLeft === undefined) return day ? W.datePassed : W.askDate;
  if (daysLeft === 0) return W.examToday;
  const work = hoursLeft > 0 && say(W.workLeft, { time: duration(60 * hoursLeft) });
  return [counted(daysLeft, W.oneDayLeft, W.daysLeft), work, !fits && W.doesNotFit].filter(Boolean).join(" ");
}

export function PlanScreen(): JSX.Element {
  const page = usePage();
  const { data, course = "", catalogue, history, attempts, store } = page;
  const day = history.goal.get(course)?.day ?? undefined;
  const now = useNow(MINUTE);
  const mockMinutes = data.exams.find((offer) => offer.course === course)?.blueprint.minutes;
  const plan = useMemo(
    () => studyPlan({ catalogue, cards: cardsOf(page), history, attempts, day, mockMinutes }, now),
    [catalogue, history, attempts, new Date(now).toDateString()],
  );
  // A year that is half typed is no date yet.
  const setDay = ({ value }: HTMLInputElement): void => {
    if (value === "" ? day : DATE.test(value))
      store.put({ kind: "goal", id: course, at: Date.now(), day: value || null });
  };
  const next = plan.jobs.find(({ done, count }) => done < count);
  const minutes = 5 * Math.ceil(sum(plan.jobs.map((job) => job.minutes)) / 5);
  return (
    <>
      <section class="panel">
        <Title>{W.screenPlan}</Title>
        <label class="field date">
          {W.examDate}
          <input
            key={course}
            type="date"
            max="2999-12-31"
            defaultValue={day ?? ""}
            onChange={({ currentTarget }) => setDay(currentTarget)}
          />
        </label>
        <p role="status">{outlook(plan, day)}</p>
      </section>
      <section class="panel">
        {minutes > 0 && <h2>{say(W.today, { time: duration(minutes) })}</h2>}
        {!next && <p class="notice good">{W.allDone}</p>}
        <ol class="offers jobs">
          {plan.jobs.map((job, i) => (
            <JobRow key={i} job={job} isNext={job === next} />
          ))}
        </ol>
      </section>
    </>
  );
}
