// The practice page keeps every answer as one text: letters, or a number as it was typed.
import { type NumberReading, readNumber } from "../grade/answers/read-number.js";
import { UNMATCHED, withMatch } from "../item/answers/matches.js";
import type { Item, ItemType, OfType } from "../item/item.js";
import { formatNumber, rounded } from "../item/number-format.js";

interface PractisedType<Own> {
  /** The id of what is said when there is nothing to check yet. */
  readonly missing: "chooseFirst" | "matchFirst" | "typeFirst";
  /** How a typed answer reads. */
  read?(item: Own, given: string): NumberReading;
  /** The answer after a letter is pressed. */
  withLetter(given: string, letter: string, item: Own): string;
  /** The answer as the grader takes it. */
  parted(given: string): string | string[];
  keyInWords(item: Own): string;
  /** The key, without the digits that differ between computers. */
  stableKey(item: Own): unknown;
}

export function toggled(letters: string, letter: string): string {
  return letters.includes(letter) ? letters.replace(letter, "") : [...letters, letter].sort().join("");
}

const oneLetter: PractisedType<Item> = {
  missing: "chooseFirst",
  withLetter: (_, letter) => letter,
  parted: (given) => given,
  keyInWords: ({ key }) => [key].flat().join(", "),
  stableKey: ({ key }) => key,
};

const PRACTISED_TYPES: { readonly [Type in ItemType]: PractisedType<OfType<Item, Type>> } = {
  range: oneLetter,
  choice: oneLetter,
  hotspot: oneLetter,
  multiple: { ...oneLetter, withLetter: toggled, parted: (given) => [...given] },
  matching: {
    ...oneLetter,
    missing: "matchFirst",
    withLetter(given, letter, { prompts }) {
      const open = given.padEnd(prompts.length, UNMATCHED).indexOf(UNMATCHED);
      return open < 0 ? given : withMatch(given, prompts.length, open, letter);
    },
    parted: (given) => [...given],
  },
  numeric: {
    missing: "typeFirst",
    read: ({ tolerance }, given) => readNumber(given, { whole: tolerance === 0 }),
    withLetter: (given) => given,
    parted: (given) => given,
    keyInWords: ({ key, tolerance }) =>
      formatNumber(rounded(key)) + (tolerance > 0 ? ` ± ${formatNumber(tolerance)}` : ""),
    stableKey: ({ key }) => key.toPrecision(6),
  },
};

export function practisedType({ type }: Item): PractisedType<Item> {
  return PRACTISED_TYPES[type];
}
