// Drives the practice page, as the built command writes it.
import { readFileSync } from "node:fs";
import axe from "axe-core";
import { expect } from "vitest";
import { itemOf } from "../../src/practice/question-code.js";
import { computer } from "./browser.js";
import { workspace } from "./command.js";
import { catalogue } from "./students.js";

/** `course` starts the name of the syllabus to choose, where the page asks. */
export async function practising({
  flags = [],
  course = "Reliability",
  options = {},
  prepare = () => {},
  space = workspace(),
} = {}) {
  expect(space.run("practice", ...flags).status).toBe(0);
  const { context, open } = await computer(options);
  context.on("dialog", (dialog) => dialog.accept());
  await prepare(context);
  const tab = async () => {
    const page = await open(space.at("out/practice.html"));
    await page.locator("h1").waitFor();
    if (course && (await page.locator(".syllabi").count()) > 0)
      await button(page, new RegExp(`^${course}`)).click();
    return page;
  };
  return { context, space, tab, page: await tab() };
}

export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
export const link = (page, name) => page.getByRole("link", { name, exact: typeof name === "string" });
export const textOf = (page, selector) =>
  expect.poll(() => page.locator(selector).first().innerText(), { timeout: 20_000 });
export const codeIn = (page) =>
  page
    .waitForFunction(() => /#\/practice\/([^?]+)/.exec(location.hash)?.[1])
    .then((code) => code.jsonValue());
export const shownItem = async (page) => itemOf(catalogue, await codeIn(page));

export function visit(page, address) {
  return page.evaluate(
    (hash) =>
      new Promise((done) => {
        addEventListener("hashchange", () => requestAnimationFrame(done), { once: true });
        location.hash = hash;
      }),
    address,
  );
}

/** Enters the key, or else a wrong answer. */
export async function enter(page, item, isRight = true) {
  if (item.type === "numeric")
    return page.locator("#typed").fill((isRight ? item.key : item.key + 1 + 10 * item.tolerance).toFixed(9));
  if (item.type === "matching") {
    for (const [i, key] of item.key.entries()) {
      const letter = isRight ? key : key === "A" ? "B" : "A";
      await page.locator(".match").nth(i).locator(`input[value="${letter}"]`).check();
    }
    return;
  }
  const letters = isRight ? [item.key].flat() : [[..."ABCDE"].find((letter) => !item.key.includes(letter))];
  for (const letter of letters) await page.locator(`input[value="${letter}"]`).check();
}

export async function answerShown(page, isRight = true) {
  await enter(page, await shownItem(page), isRight);
  await button(page, "Check answer").click();
  await page.locator(".verdict").waitFor();
}

export async function exported(page, name = "Export history") {
  if (name === "Export history") await link(page, "History").click();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path(), "utf8");
}

export const entriesIn = (text, kind) => JSON.parse(text).entries.filter((entry) => entry.kind === kind);
export const storedIn = (page, kind) =>
  page.evaluate(
    (prefix) =>
      Object.entries(localStorage)
        .filter(([key]) => key.startsWith(prefix))
        .map(([, text]) => JSON.parse(text)),
    `examsmith-history/1/${kind}`,
  );

export async function violationsOf(page) {
  await page.evaluate(`window.axe || eval(${JSON.stringify(axe.source)}), 0`);
  return page.evaluate(async () => [
    ...(await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`),
    ...(document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : []),
  ]);
}
