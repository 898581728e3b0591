// A reading is a stem, and the answer that was worked from that stem alone. docs/architecture.md has the method.
import { existsSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import { sampleItems } from "../../src/item/sample.js";
import { inWords, toPassage } from "../../src/item/text.js";

/** Five digits are recorded, and this leaves room for another route's arithmetic. */
const AGREEMENT = 3e-4;

export const readingsFile = ({ topic, id }) => `test/readings/${topic}/${id}.yaml`;

export function storedReadings(generator) {
  const file = readingsFile(generator);
  return existsSync(file) ? parse(readFileSync(file, "utf8")) : {};
}

/** What a student sees of an ask today, by name, each with its key. A bank of statements is read whole. */
export function currentReadings(generator, stored) {
  return Object.entries(generator.asks).flatMap(([ask, { kind, statements }]) => {
    const options = { seed: "reading", ask, type: kind === "selection" ? undefined : "range" };
    const params = stored[ask]?.params ?? sampleItems(generator, options)[0].params;
    const [{ stem, choices, key, value }] = sampleItems(generator, { ...options, params });
    const offered = Object.fromEntries(choices.map(({ label, text }) => [label, text]));
    const seen = value === null ? { params, stem, choices: offered } : { params, stem };
    return [
      { name: ask, seen, key: value ?? [key].flat().join("") },
      ...(statements ?? []).map(({ id, text, isTrue }) => ({
        name: `${ask}/${id}`,
        seen: { stem: inWords(toPassage(text)) },
        key: isTrue,
      })),
    ];
  });
}

export function isAsRead({ seen }, reading) {
  return seen.stem === reading?.stem && JSON.stringify(seen.choices) === JSON.stringify(reading.choices);
}

export function readingFaults(generator) {
  const stored = storedReadings(generator);
  return currentReadings(generator, stored).flatMap((current) => {
    const { name, key } = current;
    if (!isAsRead(current, stored[name]))
      return `${name} is not worded as it was read. Run "npm run readings".`;
    const { answer } = stored[name];
    const agrees =
      typeof key === "number" && answer !== null
        ? Math.abs(answer - key) <= AGREEMENT * Math.abs(key) + 1e-12
        : answer === key;
    return agrees ? [] : `${name} is keyed ${key}, and was read as ${answer}.`;
  });
}
