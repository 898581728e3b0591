/** A date and time in milliseconds: under both orders of day and month where that is open, and NaN where it cannot be. */
function readings(text: string): number[] {
  const [, a, b, year, time = ""] = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4}|\d\d),?\s+(\d.*)$/.exec(text) ?? [];
  // Only order matters here, so a time with no zone is read as UTC on every machine.
  const parse = (moment: string): number =>
    Date.parse(
      /(Z|GMT.*|UTC|[+-]\d\d:?\d\d)$/i.test(moment) ? moment : `${moment.replace(/(?<=\d)T(?=\d)/, " ")} UTC`,
    );
  if (year) return [`${a}/${b}`, `${b}/${a}`].map((date) => parse(`${date}/${year} ${time}`));
  const moment = /\d{4}/.test(text) && /\d:\d\d/.test(text) ? parse(text) : Number.NaN;
  return [moment, moment];
}

/** Whether `b` is later than `a`; nothing where the texts do not settle it, or are of different kinds. */
export function isSavedLater(a: string, b: string): boolean | undefined {
  // A saved sheet's time is in UTC, and a form's is local, so they may be hours apart.
  if (/Z$/.test(a) !== /Z$/.test(b)) return undefined;
  const [first, second] = [readings(a), readings(b)];
  const gaps = first
    .map((moment, i) => (second[i] ?? Number.NaN) - moment)
    .filter((gap) => !Number.isNaN(gap));
  if (gaps.length > 0 && gaps.every((gap) => gap > 0)) return true;
  return gaps.length > 0 && gaps.every((gap) => gap < 0) ? false : undefined;
}
