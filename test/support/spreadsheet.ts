import { cornerOf, mapArea, readArea } from "../../src/sheet/address.js";
import { entryOf } from "../../src/sheet/entry.js";
import { selectionOf } from "../../src/sheet/selection.js";
import { Fault } from "../../src/sheet/value.js";
import { Workbook } from "../../src/sheet/workbook.js";

export const place = (name) => cornerOf(readArea(name));

/** A workbook into which each text has been typed, by the name of its cell. */
export function workbook(typed = {}, milliseconds = undefined) {
  const book = new Workbook(new Map(), milliseconds);
  book.apply(Object.entries(typed).map(([name, text]) => [place(name), entryOf(String(text))]));
  return book;
}

export function select(book, name) {
  book.selection = selectionOf(readArea(name));
  return book;
}

/** Row by row, with an error as its code. */
export const valuesOf = (book, name) =>
  mapArea(readArea(name), (one) => book.valueAt(one))
    .flat()
    .map((value) => (value instanceof Fault ? value.code : value));

export const entriesOf = (book, name) => mapArea(readArea(name), (one) => book.entryAt(one)).flat();
