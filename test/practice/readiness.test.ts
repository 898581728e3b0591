import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { range } from "../../src/engine/numerics/arithmetic.js";
import { createRng } from "../../src/item/random.js";
import { returnsOf } from "../../src/practice/missed-asks.js";
import { pickTask, tasksIn } from "../../src/practice/pick.js";
import { meanOf, progressOf, readinessOf, shownScore } from "../../src/practice/readiness.js";
import { DAY, MINUTE } from "../../src/practice/time.js";
import { attempt, catalogue, catalogueWith, START, tasks } from "../support/students.js";
import { ECHO, toyWith } from "../support/toys.js";

const END = START + 20 * DAY;
const scoreOf = (attempts, now = END, on = catalogue) => meanOf(readinessOf(on, attempts, now).cells);

/** 20 days of 100 questions, picked as the page picks them. */
function study(chanceOf, { aim = "mixed", pool = tasks, help = [], seed = "study" } = {}) {
  const [rng, attempts] = [createRng([seed]), []];
  for (const round of range(0, 99)) {
    const at = START + (round * DAY) / 5;
    const situation = { aim, pool, readiness: readinessOf(catalogue, attempts, at), due: [], recent: [] };
    for (const _ of range(1, 20)) {
      const task = pickTask(situation, rng);
      attempts.push(attempt(task, rng.chance(chanceOf(task)), { at, help }));
    }
  }
  return attempts;
}

describe("simulated students", () => {
  it.each([0.2, 0.4, 0.6, 0.75, 0.9, 1])(
    "put one who is right with probability %d within 8 points of it",
    (ability) => {
      for (const seed of ["a", "b"]) {
        const score = scoreOf(study(() => ability, { seed }));
        expect(Math.abs(score - 100 * ability)).toBeLessThan(8);
        if (ability <= 0.6) expect(score).toBeLessThan(70);
        if (ability >= 0.9) expect(score).toBeGreaterThan(80);
      }
    },
  );

  it("cannot reach 30 by drilling one topic, or only core questions", () => {
    const filters = [...catalogue.topics.map(({ id }) => [[id], []]), [[], ["core"]]];
    for (const [topics, difficulties] of filters) {
      const drilled = tasksIn(catalogue, { topics, difficulties }).flatMap((task) =>
        range(1, 20).map(() => attempt(task, true)),
      );
      expect(scoreOf(drilled, START)).toBeGreaterThan(0);
      expect(scoreOf(drilled, START)).toBeLessThan(30);
    }
  });

  it("get half for answers that were all hinted, and a quarter for guided ones", () => {
    const after = (...help) => scoreOf(study(() => 1, { help }));
    expect(after("hint")).toBeCloseTo(after() / 2, 0);
    expect(after("hint", "steps")).toBeCloseTo(after() / 4, 0);
  });

  it("have their weak topic found, and practised most", () => {
    const attempts = study(({ topic }) => (topic === "bounds" ? 0.3 : 0.92));
    const readiness = readinessOf(catalogue, attempts, END);
    const byTopic = catalogue.topics.map(({ id }) => [
      id,
      meanOf(readiness.cells.filter(({ topic }) => topic === id)),
    ]);
    expect(byTopic.sort((a, b) => a[1] - b[1])[0][0]).toBe("bounds");
    const share = (aim) => {
      const rng = createRng([aim]);
      const picks = range(1, 500).map(() =>
        pickTask({ aim, pool: tasks, readiness, due: [], recent: [] }, rng),
      );
      return picks.filter(({ topic }) => topic === "bounds").length / 500;
    };
    expect(share("weak")).toBeGreaterThan(0.5);
    expect(share("mixed")).toBeLessThan(0.25);
  });

  it("show their improvement day by day", () => {
    let answered = 0;
    const points = progressOf(
      catalogue,
      study(() => 0.3 + (0.7 * answered++) / 2000),
      END,
    );
    expect(points.length).toBeGreaterThanOrEqual(20);
    expect(points.at(-1).score).toBeGreaterThan(points[10].score + 15);
    expect(points[10].score).toBeGreaterThan(points[0].score + 15);
  });
});

