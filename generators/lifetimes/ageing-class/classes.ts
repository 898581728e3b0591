// Five classes that exclude one another and cover every lifetime, and the ask that offers them.

import { type Content, md, type SelectionAsk, type Working } from "examsmith/authoring";
import { once } from "../../common/once.js";
import type { Ageing } from "../common/ageing-by-grid.js";
import type { Fault } from "../common/parameter-faults.js";

export const CLASSES = ["constant", "ifr", "dfr", "ifra", "neither"] as const;

export type AgeingClass = (typeof CLASSES)[number];

/** When the hazard rate rises and falls, if it does, and where it is below its average, if it does both. Each follows its verb. */
export interface Course {
  readonly rises?: Content | undefined;
  readonly falls?: Content | undefined;
  readonly sinks?: Content | undefined;
}

export const ALWAYS = "at every age";

/** A class, by the reasoning that the solution teaches. */
export interface Verdict {
  readonly is: AgeingClass;
  /** Set where the case is too delicate to be a fair question. */
  readonly fault?: Fault;
  course(): Course;
  work(w: Working): void;
}

export const TOO_CLOSE =
  "This lifetime is too near the border between two classes for a fair question. Move a number further from it.";

const CHOICES: Readonly<Record<AgeingClass, string>> = {
  constant: "Both IFR and DFR",
  ifr: "IFR, but not DFR",
  dfr: "DFR, but not IFR",
  ifra: "IFRA, but not IFR",
  neither: "Neither IFRA nor DFR",
};

/** Each choice as it is worded. */
function belongs({ ifr, dfr, ifra }: Ageing, choice: AgeingClass): boolean {
  return {
    constant: ifr && dfr,
    ifr: ifr && !dfr,
    dfr: dfr && !ifr,
    ifra: ifra && !ifr,
    neither: !ifra && !dfr,
  }[choice];
}

function mistakeOf(chosen: AgeingClass, right: AgeingClass): { id: string; why: string } | undefined {
  const turns = right === "ifra" || right === "neither";
  if (chosen === "constant")
    return {
      id: "takes-as-constant",
      why: "Only a constant hazard rate is both IFR and DFR, and this one changes with age.",
    };
  if (right === "constant")
    return { id: "misses-constant", why: "This hazard rate does not change with age at all." };
  if (turns && (chosen === "ifr" || chosen === "dfr"))
    return {
      id: "misses-turn",
      why: "Looks at only part of the lifetime. This hazard rate rises at some ages and falls at others.",
    };
  if (chosen === "ifr" || chosen === "dfr")
    return { id: "reverses-direction", why: "Has the hazard rate moving the wrong way." };
  if (!turns)
    return {
      id: "sees-turn",
      why: "Needs a hazard rate that both rises and falls. This one moves in one direction only.",
    };
  return chosen === "ifra"
    ? {
        id: "misses-fall-in-average",
        why: "The average falls wherever the hazard rate is below it, and here that happens.",
      }
    : {
        id: "average-follows-hazard",
        why: "A falling hazard rate still raises its average, for as long as it stays above it.",
      };
}

function whyRight(is: AgeingClass, { rises = "", falls = "", sinks = "" }: Course): Content {
  return {
    constant: "A constant hazard rate never decreases and never increases, so it meets both definitions.",
    ifr: md`The hazard rate never falls, so it is IFR. It rises ${rises}, which rules out DFR.`,
    dfr: md`The hazard rate never rises, so it is DFR. It falls ${falls}, which rules out IFR.`,
    ifra: md`The fall ${falls} rules out IFR. But the hazard rate never goes below its average, so the average never falls.`,
    neither: md`The rise ${rises} rules out DFR. The hazard rate is below its average ${sinks}, which rules out IFRA.`,
  }[is];
}

function whyWrong(chosen: AgeingClass, is: AgeingClass, { rises, falls, sinks = "" }: Course): Content {
  switch (chosen) {
    case "constant":
      return md`Only a constant hazard rate is both, and this one ${rises ? md`rises ${rises}` : md`falls ${falls ?? ""}`}.`;
    case "ifr":
      return falls
        ? md`IFR allows no fall at all, and this hazard rate falls ${falls}.`
        : "It is IFR, but a constant hazard rate never increases, so it is DFR too.";
    case "dfr":
      return rises
        ? md`DFR allows no rise at all, and this hazard rate rises ${rises}.`
        : "It is DFR, but a constant hazard rate never decreases, so it is IFR too.";
    case "ifra":
      if (!falls) return "It is IFRA, but its hazard rate never falls, so it is IFR too.";
      return is === "dfr"
        ? md`The hazard rate falls ${falls} and never rises, which pulls its average down.`
        : md`The hazard rate is below its average ${sinks}, so the average falls there.`;
    case "neither":
      if (!rises) return "The hazard rate never rises, so it is DFR.";
      return falls
        ? md`Although the hazard rate falls ${falls}, it does not go below its average, so it is IFRA.`
        : "A hazard rate that never falls is never below its average. So every IFR lifetime is IFRA.";
  }
}

interface ClassAsk<Params, Story, Data extends object> {
  readonly difficulty: "core" | "advanced" | "mastery";
  /** The field of the parameters that this ask is about. */
  readonly field: string;
  readonly distractions?: readonly string[];
  data(params: Params): Data | undefined;
  present(data: Data, story: Story): Content;
  /** What has the lifetime. */
  subject(story: Story): string;
  judge(data: Data): Verdict;
  onGrid(data: Data): Ageing;
  readonly hint: Content;
}

export function classAsk<Params extends object, Story, Data extends object>(
  ask: ClassAsk<Params, Story, Data>,
): SelectionAsk<Params, Story, AgeingClass> {
  const dataOf = (params: Params): Data => {
    const data = ask.data(params);
    if (!data) throw new RangeError(`The parameters have no "${ask.field}".`);
    return data;
  };
  const verdictOn = once((params: Params): Verdict => ask.judge(dataOf(params)));
  // Each of the five choices is verified, and one pass over the grid serves them all.
  const measured = once((params: Params) => ask.onGrid(dataOf(params)));
  return {
    kind: "selection",
    difficulty: ask.difficulty,
    distractions: ask.distractions ?? [],
    refuse: (params) =>
      ask.data(params) ? verdictOn(params).fault : `This ask needs "${ask.field}". Add it.`,
    question: (params, story) => md`
      ${ask.present(dataOf(params), story)}

      Determine which of these describes the lifetime of the ${ask.subject(story)}.`,
    candidates(params) {
      const { is } = verdictOn(params);
      return CLASSES.map((value) => ({ value, text: CHOICES[value], mistake: mistakeOf(value, is) }));
    },
    solve: (params, choice) => verdictOn(params).is === choice,
    verify: (params, choice) => belongs(measured(params), choice),
    hint: () => ask.hint,
    solution: () =>
      "First find where the hazard rate rises and where it falls. If it does both, the lifetime is neither IFR nor DFR, and IFRA depends on the average, which falls exactly where the hazard rate is below it.",
    work: (params, w) => verdictOn(params).work(w),
    reason(params, { value, isRight }) {
      const { is, course } = verdictOn(params);
      return isRight ? whyRight(is, course()) : whyWrong(value, is, course());
    },
  };
}
