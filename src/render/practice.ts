import { deflateSync, strToU8 } from "fflate";
import { UserError } from "../input/user-error.js";
import type { Lesson } from "../item/lesson.js";
import { PRACTICE_ENGLISH } from "../item/practice-words.generated.js";
import type { Card } from "../item/topic.js";
import { type OwnWords, wordsWith } from "../item/words.js";
import type { PageData } from "../practice/page-data.js";
import { FONTS } from "./assets.generated.js";
import { asScript, framePage } from "./page.js";
import { LOADER, PARTS } from "./practice-scripts.generated.js";
import { fill } from "./templates.js";

/** Faces that nothing built in uses, each with what calls for it in a user's text. */
const RARE_FACES: readonly (readonly [face: RegExp, sign: RegExp])[] = [
  [/Fraktur/, /\\(math)?frak/],
  [/SansSerif/, /\\(math|text)?sf/],
  [/Script/, /\\mathscr/],
  [/Typewriter/, /\\((math|text)?tt|verb)/],
  [/Caligraphic-Bold|Main-BoldItalic/, /\\(textbf|bm|boldsymbol)/],
  [/latin-ext/, /[\u0100-\u024F\u1E00-\u1EFF]|\\u(0[12]|1E)/],
];

/** The parts that every page has, besides the special functions. */
const OWN_PARTS = ["dictionary", "start", "screens", "tables", "sheet"];

/** What the first question does not need, and so travels packed. */
export interface Teaching {
  readonly lessons: readonly Lesson[];
  readonly cards: readonly Card[];
}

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
    ...Object.keys(PARTS).filter((name) => OWN_PARTS.includes(name) || name.startsWith("stdlib.")),
    ...(own.length > 0 ? ["own-questions"] : []),
    ...generators.filter(({ file }) => file === undefined).map(({ id }) => `generator.${id}`),
  ]);
  for (const name of names) for (const needed of PARTS[name]?.needs ?? []) names.add(needed);
  return Object.fromEntries([...names].map((name) => [name, PARTS[name]?.text ?? ""]));
}

export function practicePage(data: PageData, { lessons, cards }: Teaching, ownWords?: OwnWords): string {
  const words = { ...PRACTICE_ENGLISH, ...wordsWith(ownWords) };
  const ownLessons = lessons.filter(({ isOwn }) => isOwn);
  const ownText = JSON.stringify([
    data.title,
    data.own,
    ownWords,
    ownLessons,
    cards.filter(({ syllabi }) => syllabi.length === 0),
  ]);
  const unused = RARE_FACES.filter(([, sign]) => !sign.test(ownText));
  const body = fill("practice", { data: asScript(data) }, words);
  if (!/id=["']?practice\b/.test(body) || !/id=["']?page-data\b/.test(body) || !body.includes(asScript(data)))
    throw new UserError(
      'The page needs the elements "practice" and "page-data", and {{{data}}} in the second. Copy them from ours.',
      { file: "practice.hbs" },
    );
  const parts = { ...scriptsFor(data), lessons: packed(lessons), cards: packed(cards) };
  return framePage("practice", data.title, {
    body:
      body +
      Object.entries(parts)
        .map(([name, text]) => `<div hidden id="part:${name}">${text}</div>\n`)
        .join(""),
    fonts: Object.entries(FONTS)
      .filter(([face]) => !unused.some(([rare]) => rare.test(face)))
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
