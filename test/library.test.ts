import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import * as library from "../src/index.js";
import { inProject } from "./support/command.js";
import { file } from "./support/exams.js";

it("exports just the promised names", () => {
  expect(Object.keys(library).sort().join(" ")).toBe(
    "UserError generate grade list readKey readKeyTable readRoster renderClassReport renderPaper renderReport renderSolutions renderSystem sample solve",
  );
});

it("runs the manual's examples against the built package", () => {
  const examples = [...readFileSync(inProject("docs/library.md"), "utf8").matchAll(/```js\n(.*?)```/gs)];
  const runs = examples.map(([, code]) =>
    spawnSync(process.execPath, ["--input-type=module", "-e", code], {
      cwd: inProject(""),
      encoding: "utf8",
    }),
  );
  expect(runs.map(({ stdout, stderr }) => stdout + stderr)).toEqual([
    expect.stringMatching(/^\d+ \d \d+\n$/),
    expect.stringMatching(/^Two independent (pump|fan)s/),
  ]);
});

it("opens the files that version 1 of each format wrote", () => {
  const stored = (name) => file(name, readFileSync(inProject(`test/fixtures/v1/${name}`)));
  const key = library.readKey(stored("key.json"));
  const { students, problems } = library.grade(key, [stored("sheet.json"), stored("answers.csv")]);
  expect(problems).toEqual([]);
  expect(students.map(({ id, score }) => [id, score])).toEqual([
    ["s1", 4],
    ["s2", 3],
  ]);
  expect(library.renderReport(key, students[0])).toContain("<svg");
  expect(library.generate(stored("blueprint.yaml")).variants[0].questions).toHaveLength(4);
});
