// What was copied from a question. Its plain text has each formula twice, as KaTeX sets it once more for screen readers.
import { rowsInText } from "../../sheet/pasted-text.js";
import { all } from "../common/dom.js";

const JOINS: Readonly<Record<string, string>> = { mfrac: "/", msup: "^" };

/** MathML on one line. The typeset copy will not do, as there a fraction's denominator comes first. */
function linear(node: Element): string {
  if (node.childElementCount === 0)
    return node.localName === "mo" && node.hasAttribute("separator") ? ", " : (node.textContent ?? "");
  const join = JOINS[node.localName];
  const pieces = [...node.children].map(linear);
  return join
    ? pieces.map((piece) => (/^[-−]?[\p{L}\d.,]*$/u.test(piece) ? piece : `(${piece})`)).join(join)
    : pieces.join("");
}

const textIn = (node: Element): string =>
  (node.textContent ?? "")
    .replace(/[\u200B\u2066\u2069]/g, "")
    .replace(/\s+/g, " ")
    .trim();

/** The rows of its tables or of a lone matrix, or else its lines. Nothing if its plain text serves as well. */
export function rowsInHtml(html: string): string[][] | undefined {
  if (!/<t[dh][\s>]|<math[\s>]/i.test(html)) return undefined;
  // A template's content is inert: nothing in it is run or fetched.
  const template = document.createElement("template");
  template.innerHTML = html;
  const { content } = template;
  const matrix = all("mtr", content).map((row) => [...row.children].map(linear));
  for (const unseen of all("style, script, title", content)) unseen.remove();
  for (const math of all("math", content)) (math.closest(".katex") ?? math).replaceWith(linear(math));
  const table = all<HTMLTableRowElement>("tr", content).map((row) =>
    [...row.cells].flatMap((cell) => [textIn(cell), ...Array<string>(cell.colSpan - 1).fill("")]),
  );
  if (table.length > 0 || matrix.length > 0) return table.length > 0 ? table : matrix;
  for (const block of all("p, li, div", content)) block.append("\n");
  return rowsInText((content.textContent ?? "").trim().replace(/\n\s*/g, "\n"));
}
