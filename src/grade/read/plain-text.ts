// Text with no header: a student's typed list, or a line with an answer string for each student.
import { idKey } from "../../input/identity.js";
import { cleanCell } from "../../input/rows.js";
import { isStudentHeader, type Person, studentColumns } from "../../input/student-columns.js";
import { headerKey } from "../../input/table.js";
import { quoted } from "../../input/user-error.js";
import { decimalMarkOf } from "../read-number.js";
import { AnswerList, NO_ANSWERS, questionNumber, type Submission, Unclear } from "../submission.js";
import type { Reading } from "./context.js";
import { VARIANT_HEADERS } from "./headers.js";

export interface Line {
  readonly row: number;
  readonly text: string;
}

export function linesOf(text: string): Line[] {
  return text
    .split("\n")
    .map((line, i) => ({ row: i + 1, text: cleanCell(line) }))
    .filter(({ text: line }) => /[\p{L}\p{N}]/u.test(line));
}

/** Who a file is from, by its name. Moodle gives each student a folder, and Canvas puts their id first. */
function personInPath(file: string): Person {
  const name = /(?:^|[/\\])([^/\\]+?)_\d+_assignsubmission_/.exec(file)?.[1];
  if (name) return { id: name, name, aliases: [] };
  const stem = file.replace(/^.*[/\\]|\.\w{1,5}$/g, "");
  return { id: /^[\p{L}-]+_(?:late_)?(\d+)_\d+_/iu.exec(stem)?.[1] ?? stem, name: "", aliases: [] };
}

interface Block {
  readonly row: number;
  readonly labels: Map<string, string>;
  readonly list: AnswerList;
  sequence?: string;
}

/** "Name: Ana Lee" */
function labelIn({ text }: Line): [label: string, value: string] | undefined {
  const [, label = "", value = ""] =
    /^([\p{L} ._#-]+?)\s*[:=,;\t]\s*(.*?)[,;]*$/u.exec(text) ??
    /^(variant|version|student id|id)\s+(\S+)$/i.exec(text) ??
    [];
  return isStudentHeader(label) || VARIANT_HEADERS.includes(headerKey(label))
    ? [label, value.replace(/^"(.*)"$/, "$1")]
    : undefined;
}

const ITEM = /^(?:[*•-]\s+)?(?:q(?:uestion)?[\s.#]*)?\(?0*(\d{1,4})(\s?\(?[a-z]\)?(?![a-z]))?(.*)$/is;

/** The question that a line starts with, and the rest. "3a" is a part only if the paper has one. */
function itemIn(text: string, questions: readonly string[]): { question: string; rest: string } | undefined {
  const [, number, part = "", rest = ""] = ITEM.exec(text) ?? [];
  if (number === undefined || /^\d/.test(rest)) return undefined;
  const withPart = questionNumber(number + part.replace(/[\s()]/g, "")) ?? number;
  const isPart = questions.includes(withPart) || (!questions.includes(number) && part !== "");
  return isPart ? { question: withPart, rest } : { question: number, rest: part + rest };
}

/** What follows a question's number, without the mark between them. */
function answerIn(rest: string, usesDashes: boolean): string | Unclear {
  if (/^[.,]\d/.test(rest) && rest[0] === ".")
    return new Unclear(
      rest,
      "follows the question's number with no space, and so has two readings. Put a space after the number's point.",
    );
  const bare = rest.replace(/^\s*(?:[.:)=,;|\]]+(?!(?<=\s\.)\d)|->|→)?\s*/, "");
  const hasMark = /^\s*[.:)=,;|\]]/.test(rest);
  if (!hasMark && !usesDashes && /^[-–—]\s+[\d.]/.test(bare))
    return new Unclear(
      bare,
      "starts with a dash, which may or may not be a minus. Put a point after the question's number.",
    );
  const answer =
    !hasMark && (usesDashes || /^[-–—]\s*\p{L}/u.test(bare)) ? bare.replace(/^[-–—]\s*/, "") : bare;
  return answer.replace(/[,;\s]+$/, "").replace(/^"(.*)"$/, "$1");
}

/** Several answers may share a line, if each has its number and a mark: "1. B 2. D". */
function itemsIn({ text }: Line, questions: readonly string[]): { question: string; rest: string }[] {
  const pieces = text.split(
    /(?<![.:)=]|\b[qQ](?:uestion)?)[,;]?\s+(?=[qQ]?\d{1,3}[a-z]?[.):](?:\s+\S|[A-Za-z]))/,
  );
  const items = pieces.map((piece) => itemIn(piece, questions));
  const isSplit = items.every((item) => item && questions.includes(item.question));
  return (isSplit ? items : [itemIn(text, questions)]).filter((item) => item !== undefined);
}

const isString = (token: string, { questions }: Reading): boolean =>
  questions.length > 1 &&
  /^(?:[A-Za-z*?_.-]+|[\d*?_-]+)$/.test(token.replace(/\([^()]*\)/g, "-")) &&
  token.replace(/\([^()]*\)/g, "-").length === questions.length;

