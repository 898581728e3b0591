import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { FUNCTIONS } from "../../src/sheet/functions/catalogue.js";
import { takes } from "../../src/sheet/functions/define.js";
import { inProject } from "../support/command.js";
import { valuesOf, workbook } from "../support/spreadsheet.js";

const COLUMNS = {
  A: [3, 7.5, 1, 12, 7.5, 4, 20, 9],
  B: [2.1, 5, -1, 9.4, 6, 2, 18.5, 5.5],
  C: [1, 0, 0, 1, 1, 0, 1, 0],
  E: [2, -1, 0],
  F: [1, 3, 7],
  G: [0.5, 4, 1],
};
const DATA = Object.fromEntries(
  Object.entries(COLUMNS).flatMap(([name, values]) => values.map((value, i) => [name + (i + 1), value])),
);
const resultsOf = (formula) =>
  valuesOf(workbook({ ...DATA, J1: formula }), "J1:S10").filter((value) => value !== null);

const FROM_R = readFileSync(inProject("test/reference/spreadsheet.tsv"), "utf8")
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split("\t"));

it.each([...FUNCTIONS.keys()])("%s agrees with R to ten digits", (name) => {
  const cases = FROM_R.filter(([formula]) => formula.startsWith(`=${name}(`));
  expect(cases).not.toEqual([]);
  for (const [formula, values] of cases) {
    const expected = values.split(" ").map(Number);
    const isClose = (value, i) => Math.abs(Number(value) - expected[i]) <= 1e-10 * Math.abs(expected[i]);
    expect(
      resultsOf(formula).map((value, i) => (isClose(value, i) ? expected[i] : value)),
      formula,
    ).toEqual(expected);
  }
});

it.each([
  ["=ROUND(2.5,0)", 3],
  ["=ROUND(-2.5,0)", -3],
  ["=ROUND(1.005,2)", 1.01],
  ["=ROUND(1E+300,20)", 1e300],
  ["=ROUNDUP(0.1+0.2,1)", 0.3],
  ["=ROUNDDOWN(4.35,2)", 4.35],
  ["=INT(4.35*100)", 435],
  ["=MOD(0.3,0.1)", 0],
  ["=SUM(0.1,0.2,-0.3)", 0],
  ["=LOG(8,2)", 3],
  ["=VAR.S(0.1,0.1,0.1)", 0],
  ["=MDETERM({1,2,3;4,5,6;7,8,9})", 0],
  ["=MAX(Z1:Z9)", 0],
  ["=IF(TRUE,1,1/0)", 1],
  ["=IF(FALSE,1)", false],
  ['=COUNTIF({"Male","female","male"},"MALE")', 2],
  ['=COUNTIF({"Male","female","m.le",1},"*a?e")', 2],
  ['=COUNTIF({"a*","ab"},"a~*")', 1],
  ['=COUNTIF(A1:A10,"")', 2],
])("%s is %s, as in Excel", (formula, value) => {
  expect(resultsOf(formula)).toEqual([value]);
});

it.each([
  [
    "#NUM!",
    "SQRT(-1) LN(0) FACT(-1) FACT(171) COMBIN(3,4) GAMMA(0) EXP(1000) SMALL(A1:A8,9) PERCENTILE(A1:A8,2)",
  ],
  [
    "#NUM!",
    "NORM.S.INV(0) NORM.DIST(1,0,0,1) T.INV(0,3) T.DIST.2T(-1,3) CHISQ.INV(1,3) F.INV.RT(0,2,3) T.DIST(1,0,1)",
  ],
  [
    "#NUM!",
    "BINOM.DIST(4,3,0.5,1) POISSON.DIST(-1,2,1) BETA.DIST(2,1,1,1) MINVERSE({1,2,3;4,5,6;7,8,9}) MEDIAN(Z1)",
  ],
  [
    "#DIV/0!",
    "AVERAGE(Z1:Z9) VAR.S(1) MOD(1,0) LOG(2,1) SLOPE({1,2},{3,3}) SUM(1,1/0) CORREL({1,2},{0.1,0.1})",
  ],
  [
    "#VALUE!",
    'SQRT("x") SQRT() SQRT(1,2) MMULT(A1:B2,A1:A3) MINVERSE(A1:B3) MDETERM(C1:D2) SUMPRODUCT(A1:A2,B1:B3)',
  ],
  ["#N/A", "RANK(5,A1:A8) CORREL(A1:A8,B1:B7) MATCH(5,A1:A8,0) MODE(1,2)"],
  ["#REF!", "INDEX(A1:A8,9) VLOOKUP(3,A1:B8,3)"],
])("%s comes of %s", (code, calls) => {
  for (const call of calls.split(" ")) expect(resultsOf(`=${call}`), call).toEqual([code]);
});

it("no arguments make a function throw, hang or give a number that is not finite", () => {
  const argument = fc.constantFrom(
    ...'0 1 -1 0.5 2 3 1E-300 1E+300 -1E+300 9999999 0.999999999999 "x" TRUE Z1 A1:A8 E1:G3 1/0'.split(" "),
    "",
  );
  for (const [name, definition] of FUNCTIONS) {
    const operands = fc.array(argument, { maxLength: 6 }).filter(({ length }) => takes(definition, length));
    const property = fc.property(operands, (given) => {
      const numbers = resultsOf(`=${name}(${given})`).filter((value) => typeof value === "number");
      expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
    });
    fc.assert(property, { numRuns: 25 });
  }
});
