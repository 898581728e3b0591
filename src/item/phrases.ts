import { decimalsOf, formatNumber, rounded, tidy } from "./number-format.js";
import { type Content, type Markdown, md, type Tex, tex } from "./text.js";

/** The items with `separator` between them. */
export function join(items: readonly Content[], separator: Content): Content[] {
  const joined: Content[] = [];
  for (const item of items) joined.push(separator, item);
  return joined.slice(1);
}

/** "a, b and c" */
export function listed(items: readonly Content[]): Content[] {
  if (items.length < 2) return [...items];
  return [join(items.slice(0, -1), ", "), " and ", ...items.slice(-1)];
}

/** Data to one number of decimals: "1.2", "2.0", "4.9". Nothing is rounded. */
export function aligned(numbers: readonly number[]): string[] {
  const exact = numbers.map((x) => tidy(x));
  const decimals = decimalsOf(exact);
  return exact.map((x) => formatNumber(x, decimals));
}

/** "1 pump", "3 pumps" */
export function counted(count: number, singular: string, plural = `${singular}s`): Content[] {
  return [count, ` ${count === 1 ? singular : plural}`];
}

/** a + b + c */
export function plus(terms: readonly Content[]): Tex {
  return tex`${join(terms, tex` + `)}`;
}

/** a × b × c */
export function times(factors: readonly Content[]): Tex {
  return tex`${join(factors, tex` \times `)}`;
}

/** The end of a line of working: "= 0.35" where that is exact, and otherwise "≈ 0.333333". */
export function equals(result: number): Tex {
  const shown = rounded(result);
  // A large double is a whole number whatever it stands for.
  const exact = Math.abs(shown - result) <= 1e-13 * Math.abs(result) && Math.abs(shown) < 1e12;
  return exact ? tex`= ${shown}` : tex`\approx ${shown}`;
}

export function paragraphs(items: readonly Content[]): Markdown {
  return md`${join(items, "\n\n")}`;
}

/** The data of a question as the exam lists them, as a paragraph of its own. A fact that is `false` is left out. */
export function given(facts: readonly (Content | false)[], lead = "You are given:"): Markdown {
  const lines = facts.flatMap((fact) => (fact === false ? [] : md`- ${fact}`));
  return md`${["\n\n", lead, "\n\n", join(lines, "\n"), "\n\n"]}`;
}

/** A table, to stand as a paragraph of its own. */
export function table(header: readonly Content[], rows: readonly (readonly Content[])[]): Markdown {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => md`| ${join(cells, md` | `)} |`);
  return md`${join(lines, "\n")}`;
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
