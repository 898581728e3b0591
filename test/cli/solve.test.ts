import { existsSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { solve } from "../../src/index.js";
import { inProject, workspace } from "../support/command.js";
import { example } from "../support/exams.js";

const COOLING = inProject("examples/cooling.yaml");

it("prints as JSON just what the library gives, and writes the diagram", () => {
  const { run, read } = workspace();
  const { status, stdout } = run("solve", COOLING, "--at", "2000", "--svg", "new/plant.svg", "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual(solve(example("cooling.yaml"), { at: 2000 }));
  expect(read("new/plant.svg")).toMatch(
    /^<svg .*data-format="examsmith-diagram" data-version="1".*>diesel</s,
  );
});

it("prints a report that never rounds a reliability up to 1", () => {
  const { run, at } = workspace();
  writeFileSync(
    at("s.yaml"),
    "system: {parallel: [a, b]}\ncomponents: {default: {pareto: {shape: 1, scale: 999999}}}",
  );
  const { stdout } = run("solve", "s.yaml", "--at", "1");
  expect(stdout).toMatch(
    /Reliability at 1 +0\.999999999999\nUnreliability at 1 +1e-12\nMean lifetime +infinite/,
  );
  expect(stdout).toContain("Minimal cut sets: 1\n  {a, b}");
});

it.each([
  ["system: {k: 3, of: [a, b]}", ["--svg", "s.svg"], 's.yaml, line 1: "k" must be'],
  ["system: a", ["--at", "1,5"], "with no unit or comma"],
  ["system: a", ["--svg", "./s.yaml"], "would replace the system's own file"],
])("does nothing with %j and %j", (text, flags, message) => {
  const { run, at, read } = workspace();
  writeFileSync(at("s.yaml"), text);
  const { status, stdout, stderr } = run("solve", "s.yaml", ...flags);
  expect([status, stdout, read("s.yaml"), existsSync(at("s.svg"))]).toEqual([2, "", text, false]);
  expect(stderr).toContain(message);
});
