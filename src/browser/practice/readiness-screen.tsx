import type { JSX } from "preact";
import { DIFFICULTIES } from "../../item/item.js";
import { type Cell, meanOf, shownScore, TARGET } from "../../practice/readiness.js";
import { Dial, Meter } from "./charts.js";
import { usePage } from "./context.js";
import { Title } from "./text.js";
import { percent, say, W } from "./wording.js";

const FACTORS = [
  ["accuracy", W.aboutAccuracy],
  ["coverage", W.aboutCoverage],
  ["recency", W.aboutRecency],
  ["consistency", W.aboutConsistency],
] as const;

function ScoreRow({
  cells,
  children,
}: {
  cells: readonly Cell[];
  children: JSX.Element | string;
}): JSX.Element {
  return (
    <tr>
      <th scope="row">{children}</th>
      {DIFFICULTIES.map((level) => {
        const own = cells.filter(({ difficulty }) => difficulty === level);
        return (
          <td key={level} class={shownScore(own) >= TARGET ? "reached" : undefined}>
            {own.length > 0 ? shownScore(own) : "–"}
          </td>
        );
      })}
      <td>
        <Meter value={shownScore(cells)} text={shownScore(cells)} />
      </td>
    </tr>
  );
}

export function ReadinessScreen(): JSX.Element {
  const { catalogue, readiness, returns, practise } = usePage();
  const { cells } = readiness;
  const score = shownScore(cells);
  const tried = cells.filter(({ answers }) => answers > 0);
  const due = returns.filter((one) => one.due <= Date.now()).length;
  const standing = say(score >= TARGET ? W.atTarget : W.belowTarget, { target: TARGET });
  return (
    <>
      <section class="panel summary">
        <Dial value={score} />
        <div>
          <Title>{W.screenReadiness}</Title>
          <p>{standing}</p>
          <p class="aside">{W.notCalibrated}</p>
          <div class="actions">
            <button type="button" class="primary" onClick={() => practise({ aim: "weak" })}>
              {W.practiseWeak}
            </button>
            {due > 0 && (
              <button type="button" onClick={() => practise({ aim: "missed" })}>
                {say(W.retryMissed, { count: due })}
              </button>
            )}
          </div>
        </div>
      </section>
      <section class="panel">
        <h2>{W.byTopic}</h2>
        <table class="scores">
          <thead>
            <tr>
              {(["topic", ...DIFFICULTIES, "overall"] as const).map((name) => (
                <th key={name} scope="col">
                  {W[name]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {catalogue.topics.map(({ id, title }) => (
              <ScoreRow key={id} cells={cells.filter(({ topic }) => topic === id)}>
                <button
                  type="button"
                  class="link"
                  title={W.practiseTopic}
                  onClick={() => practise({ topics: [id] })}
                >
                  {title}
                </button>
              </ScoreRow>
            ))}
          </tbody>
          <tfoot>
            <ScoreRow cells={cells}>{W.allTopics}</ScoreRow>
          </tfoot>
        </table>
      </section>
      <section class="panel">
        <h2>{W.madeOf}</h2>
        <dl class="factors">
          {FACTORS.map(([factor, meaning]) => (
            <div key={factor}>
              <dt class="caption">{W[factor]}</dt>
              <dd class="figure">
                {tried.length > 0 ? percent(meanOf(factor === "coverage" ? cells : tried, factor)) : "–"}
              </dd>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </section>
    </>
  );
}
