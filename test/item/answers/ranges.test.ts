import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { rangeBreaches } from "../../../src/check/range-rules.js";
import { fitOptions } from "../../../src/item/answers/options.js";
import { fitRanges } from "../../../src/item/answers/ranges.js";
import { contains, countFrom, positive, probability, real } from "../../../src/item/domain.js";
import { createRng } from "../../../src/item/random.js";

const POSITIONS = [0, 1, 2, 3, 4];
const target = (value, domain, more = {}) => ({
  value,
  domain,
  leastWidth: 0,
  mistakes: [],
  final: true,
  ...more,
});
const fitting = (goal, seed = "s") =>
  POSITIONS.flatMap((position) => {
    const ranges = fitRanges(goal, position, createRng([seed]));
    if (!ranges) return [];
    expect(rangeBreaches(ranges, position, goal)).toEqual([]);
    return ["ABCDE"[position]];
  }).join("");

const size = fc
  .tuple(fc.integer({ min: 1, max: 99_999 }), fc.integer({ min: -12, max: 6 }))
  .map(([digits, e]) => Number(`${digits}e${e}`));
const anyTarget = fc.oneof(
  size.map((x) => target(x, positive)),
  size.map((x) => target(-x, real)),
  size
    .filter((x) => x > 1e-9 && x < 1)
    .chain((x) => fc.constantFrom(target(x, probability), target(1 - x, probability))),
  size.filter((x) => x >= 6).map((x) => target(Math.round(x), countFrom(1))),
);

describe("the range builder", () => {
  it.each([
    [0.00002, probability],
    [0.99997, probability],
    [0.1 + 0.2, probability],
    [0.5, probability],
    [24_010_000, countFrom(1)],
    [-0.25, real],
    [-1250, real],
    [0, real],
    [20, positive],
  ])("can key %d to every letter, within the rules", (value, domain) => {
    fc.assert(
      fc.property(fc.string(), (seed) => fitting(target(value, domain), seed) === "ABCDE"),
      { numRuns: 40 },
    );
  });

  it("keys a count of 2 only to the letters that leave every range a possible count", () => {
    expect(fitting(target(2, countFrom(1)))).toBe("AB");
    expect(fitting(target(2, countFrom(0)))).toBe("ABC");
  });

  it("keys a certainty and an impossibility to the open ends", () => {
    expect(fitting(target(0, probability))).toBe("A");
    expect(fitting(target(1, probability))).toBe("E");
  });

  it("gives up letters rather than go under the least width", () => {
    expect(fitting(target(0.99997, probability, { leastWidth: 0.002 }))).toBe("E");
  });

  it("can key any value to every letter, within the rules", () => {
    fc.assert(
      fc.property(anyTarget, fc.string(), (goal, seed) => fitting(goal, seed) === "ABCDE"),
      { numRuns: 1000 },
    );
  });

  it("keeps to the rules, or declines, while another draw is possible", () => {
    const declined = fc
      .sample(anyTarget, 500)
      .filter((goal, i) => fitting({ ...goal, final: false }, String(i)) !== "ABCDE");
    expect(declined.length).toBeGreaterThan(0);
    expect(declined.length).toBeLessThan(250);
  });

  it("prefers ranges that tell a near mistake from the answer", () => {
    const goal = target(0.523, probability, { mistakes: [0.534] });
    const keys = fc.sample(fc.uuid(), 200).map((seed) => fitRanges(goal, 2, createRng([seed]))[2]);
    expect(keys.filter(({ max }) => max > 0.534).length).toBeLessThan(12);
  });

  it("is judged by a check that can fail", () => {
    const ranges = fitRanges(target(0.523, probability), 2, createRng(["s"]));
    const broken = (position, goal) => rangeBreaches(ranges, position, goal).map(({ rule }) => rule);
    expect(broken(1, target(0.523, probability))).toEqual(["one-right-choice"]);
    expect(broken(2, target(ranges[2].min, probability))).toEqual(["fair-rounding"]);
    expect(broken(4, target(0.99, { ...probability, max: 0.5 }, { leastWidth: 1 }))).toEqual([
      "possible-choices",
      "fair-rounding",
      "fair-rounding",
    ]);
  });
});

describe("the option builder", () => {
  it("offers five possible values, of which the keyed one is clearly the nearest", () => {
    fc.assert(
      fc.property(anyTarget, fc.constantFrom(...POSITIONS), ({ value, domain }, position) => {
        const options = fitOptions(
          target(value, domain, { mistakes: [value * 1.3, value / 2] }),
          position,
          createRng(["s"]),
        );
        expect(options).toHaveLength(5);
        const errors = options.map((option) => Math.abs(option.value - value));
        expect(
          options.every(
            (option, i) => contains(domain, option.value) && (i === 0 || option.value > options[i - 1].value),
          ),
        ).toBe(true);
        expect(errors.every((error, i) => i === position || error > 4 * errors[position])).toBe(true);
        if (domain.whole) expect(errors[position]).toBe(0);
      }),
      { numRuns: 500 },
    );
  });
});

describe("ranges like the exam's", () => {
  const fitted = (changes, count = 500) => {
    const rng = createRng(["wide"]);
    return Array.from({ length: count }, (_, i) =>
      fitRanges({ domain: positive, leastWidth: 0, mistakes: [], final: false, ...changes(rng) }, i % 5, rng),
    ).filter(Boolean);
  };

  it("mostly bring a mistake of a third within a width of the boundaries", () => {
    const all = fitted((rng) => ({ value: rng.grid(95, 105, 0.01), mistakes: [68] }));
    const near = all.filter(([first, second, , fourth]) => {
      const width = second.max - first.max;
      return 68 >= first.max - width && 68 <= fourth.max + width;
    });
    expect(near.length / all.length).toBeGreaterThan(0.55);
  });

  it("offer a small count as whole numbers", () => {
    const all = fitted((rng) => ({ value: rng.int(4, 11), domain: countFrom(0), mistakes: [2, 19] }));
    expect(
      all.flatMap((ranges) => ranges.slice(1, 4)).filter(({ text, min }) => text !== String(min)),
    ).toEqual([]);
    expect(all.length).toBeGreaterThan(400);
  });
});
