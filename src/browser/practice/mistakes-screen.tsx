// The log of errors, each of which can be asked again with new numbers.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Passage } from "../../item/text.js";
import { reasonFor } from "../../practice/diagnose.js";
import { errorLog, type LoggedError } from "../../practice/error-log.js";
import { lessonAddress, questionAddress } from "./address.js";
import { type Page, usePage } from "./context.js";
import { drawn, freshCode } from "./draw.js";
import { allLessons } from "./teaching.js";
import { Prose, Title } from "./text.js";
import { dayInWords, say, unitTitle, W } from "./wording.js";

const [IN_HISTORY, AT_ONCE] = [5, 10];

export function useErrorLog(): LoggedError[] {
  const { catalogue, attempts } = usePage();
  return useMemo(() => errorLog(catalogue, allLessons(), attempts), [catalogue, attempts]);
}

/** As it was told when it last happened. */
function accountOf({ whole }: Page, { mistake, latest }: LoggedError): Passage | undefined {
  if (mistake === undefined) return undefined;
  const { item } = drawn(whole, latest.question);
  const same = item?.mistakes.filter(({ id }) => id === mistake) ?? [];
  const made = same.find(({ choice }) => choice && latest.given.includes(choice)) ?? same[0];
  return made?.why ?? (item && reasonFor(whole.generator(item.generator), item, mistake));
}

function Entry({ error }: { error: LoggedError }): JSX.Element {
  const page = usePage();
  const { count, latest, task, mistake, trap, isMended } = error;
  const account = useMemo(() => accountOf(page, error), [error]);
  return (
    <li>
      <a href={questionAddress(latest.question, latest.fingerprint)}>{task.title}</a>
      {isMended && <span class="status correct">{W.putRight}</span>}
      <span>{[W.once, W.twice][count - 1] ?? say(W.times, { count })}</span>
      <time>{dayInWords(latest.at)}</time>
      <div class="detail">
        {trap && <Prose passage={trap} />}
        {trap && account?.length ? <p class="caption">{W.lastTime}</p> : null}
        {account?.length ? (
          <Prose passage={account} />
        ) : (
          !trap && mistake && <p>{mistake.replaceAll("-", " ")}</p>
        )}
        <p class="aside again">
          <button
            type="button"
            onClick={() => page.go(questionAddress(freshCode(page.whole, task, mistake)))}
          >
            {W.askAgain}
            <span class="unseen"> {task.title}</span>
          </button>
          {task.lesson && (
            <a href={lessonAddress(task.lesson)}>{say(W.lessonIs, { title: unitTitle(page.whole, task) })}</a>
          )}
        </p>
      </div>
    </li>
  );
}

interface ListProps {
  readonly heading: string;
  readonly errors: readonly LoggedError[];
  readonly atOnce: number;
}

function ErrorList({ heading, errors, atOnce }: ListProps): JSX.Element | null {
  const [shown, setShown] = useState(atOnce);
  if (errors.length === 0) return null;
  return (
    <section class="panel">
      <h2>{heading}</h2>
      <ul class="rows">
        {errors.slice(0, shown).map((error) => (
          <Entry key={error.key} error={error} />
        ))}
      </ul>
      {shown < errors.length && (
        <button type="button" onClick={() => setShown(shown + AT_ONCE)}>
          {W.showMore}
        </button>
      )}
    </section>
  );
}

const isNamed = ({ mistake }: LoggedError): boolean => mistake !== undefined;

export function FrequentMistakes(): JSX.Element {
  return <ErrorList heading={W.namedMistakes} errors={useErrorLog().filter(isNamed)} atOnce={IN_HISTORY} />;
}

export function MistakesScreen(): JSX.Element {
  const log = useErrorLog();
  return (
    <>
      <section class="panel">
        <Title>{W.screenMistakes}</Title>
        <p>{log.length > 0 ? W.aboutMistakes : W.noMistakes}</p>
      </section>
      <ErrorList heading={W.namedMistakes} errors={log.filter(isNamed)} atOnce={AT_ONCE} />
      <ErrorList heading={W.otherMisses} errors={log.filter((error) => !isNamed(error))} atOnce={AT_ONCE} />
    </>
  );
}
