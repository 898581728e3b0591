// Endless practice: the filters, and the choice of each next question.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { createRng } from "../../item/random.js";
import { AIMS, type Aim, codeFor, pickTask, tasksIn } from "../../practice/pick.js";
import { codeOf, readCode, taskOfCode } from "../../practice/question-code.js";
import { shownScore } from "../../practice/readiness.js";
import { type Address, questionAddress, readAddress } from "./address.js";
import { type Page, usePage } from "./context.js";
import { drawn, firstSound } from "./draw.js";
import { QuestionFilters } from "./filters.js";
import { PracticeQuestion } from "./practice-question.js";
import { NO_FILTERS } from "./settings.js";
import { Title } from "./text.js";
import { roughly, say, W } from "./wording.js";

const MOST_RECENT = 20;
const IDLE_MILLISECONDS = 250;

/** The page remembers these while the student looks at another screen. */
const visit: { recent: string[]; open: string; filters: string } = {
  recent: [],
  open: "",
  filters: "",
};

/** The code of the question that the student left unanswered, if any. */
export function leftOpen({ attempts }: Page): string {
  return attempts.some(({ question }) => question === visit.open) ? "" : visit.open;
}

const dueNow = ({ returns }: Page): Page["returns"] => returns.filter(({ due }) => due <= Date.now());
const filtersOf = ({ course, settings }: Page): string =>
  JSON.stringify([course, settings.aim, settings.topics, settings.lesson, settings.difficulties]);

/** The code of a question that fits the filters, or nothing where none does. */
function nextCode(page: Page): string {
  const { catalogue, readiness, settings } = page;
  const [pool, due] = [tasksIn(catalogue, settings), dueNow(page).map(({ task }) => task)];
  const candidate = (seed: string): string => {
    const task = pickTask(
      { aim: settings.aim, pool, readiness, due, recent: visit.recent },
      createRng(["pick", seed]),
    );
    return task ? codeFor(task, seed) : "";
  };
  return firstSound(catalogue, candidate, (code) => (code ? [code] : []));
}

function Toolbar(): JSX.Element {
  const page = usePage();
  const words: Record<Aim, string> = {
    mixed: W.aimMixed,
    weak: W.aimWeak,
    missed: say(W.aimMissed, { count: dueNow(page).length }),
  };
  return (
    <div class="toolbar">
      <select
        aria-label={W.whatToPractise}
        value={page.settings.aim}
        onChange={({ currentTarget }) => page.change({ aim: AIMS[currentTarget.selectedIndex] ?? "mixed" })}
      >
        {AIMS.map((aim) => (
          <option key={aim} value={aim}>
            {words[aim]}
          </option>
        ))}
      </select>
      <QuestionFilters />
      <a class="standing" href="#/readiness">
        {W.screenReadiness} <b>{shownScore(page.readiness.cells)}</b>
      </a>
    </div>
  );
}

function NothingToAsk(): JSX.Element {
  const page = usePage();
  const pool = tasksIn(page.catalogue, page.settings);
  const soonest = page.returns.find(({ task }) => pool.includes(task));
  return (
    <section class="panel empty">
      <Title>{pool.length > 0 ? W.nothingDue : W.noQuestionFits}</Title>
      {pool.length > 0 && (
        <p>{soonest ? say(W.comesBackIn, { time: roughly(soonest.due - Date.now()) }) : W.missesComeBack}</p>
      )}
      <button
        type="button"
        class="primary"
        onClick={() => page.change(pool.length === 0 ? NO_FILTERS : { aim: "mixed" })}
      >
        {W.keepPractising}
      </button>
    </section>
  );
}

function SharedLink(): JSX.Element {
  const { go } = usePage();
  const [link, setLink] = useState("");
  const open = (event: Event): void => {
    event.preventDefault();
    const { path, fingerprint } = readAddress(link);
    go(questionAddress(path || "-", fingerprint));
    setLink("");
  };
  return (
    <details class="shared">
      <summary>{W.openSharedLink}</summary>
      <form onSubmit={open}>
        <input
          type="text"
          required
          aria-label={W.linkToOpen}
          value={link}
          onInput={(event) => setLink(event.currentTarget.value)}
        />
        <button type="submit">{W.open}</button>
      </form>
    </details>
  );
}

export function PracticeScreen({ address }: { address: Address }): JSX.Element {
  const page = usePage();
  const { catalogue, attempts, go } = page;
  const filters = filtersOf(page);
  const toShow = (): string => (visit.filters === filters && leftOpen(page)) || nextCode(page);
  const code = useMemo(() => address.path || toShow(), [address.path, filters]);
  const prepared = useRef<{ code: string; after: string } | undefined>(undefined);
  const moment = `${code} ${filters} ${attempts.length}`;
  const show = (next: string, how?: "replace"): void =>
    go(questionAddress(next, next && drawn(catalogue, next).fingerprint), how);

  const lastFilters = useRef(filters);
  useLayoutEffect(() => {
    const isRefiltered = lastFilters.current !== filters;
    lastFilters.current = filters;
    if (!address.path || isRefiltered) show(address.path ? toShow() : code, "replace");
    else {
      const task = taskOfCode(code);
      visit.recent = [...visit.recent.filter((id) => id !== task), task].slice(-MOST_RECENT);
      Object.assign(visit, { open: drawn(catalogue, code).item ? code : "", filters });
    }
  }, [address.path, filters]);

  // The next question is made while the student reads this one.
  useEffect(() => {
    const timer = setTimeout(() => {
      prepared.current = { code: nextCode(page), after: moment };
    }, IDLE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [moment]);

  const next = (): void => {
    visit.open = "";
    if (!page.course) go("#/practice");
    else show((prepared.current?.after === moment && prepared.current.code) || nextCode(page));
  };
  const another = (): void => {
    const name = readCode(code);
    if (name)
      show(
        firstSound(
          catalogue,
          (seed) => codeOf({ ...name, seed }),
          (one) => [one],
        ),
      );
  };
  return (
    <>
      <Toolbar />
      {code ? (
        <PracticeQuestion key={code} code={code} linked={address.fingerprint} next={next} another={another} />
      ) : (
        <NothingToAsk />
      )}
      <SharedLink />
    </>
  );
}
