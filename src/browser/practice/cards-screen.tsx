// Flashcards, and the formula sheet that is made from the same cards.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { randomSeed } from "../../item/digest.js";
import type { Card } from "../../item/topic.js";
import { deckOf, gapAfter, type Memories, memoriesOf, type Rating } from "../../practice/flashcards.js";
import { allows } from "../../practice/pick.js";
import { type Page, usePage } from "./context.js";
import { CardFilters } from "./filters.js";
import { shortcuts, useArrival, useNow } from "./hooks.js";
import { cardsOf } from "./teaching.js";
import { Keys, Markdown, Title } from "./text.js";
import { roughly, say, topicTitle, W } from "./wording.js";

const RATINGS: readonly (readonly [Rating, string])[] = [
  [1, W.ratingAgain],
  [2, W.ratingHard],
  [3, W.ratingGood],
  [4, W.ratingEasy],
];

/** A chosen topic that has no cards is passed over. */
function chosenCards(page: Page): Card[] {
  const [cards, { settings }] = [cardsOf(page), page];
  const topics = settings.topics.filter((id) => cards.some(({ topic }) => topic === id));
  return cards.filter(
    ({ topic, importance }) => allows(topics, topic) && allows(settings.importances, importance),
  );
}

function Back({ card }: { card: Card }): JSX.Element {
  return (
    <div class="back" tabIndex={-1} ref={useArrival<HTMLDivElement>("nearest")}>
      <Markdown text={card.back} />
    </div>
  );
}

function Flashcard({ card, memories }: { card: Card; memories: Memories }): JSX.Element {
  const { whole, store } = usePage();
  const [isTurned, setTurned] = useState(false);
  const turn = (): void => setTurned(true);
  const rate = (rating: Rating): void =>
    store.put({ kind: "review", id: randomSeed(), at: Date.now(), card: card.id, rating });
  const keys = isTurned
    ? Object.fromEntries(RATINGS.map(([rating]) => [rating, () => rate(rating)]))
    : { " ": turn, enter: turn };
  return (
    <article class="panel flashcard" tabIndex={-1} onKeyDown={shortcuts(keys)}>
      <p class="caption">
        {topicTitle(whole, card.topic)} · {W[card.importance]}
      </p>
      <Title>{W.flashcard}</Title>
      <div class="front">
        <Markdown text={card.front} />
      </div>
      {isTurned && <Back card={card} />}
      <div class="actions">
        {isTurned ? (
          RATINGS.map(([rating, name]) => (
            <button key={rating} type="button" class="rating" onClick={() => rate(rating)}>
              {name} <small>{roughly(gapAfter(memories, card, rating, Date.now()))}</small>
            </button>
          ))
        ) : (
          <button type="button" class="primary" onClick={turn}>
            {W.showAnswer}
          </button>
        )}
      </div>
      <Keys keys={isTurned ? [["1–4", W.doesRate]] : [[W.keySpace, W.doesTurn]]} />
    </article>
  );
}

export function CardsScreen(): JSX.Element {
  const page = usePage();
  const { review } = page.history;
  const memories = useMemo(() => memoriesOf(review), [review]);
  const now = useNow(5000);
  const { due, unseen, resting } = deckOf(chosenCards(page), memories, now);
  const [head, [soonest]] = [due[0] ?? unseen[0], resting];
  // A card that falls due waits for its turn, and does not replace the one in hand.
  const card = useMemo(() => head, [memories, page.settings, head === undefined]);
  return (
    <>
      <div class="toolbar">
        <CardFilters />
        <span class="standing">
          {say(W.deck, { due: due.length, unseen: unseen.length, resting: resting.length })}
        </span>
      </div>
      {card ? (
        <Flashcard key={`${card.id} ${review.size}`} card={card} memories={memories} />
      ) : (
        <section class="panel empty">
          <Title>{soonest ? W.noCardDue : W.noCardFits}</Title>
          {soonest && <p>{say(W.nextCardIn, { time: roughly(soonest.due - now) })}</p>}
        </section>
      )}
    </>
  );
}

export function FormulasScreen(): JSX.Element {
  const page = usePage();
  const cards = chosenCards(page);
  return (
    <>
      <div class="toolbar">
        <CardFilters />
        <button type="button" class="apart" onClick={() => print()}>
          {W.print}
        </button>
      </div>
      <article class="panel formulas">
        <Title>{W.formulaSheet}</Title>
        {cards.length === 0 && <p>{W.noFormulaFits}</p>}
        {[...new Set(cards.map(({ topic }) => topic))].map((topic) => (
          <section key={topic}>
            <h2>{topicTitle(page.whole, topic)}</h2>
            {cards
              .filter((card) => card.topic === topic)
              .map(({ id, title, back }) => (
                <div key={id} class="formula">
                  <h3>{title}</h3>
                  <Markdown text={back} />
                </div>
              ))}
          </section>
        ))}
      </article>
    </>
  );
}
