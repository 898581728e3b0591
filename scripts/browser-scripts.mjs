// Bundles the scripts that pages embed.
import { build } from "esbuild";

export const BROWSERS = ["chrome111", "firefox121", "safari16.4"];

// `z` is exported whole to generators, which keeps all of zod's translations, a quarter of a megabyte.
export const withoutZodLocales = {
  name: "without-zod-locales",
  setup(bundler) {
    bundler.onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({ contents: "export {};" }));
  },
};

export const BUNDLING = {
  bundle: true,
  minify: true,
  write: false,
  metafile: true,
  target: BROWSERS,
  legalComments: "none",
  alias: {
    debug: "./scripts/silent-debug.cjs",
    "@stdlib/assert-has-generator-support": "./scripts/has-generators.cjs",
  },
  plugins: [withoutZodLocales],
};

/** The script's text, and the files that went into it. */
export async function browserScript(name) {
  const { outputFiles, metafile } = await build({ ...BUNDLING, entryPoints: [`src/browser/${name}.ts`] });
  const [{ text }] = outputFiles;
  // After "<!--", this would keep an HTML parser from seeing the script's end.
  if (/<\/?script/i.test(text)) throw new Error(`${name} cannot stand inside a script element.`);
  return { text, inputs: Object.keys(metafile.inputs) };
}
