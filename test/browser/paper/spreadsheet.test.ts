import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { generate, renderPaper } from "../../../src/index.js";
import { computer, describeInBrowser, save, start } from "../../support/browser.js";
import { workspace } from "../../support/command.js";
import { QUIZ, quiz } from "../../support/exams.js";
import { openSpreadsheet, paperWithSpreadsheet, press, shown } from "../../support/paper-spreadsheet.js";
import { button, textOf } from "../../support/practice.js";

it("a paper carries the spreadsheet only where its blueprint asks for it", () => {
  const [without, withIt] = [{}, { spreadsheet: true }].map((changes) => renderPaper(quiz({}, changes), "A"));
  expect(without).not.toMatch(/var packedSpreadsheet|\.formula-bar|<li[^>]*>A scratch/);
  expect(withIt).toMatch(/<li[^>]*>A scratch/);
  expect(withIt.length - without.length).toSatisfy((bytes) => bytes > 50_000 && bytes < 150_000);
  expect(generate("mas-i", { seed: "s" }).spreadsheet).toBe(true);
});

it("an exam whose blueprint has gained a spreadsheet is repeated and extended in place", () => {
  const { write, run, read, filesIn } = workspace();
  const generateWith = (changes, ...flags) => {
    write("e.json", JSON.stringify({ ...QUIZ, ...changes }));
    return run("generate", "e.json", "--seed", "s", "--out", "e", ...flags).status;
  };
  const changes = { spreadsheet: true };
  expect([
    generateWith({}),
    generateWith(changes),
    generateWith(changes, "--variants", "3", "--force"),
  ]).toEqual([0, 0, 0]);
  expect(JSON.parse(read("e/instructor/key.json")).spreadsheet).toBe(true);
  expect(filesIn("e").filter((name) => name.startsWith("replaced"))).toEqual([]);
});

describeInBrowser("a paper's spreadsheet", () => {
  it("stands beside the question, keeps even an unfinished entry, and is neither handed in nor printed", async () => {
    const page = await paperWithSpreadsheet();
    await press(page, '"31337" Enter "=a1+1"');
    await page.locator(".typed").fill("0.5");
    const [question, drawer] = [
      await page.locator("main").boundingBox(),
      await page.locator("#spreadsheet").boundingBox(),
    ];
    expect(question.x + question.width).toBeLessThanOrEqual(drawer.x);
    await page.reload();
    await openSpreadsheet(page);
    expect(await shown(page, "A1 A2")).toEqual(["31337", "31338"]);
    const sheet = readFileSync(await (await save(page)).path(), "utf8");
    expect([JSON.parse(sheet).answers, sheet.includes("31337")]).toEqual([{ 1: 0.5 }, false]);
    await page.emulateMedia({ media: "print" });
    expect(await page.locator("#spreadsheet").isVisible()).toBe(false);
  });

  it("is hidden in the break, and empty for another student", async () => {
    const page = await paperWithSpreadsheet();
    page.on("dialog", (dialog) => dialog.accept());
    await press(page, '"31337" Enter');
    await button(page, "Break").click();
    expect(await page.locator("#spreadsheet:visible, #open-spreadsheet:visible").count()).toBe(0);
    await page.locator("#end-break").click();
    await openSpreadsheet(page);
    expect(await shown(page, "A1")).toEqual(["31337"]);
    await page.getByText("Does another student").click();
    await page.locator("#afresh").click();
    expect(await page.evaluate(() => Object.values(localStorage).join())).not.toContain(
      "examsmith-spreadsheet",
    );
    await start(page, "s2");
    await openSpreadsheet(page);
    expect([await shown(page, "A1"), await button(page, "Undo").isDisabled()]).toEqual([[""], true]);
  });

  it("leaves Save in sight in a MAS-I paper at every width", async () => {
    const { write, at } = workspace();
    write("paper.html", renderPaper(generate("mas-i", { seed: "s" }), "A"));
    const page = await (await computer()).open(at("paper.html"));
    await start(page);
    await openSpreadsheet(page);
    for (const width of [320, 375, 640, 900, 1152, 1280, 1480]) {
      await page.setViewportSize({ width, height: 800 });
      const [bar, save] = [
        await page.locator(".bar").boundingBox(),
        await page.locator(".bar .save").boundingBox(),
      ];
      expect(save.x + save.width, `at ${width} pixels`).toBeLessThanOrEqual(bar.width);
    }
  });

  it("stays in step with another tab", async () => {
    const page = await paperWithSpreadsheet();
    const other = await page.context().newPage();
    await other.goto(page.url());
    await openSpreadsheet(other);
    await press(other, '"5" Enter');
    await textOf(page, "#cell-A1").toBe("5");
  });

  it("works, and warns, where storage is blocked", async () => {
    const page = await paperWithSpreadsheet({}, () => {
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    });
    await press(page, '"=2^10" Enter');
    expect(await shown(page, "A1")).toEqual(["1024"]);
    await textOf(page, ".spreadsheet [role=alert]").toMatch(/not keeping the spreadsheet/);
  });
});
