// Writes the modules that list files: the bank, the presets, and the assets that pages embed. With
// them, nobody edits a list by hand, and rendering needs no file system.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { build, transform } from "esbuild";
import Handlebars from "handlebars";
import { parse } from "yaml";
import { BROWSERS, browserScript } from "./browser-scripts.mjs";
import { bundleSource } from "./bundle-source.mjs";
import { practiceParts } from "./practice-parts.mjs";
import { writeSheetScript } from "./sheet-script.mjs";
import { sourcesIn } from "./source-files.mjs";

const require = createRequire(import.meta.url);
const { resolve } = require;
const HEADER = "// Written by scripts/generate-sources.mjs. Do not edit.\n";

// Line ends are evened out so that a Windows checkout builds the same bytes.
const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");
const filesIn = (folder, ending) => sourcesIn(folder).filter((path) => path.endsWith(ending));
const minified = async (css) =>
  (await transform(css, { loader: "css", minify: true, target: BROWSERS })).code;

/** generators/<topic>/<id>.ts is a generator. Anything deeper, or in common/, only supports them. */
const generatorFiles = () =>
  filesIn("generators", ".ts").filter((path) => /^(?!common\/)[^/]+\/[^/.]+\.ts$/.test(path));

function writeBank(topics) {
  const files = generatorFiles();
  const imports = files.map((path, i) => `import g${i} from "./${path.replace(/ts$/, "js")}";\n`).join("");
  const entries = files.map((path, i) => {
    const { domain = null, tables = false, syllabi } = topics.find(({ id }) => id === dirname(path)) ?? {};
    return `{ syllabi: ${JSON.stringify(syllabi)}, ...g${i}, ...${JSON.stringify({ domain, usesTables: tables })} as const }`;
  });
  const bank = `export const GENERATORS: readonly Generator[] = [${entries.join(", ")}];\n`;
  writeFileSync(
    "generators/index.generated.ts",
    `${HEADER}import type { Generator } from "../src/authoring.js";\n${imports}${bank}`,
  );
}

/** Read here, by the reader of a user's, as typesetting them all takes seconds. */
async function writeLessons() {
  const reader = await bundleSource(
    "lessons",
    `export { GENERATORS } from "./generators/index.generated.js";
    export { inOrder, readLesson } from "./src/questions/lessons/read-lesson.js";`,
  );
  const { GENERATORS: bank, inOrder, readLesson } = require(reader);
  const lessons = filesIn("generators", ".lesson.md").map((path) => {
    const file = `generators/${path}`;
    const readImage = (name) => readFileSync(join(dirname(file), name));
    return readLesson(basename(path, ".lesson.md"), read(file), { file, bank, isOwn: false, readImage });
  });
  // As a string, which is parsed far faster than code, and not at all by the type checker.
  writeFileSync(
    "generators/lessons.generated.ts",
    `${HEADER}import type { Lesson } from "../src/item/lesson.js";\nexport const LESSONS: readonly Lesson[] = JSON.parse(${JSON.stringify(JSON.stringify(inOrder(lessons)))});\n`,
  );
}

/** Each generators/<topic>/topic.yaml is the one source of that topic's title, domain, syllabi, weights, flashcards and formulas. */
function readTopics() {
  return filesIn("generators", "/topic.yaml")
    .map((path) => ({ id: dirname(path), ...parse(read(`generators/${path}`)) }))
    .sort((a, b) => a.domain.localeCompare(b.domain) || a.position - b.position);
}

function writeTopics(topics) {
  const write = (name, type, value) =>
    writeFileSync(
      `generators/${name}.generated.ts`,
      `${HEADER}import type { ${type} } from "../src/item/topic.js";\nexport const ${name.toUpperCase()}: readonly ${type}[] = ${JSON.stringify(value)};\n`,
    );
  write(
    "topics",
    "Topic",
    topics.map(({ id, title, domain, weights }) => ({ id, title, domain, weights })),
  );
  write(
    "cards",
    "Card",
    topics.flatMap(({ id, syllabi, cards }) =>
      cards.map((card) => ({ syllabi, ...card, id: `${id}/${card.id}`, topic: id })),
    ),
  );
}

function writePresets() {
  const presets = filesIn("presets", ".yaml").map((path) => [
    basename(path, ".yaml"),
    read(`presets/${path}`),
  ]);
  writeFileSync(
    "src/exam/presets.generated.ts",
    `${HEADER}export const PRESETS: ReadonlyMap<string, string> = new Map(${JSON.stringify(presets)});\n`,
  );
}

