// The banks that a command is given, with their faults told in the terminal.
import { parse } from "node:path";
import type { UserError } from "../../input/user-error.js";
import { findGenerator, type Generator } from "../../item/generator.js";
import { type Bank, readBank } from "../../node/banks/bank.js";
import { IdTaken } from "../../node/banks/id-taken.js";
import { tell, warn } from "../terminal/terminal.js";

export interface BankFlags {
  readonly bank?: readonly string[];
}

export function openBank(folders: readonly string[] = []): Promise<Bank> {
  return readBank(folders, warn);
}

export function stopAt(errors: readonly UserError[]): void {
  for (const { message } of errors.slice(0, -1)) tell(`error: ${message}`);
  if (errors.length > 0) throw errors.at(-1);
}

/** A file that cannot be read stops the work, as a bank without it would give other picks. */
export async function openWholeBank(folders: readonly string[]): Promise<Bank> {
  const bank = await openBank(folders);
  stopAt(bank.errors);
  return bank;
}

/** Another file's fault does not keep an author from this question, unless it may be this one's. */
export function findInBank({ all, errors }: Bank, id: string): Generator {
  const twin = errors.find((error) => error instanceof IdTaken && error.id === id);
  const named = errors.find(({ place }) => parse(place.file ?? "").name === id);
  const found = all.find((generator) => generator.id === id);
  const blocking = twin ?? (found?.origin ? undefined : (named ?? (found ? undefined : errors[0])));
  if (blocking) throw blocking;
  for (const error of errors) warn(error);
  return findGenerator(all, id);
}
