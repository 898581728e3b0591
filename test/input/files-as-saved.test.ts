import { describe, expect, it } from "vitest";
import { repeatedField } from "../../src/input/json.js";
import { tablesInText } from "../../src/input/table.js";
import { readText } from "../../src/input/text.js";
import { writeTable } from "../../src/input/write-table.js";

function decoded(content) {
  const warnings = [];
  return [readText({ name: "f.csv", content }, (warning) => warnings.push(warning.message)), warnings.length];
}

describe("text", () => {
  const text = "id,Zoë O’Neil\n";
  it.each([
    ["UTF-8 with a mark and CRLF", Buffer.from("\uFEFFid,Zoë O’Neil\r\n")],
    ["old Mac line ends and decomposed accents", Buffer.from("id,Zoe\u0308 O’Neil\r")],
    ["UTF-16 LE", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16 BE", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
  ])("reads %s", (_, bytes) => {
    expect(decoded(bytes)).toEqual([text, 0]);
  });

  it("reads Windows-1252, also mixed with UTF-8, and says so", () => {
    expect(decoded(Buffer.from("id,Zo\xEB O\x92Neil\n", "latin1"))).toEqual([text, 1]);
    expect(decoded(Buffer.from("id,Zo\xC3\xAB O\x92Neil\n", "latin1"))).toEqual([text, 1]);
  });

  it("names a workbook for what it is", () => {
    expect(() => decoded(Buffer.from("PK\x03\x04rest"))).toThrow(
      "f.csv: This is a workbook, a document or a zip archive",
    );
  });
});

describe("a table", () => {
  const tableOf = (text) => tablesInText(text, "f.csv", { isKnownHeader: (cell) => cell === "id" }).tables[0];
  const rowsOf = (text) => tableOf(text).rows.map(({ number, cells }) => [number, ...cells]);

  it.each([
    ["id;x\n1;a, b", 2],
    ["id\tx\n1\ta, b", 2],
    ['id, x\n 1 , "a, b"', 2],
    ["sep=;\nid;x\n1;a, b", 2],
    ['Class of 2027, group 2\n\nid,x\n,\n1,"a, b"\nid,x\n', 5],
  ])("finds the cells and the row number in %j", (text, row) => {
    expect(rowsOf(text)).toEqual([[row, "1", "a, b"]]);
  });

  it("keeps the rows after a stray quotation mark", () => {
    const { rows } = tableOf('id,x,y\n1,"a,b\n2,c,d\n3,"e,f",g');
    expect(rows.map(({ fault, cells }) => (fault ? "fault" : cells.join("|")))).toEqual([
      "fault",
      "2|c|d",
      "3|e,f|g",
    ]);
  });

  it("writes formulas as text, and reads them back unchanged", () => {
    const written = writeTable("examsmith-answers/1", ["id", "x"], [["=1+1", "@cmd"]]);
    expect(written).toBe("\uFEFFid,x,examsmith-answers/1\r\n'=1+1,'@cmd,\r\n");
    expect(rowsOf(decoded(written)[0])).toEqual([[2, "=1+1", "@cmd", ""]]);
  });
});

it("notices a JSON field given twice in one object, and only then", () => {
  expect(repeatedField('{"a": {"1": "B", "2": "}", "1": "C"}}')).toBe("1");
  expect(repeatedField('{"a": {"1": "1"}, "b": {"1": "\\"1\\":"}, "1": 0}')).toBeUndefined();
});