/** In two modules, so that papers do not carry the practice page's words. */
function writeWords() {
  const [ofPapers, ofPractice] = read("templates/words.yaml")
    .split(/^(?=# The practice page)/m)
    .map((part) => parse(part));
  const { format: _format, version: _version, ...words } = ofPapers;
  writeFileSync("src/item/words.generated.ts", `${HEADER}export const ENGLISH = ${JSON.stringify(words)};\n`);
  writeFileSync(
    "src/item/practice-words.generated.ts",
    `${HEADER}export const PRACTICE_ENGLISH = ${JSON.stringify(ofPractice)};\n`,
  );
}

/** Compiled here, so that no command but one with --templates loads the compiler. */
function writeTemplates() {
  const compiled = filesIn("templates", ".hbs").map((path) => {
    const code = Handlebars.precompile(read(`templates/${path}`), { strict: true, preventIndent: true });
    return `"${basename(path, ".hbs")}": ${code}`;
  });
  writeFileSync(
    "src/render/templates.generated.ts",
    `${HEADER}// @ts-nocheck\nexport const TEMPLATES: Readonly<Record<string, object>> = {${compiled.join(",\n")}};\n`,
  );
}

async function writeTableEntries() {
  const { outputFiles } = await build({
    entryPoints: ["src/render/table-entries.ts"],
    bundle: true,
    format: "esm",
    write: false,
    alias: { debug: "./scripts/silent-debug.cjs" },
  });
  const { tableEntries } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  writeFileSync(
    "src/render/table-entries.generated.ts",
    `${HEADER}import type { TableEntries } from "./table-entries.js";\nexport const ENTRIES: TableEntries = ${JSON.stringify(tableEntries())};\n`,
  );
}

function embedded(path) {
  return `src:url(data:font/woff2;base64,${readFileSync(resolve(path)).toString("base64")}) format("woff2")`;
}

function textFaces() {
  const ranges = JSON.parse(read(resolve("@fontsource/source-serif-4/unicode.json")));
  return ["latin", "latin-ext"].flatMap((subset) =>
    ["400-normal", "600-normal", "400-italic"].map((cut) => {
      const name = `source-serif-4-${subset}-${cut}`;
      const [weight, style] = cut.split("-");
      const source = embedded(`@fontsource/source-serif-4/files/${name}.woff2`);
      return [
        name,
        `@font-face{font-family:"Source Serif";font-weight:${weight};font-style:${style};unicode-range:${ranges[subset]};${source}}`,
      ];
    }),
  );
}

async function writeAssets() {
  const katex = read(resolve("katex/dist/katex.min.css"));
  const FONT_FACE = /@font-face\{[^}]*\}/g;
  const mathFaces = katex.match(FONT_FACE).map((rule) => {
    const [, name] = /fonts\/([\w-]+)\.woff2/.exec(rule);
    return [name, rule.replace(/src:[^;}]*/, embedded(`katex/dist/fonts/${name}.woff2`))];
  });
  const sheets = filesIn("templates/styles", ".css").map((path) => basename(path, ".css"));
  const styles = sheets.map(async (name) => [name, await minified(read(`templates/styles/${name}.css`))]);
  const script = async (name) => (await browserScript(name)).text;

  const constants = [
    [
      `STYLES: Readonly<Record<"${sheets.join('" | "')}", string>>`,
      Object.fromEntries(await Promise.all(styles)),
    ],
    ["KATEX_STYLES: string", katex.replace(FONT_FACE, "")],
    ["FONTS: Readonly<Record<string, string>>", Object.fromEntries([...textFaces(), ...mathFaces])],
    ["PAPER_SCRIPT: string", await script("paper/sit-paper")],
    ["WATCH_SCRIPT: string", await script("preview/watch-preview")],
  ];
  const lines = constants.map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`);
  writeFileSync("src/render/assets.generated.ts", HEADER + lines.join(""));
}

/** In a module of their own, as they hold the whole bank and only one command needs them. */
async function writePracticeScripts() {
  const { parts, inputs } = await practiceParts({
    start: "src/browser/practice/start.tsx",
    screens: "src/browser/practice/later-screens.ts",
    sheet: "src/browser/sheet/mount-sheet.ts",
    tables: "src/render/tables.ts",
    "own-questions": "src/browser/practice/own-questions.ts",
    ...Object.fromEntries(
      generatorFiles().map((path) => [`generator.${basename(path, ".ts")}`, `generators/${path}`]),
    ),
  });
  const loader = await browserScript("practice/loader");
  writeFileSync(
    "src/render/practice-scripts.generated.ts",
    `${HEADER}export const LOADER = ${JSON.stringify(loader.text)};
export const PARTS: Readonly<Record<string, { text: string; needs: string[] }>> = ${JSON.stringify(parts)};\n`,
  );
  return [...inputs, ...loader.inputs];
}

/** Gives the files that went into the practice page's scripts, for their licences. */
export async function generateSources() {
  const topics = readTopics();
  writeBank(topics);
  writeTopics(topics);
  writePresets();
  writeWords();
  writeTemplates();
  await writeLessons();
  await writeTableEntries();
  await writeAssets();
  const inSheet = await writeSheetScript(HEADER);
  return [...inSheet, ...(await writePracticeScripts())];
}
