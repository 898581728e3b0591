import { stringify } from "csv-stringify/sync";

/** CSV that Excel opens with its accents right and never runs as formulas. `tag` heads an empty last column. */
export function writeTable(
  tag: string,
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): string {
  const records = [[...header, tag], ...rows.map((row) => [...row, ""])];
  return stringify(records, {
    bom: true,
    escape_formulas: true,
    record_delimiter: "windows",
    quoted_match: /[\r\n]/,
  });
}
