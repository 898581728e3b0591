import { expect, it } from "vitest";
import { ENGLISH } from "../../src/item/words.js";
import { indexOf, placeName, placeOf, ROWS } from "../../src/sheet/address.js";
import { describeCell, shownValue } from "../../src/sheet/display.js";
import { entriesOf, place, valuesOf, workbook } from "../support/spreadsheet.js";

const DATA = { A1: 2, A2: "label", A4: 5 };

it.each([
  ["=-2^2", 4],
  ["=0-2^2", -4],
  ["=2^3^2", 64],
  ["=2^-1", 0.5],
  ["=2*-3^2", 18],
  ["=50%*4", 2],
  ["=200%-1", 1],
  ["=A1-1", 1],
  ["=A1 -1", 1],
  ["=(3)-1", 2],
  ["=SUM({1,-2})-1", -2],
  ["=1+2&3", "33"],
  ["=1+2>2", true],
  ["=0.1+0.2=0.3", true],
  ["=0.1+0.2-0.3", 0],
  ['="a"="A"', true],
  ['="3"+TRUE', 4],
  ["=sum(a1:a4)", 7],
  ["= sum ( $a$1 : a$4 )", 7],
  ["=SUM(A4:A1)", 7],
  ["=SUM(A:A)", 7],
  ["=SUM(4:4)", 5],
  ["=SUM(A1:A1048576)", 7],
  ["=AVERAGE(A1:A4)", 3.5],
  ["=SUMPRODUCT((A1:A4=5)*2)", 2],
  ["=A3", 0],
  ['=A3&"x"', "x"],
  ["=SQRT(ABS(-16", 4],
  ["=6 × 2 − 8 ÷ 4", 10],
  ["+a1*3", 6],
  ["-A1", -2],
  ["-1/4+1", 0.75],
  ["1,250", 1250],
  ["−1,250.5", -1250.5],
  ["$40", 40],
  ["5%", 0.05],
  ["1e-3", 0.001],
  ["true", true],
  ["'=1", "=1"],
  ["-", "-"],
  ["0-100", "0-100"],
  ["=1/A3", "#DIV/0!"],
  ["=A2+1", "#VALUE!"],
  ["=(-8)^0.5", "#NUM!"],
  ["=0^0", "#NUM!"],
  ["=1E+400", "#NUM!"],
  ["=nonsense(1)", "#NAME?"],
  ["=constructor(1)", "#NAME?"],
  ["=x", "#NAME?"],
  ["=2(3)", "#NAME?"],
  ["=1 2", "#NAME?"],
  ["=", "#NAME?"],
  ["=AA1", "#REF!"],
  ["=C9+1", "#REF!"],
])("%s gives %s", (typed, value) => {
  expect(valuesOf(workbook({ ...DATA, C9: typed }), "C9")).toEqual([value]);
});

it("keeps a formula in capitals, and its texts as they were typed", () => {
  expect(entriesOf(workbook({ A1: '+if(b1="a − b (c)",ln(b2' }), "A1")).toEqual([
    '=+IF(B1="a − b (c)",LN(B2))',
  ]);
});

it("explains an error, and names the cell that it comes from", () => {
  const book = workbook({
    A1: "=B1+1",
    B1: "=C1*2",
    C1: "ten",
    A2: "=B2",
    B2: "=A2",
    C2: "=A2",
    A3: "=LN(1,2)",
  });
  const said = (name) => describeCell(book.valueAt(place(name)), indexOf(place(name)), ENGLISH);
  expect(said("A1")).toBe("#VALUE! It comes from B1. The text “ten” stands where a number is needed.");
  expect(said("B2")).toMatch(/^#REF! This is a circular reference/);
  expect(said("C2")).toMatch(/^#REF! It comes from A2\./);
  expect(said("A3")).toMatch(/Write LN\(number\)\.$/);
});

it("follows a chain through every cell of the sheet", () => {
  const last = 26 * ROWS - 1;
  const chain = Array.from({ length: last }, (_, i) => [
    placeName(placeOf(i)),
    `=${placeName(placeOf(i + 1))}+1`,
  ]);
  expect(valuesOf(workbook(Object.fromEntries(chain)), "A1")).toEqual([last]);
});

it("works out the longest formula, and refuses a longer one", () => {
  const book = workbook({
    A1: `=1${"+1".repeat(999)}`,
    A2: `=${"(".repeat(900)}1`,
    A3: `=1${"+1".repeat(9999)}`,
  });
  expect(valuesOf(book, "A1:A3")).toEqual([1000, 1, "#NAME?"]);
});

it("gives up on what takes too long or is too large", () => {
  expect(valuesOf(workbook({ A1: 1, A2: "=A1" }, 0), "A1:A2")).toEqual([1, "#CALC!"]);
  expect(valuesOf(workbook({ A1: "=SUM(SEQUENCE(100000,100000))" }), "A1")).toEqual(["#CALC!"]);
});

it("spills an array, which formulas before and after it can use", () => {
  const book = workbook({
    A1: "=SUM(B3:B4)",
    A3: "=MMULT(D5:E6,D5:E6)",
    D5: "=MINVERSE({1,0;0,0.5})",
    A9: "=B4",
  });
  expect(["A1", "A3:B4", "A9"].map((name) => valuesOf(book, name))).toEqual([[4], [1, 0, 0, 4], [4]]);
});

it("spills over nothing, off the sheet or into its own input", () => {
  const book = workbook({ A1: "={1;2}", A2: "mine", Z1: "={1,2}", C1: "=TRANSPOSE(D1:D2)" });
  expect(["A1:A2", "Z1", "C1:D1"].map((name) => valuesOf(book, name))).toEqual([
    ["#SPILL!", "mine"],
    ["#SPILL!"],
    ["#REF!", null],
  ]);
});

it.each([
  [1 / 3, "0.33333333"],
  [-2 / 3, "-0.66666667"],
  [0.1 + 0.2, "0.3"],
  [1234567.891234, "1234567.89"],
  [9999999999.7, "1E+10"],
  [123456789012, "1.2346E+11"],
  [0.00001, "0.00001"],
  [1.23456789e-7, "1.2346E-7"],
])("a cell shows %s as %s", (value, shown) => {
  expect(shownValue(value, "=B1")).toBe(shown);
});
