import { UserError } from "./user-error.js";

/** A file that the caller has read. `name` is how messages refer to it. */
export interface InputFile {
  readonly name: string;
  readonly content: Uint8Array | string;
}

/** Receives what was assumed about a file that could still be read. */
export type Warn = (warning: UserError) => void;

const BINARY_SIGNATURES: readonly (readonly [readonly number[], string])[] = [
  [
    [0x50, 0x4b, 0x03, 0x04],
    "a workbook, a document or a zip archive, and text is needed here. Check the path",
  ],
  [[0xd0, 0xcf, 0x11, 0xe0], "an Office document, and text is needed here. Check the path"],
  [[0x25, 0x50, 0x44, 0x46], "a PDF, which cannot be read. Type its content into a text file"],
];

function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, i) => bytes[i] === byte);
}

function unicodeEncoding(bytes: Uint8Array): string {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  // Without a byte-order mark, UTF-16 shows in the zero halves of its first ASCII characters.
  if (bytes[1] === 0 && bytes[3] === 0) return "utf-16le";
  if (bytes[0] === 0 && bytes[2] === 0) return "utf-16be";
  return "utf-8";
}

/** One character for each byte. */
export function byteString(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

const UTF8_SEQUENCES = /(?:[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3})+/g;

/** Windows-1252, except where the bytes are UTF-8, as in a file that two programs have written to. */
function decodeLegacy(bytes: Uint8Array): string {
  // Without `stream`, Node 20 decodes windows-1252 as Latin-1 and loses ’, €, š and others.
  const legacy = new TextDecoder("windows-1252").decode(bytes, { stream: true });
  const raw = byteString(bytes);
  let [text, done] = ["", 0];
  for (const { 0: run, index } of raw.matchAll(UTF8_SEQUENCES)) {
    text += legacy.slice(done, index) + new TextDecoder().decode(bytes.subarray(index, index + run.length));
    done = index + run.length;
  }
  return text + legacy.slice(done);
}

function decode(bytes: Uint8Array, file: string): { text: string; guess?: UserError } {
  const binary = BINARY_SIGNATURES.find(([signature]) => startsWith(bytes, signature));
  if (binary) throw new UserError(`This is ${binary[1]}.`, { file });
  const encoding = unicodeEncoding(bytes);
  // A zero byte means nothing in any code page, so do not spend time on a picture or a video.
  if (encoding === "utf-8" && bytes.includes(0)) return { text: "\0" };
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    const text = decodeLegacy(bytes);
    const reason =
      "This is not UTF-8, so it was read as Windows-1252 (Western European). If accents look wrong, save it as UTF-8.";
    return { text, guess: new UserError(reason, { file }) };
  }
}

/** The file's text, whatever its encoding, with "\n" for line ends and accents composed. */
export function readText({ name, content }: InputFile, warn: Warn): string {
  const { text, guess } = typeof content === "string" ? { text: content } : decode(content, name);
  if (text.includes("\0")) {
    throw new UserError("This is not a text file. Save it as text, in UTF-8.", { file: name });
  }
  if (guess) warn(guess);
  return text
    .replace(/^\uFEFF+/, "")
    .replace(/\r+\n|\r/g, "\n")
    .normalize("NFC");
}

/** Text from a chat or a manual may still be in its code fence. Its lines keep their numbers. */
export function withoutCodeFence(text: string): string {
  return text.replace(/^(\s*)```\w* *(\n.*\n)```\s*$/s, "$1$2");
}
