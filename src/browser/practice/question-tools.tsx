// What stands below a question: its lesson, a flag, a note and a link.

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { taskOfCode } from "../../practice/question-code.js";
import { lessonAddress, questionAddress } from "./address.js";
import { usePage } from "./context.js";
import type { HistoryStore } from "./store.js";
import { say, unitTitle, W } from "./wording.js";

export function toggleFlag(store: HistoryStore, code: string): void {
  store.put({ kind: "flag", id: code, at: Date.now(), flagged: !store.history.flag.get(code)?.flagged });
}

export function FlagButton({ isOn, toggle }: { isOn: boolean; toggle(): void }): JSX.Element {
  return (
    <button type="button" class="flag" aria-pressed={isOn} onClick={toggle}>
      <svg viewBox="0 0 14 14" width="14" height="14" aria-hidden="true">
        <path d="M3 13V1.5h8.5L9.3 4.8l2.2 3.2H3" />
      </svg>
      {W.flagIt}
    </button>
  );
}

/** `opened` is given while the lesson would be help. */
export function LessonLink({
  code,
  opened,
}: {
  code: string;
  opened?: (() => void) | undefined;
}): JSX.Element | null {
  const { whole } = usePage();
  const task = whole.tasks.get(taskOfCode(code));
  if (!task?.lesson) return null;
  return (
    <p class="aside lesson-link">
      <a href={lessonAddress(task.lesson)} onClick={opened} onAuxClick={opened}>
        {say(W.lessonIs, { title: unitTitle(whole, task) })}
      </a>{" "}
      {opened && W.countsAsHelp}
    </p>
  );
}

export function QuestionTools({ code, fingerprint }: { code: string; fingerprint: string }): JSX.Element {
  const { history, store } = usePage();
  const note = history.note.get(code)?.text ?? "";
  const [isNoting, setNoting] = useState(note !== "");
  const [sharing, setSharing] = useState("");
  const field = useRef<HTMLTextAreaElement>(null);
  const link = location.href.replace(/#.*|$/, () => questionAddress(code, fingerprint));
  const share = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setSharing(W.linkCopied);
    } catch {
      setSharing(W.copyThisLink);
    }
  };
  const startNote = (): void => {
    setNoting(true);
    setTimeout(() => field.current?.focus());
  };
  return (
    <div class="keepsakes">
      <div class="tools">
        <FlagButton isOn={history.flag.get(code)?.flagged ?? false} toggle={() => toggleFlag(store, code)} />
        <button type="button" onClick={startNote}>
          {W.note}
        </button>
        <button type="button" onClick={share}>
          {W.copyLink}
        </button>
        <span role="status">{sharing}</span>
      </div>
      {sharing && (
        <input
          type="text"
          readOnly
          aria-label={W.linkToQuestion}
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
      {(isNoting || note) && (
        <label class="field">
          {W.yourNote}
          <textarea
            ref={field}
            rows={3}
            value={note}
            onFocus={() => setNoting(true)}
            onInput={({ currentTarget }) =>
              store.put({ kind: "note", id: code, at: Date.now(), text: currentTarget.value })
            }
          />
        </label>
      )}
    </div>
  );
}
