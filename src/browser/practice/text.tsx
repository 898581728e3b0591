// Only what our own renderer made is ever set as HTML. Notes and imported text are always plain text.
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Passage } from "../../item/text.js";
import { renderPassage } from "../../render/markdown.js";
import { useArrival } from "./hooks.js";

export function Markup({ html, class: name }: { html: string; class?: string }): JSX.Element {
  return <div class={name} dangerouslySetInnerHTML={{ __html: html }} />;
}

const PHONE_WIDTH = 280;

/** A figure that may scroll must be within the keyboard's reach. */
export function Figure({
  leastWidth,
  children,
}: {
  leastWidth: number;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <figure style={`--least-width: ${leastWidth}px`} tabIndex={leastWidth > PHONE_WIDTH ? 0 : undefined}>
      {children}
    </figure>
  );
}

/** `isNested` lowers its headings by a level. */
export function Prose({ passage, isNested }: { passage: Passage; isNested?: boolean }): JSX.Element {
  const pieces = useMemo(() => renderPassage(passage), [passage]);
  return (
    <>
      {pieces.map(({ html, figure }, i) =>
        figure ? (
          <Figure key={i} leastWidth={figure.leastWidth}>
            <Markup html={figure.svg} />
          </Figure>
        ) : (
          <Markup
            key={i}
            html={isNested ? html.replace(/(?<=<\/?h)[1-5]/g, (level) => `${Number(level) + 1}`) : html}
          />
        ),
      )}
    </>
  );
}

export function Markdown({ text }: { text: string }): JSX.Element {
  return <Prose passage={useMemo(() => [text], [text])} />;
}

/** A screen's title, which takes the focus when it appears. */
export function Title({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <h1 ref={useArrival<HTMLHeadingElement>("top")} tabIndex={-1}>
      {children}
    </h1>
  );
}

export function Keys({ keys }: { keys: readonly (readonly [string, string] | false)[] }): JSX.Element {
  return (
    <p class="keys">
      {keys
        .filter((entry) => entry !== false)
        .map(([key, action]) => (
          <span key={key}>
            <kbd>{key}</kbd> {action}
          </span>
        ))}
    </p>
  );
}
