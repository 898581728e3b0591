// Files as version 1 of each format has them. Every later release must open them, so they are never rewritten.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import {
  generate,
  grade,
  readKey,
  readKeyTable,
  readRoster,
  renderPaper,
  renderReport,
  solve,
} from "../src/index.js";
import { readHistory } from "../src/practice/history-file.js";
import { inProject, workspace } from "./support/command.js";
import { file } from "./support/exams.js";

const pathOf = (name) => inProject(`test/fixtures/v1/${name}`);
const stored = (name) => file(name, readFileSync(pathOf(name)));
const scoresOf = ({ students }) => students.map(({ id, score }) => [id, score]);

// history.json is opened in test/practice and test/browser.
describe("what users have stored", () => {
  it("a key, a sheet and a table of answers", () => {
    const key = readKey(stored("key.json"));
    const results = grade(key, [stored("sheet.json"), stored("answers.csv")]);
    expect([results.problems, ...scoresOf(results)]).toEqual([[], ["s1", 4], ["s2", 3]]);
    expect(renderReport(key, results.students[0])).toContain("<svg");
  });

  it("a lesson, cards and a history of version 2", () => {
    const folder = inProject("test/fixtures/study");
    const { stdout } = workspace().run("check", `${folder}/bank`, "-n", "20", "--json");
    expect(JSON.parse(stdout)).toMatchObject({ ok: true, lessons: 1, cards: 1 });
    const history = readFileSync(`${folder}/history.json`, "utf8");
    expect(readHistory(file("history.json", history), () => {})).toEqual(JSON.parse(history).entries);
  });

  it("a key with every item type, rules, a logo and words", () => {
    const key = readKey(stored("course/key.json"));
    const answers = file("a.csv", "student,1,2,3,4,5\ns1,E,A,0.9704,C,B\ns2,B,AE,0.916,D,A");
    const results = grade(key, [answers]);
    expect([results.problems, ...scoresOf(results)]).toEqual([[], ["s1", 6], ["s2", 4.75]]);
    expect(renderReport(key, results.students[1])).toMatch(/<img class="logo"[\s\S]*Résultat/);
    expect(renderPaper(key, "s2")).toMatch(/45 minutes[\s\S]*Commencer[\s\S]*<aside id="tables"/);
  });

  it("a table of keys, and rules", () => {
    const answers = file("a.csv", "student,1,2,3,4,5\ns1,B,A,B,AC,0.25\ns2,C,B,A,AC,\ns3,AB,B,A,,");
    const results = grade(readKeyTable(stored("key-table.csv")), [answers], { rules: stored("rules.yaml") });
    expect(results.students.map(({ score, maxScore, grade }) => `${score}/${maxScore} ${grade}`)).toEqual([
      "6/6 Pass",
      "2/6 Fail",
      "0/6 Fail",
    ]);
  });

  it("a blueprint and a roster", () => {
    const { variants } = generate(stored("blueprint.yaml"), {
      roster: readRoster(stored("course/roster.csv")),
    });
    expect(
      variants.map(({ student, minutes, questions }) => [student.name, minutes, questions.length]),
    ).toEqual([
      ["Student One", 20, 4],
      ["Étudiante Deux", 35, 4],
    ]);
  });

  it("a blueprint with a bank, words, a logo and templates", () => {
    const { run, read } = workspace();
    const flags = ["--templates", pathOf("course/templates"), "--out", "e"];
    expect(run("generate", pathOf("course/blueprint.yaml"), ...flags)).toMatchObject({
      status: 0,
      stderr: "",
    });
    expect(read("e/student/A.html")).toMatch(
      /class="letterhead"[\s\S]*4\.10[\s\S]*Commencer[\s\S]*Seals on a ship/,
    );
  });

  it("a question in Markdown", () => {
    const flags = ["--bank", pathOf("bank"), "--params", "{valve: 0.9, fan: 0.8, n: 3}", "--json"];
    expect(JSON.parse(workspace().run("sample", "question", ...flags).stdout)[0].value).toBeCloseTo(
      0.9 * 0.896,
      12,
    );
  });
});

/** Fields may be added, and numbers may move in their last digits. */
function like(value) {
  if (typeof value === "number") return expect.closeTo(value, 6);
  if (Array.isArray(value)) return value.map(like);
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([field, inner]) => [field, like(inner)]));
}

describe("what users' programs read", () => {
  const written = (name) => readFileSync(pathOf(`written/${name}`), "utf8");

  it("results and scores", () => {
    const { run, read } = workspace();
    const { stdout } = run(
      "grade",
      ...["key.json", "sheet.json", "answers.csv"].map(pathOf),
      "--out",
      "r",
      "--json",
    );
    expect(JSON.parse(stdout)).toMatchObject(like(JSON.parse(written("results.json"))));
    expect(read("r/scores.csv")).toBe(written("scores.csv"));
  });

  it("a system's solution", () => {
    const solution = solve(stored("system.yaml"), { at: 2000, list: 2 });
    expect(solution).toMatchObject(like(JSON.parse(written("solution.json"))));
  });

  it("the report of check, on a generator in TypeScript", () => {
    const fieldsOf = (value) =>
      Object.entries(value instanceof Object ? value : {}).flatMap(([field, inner]) => [
        field,
        ...fieldsOf(inner).map((name) => `${field}.${name}`),
      ]);
    const report = JSON.parse(
      workspace().run("check", pathOf("bank/generator.ts"), "-n", "50", "--json").stdout,
    );
    expect(report.ok).toBe(true);
    expect(fieldsOf(report)).toEqual(expect.arrayContaining(fieldsOf(JSON.parse(written("check.json")))));
  });
});
