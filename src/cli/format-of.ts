import { closeSync, openSync, readSync } from "node:fs";
import { isFolder, onFile } from "./files.js";

const HEAD_BYTES = 4096;

/** The format that a page or a table of ours names at its top, such as "examsmith-report". */
export function formatOf(path: string): string | undefined {
  if (isFolder(path)) return undefined;
  const head = Buffer.alloc(HEAD_BYTES);
  onFile(path, () => {
    const descriptor = openSync(path, "r");
    try {
      readSync(descriptor, head);
    } finally {
      closeSync(descriptor);
    }
  });
  const text = head.toString("latin1");
  const inPage = /name="examsmith-format" content="([a-z-]+)\//.exec(text);
  return (inPage ?? /^(?:[^\r\n]*\r?\nPoints Possible)?[^\r\n]*\b(examsmith-[a-z]+)\/\d/.exec(text))?.[1];
}
