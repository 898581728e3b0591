import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import * as authoring from "../src/authoring.js";
import * as library from "../src/index.js";
import { inProject } from "./support/command.js";

it("exports just the promised names", () => {
  expect(Object.keys(library).sort().join(" ")).toBe(
    "UserError generate grade list readKey readKeyTable readRoster renderClassReport renderPaper renderReport renderSolutions renderSystem sample solve",
  );
});

it("exports just the promised names for authors", () => {
  const promised = `aligned at birnbaumImportance blockDiagram bridge chancesAt chiSquareCdf chiSquareQuantile
    choose componentsOf countFrom counted defineGenerator drawMinimalSets drawSeriesParallel
    drawStatements enumerateMinimalSets enumerateReliability equals exactly fromCuts fromPaths gamma given
    integrate join kOutOf lifetimeNotation lifetimeOf listed md minimalSets normalCdf
    normalQuantile outline paragraphs parallel plot plus positive positiveMaximiser positiveRoot
    probability product range real reduceSeriesParallel reliability rounded series setOf setsOf
    statementAsk sum systemLifetime systemNotation systemOf table tex times traced unreliability
    works z`;
  expect(Object.keys(authoring).sort()).toEqual(promised.split(/\s+/));
});

it("has every promised name in the manual", () => {
  const page = readFileSync(inProject("docs/library.md"), "utf8");
  const names = Object.keys({ ...library, ...authoring });
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]|^ +${name},`, "m").test(page))).toEqual([]);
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
