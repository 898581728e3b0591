// When two ids, or two names, are the same person's.
import { quoted } from "./user-error.js";

/** Ids that differ only in case, width or spacing are one student. */
export function idKey(id: string): string {
  if (/^[\w.@-]*$/.test(id)) return id.toLowerCase();
  return id.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
}

/** Gives the function that finds a thing by its id, also after a spreadsheet has dropped leading zeros or added ".0". */
export function idFinder<T>(
  entries: readonly (readonly [id: string, thing: T])[],
): (id: string) => T | undefined {
  const asNumber = (id: string): string => idKey(id).replace(/^0*(\d+)(?:[.,]0+)?$/, "$1");
  const [exact, loose] = [idKey, asNumber].map((keyOf) => {
    const found = new Map<string, T | undefined>();
    for (const [id, thing] of entries)
      found.set(keyOf(id), found.has(keyOf(id)) && found.get(keyOf(id)) !== thing ? undefined : thing);
    return found;
  });
  return (id) => exact?.get(idKey(id)) ?? loose?.get(asNumber(id));
}

/** A name's words, in a form and order that do not depend on how it was typed. */
export function nameWords(name: string): string[] {
  const plain = name
    .normalize("NFD")
    .replace(/[\p{M}'’]/gu, "")
    .toLowerCase();
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).toSorted();
}

/** Whether one name may be the other, shortened or reordered. An empty name may be anybody's. */
export function mayBeOneName(a: string, b: string): boolean {
  if (a === b) return true;
  const [first, second] = [nameWords(a), nameWords(b)];
  const shortens = (short: readonly string[], long: readonly string[]): boolean =>
    short.every((word) => long.some((full) => full === word || full[0] === word));
  return shortens(first, second) || shortens(second, first);
}

/** Why an id such as `1.23E+11` names nobody, if it is one. */
export function roundedIdFault(id: string): string | undefined {
  if (!/^\d([.,]\d+)?E\+\d+$/i.test(id)) return undefined;
  return `The id ${quoted(id)} has lost digits in a spreadsheet. Format that column as text, and enter the ids again.`;
}
