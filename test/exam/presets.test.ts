import { writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { sum } from "../../src/engine/arithmetic.js";
import { generate, grade } from "../../src/index.js";
import { workspace } from "../support/command.js";
import { file, rightAnswers } from "../support/exams.js";

const SEEDS = ["1", "2", "3", "4", "5"];
const distinct = (questions, field) => new Set(questions.map((question) => question[field])).size;

it.each(SEEDS)("makes a mixed hour with no generator twice, on seed %s", (seed) => {
  const [{ minutes, questions }] = generate("reliability", { seed }).variants;
  expect([minutes, questions.length]).toEqual([60, 12]);
  expect(["generator", "topic", "difficulty"].map((field) => distinct(questions, field))).toEqual([12, 6, 3]);
});

it.each(SEEDS)("makes a course paper of every item type, on which the key scores 100, on seed %s", (seed) => {
  const key = generate("reliability-course", { seed });
  const [variant] = key.variants;
  expect(variant.questions.filter(({ question }) => !/[a-z]$/.test(question))).toEqual([]);
  expect([distinct(variant.questions, "type"), sum(variant.questions.map(({ points }) => points))]).toEqual([
    5, 100,
  ]);
  const row = JSON.stringify([{ student: "s1", ...rightAnswers(variant) }]);
  expect(grade(key, [file("class.json", row)])).toMatchObject({ students: [{ score: 100 }], problems: [] });
});

it("takes the hour by default, a file before a preset, and suggests for a misspelling", () => {
  const { run, read, at } = workspace();
  const titleOf = (...args) =>
    JSON.parse(read(JSON.parse(run("generate", ...args, "--json").stdout).key)).title;
  expect(titleOf()).toBe("Reliability practice exam");
  writeFileSync(at("reliability"), "title: Mine\nquestions: [{count: 1}]");
  expect(titleOf("reliability")).toBe("Mine");
  expect(run("generate", "reliability-cuorse")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "reliability-course"?'),
  });
});
