import { expect, it } from "vitest";
import { GENERATORS } from "../../generators/index.generated.js";
import { readingFaults, textDigests } from "../support/readings.js";

it.each(GENERATORS.map((generator) => [generator.id, generator]))(
  "%s keys what was worked from its stems alone",
  (_, generator) => {
    expect(readingFaults(generator)).toEqual([]);
  },
);

// Where this fails, read samples of the asks that it names. If they are right, run it again with -u.
it("words no ask differently by accident", async () => {
  const lines = GENERATORS.flatMap((generator) =>
    Object.entries(textDigests(generator)).map(([ask, digest]) => `${generator.id}/${ask} ${digest}\n`),
  );
  await expect(lines.join("")).toMatchFileSnapshot("../readings/digests.txt");
}, 300_000);
