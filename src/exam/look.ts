// A blueprint's logo and words, which may stand in files of their own.
import { readImage } from "../input/image.js";
import type { InputFile, Warn } from "../input/text.js";
import { UserError } from "../input/user-error.js";
import { ENGLISH, type OwnWords } from "../item/words.js";
import type { CheckedBlueprint } from "./blueprint.js";
import type { Key } from "./key.js";
import { MOST_LOGO_BYTES } from "./limits.js";
import { checkWords, readWords } from "./read-words.js";

export type Look = Pick<Key, "logo" | "words">;

export interface LookSources {
  /** Reads a file by its path from the blueprint. */
  readonly read: (path: string) => InputFile;
  readonly warn: Warn;
  /** Words that the blueprint's own may replace in turn. */
  readonly words?: OwnWords | undefined;
}

const NO_FILES: LookSources = {
  read() {
    throw new UserError("The library reads no files. Use the command for a blueprint that names one.");
  },
  warn() {},
};

function logoAt(path: string, { read }: LookSources): string {
  const bytesAt = (name: string): Uint8Array => {
    const { content } = read(name);
    if (content.length > MOST_LOGO_BYTES)
      throw new UserError(
        `The logo is over ${MOST_LOGO_BYTES / 1000} KB, and every paper holds it. Save it smaller: 600 pixels across are enough.`,
      );
    return typeof content === "string" ? new TextEncoder().encode(content) : content;
  };
  return readImage(path, bytesAt).dataUri;
}

export function lookOf({ blueprint, locate }: CheckedBlueprint, sources = NO_FILES): Look {
  const inField = <T>(field: string, work: () => T): T => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UserError) || error.place.line) throw error;
      throw new UserError(error.message, locate([field]));
    }
  };
  const { logo, words } = blueprint;
  const own =
    typeof words === "string"
      ? inField("words", () => readWords(sources.read(words), sources.warn))
      : words && checkWords(words, (path) => locate(["words", ...path]));
  // The practice page's words are no part of an exam.
  const all = Object.fromEntries(
    Object.entries({ ...sources.words, ...own }).filter(([id]) => id in ENGLISH),
  );
  return {
    ...(logo && { logo: inField("logo", () => logoAt(logo, sources)) }),
    ...(Object.keys(all).length > 0 && { words: all }),
  };
}
