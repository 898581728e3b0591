import { existsSync } from "node:fs";
import { join, parse } from "node:path";
import { GENERATORS } from "../../generators/index.generated.js";
import { assemble } from "../exam/assemble.js";
import { type CheckedBlueprint, checkBlueprint, readBlueprint } from "../exam/blueprint.js";
import { safeFileName } from "../exam/file-name.js";
import type { Key } from "../exam/key.js";
import { readPreset, USUAL_PRESET } from "../exam/presets.js";
import { readRoster } from "../exam/roster.js";
import { withFittingRules } from "../grade/blueprint-rules.js";
import { UserError } from "../input/user-error.js";
import { randomSeed } from "../item/digest.js";
import { withUnit } from "../render/question-view.js";
import { writeExam } from "./exam-folder.js";
import { ANSWERS, KEY, paperPath, SOLUTIONS, STUDENT, solutionsPath } from "./exam-layout.js";
import { isFolder, readInput } from "./files.js";
import { columns, commandLine, print, printJson, tell, warn } from "./terminal.js";

export interface GenerateFlags {
  readonly seed?: string;
  readonly count?: number;
  readonly topic?: string;
  readonly generator?: string;
  readonly difficulty?: string;
  readonly variants?: number;
  readonly roster?: string;
  readonly out?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

const QUESTION_FLAGS = ["count", "topic", "generator", "difficulty"] as const;
const DEFAULT_COUNT = 10;
const MINUTES_PER_QUESTION = 6;

function blueprintFrom(file: string | undefined, flags: GenerateFlags): CheckedBlueprint {
  if (file === undefined) {
    const { count = DEFAULT_COUNT, topic, generator, difficulty } = flags;
    const blueprint = {
      minutes: count * MINUTES_PER_QUESTION,
      questions: [{ count, topic, generator, difficulty }],
    };
    return checkBlueprint(blueprint, (path) => ({
      file: path[2] === undefined ? undefined : `--${String(path[2])}`,
    }));
  }
  const stray = QUESTION_FLAGS.find((flag) => flags[flag] !== undefined);
  if (stray)
    throw new UserError(`--${stray} is for an exam without a blueprint or preset. Leave one of them out.`, {
      file,
    });
  const isPreset = /^[\w-]+$/.test(file) && (!existsSync(file) || isFolder(file));
  return isPreset ? readPreset(file) : readBlueprint(readInput(file), warn);
}

function manifestOf({ exam, seed, variants }: Key, folder: string): object {
  const files = variants.map(({ id }) => ({
    id,
    paper: join(folder, paperPath(id)),
    solutions: join(folder, solutionsPath(id)),
  }));
  return { exam, seed, out: folder, key: join(folder, KEY), variants: files };
}

function printSummary(key: Key, folder: string): void {
  const [first] = key.variants;
  const questions = new Set(first?.questions.map(({ question }) => Number.parseInt(question, 10))).size;
  const rows = [
    ["Seed", `${key.seed} (keep it from students)`],
    ["Open", join(folder, paperPath(first?.id ?? ""))],
    ["Hand out", join(folder, STUDENT)],
    ["Solutions", join(folder, SOLUTIONS)],
    ["Grade", commandLine("grade", folder, "<saved sheets, or a folder of them>")],
    ["", `Answers given on paper can be typed into ${join(folder, ANSWERS)} and graded the same way.`],
  ];
  print(
    `${key.title}: ${withUnit(key.variants.length, "variant")} of ${withUnit(questions, "question")}, every answer verified.\n\n${columns(rows)}`,
  );
}

export function generate(named: string | undefined, flags: GenerateFlags): void {
  const file = named ?? (QUESTION_FLAGS.some((flag) => flags[flag] !== undefined) ? undefined : USUAL_PRESET);
  const { blueprint, locate } = blueprintFrom(file, flags);
  const { seed = randomSeed(), variants = blueprint.variants } = flags;
  const roster = flags.roster === undefined ? undefined : readRoster(readInput(flags.roster), warn);
  const checked = { blueprint: { ...blueprint, variants }, locate };
  const key = withFittingRules(assemble(checked, GENERATORS, { seed, roster }), checked);

  const name = file === undefined ? (flags.generator ?? flags.topic ?? "practice") : parse(file).name;
  const folder = flags.out ?? join("out", `${safeFileName(name)}-${safeFileName(seed)}`);
  const aside = writeExam(folder, key, flags.force ?? false);
  if (aside) tell(`What the folder held before is now in ${aside}.`);
  if (blueprint.minutes === undefined && roster?.some(({ extraMinutes }) => extraMinutes)) {
    warn(
      new UserError(
        'The roster gives extra minutes, but the exam has no time limit. Add "minutes" if it should.',
        { file },
      ),
    );
  }

  if (flags.json) printJson(manifestOf(key, folder));
  else printSummary(key, folder);
}
