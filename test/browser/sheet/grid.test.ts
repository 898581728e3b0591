import { expect, it } from "vitest";
import { describeInBrowser } from "../../support/browser.js";
import { cell, paperWithSpreadsheet, press, shown } from "../../support/paper-spreadsheet.js";
import { button, textOf, violationsOf } from "../../support/practice.js";

const formulaOf = (page) => page.getByLabel("Formula bar").inputValue();
const selected = (page) => page.getByLabel("Selected cells").inputValue();
const focused = (page) => page.evaluate(() => document.activeElement.getAttribute("aria-label"));
const STATUS = ".spreadsheet [role=status]";
const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };

async function centreOf(target) {
  const { x, y, width, height } = await target.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function drag(page, from, to) {
  await page.mouse.move(...Object.values(await centreOf(from)));
  await page.mouse.down();
  await page.mouse.move(...Object.values(await centreOf(to)), { steps: 4 });
  await page.mouse.up();
}

describeInBrowser("the spreadsheet's grid", () => {
  it("is typed in, filled and undone by the keyboard", async () => {
    const page = await paperWithSpreadsheet();
    await press(page, '"1" Tab "10" Enter "2" Tab "20" Enter "3" Tab "30" ArrowRight Control+ArrowUp');
    await press(page, '"=" ArrowLeft "*" ArrowLeft ArrowLeft "/sum(a1:a3" F4 Enter ArrowUp');
    expect(await formulaOf(page)).toBe("=B1*A1/SUM($A$1:$A$3)");
    await press(page, "Shift+ArrowDown Shift+ArrowDown Control+d");
    expect(await shown(page, "C1 C2 C3")).toEqual(["1.66666667", "6.66666667", "15"]);
    await textOf(page, STATUS).toBe("Sum 23.3333333333, average 7.77777777778, count 3");
    await press(
      page,
      'Delete Control+z Control+z Control+y Control+Home F2 ArrowLeft "4" Enter "lost" Escape',
    );
    expect(await shown(page, "A1 A2 C3")).toEqual(["41", "2", "1.95652174"]);
  });

  it("lets the keyboard out at the side and by Escape", async () => {
    const page = await paperWithSpreadsheet();
    await press(page, "Shift+Tab");
    expect(await focused(page)).toBe("Formula bar");
    await press(page, "Shift+Tab");
    expect(await focused(page)).toBe("Selected cells");
    await press(page, '"z1000" Enter "7" Enter');
    expect(await cell(page, "Z1000").textContent()).toBe("7");
    await press(page, "Escape");
    expect(await page.locator(":focus").textContent()).toBe("Spreadsheet");
    expect(await page.getByRole("grid").isVisible()).toBe(false);
  });

  it("selects, points and continues a series by the mouse", async () => {
    const page = await paperWithSpreadsheet();
    await press(page, '"1" Enter "2" Enter');
    await drag(page, cell(page, "A1"), cell(page, "A2"));
    await drag(page, page.locator(".fill-handle"), cell(page, "A5"));
    await cell(page, "B1").dblclick();
    await press(page, '"=sum("');
    await drag(page, cell(page, "A1"), cell(page, "A5"));
    await press(page, '")*"');
    await cell(page, "A3").click();
    await cell(page, "A2").click();
    await press(page, "Enter ArrowUp");
    expect(await formulaOf(page)).toBe("=SUM(A1:A5)*A2");
    await page.locator(".fill-handle").dblclick();
    expect(await shown(page, "A5 B1 B4 B6")).toEqual(["5", "30", "45", ""]);
    await page.getByRole("columnheader", { name: "B" }).click();
    expect(await selected(page)).toBe("B1:B1000");
  });

  it("copies formulas, moves cells, and pastes values or a question's table", async () => {
    const page = await paperWithSpreadsheet();
    await page.evaluate(() => getSelection().selectAllChildren(document.querySelector(".question table")));
    await page.locator(".question").press("Control+c");
    await cell(page, "A1").click();
    await press(page, "Control+v");
    expect(await shown(page, "A1 A2 B2 A3 B3")).toEqual(["Loss", "1250", "0.25", "-3", "-1000.5"]);
    await page.evaluate(() => getSelection().selectAllChildren(document.querySelector("tr + tr td + td")));
    await page.locator(".question").press("Control+c");
    await cell(page, "D1").click();
    await press(page, '"=2*" Control+v Enter');
    expect(await shown(page, "D1")).toEqual(["-2001"]);
    await cell(page, "C2").click();
    await press(page, '"=a2*b2" Enter ArrowUp Control+c ArrowDown Control+v ArrowDown Control+Shift+v');
    expect([await formulaOf(page), ...(await shown(page, "C3"))]).toEqual(["312.5", "3001.5"]);
    await cell(page, "A2").click();
    await press(page, "Control+x Control+ArrowDown ArrowDown Control+v");
    await cell(page, "C2").click();
    expect([await formulaOf(page), ...(await shown(page, "A2 A4"))]).toEqual(["=A4*B2", "", "1250"]);
  });

  it("lists its functions, explains an error, and keeps markup as text", async () => {
    const page = await paperWithSpreadsheet();
    await press(page, '"<img src=x>" Enter');
    await button(page, "Functions").click();
    expect(await violationsOf(page)).toEqual([]);
    await press(page, '"gammaln" Tab Enter');
    await textOf(page, STATUS).toBe("GAMMALN(number)");
    expect(await violationsOf(page)).toEqual([]);
    await press(page, '"a1" Enter ArrowUp');
    await textOf(page, STATUS).toBe("#VALUE! The text “<img src=x>” stands where a number is needed.");
    expect(await shown(page, "A1")).toEqual(["<img src=x>"]);
    await button(page, "Clear").click();
    expect(await shown(page, "A1 A2")).toEqual(["", ""]);
    await button(page, "Undo").click();
    expect([await shown(page, "A2"), await violationsOf(page)]).toEqual([["#VALUE!"], []]);
  });

  it("is used by touch on a phone", async () => {
    const page = await paperWithSpreadsheet(PHONE);
    await cell(page, "A1").tap();
    await press(page, '"4" Enter "=2*"');
    await cell(page, "A1").tap();
    await press(page, "Enter");
    await cell(page, "A2").tap();
    const touch = await page.context().newCDPSession(page);
    const [from, to] = [await centreOf(cell(page, "A2")), await centreOf(cell(page, "A4"))];
    for (const [type, ...touchPoints] of [["touchStart", from], ["touchMove", to], ["touchEnd"]])
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints });
    await expect.poll(() => selected(page)).toBe("A2:A4");
    await button(page, "Fill down").click();
    expect([await shown(page, "A2 A4"), await violationsOf(page)]).toEqual([["8", "32"], []]);
  });
});
