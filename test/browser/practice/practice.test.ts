import { expect, it } from "vitest";
import { CARDS } from "../../../generators/cards.generated.js";
import { codeFor } from "../../../src/practice/pick.js";
import { fingerprintOf, itemOf } from "../../../src/practice/question-code.js";
import { MINUTE } from "../../../src/practice/time.js";
import { describeInBrowser } from "../../support/browser.js";
import { workspace } from "../../support/command.js";
import {
  answerShown,
  button,
  codeIn,
  enter,
  link,
  practising,
  shownItem,
  storedIn,
  textOf,
  violationsOf,
  visit,
} from "../../support/practice.js";
import { catalogue, START, tasks } from "../../support/students.js";

const BRIDGE = "bridge-reliability/reliability:range/demo";
const sampled = (space, ...args) => JSON.parse(space.run("sample", ...args, "--json").stdout)[0];

describeInBrowser("practice", () => {
  it("shows the command's own item for a seed, and then its solution and the mistake behind a wrong choice", async () => {
    const { page, space } = await practising();
    const sample = sampled(
      space,
      "bridge-reliability",
      "--ask",
      "reliability",
      "--type",
      "range",
      "--seed",
      "demo",
    );
    const { choice, why } = sample.mistakes[0];
    await visit(page, `#/practice/${BRIDGE}`);
    await textOf(page, "article").toContain(sample.stem.slice(0, 60));
    expect(await page.locator(".wording").allInnerTexts()).toEqual(sample.choices.map(({ text }) => text));
    expect(await page.locator(".solution").count()).toBe(0);

    await page.locator(`input[value="${choice}"]`).check();
    await button(page, "Check answer").click();
    await textOf(page, ".verdict").toMatch(
      new RegExp(`^Wrong\\.\\s+Your answer: ${choice}\\s+Key: ${sample.key}$`),
    );
    await textOf(page, ".mistakes").toContain(why);
    await textOf(page, ".solution").toContain(sample.solution.slice(0, 30));
    await page.reload();
    await textOf(page, ".verdict").toContain("Wrong");
  });

  it("draws the same question and key as Node for every ask, in fonts that it holds", async () => {
    const { page } = await practising();
    const links = tasks
      .map((task) => codeFor(task, "same"))
      .map((code) => `#/practice/${code}?v=${fingerprintOf(itemOf(catalogue, code))}`);
    const { differing, lacking } = await page.evaluate(async (addresses) => {
      const [differing, used] = [[], new Set()];
      const go = (hash) =>
        new Promise((done) => {
          addEventListener("hashchange", () => setTimeout(done), { once: true });
          // Chromium ignores a page that changes its address too often.
          setTimeout(() => Object.assign(location, { hash }), 55);
        });
      const noteFonts = () => {
        for (const part of document.querySelectorAll(".katex-html span"))
          used.add(getComputedStyle(part).fontFamily.split(",")[0]);
      };
      for (const address of addresses) {
        await go(address);
        if (document.querySelector(".notice, .empty")) differing.push(address);
        noteFonts();
      }
      await go("#/formulas");
      noteFonts();
      return {
        differing,
        lacking: [...used].filter((family) => ![...document.fonts].some((face) => face.family === family)),
      };
    }, links);
    expect([differing, lacking]).toEqual([[], []]);
  });

  it("says when a link is damaged, or was made from another question", async () => {
    const { page } = await practising();
    await visit(page, `#/practice/${BRIDGE}?v=00000000`);
    await textOf(page, ".notice").toContain("another version");
    await visit(page, "#/practice/bridge-reliabilty/reliability:range/demo");
    await textOf(page, ".empty").toContain('Did you mean "bridge-reliability"?');
  });

  it("gives a link that opens this very question on another computer", async () => {
    const [here, there] = [(await practising()).page, (await practising()).page];
    await button(here, "Copy link").click();
    await there.getByText("Open a link from another computer").click();
    await there.getByLabel("Link to open").fill(await here.getByLabel("Link to this question").inputValue());
    await button(there, "Open").click();
    await textOf(there, "#prompt").toBe(await here.locator("#prompt").innerText());
    expect(await codeIn(there)).toBe(await codeIn(here));
  });

  it("keeps to the filters, and gives another like this with a new seed", async () => {
    const { page } = await practising();
    await page.getByText("All topics").first().click();
    await page.getByLabel("Life testing").check();
    await page.keyboard.press("Escape");
    await button(page, "Mastery").click();
    for (let i = 0; i < 6; i++) {
      expect(await shownItem(page)).toMatchObject({ topic: "life-testing", difficulty: "mastery" });
      await button(page, "Skip").click();
    }
    const code = await codeIn(page);
    await answerShown(page);
    await textOf(page, ".verdict").toMatch(/^Correct\./);
    await button(page, "Another like this").click();
    const next = await codeIn(page);
    expect([next === code, next.split("/", 2)]).toEqual([false, code.split("/", 2)]);
  });

  it("remembers a hint through a reload, and does not mark a number that it cannot read", async () => {
    const { page } = await practising();
    await visit(page, `#/practice/${BRIDGE.replace("range", "numeric")}`);
    await button(page, "Hint").click();
    await page.reload();
    await textOf(page, ".hint").toContain("cross link");
    await page.getByLabel("Answer").fill("0.8.6");
    await page.keyboard.press("Enter");
    await textOf(page, ".echo").toContain("is not a number");
    expect(await storedIn(page, "answer")).toEqual([]);
    await answerShown(page);
    expect(await storedIn(page, "answer")).toMatchObject([{ correct: true, hinted: true }]);
  });

  it("brings a missed ask back with new numbers once it is due", async () => {
    const { page, context } = await practising({ prepare: (browser) => browser.clock.setFixedTime(START) });
    const code = await codeIn(page);
    await answerShown(page, false);
    await page.getByLabel("What to practise").selectOption("missed");
    await textOf(page, ".empty").toContain("comes back in 10 minutes");
    await context.clock.setFixedTime(START + 11 * MINUTE);
    await link(page, "Readiness").click();
    await button(page, "Retry what I missed (1)").click();
    await page.locator("article").waitFor();
    const next = await codeIn(page);
    expect([next === code, next.split("/", 2)]).toEqual([false, code.split("/", 2)]);
  });

  it("can be answered, flagged and left by keyboard alone", async () => {
    const { page } = await practising();
    await visit(page, `#/practice/${BRIDGE}`);
    const { key } = await shownItem(page);
    for (const press of ["h", key.toLowerCase(), `Shift+${key}`]) await page.keyboard.press(press);
    expect(await page.locator(":checked[name=answer]").count()).toBe(0);
    for (const press of [key.toLowerCase(), "f", "Enter"]) await page.keyboard.press(press);
    await textOf(page, ":focus").toContain("Correct, with a hint.");
    await page.keyboard.press("Enter");
    expect(await codeIn(page)).not.toBe(BRIDGE);
    expect(await page.locator("h1:focus").count()).toBe(1);
    expect(await storedIn(page, "flag")).toMatchObject([{ id: BRIDGE, flagged: true }]);
  });
});

