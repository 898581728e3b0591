// The list of lessons with its search, and all of them as one manual for print.

import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { groupedBy } from "../../grade/grouped-by.js";
import type { Lesson } from "../../item/lesson.js";
import { allows } from "../../practice/pick.js";
import { decoded } from "../../practice/question-code.js";
import { type Hit, lessonSearch } from "../../practice/search.js";
import { renderLine } from "../../render/markdown.js";
import { type Address, lessonAddress } from "./address.js";
import { usePage } from "./context.js";
import { TopicPicker } from "./filters.js";
import { LessonScreen, LessonText } from "./lesson.js";
import { allLessons, lessonsOf } from "./teaching.js";
import { Markup, Title } from "./text.js";
import { COURSE_NAMES, counted, say, topicTitle, W } from "./wording.js";

function Rows({ hits }: { hits: readonly Hit[] }): JSX.Element {
  const { history } = usePage();
  return (
    <ul class="rows">
      {hits.map(({ lesson: { id, title }, excerpt }) => (
        <li key={id}>
          <a href={lessonAddress(id)}>{title}</a>
          {history.read.has(id) && <span class="status correct">{W.isRead}</span>}
          {excerpt && <Markup class="detail excerpt" html={renderLine(excerpt)} />}
        </li>
      ))}
    </ul>
  );
}

function byTopic(lessons: readonly Lesson[]): [topic: string, own: Lesson[]][] {
  return [...groupedBy(lessons, ({ topic }) => topic)];
}

/** Kept while the page is open, so that a student can go through the results. */
let lastQuery = "";

function LessonList(): JSX.Element {
  const page = usePage();
  const [query, setQuery] = useState(lastQuery);
  lastQuery = query;
  const lessons = useMemo(() => lessonsOf(page), [page.catalogue]);
  const search = useMemo(() => lessonSearch(lessons, page.catalogue), [lessons]);
  const hits = query.trim() === "" ? undefined : search(query);
  const count = (hits ?? lessons).length;
  return (
    <section class="panel">
      <Title>{W.screenLessons}</Title>
      <div class="toolbar">
        <input
          type="search"
          aria-label={W.searchLessons}
          placeholder={W.searchLessons}
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        />
        <a class="button" href="#/manual">
          {W.printManual}
        </a>
      </div>
      <p class="aside" role="status">
        {count > 0 ? counted(count, W.oneLesson, W.lessonCount) : W.noLessonFits}
      </p>
      {hits ? (
        <Rows hits={hits} />
      ) : (
        byTopic(lessons).map(([topic, own]) => (
          <section key={topic}>
            <h2>{topicTitle(page.whole, topic)}</h2>
            <Rows hits={own.map((lesson) => ({ lesson }))} />
          </section>
        ))
      )}
    </section>
  );
}

export function LessonsScreen({ address }: { address: Address }): JSX.Element {
  if (!address.path) return <LessonList />;
  const lesson = allLessons().find(({ id }) => id === decoded(address.path));
  if (lesson) return <LessonScreen key={lesson.id} lesson={lesson} />;
  return (
    <section class="panel empty">
      <Title>{W.noSuchLesson}</Title>
      <a href="#/lessons">{W.allLessons}</a>
    </section>
  );
}

/** A lesson at a time, so that the page answers while the examples are worked. */
function Manual({ lessons }: { lessons: readonly Lesson[] }): JSX.Element {
  const { data, course, whole } = usePage();
  const [ready, setReady] = useState(0);
  useEffect(() => {
    const timer = ready < lessons.length ? setTimeout(() => setReady(ready + 1)) : undefined;
    return () => clearTimeout(timer);
  }, [ready]);
  // The same elements each time, which Preact then passes over.
  const chapters = useMemo(
    () =>
      lessons.map((lesson, i) => (
        <section key={lesson.id} class="lesson chapter">
          <p class="caption">{topicTitle(whole, lesson.topic)}</p>
          <h2>
            {i + 1}. {lesson.title}
          </h2>
          <LessonText lesson={lesson} isNested />
        </section>
      )),
    [],
  );
  const isReady = ready === lessons.length;
  return (
    <article class="panel manual">
      <p class="caption">
        {data.title} · {course && COURSE_NAMES[course]}
      </p>
      <Title>{W.manual}</Title>
      <div class="actions">
        <button type="button" class="primary" disabled={!isReady} onClick={() => print()}>
          {W.print}
        </button>
        {!isReady && <span class="standing">{say(W.preparing, { done: ready, total: lessons.length })}</span>}
      </div>
      <h2>{W.contents}</h2>
      <div class="contents">
        {byTopic(lessons).map(([topic, own]) => (
          <section key={topic}>
            <h3>{topicTitle(whole, topic)}</h3>
            <ol start={lessons.findIndex((lesson) => lesson.topic === topic) + 1}>
              {own.map(({ id, title }) => (
                <li key={id}>{title}</li>
              ))}
            </ol>
          </section>
        ))}
      </div>
      {chapters.slice(0, ready)}
    </article>
  );
}

export function ManualScreen(): JSX.Element {
  const page = usePage();
  const { catalogue, settings, course } = page;
  return (
    <>
      <div class="toolbar">
        <TopicPicker topics={catalogue.topics} />
      </div>
      <Manual
        key={`${course} ${settings.topics}`}
        lessons={lessonsOf(page).filter(({ topic }) => allows(settings.topics, topic))}
      />
    </>
  );
}
