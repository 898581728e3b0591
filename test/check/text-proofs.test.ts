// What `check` proves of the text, in a built-in generator and in a user's file.
import { describe, expect, it } from "vitest";
import { md, positive, tex } from "../../src/authoring.js";
import { checkGenerator } from "../../src/check/check.js";
import { question } from "../support/questions.js";
import { toy } from "../support/toys.js";

const PROOFS = ["data", "equation", "noise", "by-hand"];
const found = (generator) =>
  checkGenerator(generator, { seed: "proofs", draws: 60 }).faults.filter(({ rule }) => PROOFS.includes(rule));

describe("in a built-in generator", () => {
  const scaled = (changes) =>
    toy(
      {
        answer: positive,
        question: ({ n }) => md`Take it ${n} times.`,
        work: ({ x, n }, w) => w.step("Multiply.", tex`${n} \times ${x}`, n * x),
        verify: undefined,
        ...changes,
      },
      (rng) => ({ x: rng.grid(0.2, 0.8, 0.001), n: rng.int(11, 90), m: rng.int(2, 9) }),
    );

  it("passes a sound ask, and a distraction that is declared", () => {
    expect(found(scaled({}))).toEqual([]);
    const question = ({ n, m }) => md`Take it ${n} times, on day ${m}.`;
    expect(found(scaled({ question, distractions: ["m"] }))).toEqual([]);
  });

  it.each([
    ["data", 'When "n" changes', { question: () => "Take it 12 times." }],
    ["data", 'For "n", the question prints', { question: ({ n }) => md`Take it ${n + 1} times.` }],
    ["data", 'shows "m", which neither', { question: ({ n, m }) => md`Take it ${n} times, on day ${m}.` }],
    [
      "equation",
      "but its value is",
      { work: ({ x, n }, w) => w.step("So:", tex`${n - 1} \times ${x}`, n * x) },
    ],
    ["equation", "is false", { hint: ({ x }) => md`Note that \(2 \times ${x} = ${x}\).` }],
    ["equation", "from a table", { work: ({ x, n }, w) => w.lookUp("Read.", tex`t`, n * x, 0.8 * n * x) }],
    ["noise", "rounding noise", { hint: () => md`The rest is ${-3.33e-16}.` }],
  ])("fails on %s: %s", (rule, words, changes) => {
    expect(found(scaled(changes))).toContainEqual(
      expect.objectContaining({ severity: "error", rule, message: expect.stringContaining(words) }),
    );
  });
});

describe("in a question file", () => {
  const FIELDS =
    "draw:\n  p: {from: 0.6, to: 0.95, step: 0.01}\n  n: {from: 3, to: 9}\ndomain: probability\n";
  const file = (fields, stem, solution) =>
    question(FIELDS + fields, `## Question\n${stem}\n## Solution\nFirst square it.\n${solution}`);

  it("passes a sound one", () => {
    expect(found(file("answer: p^2", "Square {{p}}.", "$p^2 = {{p}}^2 = {{answer}}$"))).toEqual([]);
  });

  it("warns of a false equation, at its line", () => {
    expect(found(file("answer: p^2", "Square {{p}}.", "$2 \\times {{p}} = {{answer}}$"))).toMatchObject([
      { severity: "warning", rule: "equation", file: "q.md", line: 12 },
    ]);
  });

  it("warns of an idle datum, unless it is declared", () => {
    const stem = "Square {{p}}, in room {{n}}.";
    expect(found(file("answer: p^2", stem, ""))).toMatchObject([{ severity: "warning", rule: "data" }]);
    expect(found(file("answer: p^2\ndistractions: n", stem, ""))).toEqual([]);
  });

  it("issues a question whose formula fails on rounded intermediates", () => {
    const fields = "derive: {third: n / 3, xs: '1:9'}\nanswer: xs[3 * third] / 10";
    const { faults } = checkGenerator(file(fields, "Take {{n}}.", "{{third}}"), {
      seed: "proofs",
      draws: 60,
    });
    expect(faults.filter(({ severity }) => severity === "error")).toEqual([]);
  });

  it("takes a probability very near 1 for rounded", () => {
    const steps =
      "steps: {q: {show: '0.01^4 \\times {{p}}', value: 0.01^4 * p}, r: {show: '1 - {{q}}', value: 1 - q}}";
    const { faults } = checkGenerator(file(steps, "Take {{p}}.", ""), { seed: "proofs", draws: 60 });
    expect(faults.filter(({ rule }) => rule === "text" || PROOFS.includes(rule))).toEqual([]);
  });

  it("warns where rounding the intermediates that it prints loses the mark", () => {
    const fields = "derive: {a: exp(-p), b: exp(-p - 0.001)}\nanswer: a - b";
    expect(found(file(fields, "Go from {{p}}.", "Take {{b}} from {{a}}."))).toMatchObject([
      { severity: "warning", rule: "by-hand" },
    ]);
  });
});
