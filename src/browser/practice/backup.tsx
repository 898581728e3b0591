// Backing the history up, restoring it and deleting it.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { LARGEST_INPUT } from "../../input/limits.js";
import { UserError } from "../../input/user-error.js";
import { formatNumber } from "../../item/number-format.js";
import { entriesOf } from "../../practice/entries.js";
import { readHistory, writeHistory } from "../../practice/history-file.js";
import { download } from "../common/dom.js";
import { type Page, usePage } from "./context.js";
import { dayInWords, say, W } from "./wording.js";

const MOST_UNSAVED = 25;
/** Firefox gives each file on disk a storage of its own. */
const IS_KEPT_BY_PATH = location.protocol === "file:" && navigator.userAgent.includes("Firefox/");

export function exportHistory({ store, change }: Page): void {
  store.reload();
  download(`examsmith-history-${new Date().toLocaleDateString("sv")}.json`, writeHistory(store.history));
  change({ backedUpAt: Date.now() });
}

async function bytesOf(file: File): Promise<Uint8Array> {
  const place = { file: file.name };
  if (file.size > LARGEST_INPUT) throw new UserError(W.tooLarge, place);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new UserError(W.cannotRead, place);
  }
}

async function importHistory({ store, change }: Page, file: File): Promise<string> {
  const warnings: string[] = [];
  const entries = readHistory({ name: file.name, content: await bytesOf(file) }, ({ message }) =>
    warnings.push(message),
  );
  const added = store.merge(entries);
  if (entriesOf(store.history).length === entries.length) change({ backedUpAt: Date.now() });
  const counts = { added: formatNumber(added), known: formatNumber(entries.length - added) };
  return [say(W.imported, { file: file.name, ...counts }), ...warnings].join(" ");
}

interface Restoring {
  choose(): void;
  tell(text: string): void;
  /** The file chooser, and what came of it. */
  readonly outcome: JSX.Element;
}

function useRestoring(): Restoring {
  const page = usePage();
  const chooser = useRef<HTMLInputElement>(null);
  const [{ text, isFault }, setOutcome] = useState({ text: "", isFault: false });
  const take = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    try {
      if (file) setOutcome({ text: await importHistory(page, file), isFault: false });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      setOutcome({ text: `${error.message} ${W.nothingChanged}`, isFault: true });
    }
    input.value = "";
  };
  return {
    choose: () => chooser.current?.click(),
    tell: (told) => setOutcome({ text: told, isFault: false }),
    outcome: (
      <>
        <input type="file" hidden ref={chooser} onChange={({ currentTarget }) => take(currentTarget)} />
        <div role="status">{text && <p class={isFault ? "notice" : "notice good"}>{text}</p>}</div>
      </>
    ),
  };
}

const isEmpty = ({ history }: Page): boolean => Object.values(history).every(({ size }) => size === 0);

/** Above a screen: that much is in no backup, or why a history may look empty. */
export function BackupNotice(): JSX.Element {
  const page = usePage();
  const { choose, outcome } = useRestoring();
  const unsaved = [...page.attempts, ...page.history.review.values()].filter(
    ({ at }) => at > page.settings.backedUpAt,
  ).length;
  return (
    <>
      {isEmpty(page) && (IS_KEPT_BY_PATH || !page.course) && (
        <p class="reminder">
          <span>{IS_KEPT_BY_PATH ? W.emptyByPath : W.emptyHere}</span>
          <button type="button" onClick={choose}>
            {W.restore}
          </button>
        </p>
      )}
      {unsaved >= MOST_UNSAVED && (
        <p class="reminder">
          <span>{say(W.backupDue, { count: formatNumber(unsaved) })}</span>
          <button type="button" onClick={() => exportHistory(page)}>
            {W.backUpNow}
          </button>
        </p>
      )}
      {outcome}
    </>
  );
}

/** Below every screen. */
export function BackupLine(): JSX.Element | null {
  const page = usePage();
  const { choose, outcome } = useRestoring();
  const { backedUpAt } = page.settings;
  if (!page.course) return null;
  return (
    <div class="backup">
      <p>
        <span>
          {backedUpAt ? say(W.lastBackup, { day: dayInWords(backedUpAt) }) : W.neverBackedUp}{" "}
          {IS_KEPT_BY_PATH && W.keptByPath}
        </span>
        <button type="button" onClick={() => exportHistory(page)}>
          {W.backUp}
        </button>
        <button type="button" onClick={choose}>
          {W.restore}
        </button>
      </p>
      {outcome}
    </div>
  );
}

export function HistoryTransfer(): JSX.Element {
  const page = usePage();
  const { choose, tell, outcome } = useRestoring();
  const erase = (): void => {
    if (!confirm(W.confirmDelete)) return;
    page.store.erase();
    tell(W.deleted);
  };
  return (
    <section class="panel">
      <h2>{W.keepSafe}</h2>
      <p>
        {W.aboutExport} {IS_KEPT_BY_PATH && W.keptByPath}
      </p>
      <div class="actions">
        <button type="button" onClick={() => exportHistory(page)}>
          {W.exportHistory}
        </button>
        <button type="button" onClick={choose}>
          {W.importHistory}
        </button>
        <button type="button" class="quiet apart" onClick={erase}>
          {W.deleteHistory}
        </button>
      </div>
      {outcome}
    </section>
  );
}
