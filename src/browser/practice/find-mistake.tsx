// After a wrong answer: takes the student's own numbers, and says where they left the working.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { IssuedItem } from "../../item/item.js";
import { formatNumber } from "../../item/number-format.js";
import { escapeMarkdown } from "../../item/text.js";
import { carried } from "../../item/working.js";
import { type Diagnosis, diagnose, type Finding } from "../../practice/diagnose.js";
import { judge, readingOf } from "../../practice/judge.js";
import { type Checkpoint, checkpointsOf, readTyped } from "../../practice/steps.js";
import { usePage } from "./context.js";
import { useArrival } from "./hooks.js";
import { Prose } from "./text.js";
import { equalTo, keepKeys, SLIP_WORDS, ValueField } from "./value-field.js";
import { say, W } from "./wording.js";

interface Told {
  readonly lead: string;
  /** The checkpoint to show. */
  readonly shown?: number;
  readonly remarks?: readonly (string | false | undefined)[];
}

function told(finding: Finding, typed: readonly string[], count: number): Told {
  const { index } = finding;
  switch (finding.kind) {
    case "step":
      return {
        lead: say(W.firstWrongStep, { value: typed[index]?.trim() ?? "" }),
        shown: index,
        remarks: [finding.slip && SLIP_WORDS[finding.slip], finding.isOnly && W.onlySlip],
      };
    case "slip":
      return {
        lead: say(W.slipExplains, { value: formatNumber(carried(finding.value)) }),
        shown: index,
        remarks: [SLIP_WORDS[finding.slip], W.mayBeChance],
      };
    case "stopped":
      return { lead: W.stoppedEarly, shown: index };
    case "right":
      return { lead: W.resultIsRight };
    case "rounding":
      return { lead: W.resultIsRough };
    case "unknown":
      if (index < 0) return { lead: W.noMistakeFound };
      return index + 1 < count ? { lead: W.rightSoFar, shown: index + 1 } : { lead: W.allValuesRight };
  }
}

interface Found extends Diagnosis {
  readonly typed: readonly string[];
}

function Findings({ found, checkpoints }: { found: Found; checkpoints: readonly Checkpoint[] }): JSX.Element {
  const {
    lead,
    shown = -1,
    remarks = [],
  } = found.finding ? told(found.finding, found.typed, checkpoints.length) : ({} as Partial<Told>);
  const step = checkpoints[shown]?.step;
  return (
    <div class="findings" tabIndex={-1} ref={useArrival<HTMLDivElement>("nearest", found)}>
      {lead && (
        <p>
          <strong>{lead}</strong>
        </p>
      )}
      {step && (
        <blockquote>
          <Prose passage={step.text} />
        </blockquote>
      )}
      {remarks.some(Boolean) && <p>{remarks.filter(Boolean).join(" ")}</p>}
      {found.named.length > 0 && (
        <p>
          <strong>{W.namedMethod}</strong>
        </p>
      )}
      {found.named.map(({ id, why }) => (
        <blockquote key={id}>
          <Prose passage={why} />
        </blockquote>
      ))}
    </div>
  );
}

/** Two values with one name are told apart by their arithmetic. */
function nameAmong(all: readonly Checkpoint[], { name, step }: Checkpoint): string {
  return (all.filter((other) => other.name === name).length > 1 && step.prompt?.formula.source) || name;
}

interface FinderProps {
  readonly code: string;
  readonly item: IssuedItem;
  readonly given: string;
}

function Finder({ code, item, given }: FinderProps): JSX.Element {
  const { whole, store } = usePage();
  const generator = whole.generator(item.generator);
  const checkpoints = useMemo(() => checkpointsOf(generator, item), [item]);
  const hasResult = item.value !== null;
  const onTheWay = hasResult ? checkpoints.slice(0, -1) : checkpoints;
  const [result, setResult] = useState(readingOf(item, given) ? given : "");
  const [typed, setTyped] = useState(onTheWay.map(() => ""));
  const [found, setFound] = useState<Found>();
  const [complaint, setComplaint] = useState("");

  const find = (event: Event): void => {
    event.preventDefault();
    const filled = [result, ...typed].filter((text) => text.trim() !== "");
    const isSound = filled.length > 0 && filled.every(readTyped);
    setComplaint(isSound ? "" : filled.length === 0 ? W.typeOne : `${W.notANumber}.`);
    if (!isSound) return;
    const diagnosis = diagnose(generator, item, checkpoints, {
      result: readTyped(result),
      values: typed.map(readTyped),
    });
    const { named, finding } = diagnosis;
    const step = finding?.kind === "step" || finding?.kind === "slip" ? finding.index + 1 : null;
    store.put({ kind: "diagnosis", id: code, at: Date.now(), mistakes: named.map(({ id }) => id), step });
    setFound({ ...diagnosis, typed });
  };
  const first = useArrival<HTMLInputElement>("nearest");
  return (
    <form class="solution finder" aria-label={W.findMistake} onSubmit={find} onKeyDown={keepKeys}>
      <h2 class="caption">{W.findMistake}</h2>
      <p class="aside">{W.findHelp}</p>
      {hasResult && (
        <ValueField input={first} label={escapeMarkdown(W.yourResult)} text={result} set={setResult} />
      )}
      {onTheWay.length > 0 && (
        <fieldset>
          <legend class="caption">{W.yourValues}</legend>
          {onTheWay.map((checkpoint, i) => (
            <ValueField
              key={i}
              {...(i === 0 && !hasResult && { input: first })}
              label={equalTo(nameAmong(checkpoints, checkpoint))}
              text={typed[i] ?? ""}
              set={(text) => setTyped(typed.with(i, text))}
            />
          ))}
        </fieldset>
      )}
      <p class="complaint" role="alert">
        {complaint}
      </p>
      <div class="actions">
        <button type="submit">{W.find}</button>
      </div>
      {found && <Findings found={found} checkpoints={checkpoints} />}
    </form>
  );
}

export function FindMistake(props: FinderProps): JSX.Element | null {
  const { item, given } = props;
  const [isOpen, setOpen] = useState(false);
  const hasNumbers = item.value !== null || item.steps.some(({ prompt }) => prompt);
  if (!hasNumbers || judge(item, given).correct === true) return null;
  if (isOpen) return <Finder {...props} />;
  return (
    <div class="actions">
      <button type="button" onClick={() => setOpen(true)}>
        {W.findMistake}
      </button>
    </div>
  );
}
