import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { countFrom, md, positive, tex } from "../../src/authoring.js";
import { sample } from "../../src/index.js";
import { byHand, carried, exactly } from "../../src/item/working.js";
import { picker, toy } from "../support/toys.js";

const worked = (work, changes = {}, draw = undefined) =>
  toy({ work, solve: undefined, solution: undefined, verify: undefined, answer: positive, ...changes }, draw);

describe("a carried value", () => {
  it.each([
    [0.123456, 0.1235],
    [12.345678, 12.3457],
    [1 / 24.5 ** 2, 0.001666],
    [-0.00005555, -0.00005555],
    [0.12345, 0.1235],
    [-0.12345, -0.1235],
    [198_632.1234, 198_632.1],
    [123_456_789.4, 123_456_789],
    [0.999971234, 0.99997123],
    [0.1 + 0.2 - 0.3, 0],
    [0.999999999999999, 1],
  ])("of %d is %d", (value, shown) => {
    expect(carried(value)).toBe(shown);
  });

  it("keeps four significant digits, and is not rounded twice", () => {
    fc.assert(
      fc.property(fc.double({ min: 1e-12, max: 1e12, noNaN: true }), (value) => {
        expect(Math.abs(carried(value) / value - 1)).toBeLessThanOrEqual(5.0001e-4);
        expect(carried(carried(value))).toBe(carried(value));
      }),
    );
  });
});

describe("a working", () => {
  const thirds = (w) => {
    const third = w.step("Divide.", tex`t = 1/3`, 1 / 3);
    const entry = w.lookUp("Read.", tex`z`, 1.959964, 1.96);
    return w.step("", tex`${third} \times ${entry}`, third * entry);
  };

  it("rounds nothing when exact, and takes each step and printed entry by hand", () => {
    expect(exactly(thirds)).toBe(1.959964 / 3);
    expect(byHand(thirds).result).toBe(0.6533);
    expect(byHand(thirds).lines.map(({ value }) => value)).toEqual([0.3333, 1.96, 0.6533]);
  });

  it("is the solution, in numbered steps that end in the key", () => {
    const [item] = sample(worked((_, w) => thirds(w)));
    expect(item.steps.map(({ text }) => text)).toEqual([
      "**1.** Divide.\n\\[t = 1/3 \\approx 0.3333\\]",
      "**2.** Read.\n\\[z = 1.96\\]",
      "\\[0.3333 \\times 1.96 \\approx 0.6533\\]",
    ]);
    expect(item.solution).toBe(item.steps.map(({ text }) => text).join("\n\n"));
    expect([item.steps.at(-1).value, item.byHand]).toEqual([item.value, 0.6533]);
  });

  it("says what the answer is where rounding has moved it, and keeps later remarks in the last step", () => {
    const [item] = sample(
      worked((_, w) => {
        const third = w.step("Divide.", tex`1/3`, 1 / 3);
        const result = w.step("Scale.", tex`300 \times ${third}`, 300 * third);
        w.say("That is sensible.");
        return result;
      }),
    );
    expect(item.steps.at(-1)).toEqual({
      text: "**2.** Scale.\n\\[300 \\times 0.3333 = 99.99\\]\nWith nothing rounded, the answer is 100.\n\nThat is sensible.",
      value: 100,
    });
  });

  it("must return its last step", () => {
    const stray = worked(({ x }, w) => 2 * w.note("Read.", tex`x`, x));
    expect(() => sample(stray)).toThrow("not the value of its last step");
  });

  it.each([
    [({ x }, w) => w.step("So:", `${x}`, x), "a formula made with tex"],
    [({ x }, w) => w.step(tex`${x}`, x), "a step needs its reason"],
    [({ x }, w) => void w.step("So:", tex`${x}`, x), '"work" does not return a number'],
  ])("names a slip in its code (%#)", (work, words) => {
    expect(() => sample(worked(work))).toThrow(words);
  });

  it("widens ranges and tolerances to what rounding costs", () => {
    const coarse = worked(({ x }, w) => w.lookUp("Read.", tex`x`, x, Number((1.009 * x).toFixed(5))));
    for (const { byHand, key, tolerance } of sample(coarse, { type: "numeric", count: 50 }))
      expect(Math.abs(byHand - key)).toBeLessThanOrEqual(0.5001 * tolerance);
    for (const { byHand, key, choices } of sample(coarse, { count: 200 }))
      expect(choices.find(({ max }) => byHand < (max ?? Infinity)).label).toBe(key);
  });

  it("is not issued on a draw where rounding changes a count", () => {
    const ceiling = worked(
      ({ x }, w) => w.note("Round up.", tex`n`, Math.ceil(6 * w.step("Divide.", tex`${x}/6`, x / 6) - 1e-9)),
      { answer: countFrom(0) },
      (rng) => ({ x: rng.int(7, 30) }),
    );
    const items = sample(ceiling, { count: 100 });
    expect(items.filter(({ byHand, value }) => byHand !== value)).toEqual([]);
    expect(items.filter(({ params }) => params.x % 3 === 1)).toEqual([]);
  });
});

it("gives an ask with a solution apart one step, and no by-hand answer", () => {
  const [{ steps, solution, value, byHand }] = sample(toy({}));
  expect([steps, byHand]).toEqual([[{ text: solution, value }], null]);
});

it("gives a reason for each choice that is offered", () => {
  const [{ steps, choices, key }] = sample(picker({ reason: (_, { value }) => md`It is ${value}.` }));
  expect(steps.slice(1).map(({ text }) => text)).toEqual(
    choices.map(
      ({ label, text }) => `**(${label}) is ${label === key ? "right" : "wrong"}.** It is ${text.slice(-2)}.`,
    ),
  );
});