describe("the formula", () => {
  const small = catalogueWith([toyWith({ a: ECHO, b: ECHO, c: ECHO, d: ECHO, e: ECHO })]);
  const [a, b, c] = small.tasks.values();

  it("gives the figures worked by hand from the manual", () => {
    const old = { at: START - 134 * DAY };
    const attempts = [
      attempt(b, true, old),
      attempt(a, true),
      attempt(a, false),
      attempt(a, true, { help: ["hint"] }),
    ];
    const [cell] = readinessOf(small, attempts, START).cells;
    // Ask a has (1 + 0 + 4 × ½) / 7, and b has 1, of which half is left. Three of five asks are needed.
    expect(cell.accuracy).toBeCloseTo(5 / 7);
    expect(cell.recency).toBeCloseTo(0.65);
    expect(cell.coverage).toBeCloseTo(2 / 3);
    expect(cell.consistency).toBe(0.5);
    expect(cell.score).toBeCloseTo(27.857, 3);
  });

  it("is 0 with no answers, and passes over asks that the page lacks", () => {
    expect(scoreOf([], START, small)).toBe(0);
    expect(scoreOf([attempt(tasks[0], true)], START, small)).toBe(0);
  });

  it("does not round up to the target", () => {
    expect(shownScore([{ weight: 1, score: 69.9 }])).toBe(69);
  });

  it("stays within 0 and 100, never falls for a right answer, and never rises with time", () => {
    const answers = fc.array(fc.tuple(fc.constantFrom(a, b, c), fc.boolean(), fc.boolean()), {
      maxLength: 30,
    });
    fc.assert(
      fc.property(answers, fc.constantFrom(a, b, c), (given, task) => {
        const attempts = given.map(([one, correct, hinted]) =>
          attempt(one, correct, { help: hinted ? ["hint"] : [] }),
        );
        const score = scoreOf(attempts, START, small);
        expect(score >= 0 && score <= 100).toBe(true);
        expect(scoreOf(attempts, START + 60 * DAY, small)).toBeLessThanOrEqual(score);
        expect(scoreOf([...attempts, attempt(task, true)], START, small)).toBeGreaterThanOrEqual(
          score - 1e-9,
        );
      }),
    );
  });
});

describe("missed asks", () => {
  const [task] = tasks;
  const dueAfter = (attempts) => returnsOf(catalogue, attempts)[0]?.due;

  it("return after 10 minutes, then 1, 3, 7 and 21 days, and then rest", () => {
    const [attempts, gaps] = [[attempt(task, false)], []];
    for (let due = dueAfter(attempts); due; due = dueAfter(attempts)) {
      gaps.push(due - attempts.at(-1).at);
      attempts.push(attempt(task, true, { at: due }));
    }
    expect(gaps).toEqual([10 * MINUTE, DAY, 3 * DAY, 7 * DAY, 21 * DAY]);
  });

  it("are not moved on by an early right answer, and start again after a hint", () => {
    expect(dueAfter([attempt(task, true)])).toBeUndefined();
    const attempts = [attempt(task, false), attempt(task, true, { at: START + MINUTE })];
    expect(dueAfter(attempts)).toBe(START + 10 * MINUTE);
    expect(dueAfter([...attempts, attempt(task, true, { at: END, help: ["hint"] })])).toBe(END + 10 * MINUTE);
  });

  it("take a third of ordinary picks, within the filters", () => {
    const rng = createRng(["due"]);
    const situation = {
      aim: "mixed",
      pool: tasks,
      readiness: readinessOf(catalogue, [], START),
      due: [task],
      recent: [],
    };
    const count = (changes) =>
      range(1, 600).filter(() => pickTask({ ...situation, ...changes }, rng) === task).length;
    expect(Math.abs(count({}) - 200)).toBeLessThan(40);
    expect(count({ pool: tasks.slice(1) })).toBe(0);
    expect(count({ recent: [task.id] })).toBe(0);
    expect(count({ aim: "missed" })).toBe(600);
  });
});
