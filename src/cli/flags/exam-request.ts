// From a blueprint, a preset or flags to the plan of an exam, for `generate` and `export`.

import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, parse } from "node:path";
import { type Plan, planExam } from "../../exam/assemble.js";
import { type CheckedBlueprint, checkBlueprint, readBlueprint } from "../../exam/blueprint.js";
import { safeFileName } from "../../exam/file-name.js";
import { lookOf } from "../../exam/look.js";
import { readPreset, USUAL_PRESET } from "../../exam/presets.js";
import { readKey } from "../../exam/read-key.js";
import { type Asked, askedIn, numberOf } from "../../exam/slots.js";
import { UserError } from "../../input/user-error.js";
import { randomSeed } from "../../item/digest.js";
import { type Generator, syllabiOf } from "../../item/generator.js";
import { isOn, type Syllabus } from "../../item/topic.js";
import type { ExamRequest } from "../../node/exam/exam-jobs.js";
import { findKey } from "../../node/exam/find-key.js";
import { isFolder, LARGEST_KEY, readInput } from "../../node/files.js";
import { useTemplates } from "../../node/templates-folder.js";
import { warn } from "../terminal/terminal.js";
import { type BankFlags, openWholeBank } from "./bank.js";

export interface ExamFlags extends BankFlags {
  readonly seed?: string;
  readonly count?: number;
  readonly topic?: string;
  readonly generator?: string;
  readonly difficulty?: string;
  readonly syllabus?: Syllabus;
  readonly avoid?: readonly string[];
  readonly variants?: number;
  readonly roster?: string;
  readonly templates?: string;
}

const QUESTION_FLAGS = ["count", "topic", "generator", "difficulty"] as const;
const DEFAULT_COUNT = 10;
const MINUTES_PER_QUESTION = 6;

/** With a bank, and no topic or generator, the exam is of that bank's own questions. */
function blueprintOfFlags(flags: ExamFlags, own: readonly Generator[]): CheckedBlueprint {
  const { topic, generator, difficulty } = flags;
  const isOwn = own.length > 0 && (topic ?? generator) === undefined;
  const asks = own
    .flatMap((one) => Object.values(one.asks).filter((ask) => isOn(flags.syllabus, syllabiOf(one, ask))))
    .filter((ask) => (difficulty ?? ask.difficulty) === ask.difficulty);
  const { count = isOwn ? Math.max(1, Math.min(DEFAULT_COUNT, asks.length)) : DEFAULT_COUNT } = flags;
  const blueprint = {
    minutes: count * MINUTES_PER_QUESTION,
    questions: [{ count, topic, generator, difficulty, from: isOwn ? "banks" : undefined }],
  };
  return checkBlueprint(blueprint, (path) => ({
    file: path[2] === undefined ? undefined : `--${String(path[2])}`,
  }));
}

function besideBlueprint(file: string, typed: string): string {
  return isAbsolute(typed) ? typed : join(dirname(file), typed.replaceAll("\\", "/"));
}

function banksOf({ blueprint, locate }: CheckedBlueprint, file: string): string[] {
  return [blueprint.banks ?? []].flat().map((typed, i) => {
    const folder = besideBlueprint(file, typed);
    if (existsSync(folder)) return folder;
    throw new UserError(
      `There is no bank at ${folder}. Give its path from the blueprint's folder.`,
      locate(["banks", i]),
    );
  });
}

function blueprintFrom(file: string, flags: ExamFlags): CheckedBlueprint {
  const stray = QUESTION_FLAGS.find((flag) => flags[flag] !== undefined);
  if (stray)
    throw new UserError(`--${stray} is for an exam without a blueprint or preset. Leave one of them out.`, {
      file,
    });
  const isPreset = /^[\w-]+$/.test(file) && (!existsSync(file) || isFolder(file));
  return isPreset ? readPreset(file) : readBlueprint(readInput(file), warn);
}

function asksOf(exam: string): Asked[] {
  const path = findKey(exam, "--avoid takes the folder that generate wrote, or its key.");
  return readKey(readInput(path, LARGEST_KEY)).variants.slice(0, 1).flatMap(askedIn);
}

function warnOfRepeats({ slots }: Plan, avoid: readonly Asked[]): void {
  const repeats = slots.flatMap(({ generator, parts }, position) =>
    parts.flatMap(({ ask }, part) =>
      avoid.some((one) => one.generator === generator.id && one.ask === ask)
        ? numberOf(position, part, parts.length)
        : [],
    ),
  );
  if (repeats.length > 0)
    warn(
      new UserError(
        `An ask of those exams comes again, with new numbers, where no other fits: question ${repeats.join(", ")}. Let the blueprint pick more widely there, or avoid fewer exams.`,
        { file: "--avoid" },
      ),
    );
}

export async function requestExam(
  named: string | undefined,
  flags: ExamFlags,
  usualVariants = 1,
): Promise<ExamRequest> {
  const isByFlags = ([...QUESTION_FLAGS, "bank", "syllabus"] as const).some(
    (flag) => flags[flag] !== undefined,
  );
  const file = named ?? (isByFlags ? undefined : USUAL_PRESET);
  const written = file === undefined ? undefined : blueprintFrom(file, flags);
  const banks = [...(written ? banksOf(written, file ?? "") : []), ...(flags.bank ?? [])];
  const { all, own } = await openWholeBank(banks);
  const { blueprint, locate } = written ?? blueprintOfFlags(flags, own);
  const { seed = randomSeed(), variants = blueprint.variants ?? usualVariants, templates } = flags;
  const checked = {
    blueprint: { ...blueprint, variants, syllabus: flags.syllabus ?? blueprint.syllabus },
    locate,
  };
  const look = lookOf(checked, {
    read: (path) => readInput(besideBlueprint(file ?? "", path)),
    warn,
    words: await useTemplates(templates, warn),
  });
  // Only a roster needs the readers of tables and workbooks.
  const roster =
    flags.roster === undefined
      ? undefined
      : (await import("../../grade/read/roster.js")).readRoster(readInput(flags.roster), warn);
  const name =
    file === undefined ? (flags.generator ?? flags.topic ?? flags.syllabus ?? "practice") : parse(file).name;
  const avoid = (flags.avoid ?? []).flatMap(asksOf);
  const plan = planExam(checked, all, { seed, roster, avoid, look });
  warnOfRepeats(plan, avoid);
  return {
    plan,
    recipe: { blueprint: checked.blueprint, banks, seed, avoid, look, templates },
    checked,
    usualPath: join("out", `${safeFileName(name)}-${safeFileName(seed)}`),
  };
}

/** What can be said of the second methods behind a plan's keys, as the end of a sentence. */
export function proofOf({ slots }: Plan): string {
  const lacking = slots.filter(({ generator, parts }) =>
    parts.some(({ ask }) => !generator.asks[ask]?.verify),
  );
  const ids = [...new Set(lacking.map(({ generator }) => generator.id))];
  return ids.length > 0 ? `. No second method verifies ${ids.join(", ")}.` : ", every answer verified.";
}
