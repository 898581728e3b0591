import { describe, expect, it } from "vitest";
import { checkGenerator } from "../../src/check/check.js";
import { drawn, question } from "../support/questions.js";

const many = (generator, count = 60) => drawn(generator, { count });
const choices = (list, fields = "") =>
  question(fields, `## Question\nWhich?\n## Choices\n${list.map((entry) => `- ${entry}`).join("\n")}`);
const keyed = ({ choices: offered, key }) =>
  offered
    .filter(({ label }) => key.includes(label))
    .map(({ text }) => text)
    .sort()
    .join();

it("draws within bounds that depend on earlier draws, and lets require guard a derived value", () => {
  const fields =
    "draw:\n  n: {from: 3, to: 6}\n  k: {from: 1, to: n}\n  x: {from: 1, to: 6, count: n, distinct: true, sorted: true}\nderive: {r: s / (n - k), s: sum(x)}\nrequire: [k != n, r > 0]\nanswer: r";
  for (const {
    params: { n, k, x },
    value,
  } of many(question(fields))) {
    expect(k).toBeLessThan(n);
    expect(x).toEqual([...new Set(x)].sort());
    expect(x).toHaveLength(n);
    expect(value).toBeCloseTo(x.reduce((a, b) => a + b) / (n - k), 10);
  }
});

it("takes fixed parameters, unless they break require", () => {
  const generator = question("draw: {p: [1, 2]}\nrequire: p < 50\nanswer: 2 p");
  expect(drawn(generator, { params: { p: 21 } })[0].value).toBe(42);
  expect(() => drawn(generator, { params: { p: 70 } })).toThrow('do not meet "require: p < 50"');
});

it("draws a system that a formula builds, and keeps its laws", () => {
  const [item] = drawn(
    question(
      "draw: {n: 3}\nsystem: kOutOf(2, n)\ncomponents: {default: {exponential: {mean: 6}}}\nanswer: meanLifetime(system)",
    ),
  );
  expect(item.value).toBeCloseTo(5, 8);
  expect(item.stem).toContain("Block diagram.");
});

it("keeps the components 1.1 and 1.10 apart", () => {
  expect(
    drawn(question("system: {k: 1, of: [1.1, 1.10]}\nanswer: reliability(system, 0.7)"))[0].value,
  ).toBeCloseTo(0.91, 12);
});

describe("choices", () => {
  it.each([2, 4, 5, 7])("are shuffled, and keyed as ticked, where there are %d", (count) => {
    const items = many(
      choices(["[x] yes", ...[..."abcdef"].slice(0, count - 1).map((text) => `[ ] ${text}`)]),
    );
    expect(new Set(items.map(keyed))).toEqual(new Set(["yes"]));
    expect(new Set(items.map(({ key }) => key)).size).toBe(Math.min(5, count));
  });

  it("keep their order where one refers to the others", () => {
    expect(new Set(many(choices(["[ ] a", "[ ] b", "[x] None of the above"])).map(({ key }) => key))).toEqual(
      new Set("C"),
    );
  });

  it("lose their pasted letters, and keep their order where one names them", () => {
    for (const { choices: offered } of many(choices(["[ ] A. one", "[ ] B. two", "[x] C. Both A and B"]), 9))
      expect(offered.map(({ text }) => text)).toEqual(["one", "two", "Both A and B"]);
  });

  it("are select-all with several ticks", () => {
    const items = many(choices(["[x] a", "[ ] b", "[X] c"]));
    expect(new Set(items.map((item) => `${item.type} ${keyed(item)}`))).toEqual(new Set(["multiple a,c"]));
  });

  it("follow their tests", () => {
    for (const item of many(choices(["[n > 2] big", "[n <= 2] small"], "draw: {n: {from: 1, to: 4}}")))
      expect(keyed(item)).toBe(item.params.n > 2 ? "big" : "small");
  });
});

it("keys three statements by their ticks, and keeps those of one heading apart", () => {
  const list = "### One\n- [x] T1\n- [ ] F1\n### Two\n- [x] T2\n- [ ] F2\n### Three\n- [x] T3\n- [ ] F3";
  for (const item of many(question("", `## Statements\n${list}`))) {
    const shown = [...item.stem.matchAll(/\*\*(I+)\.\*\* ([TF])(\d)/g)];
    expect(shown.map((match) => match[3]).sort()).toEqual(["1", "2", "3"]);
    expect(keyed(item).match(/\bI+\b/g) ?? []).toEqual(
      shown.filter((match) => match[2] === "T").map((match) => match[1]),
    );
  }
});

