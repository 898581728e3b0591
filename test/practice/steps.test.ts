import { describe, expect, it } from "vitest";
import { diagnose, judgeValue } from "../../src/practice/diagnose.js";
import { codeFor } from "../../src/practice/pick.js";
import { itemOf } from "../../src/practice/question-code.js";
import { agrees, checkpointsOf, readTyped, withoutLastSide } from "../../src/practice/steps.js";
import { renderLine } from "../../src/render/markdown.js";
import { question } from "../support/questions.js";
import { catalogue, catalogueWith, tasks } from "../support/students.js";

// m = 0.7 × 3 = 2.1, P(N = 0) = 0.1225, and the answer is 0.8775.
const storms = question(
  String.raw`draw: {rate: 0.7, years: 3}
domain: probability
steps:
  m: {why: The mean., show: 'm = \lambda t = {{rate}} \times {{years}}', value: rate * years}
  none: {why: No storm., show: 'P(N = 0) = e^{-{{m}}}', value: exp(-m)}
  some: {why: The rest., show: 'P(N > 0) = 1 - {{none}}', value: 1 - none}
mistakes:
  one-year: {value: 1 - exp(-rate), why: Takes one year.}`,
  "## Question\n{{rate}} a year for {{years}} years.",
);
const item = itemOf(catalogueWith([storms]), "q/main:range/1");
const checkpoints = checkpointsOf(storms, item);
const found = (result, ...values) =>
  diagnose(storms, item, checkpoints, { result: readTyped(result), values: values.map(readTyped) });

describe("a step's name", () => {
  it("keeps the general formula, and hides the arithmetic", () => {
    expect(checkpoints.map(({ name }) => name)).toEqual([String.raw`m = \lambda t`, "P(N = 0)", "P(N > 0)"]);
  });

  it.each([
    [String.raw`\sum_{i=1}^n x_i = 1 + 2`, String.raw`\sum_{i=1}^n x_i`],
    [String.raw`\Pr\{X = 1\} \approx \left(1 = 1\right)`, String.raw`\Pr\{X = 1\}`],
    ["2 + 3", "2 + 3"],
  ])("of %s is %s", (source, name) => {
    expect(withoutLastSide(source)).toBe(name);
  });
});

it.each([
  ["0.3796", [0.37963], true],
  ["0.380", [0.37963], true],
  ["37.96%", [0.37963], true],
  ["0,3796", [0.37963], true],
  ["1/3", [0.3333], true],
  ["0.4", [0.37963], false],
  ["0.382", [0.37963], false],
  ["0.9975", [0.9987], false],
  ["1,251", [1250], false],
  ["13.0001", [13], true],
  ["-2.5", [2.5], false],
  ["0", [0, 1e-17], true],
])("%s for %j is right: %s", (text, values, isRight) => {
  const typed = readTyped(text);
  expect(typed !== undefined && agrees(typed, values)).toBe(isRight);
});

it.each([
  [0, "2.1", { kind: "right" }],
  [0, "0.1225", { kind: "later" }],
  [0, "21", { kind: "wrong", slip: "tenfold" }],
  [1, "0.12", { kind: "rough" }],
  [2, "0.5034", { kind: "wrong", why: ["Takes one year."] }],
])("guided value %i, typed as %s, is %j", (index, text, verdict) => {
  expect(judgeValue(storms, item, checkpoints.slice(index), readTyped(text))).toMatchObject(verdict);
});

describe("finding a mistake", () => {
  it("names the wrong method that gives the result", () => {
    expect(found("0.503")).toEqual({ named: [{ id: "one-year", why: ["Takes one year."] }] });
  });

  it("names the first wrong value, and says whether the later ones follow from it", () => {
    expect(found("0.9093", "2.4", "0.0907").finding).toEqual({ kind: "step", index: 0, isOnly: true });
    expect(found("0.95", "2.4", "0.0907").finding).toEqual({ kind: "step", index: 0, isOnly: false });
    expect(found("", "2.1", "8.166").finding).toMatchObject({ kind: "step", index: 1, slip: "reciprocal" });
  });

  it.each([
    ["0.1225", { kind: "stopped", index: 1 }],
    ["0.1894", { kind: "slip", index: 0, slip: "tenth" }],
    ["0.87", { kind: "rounding" }],
    ["0.8775", { kind: "right" }],
    ["0.4321", { kind: "unknown", index: -1 }],
  ])("takes the result %s alone for %j", (result, finding) => {
    expect(found(result).finding).toMatchObject(finding);
  });

  it("takes a roughly rounded value, and what follows from it, as no mistake", () => {
    expect(found("0.5", "2.1", "0.12").finding).toEqual({ kind: "unknown", index: 1 });
  });

  it("blames no step whose value the student had right", () => {
    expect(found("0.1894", "2.1").finding).toEqual({ kind: "unknown", index: 0 });
  });
});

it("can guide every numeric ask of the bank, and names each of its mistakes from four digits", () => {
  const faults = tasks.flatMap((task) => {
    const [drawn, generator] = [
      itemOf(catalogue, codeFor(task, "steps")),
      catalogue.generator(task.generator),
    ];
    const own = checkpointsOf(generator, drawn);
    for (const { name } of own) renderLine(`\\(${name} = {}\\)`);
    if (drawn.value === null) return [];
    const named = ({ id, value }) =>
      diagnose(generator, drawn, own, { result: readTyped(value.toPrecision(4)), values: [] }).named.some(
        (one) => one.id === id,
      );
    return own.length > 0 && drawn.mistakes.every(named) ? [] : task.id;
  });
  expect(faults).toEqual([]);
});
