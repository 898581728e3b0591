import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import type { Locate, Path } from "./schema.js";
import { UserError } from "./user-error.js";

const REMEDIES: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: "Indent with spaces.",
  DUPLICATE_KEY: "Keep one of the two.",
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put text that holds ": " in quotes.',
  MULTIPLE_DOCS: 'Remove the second "---" line.',
};

/** The offset of the value at `path`, or of the nearest one around it that exists. */
function offsetOf(node: unknown, path: Path): number | undefined {
  const [step, ...rest] = path;
  if (isMap(node)) {
    const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === step);
    if (pair) return (rest.length > 0 ? offsetOf(pair.value, rest) : undefined) ?? offsetOf(pair.key, []);
  }
  if (isSeq(node) && typeof step === "number") return offsetOf(node.items[step], rest);
  return isNode(node) ? node.range?.[0] : undefined;
}

/** Reads YAML, and so JSON too, keeping the line of each value for messages. */
export function readYaml(text: string, file: string): { value: unknown; locate: Locate } {
  const lineCounter = new LineCounter();
  // Text pasted from a web page or a word processor brings no-break spaces as indentation.
  const source = text.replace(/\u00A0/g, " ");
  const document = parseDocument(source, { lineCounter, prettyErrors: false, merge: true });
  const [error] = document.errors;
  if (error) {
    const remedy = REMEDIES[error.code] ?? "Check the indentation, quotes and brackets there.";
    const cause = error.code === "MULTIPLE_DOCS" ? "It holds two documents" : error.message;
    const { line } = lineCounter.linePos(error.pos[0]);
    throw new UserError(`This is not valid YAML or JSON. ${cause}. ${remedy}`, { file, line });
  }
  const locate: Locate = (path) => {
    const offset = offsetOf(document.contents, path);
    return { file, line: offset === undefined ? undefined : lineCounter.linePos(offset).line };
  };
  try {
    return { value: document.toJS(), locate };
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new UserError(`${reason}. Put text that starts with "*" in quotes.`, { file });
  }
}
