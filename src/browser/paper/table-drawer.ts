// A paper's tables, as a drawer beside the questions. Without the script they follow the last question.
import { all, one } from "../common/dom.js";
import { keepingPlace } from "./keeping-place.js";

function showTable(id: string | undefined): void {
  for (const tab of all("[data-shows]")) tab.setAttribute("aria-pressed", String(tab.dataset.shows === id));
  for (const section of all("[data-table]")) section.classList.toggle("shown", section.dataset.table === id);
}

export function listenToTables(): void {
  const opener = document.querySelector<HTMLElement>("#open-tables");
  if (!opener) return;
  const root = document.documentElement;
  const setOpen = (isOpen: boolean): void => {
    keepingPlace(() => {
      root.dataset.tables = isOpen ? "open" : "closed";
    });
    opener.setAttribute("aria-expanded", String(isOpen));
    (isOpen ? one("[data-shows][aria-pressed=true]") : opener).focus({ preventScroll: true });
  };
  root.dataset.tables = "closed";
  showTable(one("[data-shows]").dataset.shows);
  for (const tab of all("[data-shows]")) tab.addEventListener("click", () => showTable(tab.dataset.shows));
  opener.addEventListener("click", () => setOpen(root.dataset.tables !== "open"));
  one("#close-tables").addEventListener("click", () => setOpen(false));
  one("#print-tables").addEventListener("click", () => print());
  one("#tables").addEventListener("keydown", ({ key }) => key === "Escape" && setOpen(false));
}
