import { deflateSync, strToU8 } from "fflate";
import type { Lesson } from "../item/lesson.js";
import { PRACTICE_ENGLISH } from "../item/practice-words.generated.js";
import type { Card } from "../item/topic.js";
import { type OwnWords, wordsWith } from "../item/words.js";
import type { PageData } from "../practice/page-data.js";
import { FONTS } from "./assets.generated.js";
import { framePage } from "./page.js";
import { LOADER, PARTS } from "./practice-scripts.generated.js";
import { fill } from "./templates.js";

/** Faces that no built-in question, lesson or card uses. A user's questions are not known until they are drawn. */
const RARE_FACES = /Fraktur|SansSerif|Script|Typewriter|Caligraphic-Bold|Main-BoldItalic|latin-ext/;

/** What the first question does not need, and so travels packed. */
export interface Teaching {
  readonly lessons: readonly Lesson[];
  readonly cards: readonly Card[];
}

/** No "<" is left, so that no text can end the element that holds it. */
const asScript = (value: unknown): string => JSON.stringify(value).replaceAll("<", "\\u003c");

function packed(value: unknown): string {
  return btoa(
    Array.from(deflateSync(strToU8(JSON.stringify(value)), { level: 9 }), (byte) =>
      String.fromCharCode(byte),
    ).join(""),
  );
}

/** The page's own scripts and its generators', with all that they need. */
function scriptsFor({ generators, own }: PageData): Record<string, string> {
  const names = new Set([
    ...[
      ...Object.keys(PARTS).filter((name) => name.startsWith("stdlib.")),
      "start",
      "screens",
      "tables",
      "sheet",
      ...(own.length > 0 ? ["own-questions"] : []),
    ],
    ...generators.filter(({ file }) => file === undefined).map(({ id }) => `generator.${id}`),
  ]);
  for (const name of names) for (const needed of PARTS[name]?.needs ?? []) names.add(needed);
  return Object.fromEntries([...names].map((name) => [name, PARTS[name]?.text ?? ""]));
}

export function practicePage(data: PageData, { lessons, cards }: Teaching, ownWords?: OwnWords): string {
  const words = { ...PRACTICE_ENGLISH, ...wordsWith(ownWords) };
  const isAllOurs =
    !ownWords &&
    data.own.length === 0 &&
    cards.every(({ syllabi }) => syllabi.length > 0) &&
    lessons.every(({ isOwn }) => !isOwn);
  const parts = { ...scriptsFor(data), lessons: packed(lessons), cards: packed(cards) };
  return framePage("practice", data.title, {
    body:
      fill("practice", { data: asScript(data) }, words) +
      Object.entries(parts)
        .map(([name, text]) => `<data id="part:${name}" value="${text}"></data>\n`)
        .join(""),
    fonts: Object.entries(FONTS)
      .filter(([face]) => !isAllOurs || !RARE_FACES.test(face))
      .map(([, rule]) => rule)
      .join("\n"),
    hasMath: true,
    styles: [
      "controls",
      "review",
      "matching",
      "practice",
      "practice-screens",
      "practice-study",
      "strike-out",
      "sheet",
      "tables",
    ],
    script: `var ownWords=${asScript(ownWords ?? {})};${LOADER}`,
    words,
  });
}
