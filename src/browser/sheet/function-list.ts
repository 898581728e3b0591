// The list of functions, with the keys above it. A click on a function puts it into the formula.
import { FUNCTION_GROUPS } from "../../sheet/functions/catalogue.js";
import { all, button, element } from "../common/dom.js";
import { WORDS } from "../common/words.js";
import { textField } from "./editor.js";

export interface FunctionList {
  readonly opener: HTMLElement;
  readonly panel: HTMLElement;
}

export function functionList(insert: (name: string) => void): FunctionList {
  const search = textField(WORDS.findFunction, "function-search");
  search.placeholder = WORDS.findFunction;
  const groups = FUNCTION_GROUPS.map(({ title, functions }) => {
    const entries = Object.entries(functions)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, { parameters }]) =>
        button(
          element("span", {}, element("b", {}, name), `(${parameters})`),
          () => {
            setOpen(false);
            insert(name);
          },
          { "data-name": name, dir: "ltr" },
        ),
      );
    return element(
      "div",
      { role: "group", "aria-label": WORDS[title] },
      element("p", { class: "caption" }, WORDS[title]),
      ...entries,
    );
  });
  const panel = element(
    "div",
    { class: "function-list", hidden: "" },
    element("details", {}, element("summary", {}, WORDS.keysHeading), WORDS.spreadsheetKeys),
    search,
    ...groups,
  );
  const opener = button(WORDS.functions, () => setOpen(opener.getAttribute("aria-expanded") !== "true"), {
    "aria-expanded": "false",
  });

  function setOpen(isOpen: boolean): void {
    panel.hidden = !isOpen;
    opener.setAttribute("aria-expanded", String(isOpen));
    (isOpen ? search : opener).focus({ preventScroll: true });
    if (isOpen) search.select();
  }

  search.addEventListener("input", () => {
    const wanted = search.value.trim().toUpperCase();
    for (const entry of all("[data-name]", panel)) entry.hidden = !entry.dataset.name?.includes(wanted);
    for (const group of groups) group.hidden = !group.querySelector("[data-name]:not([hidden])");
  });
  panel.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    event.preventDefault();
    setOpen(false);
  });
  return { opener, panel };
}
