// Plants errors in sampled generators, one at a time, and counts those that `check` and the pinned texts catch.
// Usage: node scripts/plant-errors.mjs [errors of each kind] [seed]
import { readdirSync } from "node:fs";
import { Worker } from "node:worker_threads";
import seedrandom from "seedrandom";
import { bundleSource } from "./bundle-source.mjs";
import { markingSites } from "./planting/sites.mjs";

const [wanted = 25, seed = "planted"] = process.argv.slice(2);
const LEAST_CAUGHT = 0.95;
/** An error can make a search endless. */
const PATIENCE_MS = 180_000;
/** Sites tried in each generator. Most constants are in no key, and few generators have statements. */
const TRIES = { printed: 4, constant: 12, statement: 6 };

/** Each kind of error, and the kind of site at which it is planted. */
const KINDS = {
  stem: { site: "printed", words: "A stem prints a wrong number" },
  solution: { site: "printed", words: "A solution prints a wrong number" },
  statement: { site: "statement", words: "A statement is reversed" },
  key: { site: "constant", words: "A key is off by one in a step" },
};

const random = seedrandom(`${seed}\0`);
const shuffled = (items) =>
  items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

function trial(workerData) {
  return new Promise((resolve, reject) => {
    const worker = new Worker(new URL("planting/trial.mjs", import.meta.url), { workerData });
    const timer = setTimeout(() => worker.terminate(), PATIENCE_MS);
    worker.on("message", resolve).on("error", workerData.site ? () => resolve() : reject);
    worker.on("exit", () => resolve(clearTimeout(timer)));
  });
}

const sites = new Map();
const results = Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, []]));
const isShort = (kind) => results[kind].length < Number(wanted);

async function plantIn(path) {
  const bundle = await bundleSource(
    path.replace(/\W/g, "-"),
    `export { default as generator } from "./generators/${path}";
    export { checkGenerator } from "./src/check/check.js";
    export { sampleItems } from "./src/item/sample.js";
    export { readingFaults, textDigests } from "./test/support/readings.js";`,
    [markingSites(sites)],
  );
  const statements = new Set(
    [...sites.values()].filter(({ kind }) => kind === "statement").map(({ name }) => name),
  );
  const { draws, digests, reached, isSound } = await trial({ bundle, statements });
  if (!isSound) throw new Error(`${path} fails with no error planted. Mend that first.`);
  for (const [siteKind, tries] of Object.entries(TRIES)) {
    if (!Object.keys(KINDS).some((kind) => KINDS[kind].site === siteKind && isShort(kind))) continue;
    const own = shuffled(reached.sort().map((name) => sites.get(name)))
      .filter(({ kind }) => kind === siteKind)
      .slice(0, tries);
    const found = await Promise.all(own.map((site) => trial({ bundle, site, draws, digests })));
    for (const [i, result] of found.entries()) {
      if (!result || !isShort(result.kind)) continue;
      const { kind, caughtBy } = result;
      results[kind].push(caughtBy);
      // A wrong key that only a pinned text catches may be a step that the second method shares.
      if (!caughtBy || (kind === "key" && caughtBy !== "check"))
        console.log(
          `${caughtBy ? "Passed check" : "Missed"}, in ${path} (${kind}): ${own[i].name}: ${own[i].around}`,
        );
    }
  }
}

const paths = readdirSync("generators", { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /^(?!common\/)[^/]+\/[^/.]+\.ts$/.test(path));
for (const path of shuffled(paths.sort())) if (Object.keys(KINDS).some(isShort)) await plantIn(path);

const count = (caught, by) => caught.filter((one) => one === by).length;
console.table(
  Object.fromEntries(
    Object.entries(results).map(([kind, caught]) => [
      KINDS[kind].words,
      {
        planted: caught.length,
        "by check": count(caught, "check"),
        "by a reading": count(caught, "readings"),
        "by a digest": count(caught, "digests"),
        missed: count(caught),
      },
    ]),
  ),
);
const all = Object.values(results).flat();
const share = 1 - count(all) / all.length;
console.log(
  `${(100 * share).toFixed(1)}% of ${all.length} planted errors were caught, and ${100 * LEAST_CAUGHT}% must be.`,
);
if (!(share >= LEAST_CAUGHT)) process.exitCode = 1;
