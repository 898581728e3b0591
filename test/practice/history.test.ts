import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { attemptsOf } from "../../src/practice/attempts.js";
import { entriesOf, NO_HISTORY, newIn, withEntries } from "../../src/practice/entries.js";
import { readHistory, writeHistory } from "../../src/practice/history-file.js";
import { clockOf, rowsOf, scoreOf } from "../../src/practice/sitting.js";
import { MINUTE } from "../../src/practice/time.js";
import { inProject } from "../support/command.js";
import { START } from "../support/students.js";

const stored = readFileSync(inProject("test/fixtures/v1/history.json"), "utf8");
const read = (content) => readHistory({ name: "h.json", content }, () => {});
const historyOf = (...entries) => withEntries(NO_HISTORY, entries);

describe("a history file", () => {
  it("of version 1 opens whole, with an entry of every kind that it had", () => {
    const entries = read(stored);
    expect(new Set(entries.map(({ kind }) => kind)).size).toBe(9);
    expect(JSON.parse(writeHistory(historyOf(...entries)))).toEqual(JSON.parse(stored));
  });

  it("is of version 2 once it has a later kind of entry, and reads back whole", () => {
    const history = historyOf(
      ...read(stored),
      { kind: "goal", id: "mas-i", at: START, day: "2027-04-28" },
      { kind: "read", id: "lesson", at: START },
      { kind: "time", id: "s/1", at: START, spent: 5000 },
      { kind: "diagnosis", id: "g/a:range/1", at: START, mistakes: ["slip"], step: 2 },
    );
    const text = writeHistory(history);
    expect([JSON.parse(text).version, historyOf(...read(text))]).toEqual([2, history]);
  });

  it("of version 1 has its hinted answers count as aided", () => {
    const hinted = read(stored).filter((entry) => entry.hinted);
    expect(attemptsOf(historyOf(...hinted))).toMatchObject([{ help: ["hint"] }]);
  });

  it("reads the same after an editor has saved it as UTF-16 with Windows line ends", () => {
    expect(read(Buffer.from(`\uFEFF${stored.replaceAll("\n", "\r\n")}`, "utf16le"))).toEqual(read(stored));
  });

  it("is refused when cut short anywhere", () => {
    fc.assert(
      fc.property(fc.nat(stored.trim().length - 1), (length) => {
        expect(() => read(stored.slice(0, length))).toThrow(
          /^h\.json.*(not valid JSON|not a practice history)/,
        );
      }),
    );
  });

  it.each([
    ['"rating":3', '"rating":7', /entry \d+: The history is damaged: "rating" cannot be 7\. Export it again/],
    ['"kind":"hint"', '"kind":"hunt"', /entry \d+: The history is damaged/],
    ['"version":1', '"version":3', /A newer practice page/],
    ["examsmith-history", "examsmith-sheet", /not a practice history/],
  ])("names the cause where %s became %s", (from, to, message) => {
    expect(() => read(stored.replace(from, to))).toThrow(message);
  });
});

describe("merging", () => {
  const note = (text, at) => ({ kind: "note", id: "q", at, text });
  const merged = (history, entries) => withEntries(history, newIn(history, entries));

  it("adds nothing the second time", () => {
    expect(newIn(merged(NO_HISTORY, read(stored)), read(stored))).toEqual([]);
  });

  it("keeps the later flag, whichever side has it", () => {
    const [on, off] = [true, false].map((flagged, at) => ({ kind: "flag", id: "q", at, flagged }));
    expect(entriesOf(merged(historyOf(on), [off]))).toEqual([off]);
    expect(entriesOf(merged(historyOf(off), [on]))).toEqual([off]);
  });

  it("loses neither of two notes on one question", () => {
    fc.assert(
      fc.property(fc.string(), fc.string(), fc.nat(2), (own, other, at) => {
        const once = merged(historyOf(note(own, 1)), [note(other, at)]);
        expect(once.note.get("q").text).toContain(own);
        expect(once.note.get("q").text).toContain(other);
        expect(newIn(once, [note(other, at)])).toEqual([]);
      }),
    );
  });
});

describe("a sitting", () => {
  const questions = [1, 2, 3, 4, 5].map((n) => ({
    number: String(n),
    question: `g/a:range/${n}`,
    points: n,
  }));
  const sitting = {
    kind: "sitting",
    id: "s",
    at: START,
    mode: "exam",
    title: "",
    minutes: 60,
    breakMinutes: 15,
    questions,
  };
  const after = (minutes) => START + minutes * MINUTE;
  const pause = (endedAt) => ({ kind: "break", id: "s", at: after(10), startedAt: after(10), endedAt });
  const response = (n, given, correct) => ({
    kind: "response",
    id: `s/${n}`,
    at: START,
    fingerprint: "f",
    given,
    correct,
    mistakes: [],
  });
  const answers = [response(1, "B", false), response(3, "1,2,3", null), response(4, "A", true)];
  const finish = (how) => ({ kind: "finish", id: "s", at: after(30), how });

  it.each([
    ["no break", [], 20, 40, 0],
    ["a break that is running", [pause(null)], 20, 50, 5],
    ["a break that was cut short", [pause(after(14))], 20, 44, 0],
    ["a break that was overstayed", [pause(null)], 40, 35, 0],
  ])("keeps its time with %s", (_, entries, minutes, left, breakLeft) => {
    expect(clockOf(historyOf(sitting, ...entries), sitting, after(minutes))).toMatchObject({
      ...{
        left: left * MINUTE,
        breakLeft: breakLeft * MINUTE,
        mayBreak: entries.length === 0,
        finish: undefined,
      },
    });
  });

  it("ends at its deadline, however much later the page is opened", () => {
    const { finish: found, left } = clockOf(historyOf(sitting, pause(null)), sitting, after(5000));
    expect([found.at, found.how, left]).toEqual([after(75), "time", 0]);
  });

  it("scores by points, and calls an unreadable answer neither right nor wrong", () => {
    const rows = rowsOf(historyOf(sitting, ...answers), sitting);
    expect(rows.map(({ status }) => status)).toEqual([
      "wrong",
      "omitted",
      "unreadable",
      "correct",
      "omitted",
    ]);
    expect(scoreOf(rows)).toEqual({ earned: 4, most: 15 });
  });

  it.each([
    ["handed in", [finish("handed-in")], [false, false, true, false]],
    ["out of time", [finish("time")], [false, false, true]],
    ["discarded", [finish("discarded")], []],
    ["still running", [], []],
  ])("counts what was reached when it is %s", (_, entries, expected) => {
    expect(attemptsOf(historyOf(sitting, ...answers, ...entries)).map(({ correct }) => correct)).toEqual(
      expected,
    );
  });
});

it("counts only the first answer to a question", () => {
  const answer = (id, at, correct) => ({
    kind: "answer",
    id,
    at,
    question: "g/a:range/1",
    fingerprint: "f",
    correct,
  });
  expect(attemptsOf(historyOf(answer("b", 2, true), answer("a", 1, false)))).toMatchObject([
    { correct: false, task: "g/a" },
  ]);
});
