import { describe, expect, it } from "vitest";
import { CARDS } from "../../generators/cards.generated.js";
import { range, sum } from "../../src/engine/numerics/arithmetic.js";
import { createRng } from "../../src/item/random.js";
import { NO_HISTORY, withEntries } from "../../src/practice/entries.js";
import { errorLog } from "../../src/practice/error-log.js";
import { returnsOf } from "../../src/practice/missed-asks.js";
import { needsOf, unitsOf } from "../../src/practice/needs.js";
import { pickTask } from "../../src/practice/pick.js";
import { meanOf, readinessOf } from "../../src/practice/readiness.js";
import { daysUntil, studyPlan } from "../../src/practice/study-plan.js";
import { DAY, MINUTE } from "../../src/practice/time.js";
import { attempt, lessons, masI, START } from "../support/students.js";

const NOON = new Date(START).setHours(12);
const inDays = (days) => new Date(NOON + days * DAY).toLocaleDateString("sv");
const plan = (more = {}, now = NOON) =>
  studyPlan(
    { catalogue: masI, cards: CARDS, history: NO_HISTORY, attempts: [], mockMinutes: 240, ...more },
    now,
  );
const minutesOf = ({ jobs }) => sum(jobs.map(({ minutes }) => minutes));
const units = unitsOf(masI);
const answered = (unit, correct, at) => unit.tasks.map((task) => attempt(task, correct, { at }));

