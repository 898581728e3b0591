import { expect, it } from "vitest";
import { countFrom } from "../../src/authoring.js";
import { sample } from "../../src/index.js";
import { toy } from "../support/toys.js";

it("stops at a verify that disagrees, naming the generator, ask and seed", () => {
  expect(() => sample(toy({ verify: ({ x }) => x * 1.000001 }), { seed: "s9" })).toThrow(
    /Generator toy, ask echo, seed s9.*solved as .* but verified as .*"x":/,
  );
  expect(() => sample(toy({ verify: () => Number.NaN }))).toThrow("verified as NaN");
});

it("verifies every item that it issues", () => {
  const verified = [];
  const items = sample(toy({ verify: ({ x }) => verified.push(x) && x }), { seed: "s", count: 50 });
  expect(verified).toEqual(items.map(({ value }) => value));
});

it("stops at an answer outside its domain, and at an ask that always refuses", () => {
  expect(() => sample(toy({ solve: () => 1.2 }))).toThrow("1.2 is outside its domain");
  expect(() => sample(toy({ refuse: () => "No." }))).toThrow("none of 400 draws");
});

it("draws again until a small count can take the letter that was picked", () => {
  const items = sample(
    toy({ answer: countFrom(1) }, (rng) => ({ x: rng.int(1, 5) })),
    { seed: "s", count: 1000 },
  );
  for (const letter of "ABCDE")
    expect(items.filter(({ key }) => key === letter).length / 1000).toBeCloseTo(0.2, 1);
});

it.each(["range", "choice", "numeric"])("lists no mistake that gives the key of a %s item", (type) => {
  const mistakes = {
    same: { value: ({ x }) => x + 1e-9, why: "Same." },
    other: { value: ({ x }) => x * 1.15, why: "Other." },
  };
  const listed = sample(toy({ mistakes }), { seed: "s", count: 40, type }).flatMap((item) =>
    item.mistakes.map(({ id }) => id),
  );
  expect(new Set(listed)).toEqual(new Set(["other"]));
});