function submissionOf({ row, labels, list, sequence }: Block, { file, log }: Reading): Submission {
  const [header, values] = [[...labels.keys()], [...labels.values()]].map((cells) => ({
    number: row,
    cells,
  }));
  const isNamed = [...labels].some(([label, value]) => value && isStudentHeader(label));
  const named =
    header && values && isNamed ? studentColumns({ header, rows: [values] }, file).read(values) : undefined;
  const inPath = personInPath(file);
  const student = named?.id
    ? named
    : {
        ...inPath,
        name: named?.name ?? inPath.name,
        id: named && !/\d/.test(inPath.id) ? named.name : inPath.id,
      };
  if (!named?.id)
    log.add(
      "warning",
      { file },
      `No student id is given, so these answers count for ${quoted(student.id)}. To change that, add a line such as "Student: s001".`,
    );
  return {
    place: { file, row },
    student,
    isIdGuessed: !named?.id,
    variant: [...labels].find(([label]) => VARIANT_HEADERS.includes(headerKey(label)))?.[1] ?? "",
    answers: list.answers,
    places: list.places,
    decimalMark: decimalMarkOf([...list.answers.values()].filter((answer) => typeof answer === "string")),
    ...(sequence !== undefined && { sequence }),
  };
}

/** Numbered answers, under lines such as "Student: s001". Nothing, where most lines are something else. */
export function readTypedLists(lines: readonly Line[], reading: Reading): Submission[] | undefined {
  const { questions, file, log } = reading;
  const parsed = lines.map((line) => ({ line, label: labelIn(line), items: itemsIn(line, questions) }));
  const unlabelled = parsed.filter(({ label }) => !label);
  const items = unlabelled.flatMap((one) => one.items).filter(({ question }) => questions.includes(question));
  const stringIn = ({ text }: Line): string => text.replace(/^answers?\s*:\s*/i, "");
  const isOneString =
    unlabelled.length > 0 &&
    unlabelled.every(({ line }) => isString(stringIn(line), reading)) &&
    (unlabelled.length === 1 || unlabelled.length < parsed.length);
  if (!isOneString && (items.length === 0 || items.length < (unlabelled.length - 3) / 2)) return undefined;
  const usesDashes = items.some(({ rest }) => /^\s*[-–—]\s*\p{L}/u.test(rest));

  const blocks: Block[] = [];
  for (const { line, label, items: found } of parsed) {
    const last = blocks.at(-1);
    const isAnswered = last && (last.list.answers.size > 0 || last.sequence !== undefined);
    // A label after the answers starts the next student, unless this one has had none of that kind.
    const isNext =
      !last ||
      (label && last.labels.has(label[0])) ||
      (isAnswered && label && last.labels.size > 0 && isStudentHeader(label[0]));
    const block = isNext ? { row: line.row, labels: new Map(), list: new AnswerList() } : last;
    if (isNext) blocks.push(block);
    if (label) block.labels.set(...label);
    else if (isOneString && !isAnswered) Object.assign(block, { sequence: stringIn(line) });
    else if (!isOneString && found.length > 0 && (isAnswered || questions.includes(found[0]?.question ?? "")))
      for (const { question, rest } of found) block.list.add(question, answerIn(rest, usesDashes), line.row);
    else if (isAnswered || /^\W*[a-z]\W*$/i.test(line.text))
      log.add(
        "error",
        { file, row: line.row },
        `${quoted(line.text)} is not a numbered answer, and was not used. Write it like "3. B", or remove it.`,
      );
  }
  return blocks.map((block) => submissionOf(block, reading));
}

/** Lines such as "s001 Ana Lee BDA-C". Nothing, unless most end in one mark for each question. */
export function readStringLines(lines: readonly Line[], reading: Reading): Submission[] | undefined {
  const { file, log, variants } = reading;
  const split = lines.map(({ row, text }) => ({ row, words: text.split(/[\s,;|]+/).filter(Boolean) }));
  const fits = ({ words }: (typeof split)[number]): boolean =>
    words.length > 1 && !/[.)]$/.test(words[0] ?? "") && isString(words.at(-1) ?? "", reading);
  const isScan = (line: (typeof split)[number]): boolean =>
    fits(line) && /^[^a-z]*$|^[a-j*?_.()-]*$/.test(line.words.at(-1) ?? "");
  if (split.filter(isScan).length <= split.length / 2) return undefined;
  return split.flatMap(({ row, words }): Submission[] => {
    const [id = "", ...middle] = words.slice(0, -1);
    if (id === "") {
      log.add(
        "error",
        { file, row },
        'This line needs an id and then the answers, such as "s001 BDA-C". It was not graded.',
      );
      return [];
    }
    const isVariant = (word: string): boolean =>
      variants.length > 1 && variants.some((variant) => idKey(variant) === idKey(word));
    const variant = isVariant(middle.at(-1) ?? "") ? (middle.pop() ?? "") : "";
    const student = { id: id.replace(/:$/, ""), name: middle.join(" ").replaceAll('"', ""), aliases: [] };
    return [{ place: { file, row }, student, variant, answers: NO_ANSWERS, sequence: words.at(-1) ?? "" }];
  });
}