describe("a plan", () => {
  it("counts days by the calendar", () => {
    expect([0, 1, 200].map((days) => daysUntil(inDays(days), NOON + 11.9 * 60 * MINUTE))).toEqual([
      0, 1, 200,
    ]);
    expect(plan({ day: inDays(-1) }).daysLeft).toBeUndefined();
  });

  it("starts a new student on a lesson, and then its questions", () => {
    const [read, practise] = plan().jobs;
    expect([read.kind, practise.kind, practise.need]).toEqual(["read", "practise", read.need]);
    expect(read.need.reason).toBe("new");
  });

  it("asks more of a day as the exam nears, and says when not all fits", () => {
    const [far, near, late] = [200, 50, 1].map((days) => plan({ day: inDays(days) }));
    expect(minutesOf(near)).toBeGreaterThan(1.5 * minutesOf(far));
    expect([far.fits, near.fits, late.fits]).toEqual([true, true, false]);
    expect(minutesOf(late)).toBeLessThan(210);
  });

  it("sets a mock a week in the last five, but none on the eve or for a beginner", () => {
    const sat = (at) =>
      withEntries(NO_HISTORY, [
        { kind: "sitting", id: "s", at, mode: "exam" },
        { kind: "finish", id: "s", at, how: "handed-in" },
      ]);
    const attempts = units.flatMap((unit) => answered(unit, true, NOON - DAY));
    const hasMock = (days, history = NO_HISTORY) =>
      plan({ day: inDays(days), history, attempts }).jobs.some(({ kind }) => kind === "mock");
    expect(plan({ day: inDays(20) }).jobs.map(({ kind }) => kind)).not.toContain("mock");
    expect([hasMock(60), hasMock(20), hasMock(1)]).toEqual([false, true, false]);
    expect([hasMock(20, sat(NOON - 6 * DAY)), hasMock(20, sat(NOON - 7 * DAY))]).toEqual([false, true]);
  });

  it("goes to what is weak, or else to what is forgotten, and among equals to what weighs more", () => {
    const byWeight = needsOf(masI, readinessOf(masI, [], NOON)).sort((a, b) => a.weight - b.weight);
    const [light, heavy] = [20, -1].map((place) =>
      units.find(({ lesson }) => lesson === byWeight.at(place).lesson),
    );
    const first = (exceptions) => {
      const attempts = units
        .flatMap((unit) => answered(unit, ...(exceptions.get(unit) ?? [true, NOON - DAY])))
        .sort((a, b) => a.at - b.at);
      const { lesson, reason } = plan({ attempts }).jobs.find(({ kind }) => kind === "practise").need;
      return [lesson, reason];
    };
    const [missed, old] = [
      [false, NOON - DAY],
      [true, NOON - 100 * DAY],
    ];
    expect(first(new Map([[light, missed]]))).toEqual([light.lesson, "weak"]);
    expect(first(new Map([[light, old]]))).toEqual([light.lesson, "fading"]);
    expect(
      first(
        new Map([
          [light, missed],
          [heavy, missed],
        ]),
      ),
    ).toEqual([heavy.lesson, "weak"]);
  });

  it("holds still through the day, and ticks off what is done", () => {
    const before = plan();
    const { need } = before.jobs[0];
    const history = withEntries(NO_HISTORY, [{ kind: "read", id: need.lesson, at: NOON }]);
    const blanks = answered(need, false, NOON).map((blank) => ({ ...blank, given: "" }));
    expect(plan({ attempts: blanks }).jobs[1].done).toBe(0);
    const after = plan({ history, attempts: answered(need, true, NOON) }, NOON + MINUTE);
    expect(after.jobs.map(({ kind, count }) => [kind, count])).toEqual(
      before.jobs.map(({ kind, count }) => [kind, count]),
    );
    expect(after.jobs.slice(0, 2).map(({ done, count }) => done >= count)).toEqual([true, true]);
  });

  it("brings a student who follows it for 90 days, and learns, through every lesson and to the target", () => {
    const [rng, attempts, met] = [createRng(["follow"]), [], new Map()];
    let history = NO_HISTORY;
    for (const day of range(0, 89)) {
      const at = NOON + day * DAY;
      const answer = (task) => {
        met.set(task.id, (met.get(task.id) ?? 0) + 1);
        attempts.push(attempt(task, rng.chance(met.get(task.id) > 1 ? 0.9 : 0.7), { at }));
      };
      for (const { kind, need, count } of plan(
        { attempts, history, day: inDays(90), mockMinutes: undefined },
        at,
      ).jobs) {
        if (kind === "read") history = withEntries(history, [{ kind, id: need.lesson, at }]);
        if (kind === "retry") for (const { task } of returnsOf(masI, attempts).slice(0, count)) answer(task);
        if (kind !== "practise") continue;
        const [readiness, recent] = [readinessOf(masI, attempts, at), []];
        for (const _ of range(1, count)) {
          const task = pickTask({ aim: "weak", pool: need.tasks, readiness, due: [], recent }, rng);
          recent.push(task.id);
          answer(task);
        }
      }
    }
    const readiness = readinessOf(masI, attempts, NOON + 90 * DAY);
    expect(
      needsOf(masI, readiness)
        .filter(({ reason }) => reason === "new")
        .map(({ lesson }) => lesson),
    ).toEqual([]);
    expect(meanOf(readiness.cells)).toBeGreaterThan(70);
  });
});

describe("the log of errors", () => {
  const [counts, joint, waits] = [
    "poisson-counts/probability",
    "poisson-counts/joint",
    "poisson-waiting-times/wait",
  ].map((id) => masI.tasks.get(id));
  const log = (...attempts) => errorLog(masI, lessons, attempts);
  const missed = (task, ...mistakes) => attempt(task, false, { mistakes });

  it("tallies a mistake across a generator's asks, and not across generators", () => {
    const made = [counts, joint, waits].map((task) => missed(task, "slip"));
    expect(log(...made).map(({ count, latest }) => [count, latest])).toEqual([
      [2, made[1]],
      [1, made[2]],
    ]);
  });

  it("gathers the mistakes of one trap, counting an answer once", () => {
    expect(log(missed(counts, "one-period", "from-zero"), missed(counts, "from-zero"))).toMatchObject([
      { count: 2, trap: [expect.stringContaining("The wrong length of time")] },
    ]);
  });

  it("keeps a miss with no name by its ask, until that is answered unaided", () => {
    const later = (help) => attempt(joint, true, { at: START + 1, help });
    expect(log(missed(joint), later(["steps"]))).toMatchObject([
      { task: joint, mistake: undefined, isMended: false },
    ]);
    expect(log(missed(joint), later([]))).toMatchObject([{ isMended: true }]);
  });
});
