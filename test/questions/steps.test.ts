import { expect, it } from "vitest";
import { drawn, question } from "../support/questions.js";

const STEPS = String.raw`draw: {n: 7, s: 2}
domain: positive
steps:
  error: {why: Divide by the root of n., show: '$\frac{{{s}}}{\sqrt{{{n}}}}$', value: s / sqrt(n)}
  t: {why: 'Read the table at {{n - 1}} degrees.', show: t, value: 'tQuantile(0.975, n - 1)', printed: 2.447}
  margin: {why: Multiply., show: '{{t}} \times {{error}}', value: t * error}`;

it("keys the exact value of the last step, and shows the working by hand", () => {
  const fields = `${STEPS}\nmistakes: {bare: {value: error, why: 'Stops at {{error}}.'}}`;
  const [item] = drawn(
    question(fields, "## Question\nFind it.\n## Solution\nSo it is under {{ceil(margin)}}."),
    { type: "numeric" },
  );
  expect(item.value).toBeCloseTo(1.849691, 5);
  expect(item.steps.map(({ value }) => value)).toEqual([0.7559, 2.447, item.value]);
  expect(item.steps[2].text).toBe(
    "**3.** Multiply.\n\\[2.447 \\times 0.7559 \\approx 1.8497\\]\n\nSo it is under 2.",
  );
  expect([item.byHand, item.mistakes[0].why]).toEqual([1.8497, "Stops at 0.755929."]);
});

it.each([
  [`${STEPS}\nanswer: 2`, 8, "the last step is the answer"],
  [`${STEPS}\nverify: t * error`, 8, '"verify" cannot use "error"'],
  [STEPS.replace("value: s / sqrt(n)", "value: s / t"), 5, 'only those before it, and "t"'],
  [STEPS.replace("margin:", "n:"), 7, "is drawn or derived already"],
  [STEPS.replace(", value: t * error", ""), 7, '"value" is missing'],
  ["steps: {}", 2, '"steps" is empty'],
  [`${STEPS}\ndistractions: m`, 8, '"m" is not drawn'],
])("refuses a fault in steps at its line (%#)", (fields, line, words) => {
  expect(() => question(fields)).toThrow(
    expect.objectContaining({
      place: expect.objectContaining({ line }),
      message: expect.stringContaining(words),
    }),
  );
});

it("gives the reasons of wrong choices in the solution too", () => {
  const body = "## Question\nWhich?\n## Choices\n- [x] Red\n  > It is warm.\n- [ ] Blue\n  > It is cold.";
  const [{ solution }] = drawn(question("shuffle: false", body));
  expect(solution).toContain("**(A) is right.** It is warm.\n\n**(B) is wrong.** It is cold.");
});
