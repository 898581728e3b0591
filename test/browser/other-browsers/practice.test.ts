import { expect, it } from "vitest";
import { codeFor } from "../../../src/practice/pick.js";
import { fingerprintOf, itemOf } from "../../../src/practice/question-code.js";
import { workspace } from "../../support/command.js";
import { describeInOtherBrowsers, Key } from "../../support/other-browsers.js";
import { catalogue, tasks } from "../../support/students.js";

const STORMS = "poisson-counts/probability:range/l";

async function practising(open) {
  const space = workspace();
  space.run("init", "bank");
  expect(space.run("practice", "--bank", "bank").status).toBe(0);
  const page = await open(space.at("out/practice.html"));
  const go = (hash) => page.evaluate((address) => location.assign(address), hash);
  const press = async (name) => {
    const button = await page.driver.findElement({ xpath: `//button[starts-with(., "${name}")]` });
    await page.evaluate((element) => element.scrollIntoView({ block: "center" }), button);
    await button.click();
  };
  await press("MAS-I");
  return { page, go, press, space };
}

describeInOtherBrowsers("the practice page", (open) => {
  it("guides, marks, teaches, plans, computes and sets a mock, and keeps it all over a reload", async () => {
    const { page, go, press } = await practising(open);
    const { steps, key } = itemOf(catalogue, STORMS);
    await go(`#/practice/${STORMS}`);
    await page.text("h1").toBe("Counts in a Poisson process");
    await page.type("h", "s");
    for (const { value } of steps.filter((step) => step.value !== undefined))
      await page.type(value.toFixed(4), Key.ENTER);
    await page.text(".guided .good").toContain("Now give your answer");
    await page.type(key.toLowerCase(), Key.ENTER);
    await page.reload();
    await page.text(".verdict").toContain("Correct, with help");

    await page.click(".lesson-link a");
    await page.text(".example .solution").toContain("Solution");
    await go("#/practice/two-pumps/main:range/1");
    await page.text("#prompt").toContain("Two independent pumps");
    await go("#/plan");
    await page.text(".jobs").toContain("New to you");
    await go("#/exam");
    await press("Start MAS-I");
    await page.text("h1").toBe("Question 1");
    await page.click(".sitting-bar [aria-expanded] + [aria-expanded]");
    await page.type("=combin(5,2)", Key.ENTER);
    await page.text("#spreadsheet [role=gridcell]").toBe("10");
    await page.reload();
    await page.text(".sitting-bar [role=timer]").toMatch(/^(3:5\d:\d\d|4:00:00) left$/);
  }, 120_000);

  it("draws the same question and key as Node for an ask of every generator", async () => {
    const { page } = await practising(open);
    const links = [...new Map(tasks.map((task) => [task.generator, task])).values()]
      .map((task) => codeFor(task, "same"))
      .map((code) => `#/practice/${code}?v=${fingerprintOf(itemOf(catalogue, code))}`);
    await page.driver.manage().setTimeouts({ script: 280_000 });
    const differing = await page.evaluate(async (addresses) => {
      const found = [];
      for (const address of addresses) {
        await new Promise((done) => {
          addEventListener("hashchange", () => setTimeout(done), { once: true });
          // A browser refuses a page that changes its address too often.
          setTimeout(() => Object.assign(location, { hash: address }), 110);
        });
        if (document.querySelector("main .notice, .empty")) found.push(address);
      }
      return found;
    }, links);
    expect(differing).toEqual([]);
  }, 300_000);

  it("says why a renamed file has no history, where it has none", async () => {
    const { page, press, space } = await practising(open);
    await press("Show solution");
    await page.text(".verdict").toContain("Not answered");
    const isFirefox = await page.evaluate(() => navigator.userAgent.includes("Firefox"));
    await page.text(".backup").toContain(isFirefox ? "rename or move" : "no backup yet");
    const first = await page.driver.getCurrentUrl();
    space.write("out/renamed.html", space.read("out/practice.html"));
    await page.driver.get(first.replace(/[^/]*\.html.*/, "renamed.html#/history"));
    if (isFirefox) {
      await page.click("nav a");
      await page.text(".reminder").toContain("renamed or moved shows an empty history");
    } else await page.text(".factors .figure").toBe("1");
    await page.driver.get(first);
  }, 120_000);
});
