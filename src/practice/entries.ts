// A history is a set of small entries, each stored by itself. So two tabs, or two computers, merge by union.
import * as z from "zod/v4";

const LATEST_TIME = Date.UTC(3000, 0);
const time = z.int().min(0).max(LATEST_TIME);
const name = z.string().min(1);
const stamp = { id: name, at: time };
const judged = {
  fingerprint: z.string(),
  given: z.string(),
  correct: z.boolean().nullable(),
  mistakes: z.array(z.string()),
};

export const HELPS = ["hint", "lesson", "steps"] as const;
export type Help = (typeof HELPS)[number];
/** Where it is left out, the only help was a hint. */
const help = z.array(z.enum(HELPS)).optional();

const SCHEMAS = [
  /** An answer in practice. `given` is empty where the student asked for the solution instead. */
  z.object({ kind: z.literal("answer"), ...stamp, question: name, ...judged, hinted: z.boolean(), help }),
  /** These four have a question's code as their id. */
  z.object({ kind: z.literal("hint"), ...stamp, help, reached: z.int().min(0).optional() }),
  z.object({
    kind: z.literal("diagnosis"),
    ...stamp,
    mistakes: z.array(z.string()),
    step: z.int().nullable(),
  }),
  z.object({ kind: z.literal("flag"), ...stamp, flagged: z.boolean() }),
  z.object({ kind: z.literal("note"), ...stamp, text: z.string() }),
  z.object({ kind: z.literal("review"), ...stamp, card: name, rating: z.literal([1, 2, 3, 4]) }),
  z.object({
    kind: z.literal("sitting"),
    ...stamp,
    mode: z.enum(["quiz", "exam"]),
    title: z.string(),
    minutes: z.number().positive().nullable(),
    breakMinutes: z.number().min(0),
    questions: z.array(z.object({ number: name, question: name, points: z.number().positive() })).min(1),
  }),
  /** Its id is `<sitting>/<number>`. It is marked as it is given, so no later change to the bank can misread it. */
  z.object({ kind: z.literal("response"), ...stamp, ...judged, flagged: z.boolean(), struck: z.string() }),
  /** These two have their sitting's id. */
  z.object({ kind: z.literal("break"), ...stamp, startedAt: time, endedAt: time.nullable() }),
  z.object({ kind: z.literal("finish"), ...stamp, how: z.enum(["handed-in", "time", "discarded"]) }),
  /** The milliseconds for which a question was on the screen. Its id is that of the response. */
  z.object({ kind: z.literal("time"), ...stamp, spent: z.int().min(0) }),
  /** Its id is a lesson's. */
  z.object({ kind: z.literal("read"), ...stamp }),
  /** Its id is a syllabus's. The exam is on `day`, wherever the student is. */
  z.object({ kind: z.literal("goal"), ...stamp, day: z.iso.date().nullable() }),
] as const;

export const entrySchema = z.discriminatedUnion("kind", SCHEMAS, { error: "is not a kind of entry." });

export type Entry = z.infer<typeof entrySchema>;
export type Kind = Entry["kind"];
export type EntryOf<K extends Kind> = Extract<Entry, { kind: K }>;

/** The entries of each kind by id. A kind's map is replaced when it changes, so views can be cached by it. */
export type History = { readonly [K in Kind]: ReadonlyMap<string, EntryOf<K>> };

export const NO_HISTORY: History = {
  ...{ answer: new Map(), hint: new Map(), flag: new Map(), note: new Map(), review: new Map() },
  ...{ sitting: new Map(), response: new Map(), break: new Map(), finish: new Map() },
  ...{ diagnosis: new Map(), time: new Map(), read: new Map(), goal: new Map() },
};

export function entriesOf(history: History): Entry[] {
  return Object.values(history)
    .flatMap((entries): Entry[] => [...entries.values()])
    .sort((a, b) => a.at - b.at);
}

export function withEntries(history: History, entries: readonly Entry[]): History {
  const changed: Partial<Record<Kind, Map<string, Entry>>> = {};
  for (const entry of entries) {
    const map = changed[entry.kind] ?? new Map<string, Entry>(history[entry.kind]);
    changed[entry.kind] = map.set(entry.id, entry);
  }
  // Sound, as each entry went to the map of its own kind.
  return { ...history, ...changed } as History;
}

/** Of two versions of a note, neither is dropped unless the other contains it. */
function bothNotes(own: EntryOf<"note">, other: EntryOf<"note">): Entry {
  if (own.text.includes(other.text)) return own;
  const text = other.text.includes(own.text) ? other.text : `${own.text}\n\n${other.text}`;
  return { ...own, at: Math.max(own.at, other.at), text };
}

export function helpIn(entry: { readonly help?: readonly Help[] | undefined } | undefined): readonly Help[] {
  return entry ? (entry.help ?? ["hint"]) : [];
}

/** What must be stored for a history to hold `incoming` too. Of two versions, the later stands. */
export function newIn(history: History, incoming: readonly Entry[]): Entry[] {
  return incoming.flatMap((entry) => {
    const own = history[entry.kind].get(entry.id);
    if (!own) return [entry];
    const later = entry.at > own.at ? entry : own;
    const merged = own.kind === "note" && entry.kind === "note" ? bothNotes(own, entry) : later;
    return merged === own ? [] : [merged];
  });
}
