// The practice page's script, in parts that are deflated one by one, so that a page unpacks only what it shows.
import { basename } from "node:path";
import { build, transform } from "esbuild";
import { deflateSync, strToU8 } from "fflate";
import { BUNDLING } from "./browser-scripts.mjs";

const nameOf = (path) => basename(path, ".js");

/** Each part's code as CommonJS, and the parts that it needs. */
async function modulesOf(entryPoints) {
  const { outputFiles, metafile } = await build({
    ...BUNDLING,
    entryPoints,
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

/** `entries` are files by the names that the page loads them under. Gives the files that went in, too. */
export async function practiceParts(entries) {
  const { modules, inputs } = await modulesOf(entries);
  const atStart = new Set(["start"]);
  for (const name of atStart) for (const needed of modules.get(name).needs) atStart.add(needed);
  const packed = (names) => {
    // In brackets, a function is compiled at once, and so is parsed once.
    const definitions = names.map(
      (name) => `${JSON.stringify(name)}:(function(module,require){${modules.get(name).code}})`,
    );
    const script = `{${definitions.join(",")}}`;
    return Buffer.from(deflateSync(strToU8(script), { level: 9 })).toString("base64");
  };
  const later = [...modules]
    .filter(([name]) => !atStart.has(name))
    .map(([name, { needs }]) => [
      name,
      { text: packed([name]), needs: needs.filter((one) => !atStart.has(one)) },
    ]);
  // What is always needed travels as one part, which is smaller and quicker.
  return {
    parts: Object.fromEntries([["start", { text: packed([...atStart]), needs: [] }], ...later]),
    inputs,
  };
}
