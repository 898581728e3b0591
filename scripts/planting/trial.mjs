// A worker that plants one error, finds what it does to the items, and sees whether that is caught.
import { createRequire } from "node:module";
import { parentPort, workerData } from "node:worker_threads";

const { bundle, site, draws, digests } = workerData;
const DRAWS_CHECKED = 60;
const DRAWS_COMPARED = 8;

const SPOILERS = {
  printed: (value) =>
    typeof value !== "number"
      ? value
      : Number.isInteger(value)
        ? value + 1
        : Number((1.1 * value).toPrecision(4)),
  constant: (value) => value + 1,
  statement: (text) => ["It is not so that: ", text],
};

const reached = new Set();
globalThis.atSite = (name, value) => {
  if (!site && (typeof value === "number" || workerData.statements.has(name))) reached.add(name);
  return name === site?.name ? SPOILERS[site.kind](value) : value;
};
const { generator, checkGenerator, sampleItems, readingFaults, textDigests } = createRequire(import.meta.url)(
  bundle,
);

/** With no second method, a wrong key shows as one and does not stop the run. */
const unverified = {
  ...generator,
  asks: Object.fromEntries(
    Object.entries(generator.asks).map(([id, ask]) => [id, { ...ask, verify: undefined }]),
  ),
};

function viewOf({ ask, params }) {
  const [{ stem, value, key, choices, solution }] = sampleItems(unverified, { seed: "planted", ask, params });
  const right = choices.filter(({ label }) => [key].flat().includes(label)).map(({ text }) => text);
  return { ask, params, stem, key: value?.toPrecision(7) ?? right.join(), solution };
}

/** Nothing where the change is harmless, makes another sound question, or is a crash that anyone would see. */
function effect() {
  let views;
  try {
    views = draws.map(viewOf);
  } catch {
    return undefined;
  }
  const [stem, key, solution] = ["stem", "key", "solution"].map((part) =>
    views.some((view, i) => view[part] !== draws[i][part]),
  );
  if (site.kind === "statement") return stem ? "statement" : undefined;
  if (site.kind === "constant") return key && !stem ? "key" : undefined;
  return stem ? "stem" : solution && !key ? "solution" : undefined;
}

function catcher() {
  if (checkGenerator(generator, { seed: "check", draws: DRAWS_CHECKED }).faults.length > 0) return "check";
  try {
    if (readingFaults(generator).length > 0) return "readings";
    return site && JSON.stringify(textDigests(generator)) !== digests ? "digests" : undefined;
  } catch {
    return "readings";
  }
}

if (site) {
  const kind = effect();
  parentPort.postMessage(kind && { kind, caughtBy: catcher() });
} else {
  const count = DRAWS_COMPARED * Object.keys(generator.asks).length;
  const views = sampleItems(unverified, { seed: "planted", count }).map(viewOf);
  parentPort.postMessage({
    draws: views,
    reached: [...reached],
    digests: JSON.stringify(textDigests(generator)),
    isSound: catcher() === undefined,
  });
}
