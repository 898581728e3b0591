// Rules 1 to 3, judged from the printed text as a student sees it, and not from how it was built.
import { at } from "../engine/numerics/arithmetic.js";
import type { Range } from "../item/answers/ranges.js";
import type { Domain } from "../item/domain.js";

export type ItemRule = "one-right-choice" | "possible-choices" | "fair-rounding" | "by-hand";

export interface Breach {
  readonly rule: ItemRule;
  readonly message: string;
}

/** The answer, and what its ask says about it. */
export interface Truth {
  readonly value: number;
  readonly domain: Domain;
  readonly leastWidth: number;
}

export function numbersIn(text: string): number[] {
  const printed = text.match(/−?[\d,]*\d(\.\d+)?/g) ?? [];
  return printed.map((digits) =>
    Number(/[,−]/.test(digits) ? digits.replaceAll(",", "").replace("−", "-") : digits),
  );
}

export function breaches(
  checks: readonly (readonly [holds: boolean, rule: ItemRule, message: string])[],
): Breach[] {
  return checks.filter((check) => !check[0]).map(([, rule, message]) => ({ rule, message }));
}

/** `position` is the key's, from 0. */
export function rangeBreaches(
  ranges: readonly Range[],
  position: number,
  { value, domain, leastWidth }: Truth,
): Breach[] {
  const printed = ranges.map(({ text }) => numbersIn(text));
  const bounds = printed.slice(1).map(([min = Number.NaN]) => min);
  if (bounds.length !== 4) return [{ rule: "one-right-choice", message: "There are not five ranges." }];
  const [first, last, width] = [at(bounds, 0), at(bounds, 3), at(bounds, 1) - at(bounds, 0)];
  const nearest = Math.min(...bounds.map((bound) => Math.abs(bound - value)));
  const leading = width / 10 ** Math.floor(Math.log10(width * 1.001));
  const halves = (2 * first) / width;
  const isRound =
    [1, 2, 5].some((digit) => Math.abs(leading - digit) < 1e-3) &&
    Math.abs(halves - Math.round(halves)) < 1e-4 * Math.max(1, Math.abs(halves) * 1e-2);
  const asPrinted = ranges.every(({ min, max }, i) => {
    const isOneCount = domain.whole && min !== null && max === min + 1;
    const compared = isOneCount ? [min] : [min, max].filter((x) => x !== null);
    const shown = at(printed, i);
    return compared.length === shown.length && compared.every((x, j) => x === shown[j]);
  });
  const contiguous = ranges.every(
    ({ min, max }, i) => min === (bounds[i - 1] ?? null) && max === (bounds[i] ?? null),
  );
  const even =
    width > 0 && bounds.slice(1).every((bound, i) => Math.abs((bound - at(bounds, i)) / width - 1) < 1e-4);
  return breaches([
    [asPrinted, "one-right-choice", "A boundary is not printed as it is compared."],
    [contiguous, "one-right-choice", "The ranges have a gap or an overlap."],
    [even, "one-right-choice", "The ranges are not equally wide."],
    [isRound, "one-right-choice", "The boundaries are not round."],
    [
      bounds.filter((bound) => bound <= value).length === position,
      "one-right-choice",
      "The key's range does not hold the answer.",
    ],
    [
      first > domain.min && last < domain.max,
      "possible-choices",
      "A boundary is at or beyond the edge of the domain.",
    ],
    [
      !domain.whole || bounds.every(Number.isInteger),
      "possible-choices",
      "A boundary of a count is not whole.",
    ],
    [
      domain.whole || nearest >= 0.1 * width,
      "fair-rounding",
      "The answer is within a tenth of a width of a boundary.",
    ],
    [nearest <= width * (1 + 1e-6), "fair-rounding", "The answer is more than a width into an open end."],
    [width >= leastWidth * (1 - 1e-6), "fair-rounding", "The ranges are narrower than the ask allows."],
  ]);
}
