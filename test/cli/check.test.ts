import { expect, it } from "vitest";
import { workspace } from "../support/command.js";

it("reports on one generator, as a table or as JSON", () => {
  const { run } = workspace();
  const flags = ["check", "--generator", "bridge-reliability", "-n", "10"];
  expect(run(...flags)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/bridge-reliability +5 +70 .*passes/),
  });
  expect(JSON.parse(run(...flags, "--json").stdout)).toMatchObject({
    format: "examsmith-check",
    ok: true,
    generators: [{ id: "bridge-reliability", items: 70 }],
    faults: [],
  });
});
