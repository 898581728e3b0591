import type * as z from "zod/v4";
import { suggest } from "./suggest.js";
import { type Place, quoted, UserError } from "./user-error.js";

export type Path = readonly PropertyKey[];

/** Says where the value at a path stands in the user's input. */
export type Locate = (path: Path) => Place;

const TYPE_WORDS: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  function: "a function",
  array: "a list",
  tuple: "a list",
  object: "a set of fields (name: value)",
  record: "a set of fields (name: value)",
};

function fieldName(path: Path): string {
  const last = path.at(-1);
  if (last === undefined) return "The top level";
  if (typeof last !== "number") return quoted(String(last));
  return `Entry ${last + 1}${path.length > 1 ? ` of ${fieldName(path.slice(0, -1)).replace(/^E/, "e")}` : ""}`;
}

function shown(value: unknown): string {
  if (value === null) return "empty";
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "a set of fields";
  return typeof value === "string" ? quoted(value) : String(value);
}

const unfitting = (value: unknown): string => `cannot be ${shown(value)}.`;

/** Our wording for zod's issues, as the rest of a sentence that starts with the field's name. */
function complaint(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return "is missing. Add it.";
  switch (issue.code) {
    case "invalid_type":
      if (
        typeof issue.input === "string" &&
        issue.expected === "number" &&
        /^[-−–]?[\d.,/]+%?$/.test(issue.input)
      ) {
        return `is the text ${shown(issue.input)}. Write it as a number, with a decimal point and no quotation marks.`;
      }
      return `must be ${TYPE_WORDS[issue.expected] ?? issue.expected}, but is ${shown(issue.input)}.`;
    case "invalid_value":
      return `cannot be ${shown(issue.input)}. ${suggest(String(issue.input), issue.values.map(String))}`;
    case "invalid_union": {
      if (!issue.discriminator) return unfitting(issue.input);
      const named = (issue.input as Readonly<Record<string, unknown>>)[issue.discriminator];
      const options = "options" in issue && Array.isArray(issue.options) ? issue.options.map(String) : [];
      if (named === undefined) return `is missing. Add it, as one of ${options.join(", ")}.`;
      return `cannot be ${shown(named)} here. Use one of ${options.join(", ")}.`;
    }
    case "unrecognized_keys": {
      const shape: unknown = issue.inst && "shape" in issue.inst ? issue.inst.shape : {};
      return suggest(issue.keys[0] ?? "", Object.keys(shape ?? {}));
    }
    case "too_small":
    case "too_big": {
      const [limit, closed, open] =
        issue.code === "too_small"
          ? [issue.minimum, "at least", "more than"]
          : [issue.maximum, "at most", "less than"];
      const bound = `${issue.exact ? "exactly" : issue.inclusive ? closed : open} ${limit}`;
      if (issue.origin === "array") return `must have ${bound} ${limit === 1 ? "entry" : "entries"}.`;
      if (issue.origin === "string")
        return limit === 1 ? "is empty. Fill it in." : `must have ${bound} characters.`;
      return `must be ${bound}, but is ${shown(issue.input)}.`;
    }
    default:
      return unfitting(issue.input);
  }
}

/** Where a value may take several forms and fits none, the faults of the form that it is nearest to. */
function withinUnion(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  const isBare = issue.message === unfitting({}) || issue.message === unfitting([]);
  if (issue.code !== "invalid_union" || !isBare) return [issue];
  const distance = (faults: readonly z.core.$ZodIssue[]): number =>
    faults.length + faults.filter(({ code }) => code === "unrecognized_keys").length;
  const [nearest] = issue.errors
    .filter((faults) => !faults.some(({ code, path }) => code === "invalid_type" && path.length === 0))
    .sort((a, b) => distance(a) - distance(b));
  return (
    nearest?.flatMap((fault) => withinUnion({ ...fault, path: [...issue.path, ...fault.path] })) ?? [issue]
  );
}

/** `value` as the schema reads it, or a `UserError` about its first fault. */
export function validate<T>(schema: z.ZodType<T>, value: unknown, locate: Locate): T {
  const result = schema.safeParse(value, { error: complaint });
  if (result.success) return result.data;
  const issues = result.error.issues.flatMap(withinUnion);
  // A misspelt field also shows as a missing one, and the spelling is the better clue.
  const unknown = issues.find((issue) => issue.code === "unrecognized_keys");
  if (unknown) {
    const field = unknown.keys[0] ?? "";
    const place = locate([...unknown.path, field]);
    // Between braces, YAML reads 0,95 as the number 0 and a field named 95.
    const remedy = /^\d+$/.test(field)
      ? "If a comma stands inside a number, write 0.95 or 1200 instead."
      : unknown.message;
    throw new UserError(`Unknown field ${quoted(field)}. ${remedy}`, place);
  }
  const { path = [], message = "", code } = issues[0] ?? {};
  // A refinement's own message is a whole sentence.
  throw new UserError(code === "custom" ? message : `${fieldName(path)} ${message}`, locate(path));
}
