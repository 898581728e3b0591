// The commands and their flags. Each command's code is loaded only when it runs.
import { Command, InvalidArgumentError, Option } from "commander";
import packageJson from "../../package.json" with { type: "json" };
import { MOST_QUESTIONS, MOST_VARIANTS, PAPER_SIZES } from "../exam/limits.js";
import { LMS_FORMATS } from "../export/formats.js";
import { DIFFICULTIES, ITEM_TYPES } from "../item/item.js";
import { SYLLABI } from "../item/topic.js";
import { COURSES } from "../practice/course.js";
import { MOST_LISTED_SETS } from "../solve/limits.js";
import type { CheckFlags } from "./check.js";
import type { ExportFlags } from "./export.js";
import type { GenerateFlags } from "./generate.js";
import type { GradeFlags } from "./grade.js";
import type { ListFlags } from "./list.js";
import type { PracticeFlags } from "./practice.js";
import type { PreviewFlags } from "./preview.js";
import type { SampleFlags } from "./sample.js";
import type { SolveFlags } from "./solve.js";

const [MOST_SAMPLES, MOST_JOBS] = [100_000, 64];

function upTo(most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
  };
}

function time(text: string): number {
  if (/^\+?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a time of 0 or more, such as 1200 or 2.5, with no unit or comma.");
}

/** An unset shell variable gives an empty argument, which nobody means. */
function notEmpty(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("It is empty. Give a value, or leave the flag out.");
  return text;
}

/** "A4" and "Moodle" are meant as "a4" and "moodle". */
function oneOf(choices: readonly string[]): (text: string) => string {
  return (text) => {
    if (choices.includes(text.toLowerCase())) return text.toLowerCase();
    throw new InvalidArgumentError(`Use one of: ${choices.join(", ")}.`);
  };
}

function oneMore(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, notEmpty(text)];
}

function bankOption(): Option {
  return new Option("--bank <folder>", "a folder of your own questions; repeat it for more").argParser(
    oneMore,
  );
}

function syllabusOption(): Option {
  return new Option("--syllabus <id>", "only asks that are on it").choices(SYLLABI).argParser(oneOf(SYLLABI));
}

function templatesOption(): Option {
  return new Option("--templates <folder>", "your own templates, styles and words").argParser(notEmpty);
}

function jobsOption(): Option {
  return new Option("--jobs <n>", "threads to use (default: one for each core)").argParser(upTo(MOST_JOBS));
}

/** A command that makes an exam from a blueprint, a preset or flags. */
function examCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .argument(
      "[blueprint]",
      "a YAML or JSON file, or a preset: reliability (the default), reliability-course or mas-i",
    )
    .option("--seed <text>", "makes the same exam again (default: random)", notEmpty)
    .option("--count <n>", "questions, without a blueprint (default: 10)", upTo(MOST_QUESTIONS))
    .option("--topic <id>", "only this topic, without a blueprint")
    .option("--generator <id>", "only this generator, without a blueprint")
    .addOption(
      new Option("--difficulty <level>", "only this difficulty, without a blueprint").choices(DIFFICULTIES),
    )
    .addOption(syllabusOption())
    .option(
      "--avoid <exam>",
      "an earlier exam's folder or key, whose asks are not to come again; repeat it for more",
      oneMore,
    )
    .addOption(bankOption())
    .addOption(templatesOption());
}

