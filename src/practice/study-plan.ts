// What to do today. It is made from the history as it stood at midnight, so that it holds still while it is worked through.
import { sum } from "../engine/numerics/arithmetic.js";
import type { Card } from "../item/topic.js";
import type { Attempt } from "./attempts.js";
import type { Catalogue } from "./catalogue.js";
import type { History } from "./entries.js";
import { deckOf, memoriesOf } from "./flashcards.js";
import { returnsOf } from "./missed-asks.js";
import { type Need, needsOf } from "./needs.js";
import { readinessOf } from "./readiness.js";
import { DAY } from "./time.js";

const MINUTES = { question: 5, lesson: 10, card: 0.5 } as const;
const [LEAST_MINUTES, USUAL_MINUTES, MOST_MINUTES] = [30, 45, 180];
const [LEAST_QUESTIONS, MOST_QUESTIONS] = [3, 8];
const [NEW_CARDS, MOST_CARDS] = [5, 40];
/** New units end this long before the exam, or else a third of the way to it. */
const REVIEW_DAYS = 10;
/** Missed questions come back, so the work is more than one pass. */
const REPEATS = 1.4;
const [MOCK_SEASON_DAYS, DAYS_BETWEEN_MOCKS] = [35, 7];

export type Job = { readonly count: number; readonly done: number; readonly minutes: number } & (
  | { readonly kind: "retry" | "cards" | "mock" }
  | { readonly kind: "read" | "practise"; readonly need: Need }
);

export interface StudyPlan {
  /** 0 on the day of the exam; nothing without a date, or after it. */
  readonly daysLeft: number | undefined;
  readonly jobs: readonly Job[];
  /** Whether there is time for every new unit. */
  readonly fits: boolean;
  readonly hoursLeft: number;
}

export interface Student {
  readonly catalogue: Catalogue;
  readonly cards: readonly Card[];
  readonly history: Pick<History, "read" | "review" | "sitting" | "finish">;
  readonly attempts: readonly Attempt[];
  /** The exam's date, as 2027-04-28. */
  readonly day: string | undefined;
  /** The length of a mock, where the course has one. */
  readonly mockMinutes: number | undefined;
}

const midnightOf = (at: number): number => new Date(at).setHours(0, 0, 0, 0);

/** By the calendar, as a day in which the clocks change is not 24 hours long. */
export function daysUntil(day: string, now: number): number {
  return Math.round((new Date(`${day}T00:00`).getTime() - midnightOf(now)) / DAY);
}

/** The most pressing first. New units keep the order of study within a track, with the urgency of its heaviest. */
function inTurn(needs: readonly Need[], trackOf: (need: Need) => string): Need[] {
  const urgency = (need: Need, place: number): number =>
    need.reason === "new"
      ? Math.max(
          ...needs
            .slice(place)
            .map((later) =>
              later.reason === "new" && trackOf(later) === trackOf(need) ? later.priority : 0,
            ),
        )
      : need.priority;
  return needs
    .map((need, place) => ({ need, urgency: urgency(need, place) }))
    .sort((a, b) => b.urgency - a.urgency)
    .map(({ need }) => need);
}

function cardJob({ cards, history }: Student, midnight: number): Job {
  const reviews = [...history.review].filter(([, { at }]) => at < midnight);
  const { due, unseen } = deckOf(cards, memoriesOf(new Map(reviews)), midnight);
  const count = Math.min(MOST_CARDS, due.length + Math.min(NEW_CARDS, unseen.length));
  const today = [...history.review.values()].filter(({ at }) => at >= midnight);
  const done = cards.filter(({ id }) => today.some(({ card }) => card === id)).length;
  return { kind: "cards", count, done, minutes: count * MINUTES.card };
}

function mockJob({ history, mockMinutes }: Student, midnight: number, daysLeft: number | undefined): Job[] {
  if (!mockMinutes || daysLeft === undefined || daysLeft > MOCK_SEASON_DAYS || daysLeft < 2) return [];
  const sat = [...history.finish.values()].filter(
    ({ id, how }) => how !== "discarded" && history.sitting.get(id)?.mode === "exam",
  );
  const isRecent = sat.some(({ at }) => at < midnight && at >= midnight - (DAYS_BETWEEN_MOCKS - 1) * DAY);
  const done = sat.filter(({ at }) => at >= midnight).length;
  return isRecent ? [] : [{ kind: "mock", count: 1, done, minutes: mockMinutes }];
}

