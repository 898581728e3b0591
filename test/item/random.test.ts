import { expect, it } from "vitest";
import { randomSeed } from "../../src/item/digest.js";
import { createRng } from "../../src/item/random.js";

const opening = (labels) => {
  const rng = createRng(labels);
  return String([1, 2, 3, 4].map(() => rng.int(0, 1e9)));
};

it("gives similar seeds unrelated streams", () => {
  const long = "x".repeat(300);
  const seeds = [
    ["1"],
    ["11"],
    ["111"],
    ["1", "11"],
    ["11", "1"],
    ["ab"],
    ["abab"],
    ["\u0101"],
    ["\u0001"],
    [""],
    [`${long}a`],
    [`${long}b`],
  ];
  expect(new Set(seeds.map(opening)).size).toBe(seeds.length);
});

it("gives one seed one stream", () => {
  expect(opening(["a", "b"])).toBe(opening(["a", "b"]));
});

it("draws every point of a grid, ends included, with no dust", () => {
  const rng = createRng(["grid"]);
  const drawn = new Set(Array.from({ length: 300 }, () => rng.grid(-0.3, 0.3, 0.1)));
  expect([...drawn].sort((a, b) => a - b)).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
});

it("makes default seeds of 96 bits", () => {
  expect(randomSeed()).toMatch(/^[0-9a-f]{24}$/);
  expect(randomSeed()).not.toBe(randomSeed());
});
