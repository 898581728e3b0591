import { expect, it } from "vitest";
import { GENERATORS } from "../../generators/index.generated.js";
import { readingFaults } from "../support/readings.js";

it.each(GENERATORS.map((generator) => [generator.id, generator]))(
  "%s keys what was worked from its stems alone",
  (_, generator) => {
    expect(readingFaults(generator)).toEqual([]);
  },
);