export function studyPlan(student: Student, now: number): StudyPlan {
  const { catalogue, history, attempts, day } = student;
  const midnight = midnightOf(now);
  const [before, today] = [
    attempts.filter(({ at }) => at < midnight),
    attempts.filter(({ at, given }) => at >= midnight && given !== ""),
  ];
  const days = day === undefined ? -1 : daysUntil(day, now);
  const daysLeft = days >= 0 ? days : undefined;
  const needs = needsOf(catalogue, readinessOf(catalogue, before, midnight));
  const readAt = ({ lesson = "" }: Need): number => history.read.get(lesson)?.at ?? Infinity;
  const isToRead = (need: Need): boolean =>
    need.lesson !== undefined &&
    (need.reason === "new" || need.reason === "weak") &&
    readAt(need) >= midnight;

  const workOn = (some: readonly Need[]): number =>
    sum(
      some.map((need) => (isToRead(need) ? MINUTES.lesson : 0) + REPEATS * MINUTES.question * need.questions),
    );
  const untried = needs.filter(({ reason }) => reason === "new");
  const studyDays = daysLeft === undefined ? Infinity : Math.max(1, daysLeft / 3, daysLeft - REVIEW_DAYS);
  const fits = workOn(untried) / studyDays <= MOST_MINUTES;
  const pace = daysLeft ? Math.max(workOn(needs) / daysLeft, workOn(untried) / studyDays) : USUAL_MINUTES;
  const budget = daysLeft === 0 ? LEAST_MINUTES : Math.max(LEAST_MINUTES, Math.min(MOST_MINUTES, pace));

  const missed = returnsOf(catalogue, before).filter(({ due }) => due <= midnight);
  const retried = missed.filter(({ task }) => today.some((attempt) => attempt.task === task.id)).length;
  // A mock tells little until a third of the course has been met.
  const mock = untried.length > (2 * needs.length) / 3 ? [] : mockJob(student, midnight, daysLeft);
  const retries = mock.length > 0 ? 0 : Math.min(missed.length, Math.ceil(budget / 3 / MINUTES.question));
  const jobs: Job[] = [
    { kind: "retry", count: retries, done: retried, minutes: retries * MINUTES.question },
    ...mock,
  ];

  // With time for everything, a domain is learnt in order. Without, its heaviest topics come first.
  const domainOf = ({ topic }: Need): string =>
    catalogue.topics.find(({ id }) => id === topic)?.domain ?? topic;
  const ranked =
    daysLeft === 0 || mock.length > 0 ? [] : inTurn(needs, fits ? domainOf : ({ topic }) => topic);
  // Enough new units each day that light ones are not put off for ever.
  const quota = fits ? Math.round(untried.length / studyDays) : 0;
  const fixed = new Set([
    ...ranked.slice(0, 1),
    ...ranked.filter((need) => untried.includes(need)).slice(0, quota),
  ]);
  for (const [place, need] of [...new Set([...fixed, ...ranked])].entries()) {
    const reading = isToRead(need) ? MINUTES.lesson : 0;
    const share = (budget - sum(jobs.map(({ minutes }) => minutes))) / Math.max(1, fixed.size - place);
    const room = Math.floor((share - reading) / MINUTES.question);
    if (room < LEAST_QUESTIONS - 1 && !fixed.has(need)) break;
    const count = Math.max(LEAST_QUESTIONS, Math.min(MOST_QUESTIONS, need.questions, room));
    const done = today.filter(({ task }) => need.tasks.some(({ id }) => id === task)).length;
    if (reading)
      jobs.push({ kind: "read", need, count: 1, done: Number(readAt(need) < Infinity), minutes: reading });
    jobs.push({ kind: "practise", need, count, done, minutes: count * MINUTES.question });
  }
  return {
    daysLeft,
    jobs: [...jobs, cardJob(student, midnight)].filter(({ count }) => count > 0),
    fits,
    hoursLeft: Math.ceil(workOn(needs) / 60),
  };
}
