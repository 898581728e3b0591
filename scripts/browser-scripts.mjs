// Bundles the scripts that pages embed.
import { build } from "esbuild";
import { deflateSync, strToU8 } from "fflate";

export const BROWSERS = ["chrome111", "firefox121", "safari16.4"];

// `z` is exported whole to generators, which keeps all of zod's translations, a quarter of a megabyte.
export const withoutZodLocales = {
  name: "without-zod-locales",
  setup(bundler) {
    bundler.onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({ contents: "export {};" }));
  },
};

/** The script's text, and the files that went into it. */
export async function browserScript(name, define = {}) {
  const { outputFiles, metafile } = await build({
    entryPoints: [`src/browser/${name}.ts`],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    target: BROWSERS,
    define,
    legalComments: "none",
    alias: { debug: "./scripts/silent-debug.cjs" },
    plugins: [withoutZodLocales],
  });
  const [{ text }] = outputFiles;
  // After "<!--", this would keep an HTML parser from seeing the script's end.
  if (/<\/?script/i.test(text)) throw new Error(`${name} cannot stand inside a script element.`);
  return { text, inputs: Object.keys(metafile.inputs) };
}

/** The same in two fifths of the size, inside a script that unpacks it. */
export async function packedScript(name) {
  const { text, inputs } = await browserScript(name);
  const deflated = Buffer.from(deflateSync(strToU8(text), { level: 9 })).toString("base64");
  const unpacker = await browserScript("practice/unpack", { DEFLATED_SCRIPT: JSON.stringify(deflated) });
  return { text: unpacker.text, inputs: [...inputs, ...unpacker.inputs] };
}
