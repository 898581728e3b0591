import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { describeInBrowser } from "../../support/browser.js";
import { inProject } from "../../support/command.js";
import {
  answerShown,
  button,
  entriesIn,
  exported,
  link,
  practising,
  storedIn,
  textOf,
} from "../../support/practice.js";

const stored = readFileSync(inProject("test/fixtures/v1/history.json"), "utf8");

async function importing(page, text) {
  await link(page, "History").click();
  await page
    .locator("[type=file]")
    .setInputFiles({ name: "h.json", mimeType: "application/json", buffer: Buffer.from(text) });
}

describeInBrowser("the history", () => {
  it("moves whole to another computer, with a note as plain text", async () => {
    const [here, there] = [(await practising()).page, (await practising()).page];
    await answerShown(here);
    await button(here, "Note").click();
    await here.getByLabel("Your note").fill('<img src=x onerror="alert(1)"> é');
    const text = await exported(here);
    await importing(there, text);
    await textOf(there, "[role=status]").toBe("Imported h.json: 2 new, 0 already here.");
    await there.reload();
    await textOf(there, ".own-words").toBe('<img src=x onerror="alert(1)"> é');
    expect(await exported(there)).toBe(text);
  });

  it("shows the progress, mistakes and sittings of a version 1 file", async () => {
    const { page } = await practising();
    await importing(page, stored);
    await textOf(page, "main").toMatch(
      /frequent mistakes.*Treats the cross link as certain to work.*Flagged.*Pivot on the cross link.*3 of 100/s,
    );
    expect(await page.locator(".progress circle").count()).toBeGreaterThan(0);
  });

  it("is not changed by a damaged import", async () => {
    const { page } = await practising();
    await answerShown(page);
    const before = await storedIn(page, "");
    for (const [damaged, cause] of [
      [stored.slice(0, -40), /cut short/],
      [stored.replace('"how":"handed-in"', '"how":5'), /entry \d+: The history is damaged/],
    ]) {
      await importing(page, damaged);
      await textOf(page, "[role=status]").toMatch(cause);
      await textOf(page, "[role=status]").toMatch(/Nothing was changed\.$/);
      expect(await storedIn(page, "")).toEqual(before);
    }
  });

  it("loses nothing between two tabs, and each follows the other", async () => {
    const { page, tab } = await practising();
    const other = await tab();
    for (let i = 0; i < 3; i++)
      await Promise.all(
        [page, other].map(async (one) => {
          await answerShown(one);
          await button(one, "Next question").click();
        }),
      );
    await link(page, "History").click();
    await answerShown(other);
    await textOf(page, ".factors .figure").toBe("7");
    expect(entriesIn(await exported(page), "answer")).toHaveLength(7);
  });

  it("warns when storage is full, keeps the answer, and stores it once there is room", async () => {
    const { page } = await practising();
    await page.evaluate(() => {
      for (let size = 2 ** 22, i = 0; size >= 1; i++)
        try {
          localStorage.setItem(`x${i}`, "x".repeat(size));
        } catch {
          size = Math.floor(size / 2);
        }
    });
    await answerShown(page);
    await textOf(page, ".warnings").toContain("storage is full");
    expect(entriesIn(await exported(page, "Export now"), "answer")).toHaveLength(1);
    await page.evaluate(() => localStorage.removeItem("x0"));
    await button(page, "Flag").click();
    await textOf(page, ".warnings").toBe("");
    expect(await storedIn(page, "answer")).toHaveLength(1);
  });

  it("warns from the start when storage is blocked, and still works and exports", async () => {
    const block = () =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      });
    const { page } = await practising({ prepare: (context) => context.addInitScript(block) });
    await textOf(page, ".warnings").toContain("not keeping your history");
    await answerShown(page);
    expect(entriesIn(await exported(page), "answer")).toHaveLength(1);
  });

  it("leaves a record that it cannot read, and deletes only its own", async () => {
    const { page } = await practising();
    await answerShown(page);
    await page.evaluate(() =>
      Object.assign(localStorage, { "examsmith-history/1/answer/x": "{", "examsmith-attempt/1/a": "B" }),
    );
    await link(page, "History").click();
    await page.reload();
    await textOf(page, ".notice").toContain("cannot read 1 stored record");
    await textOf(page, ".factors .figure").toBe("1");
    await button(page, "Delete history").click();
    expect(await page.evaluate(() => Object.keys(localStorage).sort())).toEqual([
      "examsmith-attempt/1/a",
      "examsmith-settings/1",
    ]);
  });
});
