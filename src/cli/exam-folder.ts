import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
} from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { answersTemplate } from "../exam/answers-template.js";
import { type Key, type Variant, writeKey } from "../exam/key.js";
import { readKey } from "../exam/read-key.js";
import { UserError } from "../input/user-error.js";
import { paperPage } from "../render/paper.js";
import { solutionsPage } from "../render/review.js";
import {
  ANSWERS,
  INSTRUCTOR,
  KEY,
  paperPath,
  REPLACED,
  RESULTS,
  STUDENT,
  solutionsPath,
} from "./exam-layout.js";
import { LARGEST_KEY, onFile, readInput, writeWhole } from "./files.js";

function writePages(folder: string, key: Key): void {
  for (const variant of key.variants) {
    writeWhole(join(folder, solutionsPath(variant.id)), solutionsPage(key, variant));
    writeWhole(join(folder, paperPath(variant.id)), paperPage(key, variant));
  }
  // The instructor may have typed the class's answers into it.
  if (!existsSync(join(folder, ANSWERS))) writeWhole(join(folder, ANSWERS), answersTemplate(key));
}

/** Whether every paper of the key in the folder is in the new key too, with the same questions. */
function extendsKey(path: string, key: Key): boolean {
  const papers = new Map(key.variants.map(({ id, questions }) => [id, questions]));
  try {
    const earlier = readKey(readInput(path, LARGEST_KEY));
    const isKept = ({ id, questions }: Variant): boolean =>
      isDeepStrictEqual(questions, JSON.parse(JSON.stringify(papers.get(id) ?? null)));
    return earlier.exam === key.exam && earlier.variants.every(isKept);
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** Adds to an exam where it stands, so that sheets and typed answers in its folder stay in place. */
function extend(folder: string, key: Key, keyText: string): void {
  const answers = join(folder, ANSWERS);
  const blank = answersTemplate(readKey(readInput(join(folder, KEY), LARGEST_KEY)));
  const isUntouched = existsSync(answers) && readFileSync(answers, "utf8") === blank;
  writeWhole(join(folder, KEY), keyText);
  if (isUntouched) writeWhole(answers, answersTemplate(key));
  writePages(folder, key);
}

/** Keeps an earlier exam: students may be sitting it, and sheets may have been put in its folders. */
function setAside(folder: string): string {
  let number = 1;
  while (existsSync(join(folder, REPLACED, String(number)))) number++;
  const aside = join(folder, REPLACED, String(number));
  mkdirSync(aside, { recursive: true });
  for (const part of [STUDENT, INSTRUCTOR, RESULTS]) {
    if (existsSync(join(folder, part))) renameSync(join(folder, part), join(aside, part));
  }
  return aside;
}

/** Writes the papers, key and solutions. Gives the place to which an earlier exam was moved, if one was. */
export function writeExam(folder: string, key: Key, force: boolean): string | undefined {
  return onFile(folder, () => {
    const keyText = writeKey(key);
    const hasKey = existsSync(join(folder, KEY));
    if (hasKey && readFileSync(join(folder, KEY), "utf8") === keyText) return void writePages(folder, key);
    if (hasKey && force && extendsKey(join(folder, KEY), key)) return void extend(folder, key, keyText);

    const taken = [INSTRUCTOR, STUDENT].filter(
      (part) => existsSync(join(folder, part)) && readdirSync(join(folder, part)).length > 0,
    );
    if (taken.length > 0 && !force) {
      const holds = hasKey ? "a different key" : `files in ${taken.join(" and ")}`;
      throw new UserError(
        `This folder already holds ${holds}. Choose another --out, or add --force: that adds new students to the same exam, and moves any other exam to ${REPLACED}/.`,
        { file: folder },
      );
    }

    mkdirSync(folder, { recursive: true });
    const staging = mkdtempSync(join(folder, ".partial-"));
    try {
      writeWhole(join(staging, KEY), keyText);
      writePages(staging, key);
      const aside = taken.length > 0 ? setAside(folder) : undefined;
      // The key goes first, so that there is never a paper without one.
      for (const part of [INSTRUCTOR, STUDENT]) {
        if (existsSync(join(folder, part))) rmdirSync(join(folder, part));
        renameSync(join(staging, part), join(folder, part));
      }
      return aside;
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  });
}
