// Builds dist/: the bundles, their types, and the licences of what they contain.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { withoutZodLocales } from "./browser-scripts.mjs";
import { generateSources } from "./generate-sources.mjs";
import { noticesFor } from "./notices.mjs";
import { BUILD_STAMP, sourceDigest } from "./staleness.mjs";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
const inPages = await generateSources().catch((error) => {
  if (error.name !== "UserError") throw error;
  // A fault in a lesson, which says its own place.
  console.error(`error: ${error.message}`);
  process.exit(1);
});

// What is not in `dependencies` is bundled: see docs/architecture.md. zod is there only for its types.
const external = Object.keys(dependencies).filter((name) => name !== "zod");
const { metafile } = await build({
  entryPoints: {
    cli: "src/cli/main.ts",
    "check-worker": "src/node/banks/check-worker.ts",
    "exam-worker": "src/node/exam/exam-worker.ts",
    index: "src/index.ts",
    authoring: "src/authoring.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external,
  // Less to parse at each start. Names stay, for the sake of a stack trace.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  alias: {
    // yaml's build for Node is CommonJS, which calls `require` for a debugging aid.
    yaml: "./node_modules/yaml/browser/index.js",
    debug: "./scripts/silent-debug.cjs",
    // The compiler stays outside, for --templates alone.
    "handlebars/runtime.js": "./node_modules/handlebars/runtime.js",
  },
  plugins: [withoutZodLocales],
  legalComments: "none",
  metafile: true,
  logLevel: "warning",
});
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", noticesFor([...Object.keys(metafile.inputs), ...inPages]));

// So that `list` need not load the bank.
const { list } = await import("../dist/index.js");
writeFileSync("dist/catalogue.json", JSON.stringify(list()));

try {
  // Checking is `npm run typecheck`'s job. A half-written change should still run.
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--noCheck"], {
    stdio: ["ignore", 2, 2],
  });
} catch {
  process.exit(1);
}
writeFileSync(BUILD_STAMP, sourceDigest());
