// The practice page's script, in parts that are deflated one by one, so that a page unpacks only what it shows.
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { build, transform } from "esbuild";
import { deflateSync, strToU8 } from "fflate";
import { BUNDLING } from "./browser-scripts.mjs";
import { sourcesIn } from "./source-files.mjs";

const nameOf = (path) => basename(path, ".js");

/**
 * The engine's @stdlib functions take long to load, and few questions call more than one or two. So each is a part
 * of its own, which its first call loads.
 */
const SPECIAL_FUNCTIONS = [
  ...new Set(
    sourcesIn("src/engine").flatMap(
      (path) => readFileSync(`src/engine/${path}`, "utf8").match(/@stdlib\/[\w-]+/g) ?? [],
    ),
  ),
];
const partOf = (library) => library.replace("@stdlib/", "stdlib.");
const loadedAtFirstCall = {
  name: "loaded-at-first-call",
  setup(bundler) {
    bundler.onResolve({ filter: /^@stdlib/ }, ({ path, importer }) =>
      importer.startsWith(resolve("src/engine")) ? { path, namespace: "late" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "late" }, ({ path }) => ({
      contents: `let loaded; export default (...values) => (loaded ??= practiceParts.load("${partOf(path)}").default)(...values);`,
    }));
  },
};

/** Links are turned off in Markdown, but their finder would still build its patterns at every start. */
const withoutLinks = {
  name: "without-links",
  setup(bundler) {
    bundler.onLoad({ filter: /node_modules.linkify-it/ }, () => ({ contents: "export class LinkifyIt {}" }));
  },
};

/** Each part's code as CommonJS, and the parts that it needs. */
async function modulesOf(entryPoints) {
  const { outputFiles, metafile } = await build({
    ...BUNDLING,
    entryPoints,
    plugins: [...BUNDLING.plugins, loadedAtFirstCall, withoutLinks],
    splitting: true,
    format: "esm",
    outdir: "parts",
    chunkNames: "[hash]",
  });
  const modules = outputFiles.map(async ({ path, text }) => {
    const { code } = await transform(text, { format: "cjs", minify: true });
    const { imports } = metafile.outputs[`parts/${basename(path)}`];
    return [nameOf(path), { code, needs: imports.map((one) => nameOf(one.path)) }];
  });
  return { modules: new Map(await Promise.all(modules)), inputs: Object.keys(metafile.inputs) };
}

const [WINDOW, PREAMBLE] = [2 ** 15, 1000];

/** Small parts deflate a sixth better against a sample of them all, which ends with how each begins. */
function dictionaryOf(codes) {
  const each = Math.floor((WINDOW - PREAMBLE) / codes.length);
  const middles = codes.map((code) => code.slice(code.length >> 1).slice(0, each));
  return strToU8(middles.join("") + codes[0].slice(0, PREAMBLE)).slice(-WINDOW);
}

/** `entries` are files by the names that the page loads them under. Gives the files that went in, too. */
export async function practiceParts(entries) {
  const { modules, inputs } = await modulesOf({
    ...entries,
    ...Object.fromEntries(SPECIAL_FUNCTIONS.map((name) => [partOf(name), name])),
  });
  const withNeeds = (name) => {
    const names = new Set([name]);
    for (const one of names) for (const needed of modules.get(one).needs) names.add(needed);
    return names;
  };
  const generators = [...modules.keys()].filter((name) => name.startsWith("generator."));
  const needed = generators.map(withNeeds);
  const isCommon = (name) => needed.filter((names) => names.has(name)).length > generators.length / 2;
  const atStart = new Set([...withNeeds("start"), ...[...modules.keys()].filter(isCommon)]);
  const dictionary = dictionaryOf(generators.map((name) => modules.get(name).code));
  const packed = (names, options = {}) => {
    // In brackets, a function is compiled at once, and so is parsed once.
    const definitions = names.map(
      (name) => `${JSON.stringify(name)}:(function(module,require){${modules.get(name).code}})`,
    );
    const script = `{${definitions.join(",")}}`;
    return Buffer.from(deflateSync(strToU8(script), { level: 9, ...options })).toString("base64");
  };
  const later = [...modules]
    .filter(([name]) => !atStart.has(name))
    .map(([name, { needs }]) => [
      name,
      { text: packed([name], { dictionary }), needs: needs.filter((one) => !atStart.has(one)) },
    ]);
  // What the start or most questions need travels as one part, which is smaller and quicker.
  return {
    parts: Object.fromEntries([
      ["dictionary", { text: Buffer.from(dictionary).toString("base64"), needs: [] }],
      ["start", { text: packed([...atStart]), needs: [] }],
      ...later,
    ]),
    inputs,
  };
}
