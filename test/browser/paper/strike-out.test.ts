import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { renderPaper } from "../../../src/index.js";
import { choice, computer, describeInBrowser, save, start } from "../../support/browser.js";
import { inProject, workspace } from "../../support/command.js";
import { QUIZ } from "../../support/exams.js";
import { button, textOf, violationsOf } from "../../support/practice.js";
import { examOf, picker } from "../../support/toys.js";

const exam = examOf(picker(), [{ type: "choice" }, { type: "multiple" }]);
const strike = (page, question, letter) =>
  button(page.locator(`#question-${question}`), `Strike out ${letter}`);
const struck = (page) => page.locator(".struck .letter").allTextContents();
const savedSheet = async (page) => JSON.parse(readFileSync(await (await save(page)).path(), "utf8"));

async function started() {
  const { write, at } = workspace();
  write("paper.html", renderPaper(exam, "A"));
  const page = await (await computer()).open(at("paper.html"));
  await start(page);
  return page;
}

describeInBrowser("striking out on a paper", () => {
  it("works by button and by key, lasts over a reload, and is neither handed in nor printed", async () => {
    const page = await started();
    const { savedAt: _, ...before } = await savedSheet(page);
    const printed = async () => {
      await page.emulateMedia({ media: "print" });
      const picture = await page.locator("#question-1").screenshot();
      await page.emulateMedia({ media: "screen" });
      return picture;
    };
    const plain = await printed();
    await strike(page, 1, "B").click();
    await strike(page, 1, "C").click();
    await choice(page, 1, "A").press("Shift+C");
    await choice(page, 2, "A").press("Shift+E");
    await page.reload();
    expect(await struck(page)).toEqual(["B", "E"]);
    expect(await violationsOf(page)).toEqual([]);
    expect(await savedSheet(page)).toEqual({ ...before, savedAt: expect.any(String) });
    expect((await printed()).equals(plain)).toBe(true);
  });

  it("never changes an answer, and never shows a chosen letter as struck", async () => {
    const page = await started();
    for (const question of [1, 2]) {
      await strike(page, question, "B").click();
      await choice(page, question, "B").check();
      await strike(page, question, "B").click();
      await textOf(page, `#question-${question} [role=status]`).toMatch(/^You have chosen B/);
    }
    expect([await struck(page), (await savedSheet(page)).answers]).toEqual([[], { 1: "B", 2: ["B"] }]);
    await choice(page, 1, "B").press("ArrowDown");
    expect(await struck(page)).toEqual(["B"]);
  });

  it("works, as does the spreadsheet, in templates from before either", async () => {
    const { write, run, at } = workspace();
    write("e.json", JSON.stringify({ ...QUIZ, spreadsheet: true }));
    const made = run(
      "generate",
      "e.json",
      "--out",
      "e",
      "--templates",
      inProject("test/fixtures/first-templates"),
    );
    expect(made.stderr).toBe("");
    const page = await (await computer()).open(at("e/student/A.html"));
    await start(page);
    await strike(page, 1, "B").click();
    expect(await struck(page)).toEqual(["B"]);
    await button(page, "Spreadsheet").click();
    await page.getByRole("grid").pressSequentially("=6*7\n");
    await textOf(page, "#cell-A1").toBe("42");
  });
});
