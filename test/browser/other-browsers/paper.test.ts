import { expect, it } from "vitest";
import { grade, renderPaper } from "../../../src/index.js";
import { ITEM_TYPES } from "../../../src/item/item.js";
import { workspace } from "../../support/command.js";
import { file } from "../../support/exams.js";
import { describeInOtherBrowsers, Key } from "../../support/other-browsers.js";
import { drawPicks, examOf, MATCH, PICK, TABLED, toyWith } from "../../support/toys.js";

const toy = toyWith({ echo: TABLED, pick: PICK, match: MATCH }, drawPicks);
const ASKS = { multiple: "pick", hotspot: "pick", matching: "match" };
const exam = {
  ...examOf(
    toy,
    ITEM_TYPES.map((type) => ({ generator: "toy", type, ask: ASKS[type] ?? "echo" })),
  ),
  spreadsheet: true,
};
const [{ questions }] = exam.variants;

async function answer(page, { question, type, key }) {
  const part = `#question-${question}`;
  if (type === "hotspot") await page.click(`${part} .spot[data-choice="${key}"]`);
  else if (type === "numeric") {
    await page.click(`${part} .typed`);
    await page.type(String(key));
  } else {
    for (const [row, letter] of [...key].entries())
      await page.click(
        `${part} ${type === "matching" ? `.match:nth-child(${row + 1})` : ""} [value="${letter}"]`,
      );
  }
}

describeInOtherBrowsers("a paper", (open) => {
  async function started() {
    const { write, at } = workspace();
    write("paper.html", renderPaper(exam, "A"));
    const page = await open(at("paper.html"));
    await page.click("[name=id]");
    await page.type("s1", Key.ENTER);
    return page;
  }

  it("keeps answers of every type and what is struck out, and its sheet is graded right", async () => {
    const page = await started();
    for (const question of questions) await answer(page, question);
    const [first, second] = [..."ABCDE"].filter((letter) => letter !== questions[0].key);
    await page.click(`#question-1 [data-strikes="${first}"]`);
    await page.type([Key.SHIFT, second]);
    await page.reload();
    await page.text("#progress").toBe("6 of 6 answered");
    const struck = () =>
      [...document.querySelectorAll(".struck .letter")].map((letter) => letter.textContent);
    expect(await page.evaluate(struck)).toEqual([first, second]);
    const sheet = await page.evaluate(() => document.querySelector("#sheet-text").value);
    expect(grade(exam, [file("sheet.json", sheet)]).students).toMatchObject([{ id: "s1", score: 6 }]);
  });

  it("has a spreadsheet that points, fills, copies and keeps its cells", async () => {
    const page = await started();
    await page.click("#open-spreadsheet");
    await page.click("#cell-A1");
    await page.type("0.9", Key.ENTER, "0.975", Key.ENTER);
    await page.click("#cell-B1");
    await page.type("=norm.s.inv(");
    await page.click("#cell-A1");
    await page.type(Key.ENTER);
    await page.type([Key.CONTROL, "d"]);
    await page.text("#cell-B2").toBe("1.95996398");
    await page.type([Key.CONTROL, "c"], Key.ARROW_DOWN, [Key.CONTROL, "v"]);
    await page.text(".formula-field").toBe("=NORM.S.INV(A3)");
    await page.reload();
    await page.click("#open-spreadsheet");
    await page.text("#cell-B1").toBe("1.28155157");
  });

  it("pastes a question's table into the spreadsheet", async () => {
    const page = await started();
    await page.evaluate(() => getSelection().selectAllChildren(document.querySelector(".question table")));
    await page.type([Key.CONTROL, "c"]);
    await page.click("#open-spreadsheet");
    await page.click("#cell-A1");
    await page.type([Key.CONTROL, "v"]);
    await page.text(".cells [aria-rowindex='3']").toBe("212500.25");
    await page.text(".cells [aria-rowindex='4']").toBe("3-3-1000.5");
  });
});
