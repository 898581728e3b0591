import { type InputFile, readText } from "../input/text.js";
import { UserError } from "../input/user-error.js";
import type { ProblemLog } from "./problem.js";
import { looksLikeJson, readJsonAnswers } from "./read-json.js";
import { readRows } from "./read-rows.js";
import type { Submission } from "./submission.js";

/** The submissions in a file of any kind that we read. Its content decides the kind, not its name. */
export function readAnswers(file: InputFile, log: ProblemLog): readonly Submission[] {
  return log.attempt(() => {
    const text = readText(file, log.warn);
    if (/^\s*<(!doctype|html|!--)/i.test(text)) {
      const reason =
        'This is a web page, which holds no answers. Open the paper on the computer where it was sat, and press "Save answer sheet".';
      throw new UserError(reason, { file: file.name });
    }
    return looksLikeJson(text) ? readJsonAnswers(text, file.name, log) : readRows(text, file.name, log);
  });
}
