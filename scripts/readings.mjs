// Writes each new or reworded stem to test/readings, with no answer, to be worked by someone who has not seen the key.
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { Document, visit } from "yaml";
import { bundleSource } from "./bundle-source.mjs";

const { GENERATORS, currentReadings, isAsRead, readingsFile, storedReadings } = createRequire(
  import.meta.url,
)(
  await bundleSource(
    "readings",
    'export * from "./generators/index.generated.js"; export * from "./test/support/readings.js";',
  ),
);

const named = process.argv.slice(2);
for (const generator of GENERATORS) {
  if (named.length > 0 && !named.includes(generator.id) && !named.includes(generator.topic)) continue;
  const [file, stored] = [readingsFile(generator), storedReadings(generator)];
  const readings = currentReadings(generator, stored).map((current) => [
    current.name,
    { ...current.seen, answer: isAsRead(current, stored[current.name]) ? stored[current.name].answer : null },
  ]);
  const document = new Document(Object.fromEntries(readings), { aliasDuplicateObjects: false });
  visit(document, {
    Pair(_, { key, value }) {
      if (key.value === "params") value.flow = true;
    },
  });
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, document.toString({ lineWidth: 0, flowCollectionPadding: false }));
  const unread = readings.filter(([, { answer }]) => answer === null).map(([name]) => name);
  if (unread.length > 0) console.log(`${file}: work ${unread.join(", ")}`);
}
