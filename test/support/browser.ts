import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";
import { findBrowser } from "../../src/node/print/find-browser.js";

const executablePath = findBrowser();

let browser = null;

/** A suite that needs Chromium. Without one it is skipped with a note, or fails where one is required. */
export function describeInBrowser(name, suite) {
  if (!executablePath) {
    const note = `No Chromium for "${name}". Put one on the PATH, or set EXAMSMITH_CHROMIUM.`;
    if (process.env.EXAMSMITH_REQUIRE_BROWSER) throw new Error(note);
    process.stderr.write(`Skipped: ${note}\n`);
  }
  describe.skipIf(!executablePath)(name, () => {
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
    });
    afterAll(() => browser?.close());
    suite();
  });
}

/** One student's computer, offline. The test fails if a page throws or asks for anything but itself. */
export async function computer(options = {}, isAllowed = () => false) {
  const context = await browser.newContext({ offline: true, ...options });
  const trouble = [];
  context.on("weberror", (error) => trouble.push(String(error.error())));
  // A refusal that a script catches reaches no log.
  await context.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ blockedURI }) => console.error(`Policy: ${blockedURI}`)),
  );
  context.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
  context.on(
    "request",
    (request) =>
      !request.isNavigationRequest() &&
      !request.url().startsWith("data:") &&
      !isAllowed(request.url()) &&
      trouble.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(trouble).toEqual([]);
  });
  const open = async (path) => {
    const page = await context.newPage();
    await page.goto(pathToFileURL(path).href);
    return page;
  };
  return { context, open };
}

export async function start(page, id = "s1", name = "Student One") {
  await page.getByLabel("Student id").fill(id);
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByRole("button", { name: "Start the exam" }).click();
}

export const choice = (page, question, letter) =>
  page.locator(`#question-${question} input[value="${letter}"]`);

export async function answer(page, question, given) {
  if (/^[A-E]$/.test(given)) await choice(page, question, given).check();
  else await page.locator(`#answer-${question}`).fill(String(given));
}

export async function save(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator(".bar .save").click()]);
  return download;
}
