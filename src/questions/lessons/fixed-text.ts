import type { ReadImage } from "../../input/image.js";
import { UserError } from "../../input/user-error.js";
import { capitalised } from "../../item/phrases.js";
import { type Passage, toPassage } from "../../item/text.js";
import type { Excerpt } from "../markdown/front-matter.js";
import { Scope } from "../markdown/scope.js";
import { templateOf } from "../markdown/template.js";
import { SourceFault } from "../source-fault.js";

/** Tells a fault as an error of the file, with no advice about draws. */
export function inFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof UserError)
      throw new UserError(
        error.reason.replace('Add it under "draw".', "Write TeX's own double braces as { {x} }."),
        error.place,
      );
    if (!(error instanceof SourceFault)) throw error;
    const reason = error.message.replace(/, or rule such draws.*/, "").replace(/\.?$/, ".");
    throw new UserError(capitalised(reason), { file, line: error.line });
  }
}

/** Text as a question file has it, with nothing drawn. */
export function fixedText(excerpt: Excerpt, file: string, readImage: ReadImage): Passage {
  return inFile(file, () => {
    const template = templateOf(excerpt, { file, known: new Set(), isWorking: true, readImage });
    return toPassage(template.fill(new Scope({}, new Map())));
  });
}
