// The values come from test/reference/life-contingencies.R.
import { expect, it } from "vitest";
import { sample } from "../../src/index.js";
import { describeReferences } from "../support/references.js";

const lives = { age: 60, other: 65, years: 10, window: 5, survivors: "exactly one" };
const fifty = { age: 50, term: 20, amount: 1000 };

describeReferences({
  "life-table": [
    ["survival", lives, "0.191977"],
    ["deferred-death", lives, "0.149006"],
    ["expectation", lives, "4.46510"],
    ["two-lives", lives, "0.366790"],
    ["second-death", lives, "0.109345"],
  ],
  "life-insurance": [
    ["term", fifty, "130.365"],
    ["endowment", fifty, "360.839"],
    ["stepped", fifty, "367.730"],
    ["standard-deviation", fifty, "180.918"],
    ["fund", fifty, "27880.6"],
  ],
  "life-annuity": [
    ["immediate", fifty, "12266.8"],
    ["temporary", fifty, "11291.8"],
    ["deferred", fifty, "1974.99"],
    ["guaranteed", fifty, "14133.1"],
    ["standard-deviation", fifty, "3196.23"],
  ],
  "net-premium": [
    ["whole-life", fifty, "18.7722"],
    ["limited-payment", fifty, "22.0555"],
    ["term", fifty, "11.5451"],
    ["pension", fifty, "17.4904"],
    ["changed-mortality", fifty, "21.9948"],
  ],
});

it("works an annuity from the printed entry, and says what the unrounded table gives", () => {
  const [item] = sample("life-annuity", { ask: "immediate", params: { age: 66, amount: 23000 } });
  expect(item.byHand).toBe(198632.6);
  expect(item.solution).toContain(String.raw`23{,}000 \times 8.6362 \approx 198{,}633\]`);
  expect(item.solution).toContain("With nothing rounded, the answer is 198,632.");
});
