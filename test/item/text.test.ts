import { describe, expect, it } from "vitest";
import { formatNumber, rounded } from "../../src/item/number-format.js";
import { aligned, counted, equals, listed } from "../../src/item/phrases.js";
import { inWords, md, tex, toPassage } from "../../src/item/text.js";

const said = (content) => inWords(toPassage(content));

describe("a value in a formula", () => {
  it.each([
    [tex`\frac{${12}}{${5}}`, "\\frac{12}{5}"],
    [tex`\frac${12}${5}`, "\\frac{12}{5}"],
    [tex`x^${12}`, "x^{12}"],
    [tex`e^{-${12}}`, "e^{-12}"],
    [tex`1 - ${-2}`, "1 - (-2)"],
    [tex`${-2}^2`, "(-2)^2"],
    [tex`x = ${-2}`, "x = -2"],
    [tex`${0.1 + 0.2} + ${24_010_000}`, "0.3 + 24{,}010{,}000"],
    [tex`\lambda${tex`t`}`, "\\lambda t"],
    [tex`a + ${"50% & $5"}`, "a + \\text{50\\% \\& \\$5}"],
  ])("is written as %j", ({ source }, expected) => {
    expect(source).toBe(expected);
  });

  it("is told from a value in prose", () => {
    expect(said(md`${-1250} and \(x^${12} \\ ${1250}\) and ${1250}`)).toBe(
      "−1,250 and \\(x^{12} \\\\ 1{,}250\\) and 1,250",
    );
  });
});

it("refuses to print a gap", () => {
  expect(() => md`${undefined}`).toThrow("cannot hold");
  expect(() => md`${Number.NaN}`).toThrow("Cannot print NaN");
});

it("takes the source's indentation off", () => {
  expect(
    said(md`
      One.

      Two ${2}.`),
  ).toBe("One.\n\nTwo 2.");
});

it("words counts, lists and results", () => {
  expect([counted(1, "pump"), counted(2, "pump"), listed(aligned([1.25, 2, 3.5]))].map(said)).toEqual([
    "1 pump",
    "2 pumps",
    "1.25, 2.00 and 3.50",
  ]);
  expect([0.35, 1 / 3, 0.99999971234].map((x) => equals(x).source)).toEqual([
    "= 0.35",
    "\\approx 0.333333",
    "\\approx 0.999999712",
  ]);
  expect([formatNumber(2.5e-7), formatNumber(1e21), formatNumber(0.2, 2)]).toEqual([
    "0.00000025",
    "1,000,000,000,000,000,000,000",
    "0.20",
  ]);
});

it("prints a small complement without its dust, and a final 5 without rounding it", () => {
  expect(said(md`${1 - 0.999999} ${rounded(1 - 0.3584375)} ${rounded(2 / 3)}`)).toBe(
    "0.000001 0.6415625 0.666667",
  );
});
