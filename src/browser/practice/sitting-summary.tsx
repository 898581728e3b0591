// A finished quiz or exam at a glance: its score by domain and topic, what to study next, and each question's time.
import type { JSX } from "preact";
import { formatNumber, tidy } from "../../item/number-format.js";
import { DOMAINS } from "../../item/topic.js";
import type { Task } from "../../practice/catalogue.js";
import { filterOf, needsOf, unitsOf } from "../../practice/needs.js";
import { taskOfCode } from "../../practice/question-code.js";
import { clockOf, type Row, responseId, type Sitting, scoreOf } from "../../practice/sitting.js";
import { clockFace } from "../common/words.js";
import { lessonAddress, SOLUTION, sittingAddress } from "./address.js";
import { Meter } from "./charts.js";
import { type Page, usePage } from "./context.js";
import { Title } from "./text.js";
import { dayInWords, domainTitle, percent, questionTitle, roughly, say, unitTitle, W } from "./wording.js";

const MOST_ADVISED = 5;
/** Times its share of the paper's time. */
const SLOW = 1.5;

interface SummaryProps {
  readonly sitting: Sitting;
  readonly rows: readonly Row[];
}

const taskIn = ({ whole }: Page, { question }: Row): Task | undefined =>
  whole.tasks.get(taskOfCode(question));

export function outOf(rows: readonly Row[]): { words: string; share: number } {
  const { earned, most } = scoreOf(rows);
  const words = say(W.outOf, { points: formatNumber(tidy(earned)), most: formatNumber(tidy(most)) });
  return { words, share: earned / most };
}

type Group = readonly [title: string, rows: readonly Row[]];

function Scores({ heading, groups }: { heading: string; groups: readonly Group[] }): JSX.Element {
  return (
    <table class="scores">
      <thead>
        <tr>
          {[heading, W.pointsColumn, W.share].map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {groups.map(([title, own]) => (
          <tr key={title}>
            <th scope="row">{title}</th>
            <td>{outOf(own).words}</td>
            <td>
              <Meter value={100 * outOf(own).share} text={percent(outOf(own).share)} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Breakdown({ rows }: { rows: readonly Row[] }): JSX.Element {
  const page = usePage();
  const { topics } = page.whole;
  const among = (ids: readonly (string | undefined)[]): Row[] =>
    rows.filter((row) => ids.includes(taskIn(page, row)?.topic));
  const filled = (groups: readonly Group[]): Group[] => groups.filter(([, own]) => own.length > 0);
  const domains = filled(
    [...DOMAINS, null].map((domain) => [
      `${domain ? `${domain}. ` : ""}${domainTitle({ domain })}`,
      among(topics.filter((topic) => topic.domain === domain).map(({ id }) => id)),
    ]),
  );
  const byTopic = filled([
    ...topics.map(({ id, title }): Group => [title, among([id])]),
    [W.notInPage, among([undefined])],
  ]);
  return (
    <>
      {domains.length > 1 && <Scores heading={W.domain} groups={domains} />}
      <Scores heading={W.topic} groups={byTopic} />
    </>
  );
}

/** Where most points were lost, and of those where the need is greatest. */
function StudyNext({ rows }: { rows: readonly Row[] }): JSX.Element | null {
  const page = usePage();
  const needs = needsOf(page.catalogue, page.readiness);
  const misses = rows
    .filter(({ status }) => status !== "correct")
    .map((row) => ({ ...row, task: taskIn(page, row) }));
  const advised = unitsOf(page.whole)
    .map((unit) => {
      const missed = misses.filter(({ task }) => task && unit.tasks.includes(task));
      const need = needs.find(({ lesson, topic }) => lesson === unit.lesson && topic === unit.topic);
      return { unit, missed, lost: scoreOf(missed).most, need };
    })
    .filter(({ lost }) => lost > 0)
    .sort((a, b) => b.lost - a.lost || (b.need?.priority ?? 0) - (a.need?.priority ?? 0))
    .slice(0, MOST_ADVISED);
  if (advised.length === 0) return null;
  return (
    <section class="panel">
      <h2>{W.studyNext}</h2>
      <ul class="rows">
        {advised.map(({ unit, missed, need }) => {
          const title = unitTitle(page.whole, unit);
          return (
            <li key={`${unit.lesson} ${unit.topic}`}>
              {unit.lesson ? <a href={lessonAddress(unit.lesson)}>{title}</a> : <b>{title}</b>}
              <span>{say(W.missedNumbers, { numbers: missed.map(({ number }) => number).join(", ") })}</span>
              {need && (
                <button type="button" onClick={() => page.practise(filterOf(unit))}>
                  {W.practise}
                  <span class="unseen"> {title}</span>
                </button>
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}

function Questions({ sitting, rows }: SummaryProps): JSX.Element {
  const { whole, history } = usePage();
  const secondsOn = ({ number }: Row): number =>
    Math.round((history.time.get(responseId(sitting, number))?.spent ?? 0) / 1000);
  const isTimed = rows.some(({ number }) => history.time.has(responseId(sitting, number)));
  const perPoint = (60 * (sitting.minutes ?? Infinity)) / scoreOf(rows).most;
  return (
    <section class="panel">
      <h2>{W.questionsAndSolutions}</h2>
      {isTimed && sitting.minutes && (
        <p class="aside">{say(W.aboutTimes, { time: clockFace(Math.round(perPoint)) })}</p>
      )}
      <ul class="rows">
        {rows.map((row) => {
          const isSlow = secondsOn(row) > SLOW * perPoint * row.points;
          return (
            <li key={row.number}>
              <a href={sittingAddress(sitting.id, SOLUTION + row.number)}>
                {row.number}. {questionTitle(whole, row.question)}
              </a>
              {row.response?.flagged && <span>{W.flagged}</span>}
              <span class={`status ${row.status}`}>{W[row.status]}</span>
              {isTimed && (
                <time class={isSlow ? "slow" : undefined} dateTime={`PT${secondsOn(row)}S`}>
                  {isSlow && `${W.slow} `}
                  {clockFace(secondsOn(row))}
                </time>
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}

export function Summary({ sitting, rows }: SummaryProps): JSX.Element {
  const { elapsed, finish } = clockOf(usePage().history, sitting, Date.now());
  const { words, share } = outOf(rows);
  return (
    <>
      <section class="panel">
        <p class="caption">
          {sitting.title} · {dayInWords(sitting.at)}
        </p>
        <Title>{W.result}</Title>
        <p class="headline">
          <span class="figure">{percent(share)}</span>
          <span>
            {say(W.pointsIn, { points: words, time: roughly(elapsed) })}
            {finish?.how === "time" && ` ${W.timeRanOut}`}
          </span>
        </p>
        <Breakdown rows={rows} />
      </section>
      <StudyNext rows={rows} />
      <Questions sitting={sitting} rows={rows} />
    </>
  );
}
