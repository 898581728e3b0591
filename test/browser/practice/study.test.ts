import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parse, stringify } from "yaml";
import { MINUTE } from "../../../src/practice/time.js";
import { describeInBrowser } from "../../support/browser.js";
import { inProject, workspace } from "../../support/command.js";
import {
  answerShown,
  button,
  codeIn,
  enter,
  exported,
  link,
  practising,
  shownItem,
  storedIn,
  textOf,
  violationsOf,
  visit,
} from "../../support/practice.js";
import { lessons, masI, START } from "../../support/students.js";

const STORMS = "poisson-counts/probability:range/l";
const candidate = (more = {}) => practising({ course: "MAS-I", ...more });
const atNine = (context) => context.clock.setFixedTime(START);
const valuesOf = ({ steps }) => steps.flatMap(({ value }) => value ?? []);

describeInBrowser("the syllabus", () => {
  it("is asked for once, and then decides the topics, cards and mocks", async () => {
    const { page } = await practising({ course: null });
    expect(await page.locator(".syllabi b").allInnerTexts()).toEqual(["MAS-I", "Reliability course"]);
    await button(page, /^MAS-I/).click();
    await page.reload();
    await page.locator("#prompt").waitFor();
    const shown = async (screen, pattern) => {
      await link(page, screen).click();
      await page.locator(`[aria-current]:text-is("${screen}")`).waitFor();
      return pattern.test(await page.locator("main").innerText());
    };
    const seen = async () => [
      await shown("Readiness", /Life testing/),
      await shown("Formulas", /Birnbaum importance/),
      await shown("Exam", /Reliability theory/),
      await shown("Lessons", /Generalized linear models/),
    ];
    expect(await seen()).toEqual([false, false, false, true]);
    await page.getByLabel("Syllabus").selectOption("reliability");
    expect(await seen()).toEqual([true, true, true, false]);
  });

  it("is not asked for where the command fixed it, or before a link's question", async () => {
    const fixed = await practising({ flags: ["--syllabus", "mas-i"], course: null });
    expect(masI.tasks.has((await codeIn(fixed.page)).split(":")[0])).toBe(true);
    expect(await fixed.page.getByLabel("Syllabus").count()).toBe(0);
    const { page } = await practising({ course: null });
    await visit(page, `#/practice/${STORMS}`);
    await button(page, "Skip").click();
    await textOf(page, "h1").toBe("What are you studying for?");
  });

  it("can be an instructor's bank, with its own lesson and card", async () => {
    const space = workspace();
    space.run("init", "bank");
    const { page } = await practising({ space, flags: ["--bank", "bank"], course: "Your instructor" });
    await link(page, "Formulas").click();
    await textOf(page, ".formula h3").toBe("Two parts in parallel");
    await link(page, "Lessons").click();
    expect(await page.locator(".rows a").allInnerTexts()).toEqual(["Redundancy"]);
    await link(page, "Redundancy").click();
    await textOf(page, ".example").toContain("Two independent pumps");
    await button(page, "Practise this lesson").click();
    expect(await codeIn(page)).toMatch(/^(two-pumps|cooling-loop)\//);
  });
});

describeInBrowser("a lesson", () => {
  it("is reached from its question, as help, and has examples with new numbers", async () => {
    const { page } = await candidate();
    await visit(page, `#/practice/${STORMS}`);
    await link(page, "Lesson: Counts and waiting times").click();
    const example = await page.locator(".example").first().innerText();
    await button(page, "New numbers").first().click();
    await textOf(page, ".example").not.toBe(example);
    await button(page, "Practise this lesson").scrollIntoViewIfNeeded();
    await expect.poll(() => storedIn(page, "read")).toMatchObject([{ id: "poisson-counts-and-waits" }]);
    await link(page, "Back to your question").click();
    await answerShown(page);
    await textOf(page, ".verdict").toMatch(/^Correct, with help/);
  });

  it("stands in a manual with all the others, each example worked, in fonts that the page holds", async () => {
    const { page } = await candidate();
    const titles = new Set();
    for (const course of ["mas-i", "reliability"]) {
      await page.getByLabel("Syllabus").selectOption(course);
      await link(page, "Lessons").click();
      await link(page, "Print as a manual").click();
      await page.locator(".manual .primary:enabled").waitFor({ timeout: 120_000 });
      for (const title of await page.locator(".chapter > h2").allTextContents())
        titles.add(title.replace(/^\d+\. /, ""));
      expect(
        await page
          .locator(".manual .notice, .manual :is(.mathfrak, .mathsf, .mathscr, .mathtt, .texttt, .textsf)")
          .count(),
      ).toBe(0);
    }
    expect(titles).toEqual(new Set(lessons.map(({ title }) => title)));
  }, 300_000);
});

describeInBrowser("guided steps", () => {
  it("follow a hint, by keyboard, show no value before it is found, and make the answer an aided one", async () => {
    const { page } = await candidate();
    await visit(page, `#/practice/${STORMS}`);
    const item = await shownItem(page);
    expect(await button(page, "Step by step").count()).toBe(0);
    for (const key of "hs") await page.keyboard.press(key);
    await page.keyboard.type("-77\n");
    await textOf(page, ".asked .complaint").toContain("That is not it");
    await page.keyboard.press("Control+a");
    for (const value of valuesOf(item).map((one) => String(Number(one.toFixed(4))))) {
      expect(await page.locator(".guided").textContent()).not.toContain(value);
      await page.keyboard.type(`${value}\n`);
      await textOf(page, ".guided").toContain(value);
    }
    await page.reload();
    await textOf(page, ":focus").toContain("Now give your answer");
    for (const key of [item.key.toLowerCase(), "Enter"]) await page.keyboard.press(key);
    await textOf(page, ".verdict").toMatch(/^Correct, with help/);
    expect(await storedIn(page, "answer")).toMatchObject([{ hinted: true, help: ["hint", "steps"] }]);
  });
});

describeInBrowser("Find my mistake", () => {
  it("names the step and the method, which the log then asks again with new numbers", async () => {
    const { page } = await candidate();
    await visit(page, `#/practice/${STORMS}`);
    const { params, mistakes } = await shownItem(page);
    await button(page, "Show solution").click();
    await button(page, "Find my mistake").click();
    await page
      .getByLabel("Your result")
      .fill(mistakes.find(({ id }) => id === "one-period").value.toFixed(4));
    await page.locator(".finder fieldset input").first().fill(String(params.rate));
    await page.keyboard.press("Enter");
    await textOf(page, ".findings").toMatch(
      /first step that went wrong.*The rate is constant.*only slip.*Uses the rate as the mean/s,
    );
    await link(page, "Mistakes").click();
    await textOf(page, ".rows").toContain("The wrong length of time");
    await button(page, /^Ask again/).click();
    expect(await codeIn(page)).toMatch(/^poisson-counts\/probability:range\/\w\w+$/);
    await answerShown(page);
    await link(page, "Mistakes").click();
    await textOf(page, ".rows").toContain("Put right");
  });
});

describeInBrowser("the plan", () => {
  it("keeps its date in the history, and leads to the day's work", async () => {
    const { page } = await candidate({ prepare: atNine, options: { timezoneId: "UTC" } });
    await link(page, "Plan").click();
    await page.getByLabel("Exam date").fill("2027-04-15");
    await page.reload();
    await textOf(page, "main [role=status]:not(:empty)").toMatch(/^100 days to go/);
    await button(page, /^Start Practise/)
      .first()
      .click();
    await answerShown(page);
    await link(page, "Plan").click();
    await textOf(page, ".jobs").toMatch(/\b1 of \d/);
    expect(JSON.parse(await exported(page))).toMatchObject({
      version: 2,
      entries: expect.arrayContaining([
        expect.objectContaining({ kind: "goal", id: "mas-i", day: "2027-04-15" }),
      ]),
    });
  });
});

describeInBrowser("a mock", () => {
  it("has a spreadsheet, and ends with its domains, times and what to study", async () => {
    const { page, context } = await candidate({ prepare: atNine });
    await link(page, "Exam").click();
    await button(page, /^Start MAS-I/).click();
    await button(page, "Spreadsheet").click();
    await page.keyboard.type("2\n=fact(a1+2)\n");
    await textOf(page, "#spreadsheet").toContain("24");
    expect(await storedIn(page, "response")).toEqual([]);
    await page.keyboard.press("Escape");
    for (const [minutes, move] of [
      [2, () => page.reload()],
      [9, () => link(page, "Next").click()],
      [10, () => link(page, "Review").click()],
    ]) {
      await page.locator("#prompt").waitFor();
      await context.clock.setFixedTime(START + minutes * MINUTE);
      await move();
      await page.waitForTimeout(100);
    }
    await button(page, "Finish and mark").click();
    await textOf(page, ".scores").toMatch(
      /Probability models\s+0 of 11.*Statistics\s+0 of 11.*linear models\s+0 of 23/s,
    );
    expect((await page.locator("main time").allInnerTexts()).slice(0, 3)).toEqual([
      "slow 9:00",
      "1:00",
      "0:00",
    ]);
    await page.locator("section:has(h2:text-is('What to study next')) a").first().click();
    await page.locator(".lesson .example").first().waitFor();
  });
});

describeInBrowser("a backup", () => {
  it("is asked for after 25 answers, and no more once it is made", async () => {
    const { page } = await candidate();
    await link(page, "Quiz").click();
    await page.getByLabel("Questions").fill("25");
    await button(page, "Start the quiz").click();
    await link(page, "Review").click();
    await button(page, "Finish and mark").click();
    await link(page, "Practice").click();
    await textOf(page, ".reminder").toContain("25 answers");
    await exported(page, "Back up now");
    await textOf(page, ".backup").toContain("Last backup");
    expect(await page.locator(".reminder").count()).toBe(0);
  });
});

/** Goes through the screens that teach, and calls `look` at each. */
async function tour(page, look, say = (english) => english) {
  const press = async (english) => {
    await page
      .locator(`button:text-is("${say(english)}")`)
      .first()
      .click();
    await look();
  };
  await look();
  await page.locator(".syllabi button").first().click();
  await visit(page, `#/practice/${STORMS}`);
  for (const name of ["Hint", "Step by step", "Check value", "Show this value"]) await press(name);
  await enter(page, await shownItem(page), false);
  for (const name of ["Check answer", "Find my mistake"]) await press(name);
  await page.keyboard.type("0.3796\n");
  await look();
  for (const screen of [
    "plan",
    "mistakes",
    "lessons",
    "lessons/poisson-counts-and-waits",
    "readiness",
    "history",
    "cards",
    "exam",
    "quiz",
  ]) {
    await visit(page, `#/${screen}`);
    await look();
  }
  await press("Start the quiz");
  await page.locator(".sitting-bar a").click();
  await press("Finish and mark");
  await press("Spreadsheet");
}

describeInBrowser("the screens that teach", () => {
  it.each([
    ["light", 1280],
    ["dark", 360],
  ])("have no axe-core violation in %s at %i pixels", async (colorScheme, width) => {
    const { page } = await practising({
      course: null,
      options: { colorScheme, viewport: { width, height: 800 } },
    });
    const found = [];
    await tour(page, async () => found.push(...(await violationsOf(page))));
    expect(found).toEqual([]);
  });

  it("take every control's words from a translated words.yaml", async () => {
    const { format, version, language, direction, ...english } = parse(
      readFileSync(inProject("templates/words.yaml"), "utf8"),
    );
    const marked = (phrase) => `«${phrase}»`;
    const space = workspace();
    space.write(
      "w.yaml",
      stringify({
        language: "fr",
        ...Object.fromEntries(Object.entries(english).map(([id, phrase]) => [id, marked(phrase)])),
      }),
    );
    const { page } = await practising({ space, flags: ["--words", "w.yaml"], course: null });
    const left = new Set();
    const FUNCTION = /^[A-Z.\d]+\(/;
    const CONTROLS =
      "button:not(.strike, .link), .masthead a, option, label:not(.value *, .choice), summary, .scores thead th, dt.caption, .aside, .verdict, .backup, .keys, .jobs h3";
    const look = async () => {
      for (const text of await page.locator(CONTROLS).allTextContents())
        if (/[a-z]{3}/.test(text) && !FUNCTION.test(text) && !text.includes("«")) left.add(text);
    };
    await tour(page, look, marked);
    expect([...left].filter((text) => !masI.topics.some(({ title }) => title === text))).toEqual([]);
    expect(await page.locator("html").getAttribute("lang")).toBe("fr");
  });
});
