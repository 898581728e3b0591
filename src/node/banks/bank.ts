import { GENERATORS } from "../../../generators/index.generated.js";
import type { Warn } from "../../input/text.js";
import type { Generator } from "../../item/generator.js";
import type { OwnQuestions } from "./load-banks.js";
import type { OwnTeaching } from "./teaching.js";

export interface Bank extends OwnQuestions {
  readonly all: readonly Generator[];
}

export async function readBank(folders: readonly string[], warn: Warn): Promise<Bank> {
  // The formula parser and its functions are loaded only for a bank.
  const { own, teaching, errors } =
    folders.length > 0
      ? (await import("./load-banks.js")).loadBanks(folders, warn)
      : { own: [], teaching: [], errors: [] };
  return {
    own,
    teaching,
    errors,
    all: [...GENERATORS.filter(({ id }) => !own.some((one) => one.id === id)), ...own],
  };
}

export async function readTeaching(bank: Bank, warn: Warn): Promise<OwnTeaching> {
  if (bank.teaching.length === 0) return { lessons: [], cards: [], errors: [] };
  return (await import("./teaching.js")).ownTeaching(bank, bank.all, warn);
}
