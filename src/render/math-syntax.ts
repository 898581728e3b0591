import type { MarkdownIt, StateBlock, StateInline } from "markdown-it";

/** The index of the `\)` or `\]` that closes a formula, passing over `\\` inside it. */
function closingIndex(source: string, from: number, closer: string): number {
  for (let i = source.indexOf("\\", from); i >= 0; i = source.indexOf("\\", i + 2)) {
    if (source[i + 1] === closer) return i;
  }
  return -1;
}

function inlineFormula(state: StateInline, silent: boolean): boolean {
  const opener = state.src.slice(state.pos, state.pos + 2);
  if (opener !== "\\(" && opener !== "\\[") return false;
  const end = closingIndex(state.src, state.pos + 2, opener === "\\(" ? ")" : "]");
  if (end < 0 || end + 2 > state.posMax) return false;
  // A browser may break the line after a formula, and strand the full stop on the next.
  const stop = /^[.,;:](?=\s|$)/.exec(state.src.slice(end + 2, state.posMax))?.[0] ?? "";
  if (!silent) {
    const token = state.push(opener === "\\(" ? "math_inline" : "math_display", "", 0);
    token.content = state.src.slice(state.pos + 2, end) + (stop && `\\text{${stop}}`);
  }
  state.pos = end + 2 + stop.length;
  return true;
}

/** A display that has its lines to itself, any of which could otherwise pass for a list or a table. */
function displayFormula(state: StateBlock, first: number, limit: number, silent: boolean): boolean {
  const start = (state.bMarks[first] ?? 0) + (state.tShift[first] ?? 0);
  if (!state.src.startsWith("\\[", start)) return false;
  const end = closingIndex(state.src, start + 2, "]");
  const last = state.eMarks.findIndex((lineEnd) => lineEnd >= end + 2);
  if (end < 0 || last >= limit || state.src.slice(end + 2, state.eMarks[last]).trim() !== "") return false;
  if (silent) return true;
  state.push("math_display", "", 0).content = state.src.slice(start + 2, end);
  state.line = last + 1;
  return true;
}

/** Teaches markdown-it `\(…\)` and `\[…\]`, ahead of the rule that would eat their backslashes. */
export function addMathSyntax(
  markdown: MarkdownIt,
  typeset: (source: string, display: boolean) => string,
): void {
  markdown.inline.ruler.before("escape", "math", inlineFormula);
  markdown.block.ruler.before("table", "math", displayFormula, { alt: ["paragraph"] });
  markdown.renderer.rules.math_inline = (tokens, i) => typeset(tokens[i]?.content ?? "", false);
  markdown.renderer.rules.math_display = (tokens, i) => typeset(tokens[i]?.content ?? "", true);
}
