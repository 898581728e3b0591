// Holds every generator in the bank to the item rules of docs/questions.md.
import { existsSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { GENERATORS } from "../../generators/index.generated.js";
import { sum } from "../../src/engine/arithmetic.js";
import { sample } from "../../src/index.js";
import { renderPassage } from "../../src/render/markdown.js";
import { inProject } from "../support/command.js";
import { brokenRules } from "../support/item-rules.js";

const drawn = new Map();
function itemsOf(generator, type) {
  const name = `${generator.id} ${type}`;
  if (!drawn.has(name)) drawn.set(name, sample(generator, { seed: "bank", count: 1000, type }));
  return drawn.get(name);
}

const positionOf = ({ key }) => "ABCDE".indexOf(key);
const shares = (items) =>
  [..."ABCDE"].map((letter) => items.filter(({ key }) => key === letter).length / items.length);

function leastWidthOf(ask, { params, value }) {
  return typeof ask.leastWidth === "function" ? ask.leastWidth(params, value) : (ask.leastWidth ?? 0);
}

describe.each(GENERATORS.map((generator) => [generator.id, generator]))("%s", (id, generator) => {
  it("lives in the file that its topic and id name", () => {
    expect(existsSync(inProject(`generators/${generator.topic}/${id}.ts`))).toBe(true);
  });

  it("has one right, possible and fair range in every item", () => {
    const broken = itemsOf(generator, "range").flatMap((item) => {
      const ask = generator.asks[item.ask];
      return brokenRules(item.choices, positionOf(item), item.value, ask.answer, leastWidthOf(ask, item));
    });
    expect(broken).toEqual([]);
  });

  it("keys the nearest value in every choice item", () => {
    for (const { choices, key, value } of itemsOf(generator, "choice")) {
      expect(choices.toSorted((a, b) => Math.abs(a.value - value) - Math.abs(b.value - value))[0].label).toBe(
        key,
      );
      expect(new Set(choices.map(({ text }) => text)).size).toBe(5);
    }
  });

  it("states a tolerance that is narrow, and covers fair rounding, in every numeric item", () => {
    for (const item of itemsOf(generator, "numeric")) {
      const stated = /within ([\d.,]+) of/.exec(item.stem)?.[1].replaceAll(",", "") ?? 0;
      expect(Number(stated)).toBe(item.tolerance);
      expect(item.tolerance).toBeGreaterThanOrEqual(leastWidthOf(generator.asks[item.ask], item) / 10);
      expect(item.tolerance).toBeLessThan(item.value / 15);
    }
  });

  it.each(["range", "choice"])("keys each letter 10–30%% of the time in %s items", (type) => {
    expect(shares(itemsOf(generator, type)).filter((share) => share < 0.1 || share > 0.3)).toEqual([]);
  });

  it("lands at least 75% of its mistakes on wrong letters, and lists just those", () => {
    const outside = itemsOf(generator, "range").flatMap((item) => {
      const made = Object.entries(generator.asks[item.ask].mistakes)
        .map(([name, { value }]) => [name, value(item.params)])
        .filter(([, value]) => Number.isFinite(value))
        .map(([name, value]) => [name, item.choices.find(({ max }) => value < (max ?? Infinity)).label]);
      expect(item.mistakes.map((mistake) => [mistake.id, mistake.choice])).toEqual(
        made.filter(([, letter]) => letter !== item.key),
      );
      return made.map(([, letter]) => Number(letter !== item.key));
    });
    expect(sum(outside) / outside.length).toBeGreaterThanOrEqual(0.75);
  });

  it("varies its numbers and its stories", () => {
    const items = itemsOf(generator, "range");
    expect(new Set(items.map(({ params }) => JSON.stringify(params))).size).toBeGreaterThanOrEqual(100);
    expect(
      new Set(items.map(({ stem }) => stem.split(".")[0].replace(/\d+/g, ""))).size,
    ).toBeGreaterThanOrEqual(3);
  });

  it("writes texts with no gap, dust, wrong plural or raw TeX", () => {
    for (const { stem, hint, solution, mistakes } of itemsOf(generator, "range").slice(0, 300)) {
      const text = [stem, hint, solution, ...mistakes.map(({ why }) => why)].join("\n\n");
      expect(text).not.toMatch(
        /undefined|NaN|Infinity|\[object|\d\.\d{10}|(?<![\d.,])1 (hour|day|week|month|year|failure|pump|set)s|(^A|\. A|\ba) [aeio]\w/,
      );
      const prose = renderPassage([text])[0].html.replace(/<annotation.*?<\/annotation>/gs, "");
      expect(prose).not.toMatch(/\\[a-z([]|\*\*|\| ---|katex-error/);
    }
  });
});

const digitsOf = (x) => x.toExponential(10).replace(/\.|0*e.*/g, "").length;
const closed = (choices) => {
  const width = choices[1].max - choices[1].min;
  return choices.map(({ min, max }) => [min ?? max - width, max ?? min + width]);
};
const roundestWithin = ([min, max]) =>
  [8, 7, 6, 5, 4, 3, 2, 1, 0, -1, -2, -3, -4, -5, -6].find(
    (e) => Math.ceil(min / 10 ** e - 1e-9) < max / 10 ** e - 1e-9,
  );
const nearestGap = (choices) =>
  choices.map((a) =>
    Math.min(...choices.filter((b) => b !== a).map((b) => Math.abs(Math.log(b.value / a.value)) || 0)),
  );
const middle = (choices) => sum(choices.map(({ value }) => value)) / 5;

// Each gives a merit to every choice. A guesser takes the highest, and tosses a coin on a tie.
const GUESSES = [
  ["range", "longest", (choices) => choices.map(({ text }) => text.length)],
  ["range", "roundest boundary", (choices) => choices.map(({ min, max }) => -digitsOf(min ?? max))],
  ["range", "roundest middle", (choices) => closed(choices).map(([min, max]) => -digitsOf((min + max) / 2))],
  ["range", "holder of the roundest number", (choices) => closed(choices).map(roundestWithin)],
  ["choice", "longest", (choices) => choices.map(({ text }) => text.length)],
  ["choice", "roundest", (choices) => choices.map(({ value }) => -digitsOf(value))],
  ["choice", "least round", (choices) => choices.map(({ value }) => digitsOf(value))],
  ["choice", "most central", (choices) => choices.map(({ value }) => -Math.abs(value - middle(choices)))],
  ["choice", "most clustered", (choices) => nearestGap(choices).map((gap) => -gap)],
  ["choice", "most isolated", nearestGap],
];

describe("the whole bank", () => {
  const bank = (type) => GENERATORS.flatMap((generator) => itemsOf(generator, type));

  it.each(["range", "choice"])("keys each letter 18–22%% of the time in %s items", (type) => {
    expect(shares(bank(type)).filter((share) => share < 0.18 || share > 0.22)).toEqual([]);
  });

  it.each(GUESSES)("keeps a %s item's key from a student who picks the %s", (type, _, meritsOf) => {
    const scores = bank(type).map((item) => {
      const merits = meritsOf(item.choices);
      const best = merits.map((merit) => merit === Math.max(...merits));
      return best[positionOf(item)] ? 1 / best.filter(Boolean).length : 0;
    });
    expect(sum(scores) / scores.length).toBeLessThan(0.23);
    expect(sum(scores) / scores.length).toBeGreaterThan(0.15);
  });
});
