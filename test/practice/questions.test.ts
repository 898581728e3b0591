import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readPreset } from "../../src/exam/presets.js";
import { generate } from "../../src/index.js";
import { judge } from "../../src/practice/judge.js";
import { newExam } from "../../src/practice/new-sitting.js";
import { codeFor } from "../../src/practice/pick.js";
import { codeOf, itemOf, readCode } from "../../src/practice/question-code.js";
import { catalogue, tasks } from "../support/students.js";

describe("a question's code", () => {
  it("gives back any names", () => {
    const name = fc.string({ unit: "grapheme", minLength: 1 });
    const parts = fc.array(fc.record({ ask: name, type: fc.constantFrom("range", "hotspot") }), {
      minLength: 1,
      maxLength: 3,
    });
    fc.assert(
      fc.property(name, parts, name, fc.nat(), (generator, asks, seed, n) => {
        const question = { generator, parts: asks, seed, part: n % asks.length };
        expect(readCode(codeOf(question))).toEqual(question);
      }),
    );
  });

  it.each(["", "g", "g/a:range", "g/a:essay/1", "g/a:range/1/2", "g/a:range/%E0"])("is not %j", (code) => {
    expect(() => itemOf(catalogue, code)).toThrow(/cut short or mistyped/);
  });
});

describe("marking in the page", () => {
  it("takes the key of every ask as right, and any other letter as wrong with its own mistakes", () => {
    for (const task of tasks) {
      const item = itemOf(catalogue, codeFor(task, "judge"));
      const key = [item.key].flat().join("");
      expect(judge(item, item.type === "numeric" ? item.key.toPrecision(8) : key).correct).toBe(true);
      if (item.type === "matching") {
        expect(judge(item, (key[0] === "A" ? "B" : "A") + key.slice(1)).correct).toBe(false);
        continue;
      }
      for (const { label } of (item.choices ?? []).filter((choice) => choice.label !== key)) {
        const expected = new Set(item.mistakes.filter(({ choice }) => choice === label).map(({ id }) => id));
        expect(judge(item, label)).toMatchObject({ correct: false, mistakes: [...expected] });
      }
    }
  });

  it("reads a typed number as the grader does, and does not mark what it cannot read", () => {
    const item = {
      ...itemOf(catalogue, "bridge-reliability/reliability:numeric/1"),
      key: 0.75,
      tolerance: 0.001,
    };
    const typed = ["3/4", "75%", " 0,7505 ", "0.752", "0.7.5", " "];
    expect(typed.map((text) => judge(item, text).correct)).toEqual([true, true, true, false, null, null]);
  });
});

it("plans an exam with the tasks and points of the preset's paper, and one draw for a question's parts", () => {
  const { questions, minutes, breakMinutes } = newExam(
    catalogue,
    readPreset("reliability-course").blueprint,
    "e",
  );
  const items = questions.map(({ number, question, points }) => ({
    ...itemOf(catalogue, question),
    question: number,
    points,
  }));
  const task = ({ question, generator, ask, type, points }) => [question, generator, ask, type, points];
  expect(items.map(task)).toEqual(
    generate("reliability-course", { seed: "e" }).variants[0].questions.map(task),
  );
  expect(items[1].params).toEqual(items[0].params);
  expect([minutes, breakMinutes]).toEqual([180, 10]);
});
