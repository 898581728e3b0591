import { describe, expect, it } from "vitest";
import { list, sample } from "../../src/index.js";

const typesOf = (id, ask) =>
  list()
    .find((generator) => generator.id === id)
    .asks.find((one) => one.id === ask).types;

/** The text of every choice that is keyed, and of every one that is not, over many seeds. */
export function verdicts(id, ask, params, type = undefined) {
  const offers = sample(id, { seed: "reference", ask, params, type, count: 60 }).flatMap(({ choices, key }) =>
    choices.map(({ label, text }) => ({
      text: text.replaceAll("\u00A0", " "),
      isRight: key.includes(label),
    })),
  );
  const texts = (wanted) =>
    [...new Set(offers.filter(({ isRight }) => isRight === wanted).map(({ text }) => text))].sort();
  return { right: texts(true), wrong: texts(false) };
}

/** `table` maps a generator to rows of [ask, params, value]. A value is text, matched to the digits shown. */
export function describeReferences(table) {
  describe.each(Object.entries(table))("%s", (id, rows) => {
    it.each(rows)("gives reference %# for %s, in every item type", (ask, params, expected) => {
      for (const type of typesOf(id, ask)) {
        const [{ value }] = sample(id, { seed: "reference", ask, params, type });
        expect(value.toFixed(expected.split(".")[1]?.length ?? 0)).toBe(expected);
      }
    });
  });
}
