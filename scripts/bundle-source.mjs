// Lets a script run the project's TypeScript, without the build.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";

const folder = mkdtempSync(join(tmpdir(), "examsmith-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

/** Bundles a module whose imports start from the project's root, and gives the file's path. */
export async function bundleSource(name, contents, plugins = []) {
  const outfile = join(folder, `${name}.cjs`);
  await build({
    stdin: { contents, resolveDir: process.cwd(), loader: "ts" },
    outfile,
    bundle: true,
    platform: "node",
    alias: { debug: "./scripts/silent-debug.cjs" },
    plugins,
    logLevel: "error",
  });
  return outfile;
}