describeInBrowser("flashcards and formulas", () => {
  it("come from the same cards, under the same filters, and a forgotten card returns", async () => {
    const { page, context } = await practising({
      flags: ["--topic", "bounds"],
      prepare: (browser) => browser.clock.setFixedTime(START),
    });
    const cards = CARDS.filter(({ topic, importance }) => topic === "bounds" && importance === "essential");
    await link(page, "Formulas").click();
    await button(page, "Essential").click();
    expect(await page.locator(".formula h3").allInnerTexts()).toEqual(cards.map(({ title }) => title));

    await link(page, "Cards").click();
    for (const [i, { front }] of cards.entries()) {
      await textOf(page, ".front").toContain(front.slice(0, 25));
      expect(await page.locator(".back").count()).toBe(0);
      await page.keyboard.press("Space");
      await page.keyboard.press(i === 1 ? "1" : "4");
    }
    await textOf(page, ".empty").toContain("comes back in 1 minute");
    await context.clock.setFixedTime(START + 2 * MINUTE);
    await page.reload();
    await textOf(page, ".front").toBe(cards[1].front);
  });
});

describeInBrowser("an instructor's questions", () => {
  it("are the command's own items, from Markdown and TypeScript, with their images and no path", async () => {
    const space = workspace();
    space.run("init", "bank");
    const { page } = await practising({
      space,
      course: "Your instructor",
      flags: ["--bank", space.at("bank"), "--title", "</script><b>STAT & 410"],
    });
    expect(space.read("out/practice.html")).not.toContain(space.at(""));
    await textOf(page, ".brand").toBe("</script><b>STAT & 410");
    for (const { id } of JSON.parse(space.run("list", "--bank", "bank", "--json").stdout).filter(
      ({ file }) => file,
    )) {
      const sample = sampled(space, id, "--bank", "bank", "--seed", "own");
      await visit(page, `#/practice/${id}/${sample.ask}:${sample.type}/own`);
      expect(await page.locator("svg image").count()).toBe(id === "bathtub-curve" ? 1 : 0);
      await enter(page, sample);
      await button(page, "Check answer").click();
      await textOf(page, ".verdict").toMatch(/^Correct\./);
    }
    await link(page, "Exam").click();
    await button(page, "Start Course questions").click();
    await textOf(page, "h1").toBe("Question 1");
  });
});

describeInBrowser("every screen", () => {
  it.each([
    ["light", 1280],
    ["dark", 360],
  ])("has no axe-core violation in %s at %i pixels", async (colorScheme, width) => {
    const { page } = await practising({ options: { colorScheme, viewport: { width, height: 800 } } });
    const found = [];
    const after = async (step) => {
      await step;
      found.push(...(await violationsOf(page)));
    };
    for (const code of [
      BRIDGE,
      BRIDGE.replace("range", "numeric"),
      "best-upgrade/which:hotspot/1",
      "dual-sets/paths:multiple/1",
    ]) {
      await visit(page, `#/practice/${code}`);
      await after(button(page, "Hint").click());
      await button(page, "Note").click();
      await page.getByLabel("Your note").fill("Again");
      await after(answerShown(page, false));
    }
    await after(page.getByText("All topics").first().click());
    for (const name of ["Quiz", "Readiness", "History", "Cards"]) await after(link(page, name).click());
    await after(button(page, "Show the answer").click());
    await link(page, "Formulas").click();
    await after(button(page, "Extra").click());
    await after(link(page, "Exam").click());
    await button(page, /^Start Reliability theory/).click();
    await page.keyboard.press("f");
    await after(page.keyboard.press("Shift+A"));
    await after(button(page, "Break").click());
    await button(page, "Go back to the exam").click();
    await after(link(page, "Review").click());
    await after(button(page, "Finish and mark").click());
    await after(link(page, /^1a/).click());
    expect(found).toEqual([]);
    expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe(
      colorScheme,
    );
  });
});
