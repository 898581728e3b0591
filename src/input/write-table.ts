import { stringify } from "csv-stringify/sync";

type Cells = readonly (string | number)[];

/** CSV that Excel opens with its accents right and never runs as formulas, whichever separator its locale has. */
export function writeRecords(records: readonly Cells[]): string {
  // Where Excel splits at semicolons or tabs, what follows one would start a cell.
  const disarmed = (cell: string | number): string | number =>
    typeof cell === "string" ? cell.replace(/([;\t\r\n]["\s]*)(?=[=+\-@])/g, "$1'") : cell;
  return stringify(
    records.map((cells) => cells.map(disarmed)),
    {
      bom: true,
      escape_formulas: true,
      record_delimiter: "windows",
      quoted_match: /[\r\n]/,
    },
  );
}

/** `tag` heads an empty last column. */
export function writeTable(tag: string, header: readonly string[], rows: readonly Cells[]): string {
  return writeRecords([[...header, tag], ...rows.map((row) => [...row, ""])]);
}
