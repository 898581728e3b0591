// Users' folders to generators.
import { realpathSync } from "node:fs";
import { basename, parse } from "node:path";
import { GENERATORS } from "../../../generators/index.generated.js";
import { MEGABYTE } from "../../input/limits.js";
import { readText, type Warn } from "../../input/text.js";
import { quoted, UserError } from "../../input/user-error.js";
import type { Generator } from "../../item/generator.js";
import { isLesson } from "../../questions/lessons/read-lesson.js";
import { looksLikeQuestion } from "../../questions/markdown/front-matter.js";
import { readQuestion } from "../../questions/markdown/read-question.js";
import { isFolder, readInput } from "../files.js";
import { bankAround, CARDS_FILE, filesOfBank, imageReader } from "./bank-files.js";
import { IdTaken } from "./id-taken.js";
import { loadCode } from "./load-code.js";
import { timed } from "./time-limit.js";

export interface OwnQuestions {
  readonly own: readonly Generator[];
  /** The files of lessons and cards, each with its bank's folder. Only the commands that show them read them. */
  readonly teaching: readonly { readonly file: string; readonly folder: string }[];
  /** One for each file that cannot be used. */
  readonly errors: readonly UserError[];
}

const MARKDOWN = /\.(md|markdown)$/i;
const MEANT_TO_TEACH = /lesson.*\.(md|markdown|txt|docx?|rmd|qmd)$|card.*\.(ya?ml|txt)$/i;
const CODE = /(?<!\.(d|test|spec|config))\.m?[tj]s$/i;

function startsAsQuestion(file: string): boolean {
  try {
    return /^\s*---.*\n#+ *question/is.test(readText(readInput(file, MEGABYTE), () => {}));
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

function isTeaching(file: string): boolean {
  if (!MARKDOWN.test(file)) return CARDS_FILE.test(basename(file));
  return (
    !/^readme\./i.test(basename(file)) &&
    isLesson(
      basename(file),
      readText(readInput(file, MEGABYTE), () => {}),
    )
  );
}

/** A file that was named is meant as a question, whatever it looks like. */
function read(file: string, bank: string, isNamed: boolean, warn: Warn): Generator | undefined {
  const text = (): string => readText(readInput(file, MEGABYTE), warn);
  if (/\.(md|ts)\.txt$/i.test(file))
    throw new UserError('An editor has added ".txt" to this name. Remove it.', { file });
  if (MARKDOWN.test(file) && (isNamed || !/^readme\./i.test(basename(file)))) {
    const source = text();
    if (isNamed || looksLikeQuestion(source))
      return readQuestion(parse(file).name.normalize("NFC"), source, file, imageReader(file, bank));
  }
  if (!isNamed && /(\.(txt|text|rmd|qmd)|^[^.]+)$/i.test(basename(file)) && startsAsQuestion(file))
    warn(new UserError('This was passed over. If it is a question, end its name with ".md".', { file }));
  const code = CODE.test(file) ? text() : "";
  const isMeant = code.includes("defineGenerator") || (/ts$/i.test(file) && code.includes("export default"));
  const generator = isMeant ? loadCode(code, file) : undefined;
  if (generator || !isNamed) return generator;
  throw new UserError(
    "This is not a question. Give a .md file, a TypeScript generator, or a folder of them.",
    { file },
  );
}

const limited = (generator: Generator): Generator =>
  generator.origin ? { ...generator, origin: { ...generator.origin, timed } } : generator;

export function loadQuestion(file: string, bank: string, warn: Warn): Generator {
  if (isTeaching(file))
    throw new UserError(
      'This is no question. To see a lesson or cards, give their bank to "practice --bank".',
      { file },
    );
  return limited(read(file, bank, true, warn) as Generator);
}

/** A bank is a folder, or one file. Ids that differ only in case are one id, as their files are on Windows. */
export function loadBanks(banks: readonly string[], warn: Warn): OwnQuestions {
  const [own, errors]: [Generator[], UserError[]] = [[], []];
  const teaching: OwnQuestions["teaching"][number][] = [];
  const owners = new Map<string, string>();
  const seen = new Set<string>();
  for (const bank of banks) {
    const [files, folder] = [filesOfBank(bank), isFolder(bank) ? bank : bankAround(bank)];
    const before = own.length + teaching.length + errors.length;
    const fresh = files.filter((file) => !seen.has(realpathSync(file)));
    for (const file of fresh) {
      seen.add(realpathSync(file));
      try {
        if (isTeaching(file)) {
          teaching.push({ file, folder });
          continue;
        }
        const generator = read(file, folder, file === bank, warn);
        if (!generator && MEANT_TO_TEACH.test(basename(file)))
          warn(
            new UserError(
              'This was passed over. A lesson is Markdown, in a file whose name ends in ".lesson.md", and cards stand in "cards.yaml".',
              { file },
            ),
          );
        if (!generator) continue;
        const owner = owners.get(generator.id.toLowerCase());
        if (owner) throw new IdTaken(generator.id, owner, file);
        // No error, as a later release may add a generator with the id that a user has long had.
        if (GENERATORS.some(({ id }) => id === generator.id))
          warn(
            new UserError(
              `This question takes the place of the built-in ${quoted(generator.id)}. To have both, give it another id.`,
              { file },
            ),
          );
        owners.set(generator.id.toLowerCase(), file);
        own.push(limited(generator));
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        errors.push(error);
      }
    }
    if (own.length + teaching.length + errors.length === before && fresh.length === files.length)
      throw new UserError('This folder has no questions. Check the path, or start a bank with "init".', {
        file: bank,
      });
  }
  return { own, teaching, errors };
}
