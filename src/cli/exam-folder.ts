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
import { answersTemplate } from "../exam/answers-template.js";
import { type Key, writeKey } from "../exam/key.js";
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
import { onFile, writeWhole } from "./files.js";

function writePages(folder: string, key: Key): void {
  for (const variant of key.variants) {
    writeWhole(join(folder, solutionsPath(variant.id)), solutionsPage(key, variant));
    writeWhole(join(folder, paperPath(variant.id)), paperPage(key, variant));
  }
  // The instructor may have typed the class's answers into it.
  if (!existsSync(join(folder, ANSWERS))) writeWhole(join(folder, ANSWERS), answersTemplate(key));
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

    const taken = [INSTRUCTOR, STUDENT].filter(
      (part) => existsSync(join(folder, part)) && readdirSync(join(folder, part)).length > 0,
    );
    if (taken.length > 0 && !force) {
      const holds = hasKey ? "a different key" : `files in ${taken.join(" and ")}`;
      throw new UserError(
        `This folder already holds ${holds}. Choose another --out, or add --force to move what is there to ${REPLACED}/.`,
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
