// A formula as chains of sides that are said to be equal.
import { RecentTexts } from "../../item/recent-texts.js";
import { type Expression, expressionOf } from "./expression.js";
import { BREAK, placeholder, type Token, tokensOf, WORDS } from "./tokens.js";

export interface Side {
  /** Missing where the side is not arithmetic alone. */
  readonly expression: Expression | undefined;
  /** Which of the formula's numbers it holds. */
  readonly places: readonly number[];
  /** Whether it is one number, such as a result. */
  readonly isBare: boolean;
  readonly isPercentage: boolean;
  readonly hasUnit: boolean;
  /** Whether ≈ leads to it. */
  readonly isNear: boolean;
}

export interface Equations {
  /** As printed, without thousands commas. */
  readonly digits: readonly string[];
  readonly chains: readonly (readonly Side[])[];
}

/** An ellipsis, and a mixed number, which could as well be a product. */
const UNCLEAR = /\.\.+|(?<=\d)\\[dt]?frac(\d\d|\{\d\}\{\d\})/g;
/** TeX takes one digit as an argument. */
const LONE_DIGITS = /(\\[dt]?frac|\\binom)\s*(\d)\s*(\d)|(\^|\\sqrt|\\[dt]?frac)\s*(\d)/g;
/** Text and subscripts come first, as their digits are names. */
const NUMBER =
  /(\\(?:text|operatorname|tag|mbox)[\w*]*\{[^{}]*\}|_\d|\\\\\[[^\]]*\])|[1-9]\d{0,2}(?:(?:\{,\}|,|\\,)\d{3}(?!\d))+(?:\.\d+)?|\d+(?:\{,\}|,)\d+|\d*\.\d+|\d+/g;
const IS_GROUPED = /^[1-9]\d{0,2}(\D+\d{3})+(\.\d+)?$/;

function sideOf(all: readonly Token[], isNear: boolean): Side {
  const hasUnit = all.at(-1) === WORDS;
  const tokens = hasUnit ? all.slice(0, -1) : all;
  const places = tokens.filter((token) => typeof token === "number");
  return {
    expression: places.length > 0 ? expressionOf(tokens) : undefined,
    places,
    isBare: tokens.filter((token) => token !== "-" && token !== "%").length === 1,
    isPercentage: tokens.at(-1) === "%",
    hasUnit,
    isNear,
  };
}

function chainsOf(tokens: readonly Token[]): Side[][] {
  const chains: Side[][] = [[]];
  let [start, depth] = [0, 0];
  [...tokens, BREAK].forEach((token, i) => {
    depth += token === "(" ? 1 : token === ")" ? -1 : 0;
    const goesOn = token === "=" || token === "≈";
    if (i < tokens.length && (depth > 0 || !(goesOn || token === BREAK || token === ","))) return;
    chains.at(-1)?.push(sideOf(tokens.slice(start, i), tokens[start - 1] === "≈"));
    if (!goesOn && i < tokens.length) chains.push([]);
    start = i + 1;
  });
  return chains;
}

const shapes = new RecentTexts<Side[][]>(1_000_000, () => 200);

export function equationsIn(source: string): Equations {
  const digits: string[] = [];
  const shape = source
    .replace(UNCLEAR, " x ")
    .replace(LONE_DIGITS, (_, pair, a, b, single, c) => (pair ? `${pair}{${a}}{${b}}` : `${single}{${c}}`))
    .replace(NUMBER, (number, name) => {
      if (name) return name;
      // 0,5 is a half in one country and two numbers in another.
      if (number.includes(",") && !IS_GROUPED.test(number)) return " x ";
      return placeholder(digits.push(number.replace(/[^\d.]/g, "")) - 1);
    });
  return { digits, chains: shapes.get(shape) ?? shapes.set(shape, chainsOf(tokensOf(shape))) };
}
