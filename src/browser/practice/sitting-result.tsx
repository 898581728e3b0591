// A finished quiz or exam: its summary, or one question with its solution.
import type { JSX } from "preact";
import { type Row, rowsOf, type Sitting } from "../../practice/sitting.js";
import { SOLUTION, sittingAddress } from "./address.js";
import { Stem } from "./answer-input.js";
import { usePage } from "./context.js";
import { drawn } from "./draw.js";
import { FindMistake } from "./find-mistake.js";
import { shortcuts } from "./hooks.js";
import { LessonLink, QuestionTools } from "./question-tools.js";
import { obstacleTo, QuestionHeading } from "./sitting-question.js";
import { Summary } from "./sitting-summary.js";
import { Keys } from "./text.js";
import { W } from "./wording.js";
import { MarkedChoices, Solution, Verdict } from "./worked.js";

function Solved({ sitting, row, rows }: { sitting: Sitting; row: Row; rows: readonly Row[] }): JSX.Element {
  const { catalogue, go } = usePage();
  const question = drawn(catalogue, row.question);
  const obstacle = obstacleTo(question, row);
  const given = row.response?.given ?? "";
  const beside = (step: number): string => {
    const other = rows[rows.indexOf(row) + step];
    return sittingAddress(sitting.id, other && SOLUTION + other.number);
  };
  return (
    <article
      class="panel"
      tabIndex={-1}
      onKeyDown={shortcuts({ n: () => go(beside(1)), p: () => go(beside(-1)) })}
    >
      <QuestionHeading sitting={sitting} row={row} />
      {question.item && !obstacle ? (
        <>
          <Stem item={question.item} />
          <MarkedChoices item={question.item} given={given} />
          <Verdict item={question.item} given={given} />
          <FindMistake code={row.question} item={question.item} given={given} />
          <Solution item={question.item} given={given} />
          <LessonLink code={row.question} />
          <QuestionTools code={row.question} fingerprint={question.fingerprint} />
        </>
      ) : (
        <p class="notice">{obstacle}</p>
      )}
      <div class="actions">
        <a class="button" href={sittingAddress(sitting.id)}>
          {W.backToResult}
        </a>
        <a class="button apart" href={beside(-1)}>
          {W.previous}
        </a>
        <a class="button primary" href={beside(1)}>
          {W.next}
        </a>
      </div>
      <Keys
        keys={[
          ["N", W.doesNext],
          ["P", W.doesPrevious],
        ]}
      />
    </article>
  );
}

export function SittingResult({ sitting, place }: { sitting: Sitting; place: string }): JSX.Element {
  const rows = rowsOf(usePage().history, sitting);
  const row = rows.find(({ number }) => number === place);
  return row ? (
    <Solved key={place} sitting={sitting} row={row} rows={rows} />
  ) : (
    <Summary sitting={sitting} rows={rows} />
  );
}
