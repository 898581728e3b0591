import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import type { ReadImage } from "../../input/image.js";
import { MEGABYTE } from "../../input/limits.js";
import { quoted, UserError } from "../../input/user-error.js";
import { byFileName } from "../../input/zip.js";
import { namesIn } from "../clutter.js";
import { isFolder, readInput } from "../files.js";

const MOST_FILES = 20_000;
const LARGEST_IMAGE = MEGABYTE;
/** Drafts, and where we write. */
const PASSED_OVER = /^(_|out$)/;

export const CARDS_FILE = /(^|[.\-_ ])cards\.ya?ml$/i;

function isInside(folder: string, path: string): boolean {
  const way = relative(realpathSync(folder), realpathSync(path));
  return !isAbsolute(way) && way.split(/[\\/]/)[0] !== "..";
}

/** The bank that `init` made round a question's file, or else the file's own folder. */
export function bankAround(file: string): string {
  const folders = [0, 1, 2, 3].map((up) => join(dirname(file), "../".repeat(up)));
  return (
    folders.find((folder) => existsSync(join(folder, "schemas", "question.schema.json"))) ?? dirname(file)
  );
}

export function bankHolding(file: string, banks: readonly string[]): string {
  return banks.find((bank) => isFolder(bank) && isInside(bank, file)) ?? bankAround(file);
}

/** Every file of a bank, in its subfolders too. */
export function filesOfBank(bank: string): string[] {
  const [files, entered] = [[] as string[], new Set<string>()];
  const visit = (path: string): void => {
    if (files.length + entered.size > MOST_FILES)
      throw new UserError(
        `This folder has over ${MOST_FILES.toLocaleString("en")} files. Name the bank's own folder.`,
        { file: bank },
      );
    if (!isFolder(path)) {
      if (statSync(path).isFile()) files.push(path);
      return;
    }
    const real = realpathSync(path);
    if (entered.has(real)) return;
    entered.add(real);
    const names = namesIn(path).filter((name) => !PASSED_OVER.test(name));
    for (const inner of names.sort(byFileName).map((name) => join(path, name)))
      if (existsSync(inner)) visit(inner);
  };
  visit(bank);
  return files;
}

/** Images are found from the question's folder. None may lie outside the bank, which may be somebody else's work. */
export function imageReader(question: string, bank: string): ReadImage {
  return (typed) => {
    const spellings = [typed, typed.replaceAll("%20", " ").replaceAll("\\", "/"), typed.normalize("NFD")];
    const paths = [dirname(question), bank].flatMap((folder) =>
      spellings.map((name) => resolve(folder, name)),
    );
    const path = paths.find((one) => existsSync(one) && statSync(one).isFile());
    if (!path)
      throw new UserError(
        `There is no file ${quoted(typed)} beside this one. Check its name, capitals included.`,
      );
    if (!isInside(bank, path))
      throw new UserError(
        `${quoted(typed)} is outside the bank's folder. Copy it in, or name the whole bank with --bank.`,
      );
    if (statSync(path).size > LARGEST_IMAGE)
      throw new UserError(`${quoted(typed)} is over 1 MB, and goes into every paper. Save a smaller copy.`);
    return readInput(path).content as Uint8Array;
  };
}
