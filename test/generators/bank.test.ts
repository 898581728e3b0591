// A short run of `check` on every generator. CI runs the full one.
import { existsSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { GENERATORS } from "../../generators/index.generated.js";
import { checkGenerator } from "../../src/bank/check.js";
import { sample } from "../../src/index.js";
import { inProject } from "../support/command.js";

describe.each(GENERATORS.map((generator) => [generator.id, generator]))("%s", (id, generator) => {
  it("lives in the file that its topic and id name", () => {
    expect(existsSync(inProject(`generators/${generator.topic}/${id}.ts`))).toBe(true);
  });

  it("is verified, renders and keeps the item rules", () => {
    const { faults, figures } = checkGenerator(generator, { seed: "bank", draws: 30 });
    expect(faults).toEqual([]);
    expect(figures.items).toBeGreaterThanOrEqual(30 * figures.asks);
  });

  it("gives the same value when a draw's parameters are fed back", () => {
    for (const { ask, params, value } of sample(id, { seed: "again", count: 30 })) {
      const [again] = sample(id, { seed: "again", ask, params: JSON.parse(JSON.stringify(params)) });
      expect([again.params, again.value]).toEqual([params, value]);
    }
  });
});