export function createProgram(): Command {
  const program = new Command("examsmith")
    .description(
      "Makes randomised, verified exams in reliability theory and actuarial statistics, and grades them.",
    )
    .version(packageJson.version)
    .exitOverride();

  examCommand(program, "generate")
    .description("write papers, their key and their solutions")
    .addOption(
      new Option("--variants <n>", "papers, lettered A, B, …")
        .argParser(upTo(MOST_VARIANTS))
        .conflicts("roster"),
    )
    .option("--roster <file>", "a class list: one paper for each student", notEmpty)
    .option("--pdf", "also write PDFs, through your Chrome, Edge or Chromium")
    .addOption(
      new Option("--paper <size>", "the PDFs' pages (default: a4)")
        .choices(PAPER_SIZES)
        .argParser(oneOf(PAPER_SIZES)),
    )
    .addOption(jobsOption())
    .option("--out <folder>", "where to write (default: out/<name>-<seed>)", notEmpty)
    .option("--force", "add students to the exam in that folder, or move a different one aside")
    .option("--json", "print what was written as JSON")
    .action(async (file: string | undefined, flags: GenerateFlags) =>
      (await import("./generate.js")).generate(file, flags),
    );

  examCommand(program, "export")
    .description("write variants of each question for Moodle, Canvas or another LMS to draw from")
    .addOption(
      new Option("--format <format>", "what to write")
        .choices(LMS_FORMATS)
        .argParser(oneOf(LMS_FORMATS))
        .makeOptionMandatory(),
    )
    .option(
      "--variants <n>",
      "variants of each question (default: the blueprint's, or 20)",
      upTo(MOST_VARIANTS),
    )
    .option("--out <file>", "where to write (default: out/<name>-<seed>-<format>.xml or .zip)", notEmpty)
    .option("--force", "replace a different file of that name")
    .option("--json", "print what was written as JSON")
    .action(async (file: string | undefined, flags: ExportFlags) =>
      (await import("./export.js")).exportExam(file, flags),
    );

  program
    .command("grade")
    .description("mark answers, and write scores, an item analysis and a report for each student")
    .argument("<exam>", "the exam's folder, its key.json, or a table with the columns question and key")
    .argument("<answers...>", "saved sheets, tables, workbooks or typed lists, or folders or zips of them")
    .option("--rules <file>", "marking rules, voided questions and overrides, as YAML or JSON", notEmpty)
    .option("--roster <file>", "a class list, to check ids and find who is missing", notEmpty)
    .option(
      "--columns <spec>",
      'which columns hold what, such as "id=C,answers=E-N", or which characters: "id=52-60,answers=73-92"',
      oneMore,
    )
    .addOption(
      new Option("--gradebook <lms>", "also write the scores for import").choices(["canvas", "moodle"]),
    )
    .option("--no-reports", "skip the students' own reports")
    .addOption(templatesOption())
    .option("--out <folder>", "where to write (default: results, in the exam's folder)", notEmpty)
    .option("--json", "print the results as JSON")
    .action(async (exam: string, paths: string[], flags: GradeFlags) =>
      (await import("./grade.js")).grade(exam, paths, flags),
    );

  program
    .command("practice")
    .description("write one offline page with lessons, endless questions, a study plan, mocks and flashcards")
    .option("--topic <id>", "only this topic; repeat it for more", (id: string, earlier: string[] = []) => [
      ...earlier,
      id,
    ])
    .addOption(
      new Option(
        "--syllabus <id>",
        "only this syllabus, so that the page does not ask; bank is your own questions",
      )
        .choices(COURSES)
        .argParser(oneOf(COURSES)),
    )
    .addOption(bankOption())
    .option("--title <text>", "the page's name, such as a course's", notEmpty)
    .option("--words <file>", "a translated copy of templates/words.yaml", notEmpty)
    .addOption(templatesOption())
    .option("--out <path>", "an .html file, or a folder (default: out/practice.html)", notEmpty)
    .option("--json", "print what was written as JSON")
    .action(async (flags: PracticeFlags) => (await import("./practice.js")).practice(flags));

  program
    .command("list")
    .description("show the generators and their asks")
    .option("--topic <id>", "only this topic")
    .addOption(syllabusOption())
    .addOption(bankOption())
    .option("--json", "print the bank as JSON")
    .action(async (flags: ListFlags) => (await import("./list.js")).list(flags));

  program
    .command("sample")
    .description("show items of one generator, with keys and solutions")
    .argument("<id>", "a generator's id")
    .option("--seed <text>", "draws the same items again (default: random)", notEmpty)
    .option("-n, --count <n>", "how many items (default: one of each ask)", upTo(MOST_SAMPLES))
    .option("--ask <id>", "only this ask")
    .addOption(
      new Option("--type <type>", "how the items are answered (default: each ask's usual type)").choices(
        ITEM_TYPES,
      ),
    )
    .option("--params <json>", "fixed parameters in place of a draw")
    .addOption(bankOption())
    .option("--json", "print the items as JSON")
    .action(async (id: string, flags: SampleFlags) => (await import("./sample.js")).sample(id, flags));

  program
    .command("init")
    .description("start a bank of your own questions, with examples")
    .argument("<folder>", "where to put it", notEmpty)
    .action(async (folder: string) => (await import("./init.js")).init(folder));

  program
    .command("preview")
    .description("write a page with draws of one question, their solutions and the spread of answers")
    .argument("<question>", "a question's file, or its id")
    .option("--watch", "follow each save")
    .option("-n, --count <n>", "draws of each ask to show (default: 5, or 3 of several)", upTo(50))
    .option("--ask <id>", "only this ask")
    .option("--seed <text>", 'other draws (default: "preview")', notEmpty)
    .addOption(bankOption())
    .addOption(templatesOption())
    .option("--out <path>", "an .html file, or a folder (default: out/preview)", notEmpty)
    .action(async (target: string, flags: PreviewFlags) =>
      (await import("./preview.js")).preview(target, flags),
    );

  program
    .command("check")
    .description("prove a bank: verification, the item rules and every text")
    .argument("[banks...]", "folders or files of your own questions (default: the built-in bank)")
    .addOption(bankOption())
    .option("--strict", "fail on warnings too")
    .option("-n, --count <n>", "draws of each ask (default: 1000)", upTo(MOST_SAMPLES))
    .option("--seed <text>", 'other draws (default: "check")', notEmpty)
    .option("--topic <id>", "only this topic")
    .option("--generator <id>", "only this generator")
    .addOption(jobsOption())
    .option("--json", "print the report as JSON")
    .action(async (banks: string[], flags: CheckFlags) => (await import("./check.js")).check(banks, flags));

  program
    .command("solve")
    .description("find a system's minimal sets, reliability, importances, signature and mean lifetime")
    .argument("<system>", "a YAML or JSON file")
    .option("--at <t>", "the time at which components with lifetimes are judged", time)
    .option(
      "--list <n>",
      "how many minimal sets to list (default: 20, or 1000 with --json)",
      upTo(MOST_LISTED_SETS),
    )
    .option("--svg <file>", "also draw the system", notEmpty)
    .option("--json", "print the results as JSON")
    .action(async (file: string, flags: SolveFlags) => (await import("./solve.js")).solve(file, flags));

  return program;
}