it.each([
  ["anwser: 1", 'line 2: Unknown field "anwser". Did you mean "answer"?'],
  ["title: x", "has no key"],
  ["draw:\n  p: [1,500, 2,500]\nanswer: p", "line 3: A comma seems"],
  ["draw:\np: {from: 1, to: 2}\nanswer: p", 'line 3: Unknown field "p". Indent it'],
  ["draw: {p: {from: 0,5, to: 1}}\nanswer: p", /comma|decimal/],
  ["draw: {p: {from: 0.5, to: 1}}\nanswer: p", "has no step"],
  ["draw: {in: [1]}\nanswer: 1", "Use another name"],
  ["derive: {a: b, b: a}\nanswer: a", "computed from itself"],
  ["answer: {{p}}", /\{\{ \}\}/],
  ["answer: 1\nverify: answer", '"verify" cannot use "answer"'],
  [
    "answer: 1\nmistakes:\n  m: {value: 2, why: Adds, and does not multiply.}",
    'line 4: "and does not multiply." stands alone',
  ],
  ['answer: 1\nmistakes:\n  m: {value: 2, why: "$2 \\times 1$"}', "backslash is lost"],
  ["system: {k: 3, of: [1, 2]}\nanswer: 1", 'line 2: The system is not sound. "k" must be'],
  ["version: 2\nanswer: 1", "Upgrade examsmith"],
])("%j is refused: %s", (fields, message) => {
  expect(() => drawn(question(fields))).toThrow(message);
});

describe("check gives the line and the parameters of", () => {
  const DRAW = "draw: {n: {from: 1, to: 300}}";
  const asking = (more) => `## Question\nFind it for {{n}}.\n${more}`;
  it.each([
    [
      "a verify that disagrees",
      "answer: n + 0.5\nverify: if(n > 200, n, n + 1 / 2)",
      "",
      "verification",
      4,
      (n) => n > 200,
    ],
    ["a division by zero on one draw in 300", "answer: 1 / (n - 123)", "", "drawing", 3, (n) => n === 123],
    ["one in a solution", "answer: n", "## Solution\n{{1 / floor(n / 9)}}", "drawing", 8, (n) => n < 9],
    ["a require that is never met", "require: n > 300\nanswer: n", "", "drawing", 3, (n) => n <= 300],
    [
      "two equal choices",
      "title: x",
      "## Choices\n- [x] {{n}}\n- [ ] {{max(n, 20)}}",
      "one-right-choice",
      9,
      (n) => n >= 20,
    ],
    ["no right choice", "title: x", "## Choices\n- [n > 9] a\n- [ ] b", "one-right-choice", 7, (n) => n <= 9],
    ["bad TeX", "answer: n", "$\\frca{1}{2}$", "text", 7, (n) => n > 0],
    ["a plural after 1", "answer: n", "There are {{ceil(n / 9)}} pumps.", "text", 7, (n) => n <= 9],
    [
      "an answer outside its domain",
      "domain: probability\nanswer: n / 250",
      "",
      "verification",
      4,
      (n) => n > 250,
    ],
  ])("%s", (_, fields, more, rule, line, isCause) => {
    const { faults } = checkGenerator(question(`${DRAW}\n${fields}`, asking(more)), {
      seed: "check",
      draws: 1000,
    });
    const errors = faults.filter(({ severity }) => severity === "error");
    expect(errors).toMatchObject([{ file: "q.md", rule, line }]);
    expect(isCause(errors[0].first.params.n)).toBe(true);
  });

  it("and warns of unseen data, and counts a repeated formula as no verify", () => {
    const { faults, figures } = checkGenerator(question(`${DRAW}\nanswer: 1.1*n\nverify: (1.1 * n)`), {
      seed: "1",
      draws: 20,
    });
    expect(faults).toMatchObject([{ severity: "warning", rule: "data", line: 3 }]);
    expect(figures.unverified).toEqual(["main"]);
  });
});
