// The practice page with the whole bank, in Chromium, from disk and with the network off.
import { existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { list } from "../dist/index.js";
import { command } from "./measure.mjs";

const [QUESTIONS, READING_MILLISECONDS] = [50, 400];
/** A browser is busy for a while after it starts, and that is no part of opening a page. */
const SETTLING_MILLISECONDS = 1500;

/** Runs in the page before its script. A task after the next frame marks when that frame was drawn. */
function instrument() {
  window.painted = () =>
    new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))));
  window.firstQuestion = new Promise((done) => {
    const watch = new MutationObserver(() => {
      if (!document.querySelector("#prompt")) return;
      watch.disconnect();
      done(window.painted());
    });
    watch.observe(document, { childList: true, subtree: true });
  });
}

async function timesToNext([count, pause]) {
  const times = [];
  for (let i = 0; i < count; i++) {
    await new Promise((done) => setTimeout(done, pause));
    const [before, start] = [document.querySelector("#prompt"), performance.now()];
    [...document.querySelectorAll("button")].find(({ textContent }) => textContent === "Skip").click();
    times.push((await window.painted()) - start);
    if (before.isConnected || !document.querySelector("#prompt")) throw new Error("No next question came.");
  }
  return times;
}

function storeAnswers([asks, count]) {
  for (let i = 0; i < count; i++) {
    const entry = {
      kind: "answer",
      id: String(i),
      at: Date.now() - i * 1e6,
      question: `${asks[i % asks.length]}/${i}`,
    };
    const answer = { fingerprint: "", given: "A", correct: i % 3 > 0, mistakes: [], hinted: false };
    localStorage.setItem(`examsmith-history/1/answer/${i}`, JSON.stringify({ ...entry, ...answer }));
  }
}

/** Of the largest process that draws a page. Only Linux says. */
async function peakMegabytes(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const files = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => `/proc/${id}/status`);
  const peaks = files
    .filter(existsSync)
    .map((file) => /VmHWM:\s*(\d+)/.exec(readFileSync(file, "utf8"))?.[1] ?? 0);
  return Math.max(0, ...peaks) / 1024;
}

/** A case whose run opens the page in a new browser, over a history of some answers, and then does `timing`. */
const inBrowser = (timing) => (answers, folder) => {
  const { out, bytes } = JSON.parse(command(["practice", "--out", folder, "--json"], folder).stdout);
  const asks = list().flatMap((one) => one.asks.map(({ id, types }) => `${one.id}/${id}:${types[0]}`));
  return async () => {
    const browser = await chromium.launch({
      executablePath: process.env.EXAMSMITH_CHROMIUM ?? "/usr/bin/chromium",
    });
    try {
      const context = await browser.newContext({ offline: true });
      await context.addInitScript(instrument);
      const open = async () => {
        const page = await context.newPage();
        await page.waitForTimeout(SETTLING_MILLISECONDS);
        await page.goto(pathToFileURL(out).href);
        return page;
      };
      const earlier = await open();
      await earlier.getByRole("button", { name: /^MAS-I/ }).click();
      await earlier.evaluate(storeAnswers, [asks, answers]);
      await earlier.close();
      return { ...(await timing(await open(), bytes)), megabytes: await peakMegabytes(browser) };
    } finally {
      await browser.close();
    }
  };
};

export const firstQuestion = inBrowser(async (page, diskBytes) => ({
  milliseconds: await page.evaluate(() => window.firstQuestion),
  diskBytes,
}));

export const nextQuestion = inBrowser(async (page) => {
  await page.evaluate(() => window.firstQuestion);
  const times = (await page.evaluate(timesToNext, [QUESTIONS, READING_MILLISECONDS])).sort((a, b) => a - b);
  const quantile = (share) => times[Math.floor(share * times.length)];
  return { milliseconds: quantile(0.5), slowMilliseconds: quantile(0.95) };
});
