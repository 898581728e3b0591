import type { KeyHead, Variant } from "../exam/key.js";
import { formatNumber, tidy } from "../item/number-format.js";
import { inDirection, say, type Words, wordsWith } from "../item/words.js";
import { shownType } from "./answer-types.js";
import { PAPER_SCRIPT } from "./assets.generated.js";
import { printedMargins } from "./margins.js";
import { type MatchingOptions, withMatching } from "./matching.js";
import { asScript, framePage } from "./page.js";
import { requireSittable } from "./paper-guard.js";
import { coverView, type PartView, partView, type QuestionView, questionViews } from "./question-view.js";
import { PACKED_SHEET_SCRIPT } from "./sheet-script.generated.js";
import { tablesHtml } from "./tables-page.js";
import { fill, isOverridden, OUR_TEMPLATES } from "./templates.js";

type Questions = readonly QuestionView<PartView>[];

function paperView(
  key: KeyHead,
  variant: Variant,
  templates?: MatchingOptions["templates"],
): { readonly questions: Questions } {
  const words = wordsWith(key.words);
  const { minutes, questions } = variant;
  const limit = (count: number): string =>
    count === 1 ? words.oneMinute : say(words.minutes, { count: formatNumber(tidy(count)) });
  const view = {
    ...coverView(key, variant),
    instructions: key.instructions,
    exam: key.exam,
    fingerprint: variant.fingerprint,
    student: variant.student ?? { id: "", name: "" },
    isPersonal: variant.student !== null,
    minutes,
    breakMinutes: key.breakMinutes ?? null,
    time: minutes === null ? words.noLimit : limit(minutes),
    hasChoices: questions.some((item) => shownType(item).entry.startsWith("letter")),
    hasMultiple: questions.some((item) => shownType(item).entry === "letters"),
    hasMatching: questions.some((item) => shownType(item).entry === "matches"),
    hasNumeric: questions.some((item) => shownType(item).entry === "number"),
    questions: questionViews(
      variant,
      (item) => withMatching(partView(item, words), item, { words, templates }),
      words,
    ),
    tables: key.tables ? tablesHtml(words) : null,
    spreadsheet: key.spreadsheet ?? false,
  };
  return view;
}

function textsOf(questions: Questions, words: Words): string[] {
  const pieces = questions.flatMap(({ context, parts }) => [
    ...context,
    ...parts.flatMap(({ prompt, figure, choices }) => [
      ...prompt,
      { html: "", figure },
      ...choices.map(({ html }) => ({ html, figure: null })),
    ]),
  ]);
  return pieces.map(({ html, figure }) => inDirection(figure?.svg ?? html, words).trim());
}

/** A student's paper. It holds no key, no seed, and nothing of any other variant. */
export function paperPage(key: KeyHead, variant: Variant, use: "screen" | "print" = "screen"): string {
  const words = wordsWith(key.words);
  const view = paperView(key, variant);
  const ownWords = key.words ? `var ownWords=${asScript(key.words)};` : "";
  const hasSpreadsheet = key.spreadsheet && use === "screen";
  const spreadsheet = hasSpreadsheet ? `var packedSpreadsheet="${PACKED_SHEET_SCRIPT}";` : "";
  const script = use === "screen" ? ownWords + spreadsheet + PAPER_SCRIPT : "";
  const page = framePage("paper", `${key.title} (${variant.id})`, {
    body: fill("paper", view, words),
    styles: [
      "controls",
      "paper",
      "answer-grid",
      "matching",
      "strike-out",
      ...(key.tables ? (["tables"] as const) : []),
      ...(hasSpreadsheet ? (["sheet", "paper-sheet"] as const) : []),
    ],
    margins: printedMargins(key, variant.id, words),
    script,
    words,
  });
  if (isOverridden()) {
    const body = fill("paper", paperView(key, variant, OUR_TEMPLATES), words, OUR_TEMPLATES);
    requireSittable(page, { body, script, texts: textsOf(view.questions, words) });
  }
  return page;
}
