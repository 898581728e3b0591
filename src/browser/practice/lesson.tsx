// One lesson, with its examples drawn and verified as it is shown.
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Lesson, LessonBlock } from "../../item/lesson.js";
import { type Task, taskId } from "../../practice/catalogue.js";
import { preambleOf } from "../../render/question-view.js";
import { lessonAddress, questionAddress } from "./address.js";
import { usePage } from "./context.js";
import { drawn, freshCode } from "./draw.js";
import { useErrorLog } from "./mistakes-screen.js";
import { leftOpen } from "./practice-screen.js";
import { Prose, Title } from "./text.js";
import { counted, say, topicTitle, W } from "./wording.js";
import { MarkedChoices } from "./worked.js";

function Example({ task }: { task: Task }): JSX.Element {
  const { whole, go } = usePage();
  const [code, setCode] = useState(() => freshCode(whole, task));
  const question = useMemo(() => drawn(whole, code), [code]);
  const { item } = question;
  if (!item) return <p class="notice">{question.fault}</p>;
  return (
    <div class="example">
      <p class="caption">{W.workedExample}</p>
      <div aria-live="polite">
        <Prose passage={item.value === null ? preambleOf([item]) : item.context} />
        <Prose passage={item.prompt} />
      </div>
      {item.value === null && <MarkedChoices item={item} given="" />}
      <div class="solution">
        <p class="caption">{W.solution}</p>
        <Prose passage={item.solution} />
      </div>
      <div class="actions">
        <button type="button" onClick={() => setCode(freshCode(whole, task))}>
          {W.newNumbers}
        </button>
        <button type="button" onClick={() => go(questionAddress(freshCode(whole, task)))}>
          {W.tryOne}
        </button>
      </div>
    </div>
  );
}

interface TextProps {
  readonly lesson: Lesson;
  /** Under a heading of the second level, as in the manual. */
  readonly isNested?: boolean;
  /** How often the student has made the mistakes of each trap, by its first. */
  readonly made?: ReadonlyMap<string, number>;
}

export function LessonText({ lesson, isNested = false, made }: TextProps): JSX.Element {
  const { catalogue, whole } = usePage();
  const isInCourse = !lesson.isOwn && catalogue.lessons.some(({ id }) => id === lesson.id);
  const { tasks, summaries } = isInCourse ? catalogue : whole;
  const shown = (block: LessonBlock, key: number): JSX.Element | undefined => {
    if (block.kind === "text") return <Prose key={key} passage={block.passage} isNested={isNested} />;
    if (block.kind === "example") {
      const task = tasks.get(taskId(block.generator, block.ask));
      return task && <Example key={key} task={task} />;
    }
    const count = made?.get(block.mistakes[0] ?? "");
    const isMet = block.mistakes.some((name) => summaries.some(({ id }) => name.startsWith(`${id}/`)));
    return isMet || lesson.isOwn ? (
      <div key={key} class="trap">
        <Prose passage={block.passage} />
        {count && <p class="made">{counted(count, W.madeOnce, W.madeOften)}</p>}
      </div>
    ) : undefined;
  };
  return <>{lesson.blocks.map(shown)}</>;
}

export function LessonScreen({ lesson }: { lesson: Lesson }): JSX.Element {
  const page = usePage();
  const { catalogue, whole, store, practise } = page;
  const made = new Map(useErrorLog().map(({ key, count }) => [key, count]));
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const watch = new IntersectionObserver((sightings) => {
      if (sightings.some(({ isIntersecting }) => isIntersecting) && !store.history.read.has(lesson.id))
        store.put({ kind: "read", id: lesson.id, at: Date.now() });
    });
    if (end.current) watch.observe(end.current);
    return () => watch.disconnect();
  }, []);
  const place = catalogue.lessons.findIndex(({ id }) => id === lesson.id);
  const next = place < 0 ? undefined : catalogue.lessons[place + 1];
  const open = leftOpen(page);
  return (
    <>
      <div class="toolbar">
        <a href="#/lessons">{W.allLessons}</a>
        {open && <a href={questionAddress(open)}>{W.backToQuestion}</a>}
        <button type="button" class="apart" onClick={() => print()}>
          {W.print}
        </button>
      </div>
      <article class="panel lesson">
        <p class="caption">{topicTitle(whole, lesson.topic)}</p>
        <Title>{lesson.title}</Title>
        <LessonText lesson={lesson} made={made} />
        <div class="actions" ref={end}>
          {[...catalogue.tasks.values()].some((task) => task.lesson === lesson.id) && (
            <button type="button" class="primary" onClick={() => practise({ lesson: lesson.id })}>
              {W.practiseLesson}
            </button>
          )}
          {next && (
            <a class="button" href={lessonAddress(next.id)}>
              {say(W.nextLesson, { title: next.title })}
            </a>
          )}
        </div>
      </article>
    </>
  );
}
