import { type Place, UserError } from "./user-error.js";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `JSON.parse`, with the line of a fault and a remedy in place of a `SyntaxError`. */
export function readJson(text: string, place: Place, remedy: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position && !place.row ? text.slice(0, Number(position)).split("\n").length : undefined;
    throw new UserError(`This is not valid JSON; it may be cut short or mistyped. ${remedy}`, {
      ...place,
      line,
    });
  }
}

/** Refuses a file of ours that a later release wrote, whose meaning we could only guess. */
export function requireKnownVersion(version: unknown, newest: number, place: Place): void {
  if (typeof version === "number" && version > newest) {
    const reason = `This file has format version ${version}, and this examsmith reads up to ${newest}. Upgrade examsmith.`;
    throw new UserError(reason, place);
  }
}

/** A field that valid JSON gives twice in one object, where `JSON.parse` would keep the last in silence. */
export function repeatedField(json: string): string | undefined {
  const open: Set<string>[] = [];
  for (const [token, name, colon] of json.matchAll(/"([^"\\]*(?:\\.[^"\\]*)*)"\s*(:)?|[{}]/g)) {
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (colon && name !== undefined) {
      if (open.at(-1)?.has(name)) return name;
      open.at(-1)?.add(name);
    }
  }
  return undefined;
}
