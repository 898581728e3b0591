// The entry that is being typed. It stands in its cell and in the formula bar, and either can be typed in.
import { areaBetween, areaName } from "../../sheet/address.js";
import { pasting } from "../../sheet/edits.js";
import { beginsFormula, entryOf } from "../../sheet/entry.js";
import { LONGEST_FORMULA } from "../../sheet/formula.js";
import { nextAnchoring } from "../../sheet/references.js";
import { areaOf, type Selection } from "../../sheet/selection.js";
import type { Workbook } from "../../sheet/workbook.js";
import { element, setValue } from "../common/dom.js";
import { WORDS } from "../common/words.js";
import { placeOver } from "./grid.js";

export function textField(label: string, className: string): HTMLInputElement {
  return element("input", {
    type: "text",
    class: className,
    "aria-label": label,
    dir: "ltr",
    maxlength: LONGEST_FORMULA,
    autocomplete: "off",
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: "false",
    enterkeyhint: "enter",
  });
}

/** As in Excel, the arrows leave an entry begun by "typing", and move within one opened for "editing". */
type Mode = "typing" | "editing" | "touching";

export class Editor {
  readonly bar = textField(WORDS.formulaBar, "formula-field");
  readonly inCell = textField(WORDS.cellEntry, "over-cells cell-field");
  mode: Mode | undefined;
  /** The cells that were last pointed at, and where their reference begins. Pointing again replaces it. */
  private pointed: { readonly selection: Selection; readonly start: number } | undefined;
  private field = this.inCell;

  constructor(
    private readonly book: Workbook,
    changed: () => void,
  ) {
    for (const field of [this.bar, this.inCell]) {
      field.addEventListener("focus", () => {
        if (field !== this.field) this.pointed = undefined;
        this.field = field;
      });
      field.addEventListener("input", () => {
        this.mode ??= "editing";
        this.field = field;
        this.pointed = undefined;
        changed();
      });
      field.addEventListener("pointerdown", () => {
        if (this.mode === "typing") this.mode = "editing";
        this.pointed = undefined;
      });
    }
  }

  get text(): string {
    return this.field.value;
  }

  private get caret(): number {
    return this.field.selectionStart ?? 0;
  }

  get beforeCaret(): string {
    return this.text.slice(0, this.caret);
  }

  get isFormula(): boolean {
    return this.mode !== undefined && beginsFormula(this.text);
  }

  get pointedAt(): Selection | undefined {
    return this.pointed?.selection;
  }

  /** Whether a reference belongs at the caret. */
  get canPoint(): boolean {
    return this.isFormula && (this.pointed !== undefined || /[-−=+*/^(,:&<>]\s*$/.test(this.beforeCaret));
  }

  begin(mode: Mode, text = this.book.entryAt(this.book.selection.active)): void {
    this.mode = mode;
    this.field = this.inCell;
    this.inCell.value = text;
    this.show();
    this.focus();
    this.inCell.setSelectionRange(text.length, text.length);
  }

  /** Any key but those that point leaves the reference as it stands. */
  stopPointing(): void {
    this.pointed = undefined;
  }

  focus(): void {
    this.field.focus({ preventScroll: true });
  }

  private replace(start: number, end: number, text: string): void {
    this.focus();
    this.field.setRangeText(text, start, end, "end");
  }

  point(selection: Selection): void {
    const start = this.pointed?.start ?? this.caret;
    this.replace(start, this.field.selectionEnd ?? start, areaName(areaOf(selection)));
    this.pointed = { selection, start };
  }

  insert(text: string): void {
    this.mode ??= "editing";
    this.stopPointing();
    this.replace(this.caret, this.field.selectionEnd ?? this.caret, text);
  }

  insertFunction(name: string): void {
    if (!this.isFormula) this.begin("editing", "=");
    this.insert(`${name}(`);
  }

  cycleAnchoring(): void {
    const next = nextAnchoring(this.text, this.caret);
    if (!next) return;
    this.mode ??= "editing";
    this.replace(next.start, next.end, next.text);
  }

  /** Puts the entry into the active cell, or into every selected one. */
  commit(into: "active" | "selected" = "active"): void {
    if (!this.mode) return;
    const origin = this.book.selection.active;
    const entry = entryOf(this.text);
    this.book.apply(
      into === "active" ? [[origin, entry]] : pasting({ entries: [[entry]], origin }, this.book.area),
    );
    this.cancel();
  }

  cancel(): void {
    this.mode = undefined;
    this.pointed = undefined;
  }

  show(): void {
    const { active } = this.book.selection;
    const text = this.mode ? this.text : this.book.entryAt(active);
    const source = this.book.sourceOf(active);
    for (const field of [this.bar, this.inCell]) setValue(field, text);
    this.bar.placeholder = source ? this.book.entryAt(source) : "";
    placeOver(this.inCell, this.mode && areaBetween(active));
    this.inCell.style.setProperty("--characters", String(text.length));
  }
}
