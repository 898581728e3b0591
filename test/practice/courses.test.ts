import { describe, expect, it } from "vitest";
import { GENERATORS } from "../../generators/index.generated.js";
import { range, sum } from "../../src/engine/numerics/arithmetic.js";
import { readPreset } from "../../src/exam/presets.js";
import { NO_HISTORY, withEntries } from "../../src/practice/entries.js";
import { newExam, newQuiz, seenIn } from "../../src/practice/new-sitting.js";
import { tasksIn } from "../../src/practice/pick.js";
import { taskOfCode } from "../../src/practice/question-code.js";
import { meanOf, readinessOf } from "../../src/practice/readiness.js";
import { lessonSearch } from "../../src/practice/search.js";
import { attempt, catalogue, catalogueWith, lessons, masI, START, tasks } from "../support/students.js";

const all = [...masI.tasks.values()];
const domainOf = ({ topic }) => masI.topics.find(({ id }) => id === topic).domain;
const asked = (questions) => questions.map(({ question }) => masI.tasks.get(taskOfCode(question)));

describe("a syllabus", () => {
  it("weighs its topics to 100, and the domains of MAS-I as its outline does", () => {
    const weight = (topics) => sum(topics.map((topic) => topic.weight));
    expect([..."ABC"].map((letter) => weight(masI.topics.filter(({ domain }) => domain === letter)))).toEqual(
      [25, 25, 50],
    );
    expect(weight(catalogueWith(GENERATORS, "reliability").topics)).toBe(100);
  });

  it("gives full readiness for its own asks, and none for others", () => {
    const score = (some) =>
      meanOf(
        readinessOf(
          masI,
          some.flatMap((task) => range(1, 4).map(() => attempt(task, true))),
          START,
        ).cells,
      );
    expect(score(all)).toBeCloseTo(100);
    expect(score(tasks.filter(({ id }) => !masI.tasks.has(id)))).toBe(0);
  });
});

describe("a quiz", () => {
  it("holds each domain to within one question of its share", () => {
    for (const count of [4, 10, 20, 100])
      for (const seed of "abcdefgh") {
        const domains = asked(newQuiz(masI, all, count, seed)).map(domainOf);
        for (const [letter, share] of Object.entries({ A: 0.25, B: 0.25, C: 0.5 }))
          expect(Math.abs(domains.filter((one) => one === letter).length - share * count)).toBeLessThan(1);
      }
  });

  it("keeps to its filters, with no ask twice while others are left", () => {
    const pool = tasksIn(masI, { topics: ["structures", "systems"], difficulties: ["mastery"] });
    const questions = newQuiz(masI, pool, pool.length + 2, "q");
    expect(new Set(asked(questions).slice(0, pool.length))).toEqual(new Set(pool));
    expect(new Set(questions.map(({ question }) => question)).size).toBe(pool.length + 2);
  });
});

it("repeats in four mocks no ask of an earlier one, or of practice", () => {
  const practised = newQuiz(masI, all, 30, "p");
  let history = withEntries(
    NO_HISTORY,
    practised.map(({ question }) => ({ kind: "answer", id: question, question })),
  );
  const met = asked(practised);
  for (const id of "abcd") {
    const sitting = newExam(masI, readPreset("mas-i").blueprint, id, seenIn(history));
    history = withEntries(history, [{ kind: "sitting", id, ...sitting }]);
    met.push(...asked(sitting.questions));
  }
  expect(new Set(met).size).toBe(30 + 4 * 45);
});

describe("the lessons", () => {
  it("cover every ask, and each has an id of its own, examples and traps", () => {
    expect(tasks.filter(({ lesson }) => !lesson).map(({ id }) => id)).toEqual([]);
    expect(new Set(lessons.map(({ id }) => id)).size).toBe(lessons.length);
    const has = (kind) => (lesson) => lesson.blocks.some((block) => block.kind === kind);
    expect(lessons.filter((lesson) => !has("example")(lesson) || !has("trap")(lesson))).toEqual([]);
  });

  it("have a worked example on each syllabus that shows them", () => {
    for (const course of [masI, catalogueWith(GENERATORS, "reliability")]) {
      const shown = lessons.filter(({ id }) => course.lessons.some((lesson) => lesson.id === id));
      const bare = shown.filter(
        ({ blocks }) => !blocks.some(({ generator, ask }) => course.tasks.has(`${generator}/${ask}`)),
      );
      expect(bare.map(({ id }) => id)).toEqual([]);
    }
  });

  it("are found by a word of their text, in either spelling, with the sentence that has it", () => {
    const search = lessonSearch(lessons, catalogue);
    const ids = (query) => search(query).map(({ lesson }) => lesson.id);
    expect(search("WAITING times")[0]).toMatchObject({ lesson: { id: "poisson-counts-and-waits" } });
    expect(search("Kolmogorov–Smirnov")[0].lesson.id).toBe("testing-distribution-fit");
    expect(search("integrate its density")[0].excerpt).toBe("Do not integrate its density.");
    expect([ids("loocv")[0], ids("chi-squared")[0]]).toEqual([
      "learning-cross-validation",
      "testing-chi-square",
    ]);
    expect(ids("p-value").length).toBeLessThan(25);
    expect(ids("standardised").length).toBeGreaterThan(0);
    expect(ids("standardised")).toEqual(ids("standardized"));
    expect([ids("zzz"), ids("(")]).toEqual([[], []]);
  });
});
