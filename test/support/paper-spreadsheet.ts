import { renderPaper } from "../../src/index.js";
import { computer, start } from "./browser.js";
import { workspace } from "./command.js";
import { button } from "./practice.js";
import { examOf, TABLED, toyWith } from "./toys.js";

const toy = examOf(toyWith({ echo: TABLED }), [{ type: "numeric" }]);
const EXAM = {
  ...toy,
  spreadsheet: true,
  breakMinutes: 5,
  variants: [{ ...toy.variants[0], minutes: 30 }],
};

export async function openSpreadsheet(page) {
  await button(page, "Spreadsheet").click();
  await page.getByRole("grid").waitFor();
}

/** A paper that has been started, with its spreadsheet open. `prepare` runs in the page before its script. */
export async function paperWithSpreadsheet(options = {}, prepare = () => {}) {
  const { write, at } = workspace();
  write("paper.html", renderPaper(EXAM, "A"));
  const { context, open } = await computer(options);
  await context.addInitScript(() => {
    addEventListener("securitypolicyviolation", (event) => console.error(event.blockedURI));
  });
  await context.addInitScript(prepare);
  const page = await open(at("paper.html"));
  await start(page);
  await openSpreadsheet(page);
  return page;
}

export const cell = (page, name) => page.locator(`#cell-${name}`);
export const shown = (page, names) =>
  Promise.all(names.split(" ").map((name) => cell(page, name).textContent()));

/** Each is a key's name, or in quotes a text to type. */
export async function press(page, keys) {
  for (const [key, text] of keys.matchAll(/"(.*?)"(?!\S)|\S+/g))
    await (text === undefined ? page.keyboard.press(key) : page.keyboard.type(text));
}
