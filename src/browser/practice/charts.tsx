import type { JSX } from "preact";
import { TARGET } from "../../practice/readiness.js";
import { dayInWords, say, W } from "./wording.js";

/** A bar from 0 to 100 beside its figure. */
export function Meter({ value, text }: { value: number; text: string | number }): JSX.Element {
  return (
    <span class={value >= TARGET ? "meter reached" : "meter"}>
      <span class="track" aria-hidden="true">
        <span style={`width: ${value}%`} />
      </span>
      <b>{text}</b>
    </span>
  );
}

export function Dial({ value }: { value: number }): JSX.Element {
  return (
    <svg
      class={value >= TARGET ? "dial reached" : "dial"}
      viewBox="0 0 120 120"
      role="img"
      aria-label={say(W.readinessOf, { score: value, target: TARGET })}
    >
      <circle cx="60" cy="60" r="50" />
      <circle
        class="filled"
        cx="60"
        cy="60"
        r="50"
        pathLength="100"
        stroke-dasharray={`${value} 100`}
        transform="rotate(-90 60 60)"
      />
      <path d="M60 2v16" transform={`rotate(${3.6 * TARGET} 60 60)`} />
      <text x="60" y="72">
        {value}
      </text>
    </svg>
  );
}

/** Placed in percentages, so that it fits any width while its text keeps its size. */
export function ProgressChart({
  points,
}: {
  points: readonly { at: number; score: number }[];
}): JSX.Element | null {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return null;
  const x = (at: number): string =>
    `${first === last ? 50 : (100 * (at - first.at)) / (last.at - first.at)}%`;
  const y = (score: number): number => 170 - 1.6 * score;
  const description = points.map(({ at, score }) => `${dayInWords(at)}: ${score}`).join(", ");
  return (
    <svg class="progress" height="196" role="img" aria-label={`${W.readinessByDay}. ${description}.`}>
      {[0, 35, TARGET, 100].map((level) => (
        <g key={level} class={level === TARGET ? "level target" : "level"}>
          <line x1="0" x2="100%" y1={y(level)} y2={y(level)} />
          <text x="-8" y={y(level) + 4} text-anchor="end">
            {level}
          </text>
        </g>
      ))}
      {points.map(({ at, score }, i) => {
        const before = points[i - 1];
        return (
          <g key={at} class="trace">
            {before && <line x1={x(before.at)} y1={y(before.score)} x2={x(at)} y2={y(score)} />}
            <circle cx={x(at)} cy={y(score)} r="3.5">
              <title>{`${dayInWords(at)}: ${score}`}</title>
            </circle>
          </g>
        );
      })}
      <text x={x(first.at)} y="190" text-anchor={first === last ? "middle" : "start"}>
        {dayInWords(first.at)}
      </text>
      {first !== last && (
        <text x="100%" y="190" text-anchor="end">
          {dayInWords(last.at)}
        </text>
      )}
    </svg>
  );
}
