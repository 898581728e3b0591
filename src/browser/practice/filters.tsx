// The controls that narrow practice, quizzes, cards and formulas. Nothing ticked means everything.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { DIFFICULTIES, type Difficulty } from "../../item/item.js";
import { IMPORTANCES, type Importance, type Topic } from "../../item/topic.js";
import { usePage } from "./context.js";
import { domainTitle, say, topicTitle, unitTitle, W } from "./wording.js";

function toggled<T>(list: readonly T[], value: T): T[] {
  return list.includes(value) ? list.filter((one) => one !== value) : [...list, value];
}

export function TopicPicker({ topics }: { topics: readonly Topic[] }): JSX.Element | null {
  const { catalogue, settings, change } = usePage();
  const menu = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const closeIfOutside = ({ target }: Event): void => {
      if (menu.current && target instanceof Node && !menu.current.contains(target)) menu.current.open = false;
    };
    const closeOnEscape = ({ key }: KeyboardEvent): void => {
      if (key !== "Escape" || !menu.current?.open) return;
      menu.current.open = false;
      menu.current.querySelector("summary")?.focus();
    };
    const listening = new AbortController();
    for (const type of ["pointerdown", "keyup"]) addEventListener(type, closeIfOutside, listening);
    addEventListener("keydown", closeOnEscape, listening);
    return () => listening.abort();
  }, []);
  if (topics.length < 2) return null;
  const chosen = settings.topics.filter((id) => topics.some((topic) => topic.id === id));
  const [first = ""] = chosen;
  return (
    <details class="picker" ref={menu}>
      <summary>
        {chosen.length > 1
          ? say(W.someTopics, { count: chosen.length })
          : topicTitle(catalogue, first) || W.allTopics}
      </summary>
      <div class="menu">
        {[...new Set(topics.map(domainTitle))].map((group) => (
          <fieldset key={group}>
            <legend class="caption">{group}</legend>
            {topics
              .filter((topic) => domainTitle(topic) === group)
              .map(({ id, title }) => (
                <label key={id}>
                  <input
                    type="checkbox"
                    checked={chosen.includes(id)}
                    onChange={() => change({ topics: toggled(chosen, id) })}
                  />
                  {title}
                </label>
              ))}
          </fieldset>
        ))}
        <button type="button" onClick={() => change({ topics: [] })}>
          {W.allTopics}
        </button>
      </div>
    </details>
  );
}

interface ChipsProps<T> {
  readonly name: string;
  readonly options: readonly T[];
  readonly chosen: readonly T[];
  set(chosen: T[]): void;
}

function Chips<T extends Difficulty | Importance>({
  name,
  options,
  chosen,
  set,
}: ChipsProps<T>): JSX.Element {
  return (
    <fieldset class="chips" aria-label={name}>
      {options.map((option) => (
        <button
          key={option}
          type="button"
          aria-pressed={chosen.includes(option)}
          onClick={() => set(toggled(chosen, option))}
        >
          {W[option]}
        </button>
      ))}
    </fieldset>
  );
}

export function QuestionFilters(): JSX.Element {
  const { catalogue, settings, change } = usePage();
  const title = unitTitle(catalogue, { lesson: settings.lesson, topic: "" });
  return (
    <>
      {settings.lesson ? (
        <button
          type="button"
          class="only"
          aria-label={say(W.onlyLesson, { title })}
          onClick={() => change({ lesson: "" })}
        >
          <span>{title}</span> ×
        </button>
      ) : (
        <TopicPicker topics={catalogue.topics} />
      )}
      <Chips
        name={W.difficulty}
        options={DIFFICULTIES}
        chosen={settings.difficulties}
        set={(difficulties) => change({ difficulties })}
      />
    </>
  );
}

export function CardFilters(): JSX.Element {
  const { catalogue, data, settings, change } = usePage();
  return (
    <>
      <TopicPicker topics={catalogue.topics.filter(({ id }) => data.topicsWithCards.includes(id))} />
      <Chips
        name={W.importance}
        options={IMPORTANCES}
        chosen={settings.importances}
        set={(importances) => change({ importances })}
      />
    </>
  );
}
