import { expect, it } from "vitest";
import { readArea } from "../../src/sheet/address.js";
import { clipOf, rowsInText } from "../../src/sheet/pasted-text.js";
import { nextAnchoring } from "../../src/sheet/references.js";
import { cellsIn, recordOf } from "../../src/sheet/stored.js";
import { entriesOf, select, valuesOf, workbook } from "../support/spreadsheet.js";

it("a copy moves the references that have no dollar", () => {
  const book = workbook({ B2: '=A1+$A1+A$1+$A$1+SUM(A1:A$3,C:C)&"A1"' });
  const clip = select(book, "B2").copy();
  select(book, "D5").paste(clip);
  select(book, "A2").paste(clip);
  expect(entriesOf(book, "D5")).toEqual(['=C4+$A4+C$1+$A$1+SUM(C$3:C4,E:E)&"A1"']);
  expect(entriesOf(book, "A2")).toEqual(['=#REF!+$A1+#REF!+$A$1+SUM(#REF!,B:B)&"A1"']);
  expect(valuesOf(book, "A2")).toEqual(["#REF!"]);
});

it("a running total's range grows as it is filled", () => {
  const book = workbook({ A1: 1, A2: 2, A3: 3, B1: "=SUM(A$1:A1)", C1: "=SUM(A1:A$3)", D1: "=SUM($A$1:A1)" });
  select(book, "B1:D4").fill("down");
  expect(valuesOf(book, "B1:D4")).toEqual([1, 6, 1, 3, 5, 3, 6, 3, 6, 6, 3, 6]);
});

it("a paste repeats over the selection, and says where it runs off the sheet", () => {
  const book = workbook({ A1: 1, A2: "=A1*2" });
  const clip = select(book, "A2").copy();
  expect([select(book, "A3:A5").paste(clip), valuesOf(book, "A5")]).toEqual([true, [16]]);
  expect([
    select(book, "Z1").paste(clipOf([["1", "2"]])),
    valuesOf(book, "Z1"),
    valuesOf(book, "A2"),
  ]).toEqual([false, [1], [2]]);
});

it("a part of an array is copied as its values", () => {
  const book = workbook({ A1: "={1,2,3}" });
  const clip = select(book, "B1:C1").copy();
  select(book, "A3").paste(clip);
  expect(entriesOf(book, "A3:B3")).toEqual(["2", "3"]);
});

it("formulas follow cells that are cut and pasted", () => {
  const book = workbook({ A1: 3, A2: "=A1+B1", B1: 4, C1: "=SUM($A$1:A2)" });
  select(book, "D4").move(readArea("A1:A2"));
  expect(["A1:C1", "D4:D5"].map((name) => entriesOf(book, name))).toEqual([
    ["", "4", "=SUM($D$4:D5)"],
    ["3", "=D4+B1"],
  ]);
});

it("filling copies, and one cell is filled from its neighbour", () => {
  const book = workbook({ A1: 1, A2: 2, B1: "=A1+1" });
  select(book, "A1:A3").fill("down");
  select(book, "C1").fill("right");
  select(book, "A1").fill("down");
  expect([entriesOf(book, "A1:A3"), entriesOf(book, "C1")]).toEqual([["1", "1", "1"], ["=B1+1"]]);
});

it.each([
  [{ A3: 1, A4: 2 }, "A3:A4", "A3:A6", "1 2 3 4"],
  [{ A3: 0.1, A4: 0.2 }, "A3:A4", "A1:A4", "-0.1 0 0.1 0.2"],
  [{ A1: 10, B1: 7 }, "A1:B1", "A1:D1", "10 7 4 1"],
  [{ A1: 5 }, "A1", "A1:A3", "5 5 5"],
  [{ A1: "Year 1" }, "A1", "A1:A2", "Year 1 Year 2"],
  [{ A1: "a", A2: "=B2" }, "A1:A2", "A1:A5", "a =B2 a =B4 a"],
])("a drag continues %j", (typed, source, target, entries) => {
  const book = workbook(typed);
  select(book, source).extend(readArea(target));
  expect(entriesOf(book, target).join(" ")).toBe(entries);
});

it("undoes and redoes step by step, and forgets what a new step replaces", () => {
  const book = workbook({ A1: 1 });
  select(book, "A1:A3").fill("down");
  book.undo();
  expect(valuesOf(book, "A1:A3")).toEqual([1, null, null]);
  book.redo();
  expect(valuesOf(book, "A1:A3")).toEqual([1, 1, 1]);
  book.undo();
  select(book, "B1").fill("right");
  expect(book.canRedo).toBe(false);
});

it.each([
  ["Loss\tCount\r\n1,250\t−3\r\n", ["Loss", "Count", null, 1250, -3, null]],
  ["310, 1,250, and 2,400.", [310, 1250, 2400, null, null, null]],
  ["1 2\n3 4 5", [1, 2, null, 3, 4, 5]],
  ["Year 1", ["Year 1", null, null, null, null, null]],
])("pastes %j", (text, values) => {
  const book = workbook();
  book.paste(clipOf(rowsInText(text)));
  expect(valuesOf(book, "A1:C2")).toEqual(values);
});

it("F4 goes round a reference's four forms", () => {
  const forms = ["A1", "$A$1", "A$1", "$A1"].map((form) => nextAnchoring(`=2*${form}+B2`, 4).text);
  expect(forms).toEqual(["$A$1", "A$1", "$A1", "A1"]);
});

it("reads its own record, nothing of a damaged one, and knows a later one", () => {
  const { cells } = workbook({ B2: "=A1" });
  const record = '{"format":"examsmith-spreadsheet","version":1,"cells":{"B2":"=A1"}}';
  expect([recordOf(cells), cellsIn(record)]).toEqual([record, cells]);
  for (const damaged of ["", "null", "[]", record.replace('"=A1"', "7"), record.replace("B2", "ZZ9")])
    expect(cellsIn(damaged)).toEqual(new Map());
  expect(cellsIn(record.replace(":1,", ":2,"))).toBe("newer");
});
