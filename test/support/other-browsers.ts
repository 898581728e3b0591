// Firefox and WebKit as the system has them, through WebDriver. The drivers are started here, so Selenium downloads none.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { Key, WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";

export { Key };

const PATIENCE = 30_000;

const onPath = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

const firefox = onPath("firefox-esr", "firefox");

/** geckodriver would let all files share one storage, as no user's Firefox does. */
const USERS_PREFS = { "security.fileuri.strict_origin_policy": true };

const BROWSERS = [
  {
    name: "Firefox",
    needs: "Firefox and geckodriver",
    isThere: firefox && onPath("geckodriver"),
    command: ["geckodriver"],
    capabilities: { "moz:firefoxOptions": { binary: firefox, args: ["-headless"], prefs: USERS_PREFS } },
  },
  {
    name: "WebKit",
    needs: "WebKitWebDriver and xvfb-run (Debian's webkit2gtk-driver and xvfb)",
    isThere: onPath("WebKitWebDriver") && onPath("xvfb-run"),
    command: ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x1000x24", "WebKitWebDriver"],
    capabilities: {},
  },
];

/** WebDriver has no log that both browsers keep, so the page keeps its own, which outlasts a reload. */
const WATCHER = `<script>{
  const note = (text) => (sessionStorage.trouble = (sessionStorage.trouble ?? "") + text + "\\n");
  addEventListener("error", (event) => note(event.message));
  addEventListener("unhandledrejection", (event) => note(event.reason));
  addEventListener("securitypolicyviolation", (event) => note(event.violatedDirective + " " + event.blockedURI));
}</script>`;

/** Elements are named by CSS selectors, and waited for. */
function pageOf(driver) {
  const find = (selector) => driver.findElement({ css: selector });
  const evaluate = (script, ...values) => driver.executeScript(script, ...values);
  return {
    driver,
    evaluate,
    async click(selector) {
      const target = await find(selector);
      // A driver would scroll it only to the window's edge, where a bar may cover it.
      await evaluate((element) => element.scrollIntoView({ block: "center" }), target);
      await target.click();
    },
    /** Into whatever has the focus. A pair such as `[Key.CONTROL, "c"]` holds its first key down. */
    type(...keys) {
      const actions = driver.actions({ async: true });
      for (const key of keys) {
        if (Array.isArray(key)) actions.keyDown(key[0]).sendKeys(key[1]).keyUp(key[0]);
        else actions.sendKeys(key);
      }
      return actions.perform();
    },
    /** For `await page.text("h1").toBe(…)`, which is tried until it holds. A field's text is its value. */
    text: (selector) =>
      expect.poll(
        () =>
          evaluate((css) => {
            const element = document.querySelector(css);
            return element?.matches("input, textarea") ? element.value : element?.textContent;
          }, selector),
        { timeout: PATIENCE },
      ),
    reload: () => driver.navigate().refresh(),
  };
}

async function launch({ command: [program, ...options], capabilities }) {
  const port = await findFreePort("127.0.0.1");
  // In a group of its own, so that its display and its browser end with it.
  const server = spawn(program, [...options, `--port=${port}`], { detached: true, stdio: "ignore" });
  const ended = once(server, "exit");
  const stop = () => {
    if (server.exitCode === null) process.kill(-server.pid);
    return ended;
  };
  try {
    const address = `http://127.0.0.1:${port}`;
    await waitForServer(address, PATIENCE);
    const driver = WebDriver.createSession(new Executor(new HttpClient(address)), capabilities);
    await driver.manage().setTimeouts({ implicit: PATIENCE });
    await driver.manage().window().setRect({ width: 1366, height: 900 });
    return { driver, quit: () => driver.quit().finally(stop) };
  } catch (error) {
    await stop();
    throw error;
  }
}

/**
 * Runs a suite in each browser. One that is absent is skipped with a note, or fails where browsers are required.
 * The suite is given `open(path)`, which opens a file from disk with empty storage. The test then fails if the
 * page throws or breaks its Content-Security-Policy.
 */
export function describeInOtherBrowsers(title, suite) {
  for (const browser of BROWSERS) {
    if (!browser.isThere) {
      const note = `"${title}" in ${browser.name} needs ${browser.needs} on the PATH.`;
      if (process.env.EXAMSMITH_REQUIRE_BROWSER) throw new Error(note);
      process.stderr.write(`Skipped: ${note}\n`);
    }
    describe.skipIf(!browser.isThere)(`${title} in ${browser.name}`, () => {
      let session = null;
      beforeAll(async () => {
        session = await launch(browser);
      });
      afterAll(() => session?.quit());
      suite(async (path) => {
        const { driver } = session;
        const watched = path.replace(/\.html$/, ".watched.html");
        writeFileSync(watched, readFileSync(path, "utf8").replace("<title>", `${WATCHER}<title>`));
        await driver.get(pathToFileURL(watched).href);
        onTestFinished(async () => {
          const trouble = await driver.executeScript(() => sessionStorage.trouble ?? "");
          // From a page with no script, as one that is left may store something as it goes.
          writeFileSync(watched, "<!doctype html>");
          await driver.navigate().refresh();
          await driver.executeScript("localStorage.clear(); sessionStorage.clear();");
          expect(trouble).toBe("");
        });
        return pageOf(driver);
      });
    });
  }
}
