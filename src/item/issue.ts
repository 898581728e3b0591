import { at, range } from "../engine/arithmetic.js";
import { UserError } from "../input/user-error.js";
import { type FittedForm, fitForm } from "./answer-form.js";
import { contains, type Domain, type Target } from "./domain.js";
import { type Ask, findAsk, type Generator } from "./generator.js";
import { type Item, type ItemType, LETTERS } from "./item.js";
import { createRng, type Rng } from "./random.js";
import { toPassage } from "./text.js";

/** One question to be made: a single draw, with an item for each ask. */
export interface Order {
  readonly asks: readonly string[];
  readonly type: ItemType;
  readonly seed: string;
  readonly variant: string;
  readonly slot: string;
  /** Parameters to use in place of a draw, already checked by the generator's schema. */
  readonly params?: unknown;
}

const DRAWS_FOR_THE_LETTER = 300;
const MOST_DRAWS = 400;
const AGREEMENT = 1e-7;

interface Solved {
  readonly id: string;
  readonly ask: Ask<unknown, unknown>;
  readonly target: Target;
  /** In the order of the target's mistakes. */
  readonly mistakeIds: readonly string[];
}

function solve(id: string, ask: Ask<unknown, unknown>, params: unknown, final: boolean): Solved {
  const exact = ask.solve(params);
  const value = Number.isInteger(exact) ? exact : Number(exact.toPrecision(15));
  if (!contains(ask.answer, value)) throw new RangeError(`the answer ${value} is outside its domain`);
  const mistakes = Object.entries(ask.mistakes).flatMap(([name, mistake]) => {
    const wrong = mistake.value(params);
    return wrong !== undefined && Number.isFinite(wrong) ? [{ name, wrong }] : [];
  });
  const leastWidth =
    typeof ask.leastWidth === "function" ? ask.leastWidth(params, value) : (ask.leastWidth ?? 0);
  return {
    id,
    ask,
    target: { value, domain: ask.answer, leastWidth, mistakes: mistakes.map(({ wrong }) => wrong), final },
    mistakeIds: mistakes.map(({ name }) => name),
  };
}

function agree(a: number, b: number, domain: Domain): boolean {
  if (domain.whole) return a === b;
  // A signed quantity can cancel to dust around 0, where a relative test means nothing.
  return Math.abs(a - b) <= AGREEMENT * Math.abs(a) + (domain.min < 0 ? 1e-12 : 0);
}

function word(
  generator: Generator,
  solved: Solved,
  fitted: FittedForm,
  params: unknown,
  story: unknown,
): Item {
  const { ask, target } = solved;
  const check = ask.verify(params);
  if (!agree(target.value, check, target.domain)) {
    throw new RangeError(`${solved.id} is solved as ${target.value} but verified as ${check}`);
  }
  const question = toPassage(ask.question(params, story));
  const last = question.at(-1);
  // After a table or a figure, the instruction needs a paragraph of its own.
  const gap = typeof last === "string" && /[.?]$/.test(last) ? " " : "\n\n";
  return {
    generator: generator.id,
    ask: solved.id,
    topic: generator.topic,
    difficulty: ask.difficulty,
    ...fitted.form,
    value: target.value,
    params,
    context: toPassage(generator.context(params, story)),
    prompt: toPassage([{ kind: "markdown", passage: question }, gap, fitted.instruction]),
    mistakes: solved.mistakeIds.flatMap((id, i) => {
      const choice = fitted.landings[i];
      const why = toPassage(ask.mistakes[id]?.why ?? "");
      return choice === undefined ? [] : [{ id, value: at(target.mistakes, i), choice, why }];
    }),
    hint: toPassage(ask.hint(params, story)),
    solution: toPassage(ask.solution(params, target.value, story)),
  };
}

function firstFit(
  type: ItemType,
  target: Target,
  positions: readonly number[],
  rng: Rng,
): FittedForm | undefined {
  for (const position of positions) {
    const fitted = fitForm(type, target, position, rng);
    if (fitted) return fitted;
  }
  return undefined;
}

function drawUntilFit(generator: Generator, order: Order, note: (params: unknown) => void): Item[] {
  const asks = order.asks.map((id) => ({ id, ask: findAsk(generator, id) }));
  const fixed = order.params !== undefined;
  const rng = createRng(["item", order.seed, order.variant, order.slot]);
  // The letters come first and the draw is fitted to them, so that they cannot depend on it.
  const positions = asks.map(() => rng.shuffle(range(0, LETTERS.length - 1)));
  const stories = generator.stories ?? [undefined];
  const story = fixed ? stories[0] : stories[rng.int(0, stories.length - 1)];

  for (let draws = 0; draws < MOST_DRAWS; draws++) {
    const shared = createRng(["shared", order.seed, order.slot]);
    const params = fixed ? order.params : generator.draw(rng, { asks: order.asks, story, shared });
    note(params);
    const refusal = asks.map(({ ask }) => ask.refuse?.(params)).find(Boolean);
    if (refusal && fixed) throw new UserError(refusal);
    if (refusal) continue;

    const final = fixed || draws >= DRAWS_FOR_THE_LETTER;
    const parts = asks.flatMap(({ id, ask }, i) => {
      const solved = solve(id, ask, params, final);
      const fitted = firstFit(
        order.type,
        solved.target,
        at(positions, i).slice(0, final ? LETTERS.length : 1),
        rng,
      );
      return fitted ? [{ solved, fitted }] : [];
    });
    if (parts.length === asks.length) {
      return parts.map(({ solved, fitted }) => word(generator, solved, fitted, params, story));
    }
  }
  throw new RangeError(`none of ${MOST_DRAWS} draws could be asked with fair choices`);
}

/** Draw, solve, fit the choices, verify. Whatever goes wrong stops the run and says how to repeat it. */
export function issue(generator: Generator, order: Order): Item[] {
  let params: unknown;
  try {
    return drawUntilFit(generator, order, (drawn) => {
      params = drawn;
    });
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cause = (error instanceof Error ? error.message : String(error)).replace(/\.$/, "");
    throw new UserError(
      `Generator ${generator.id}, ask ${order.asks.join(" + ")}, seed ${order.seed}, variant ${order.variant}: ` +
        `${cause}. Nothing was issued. Tell the generator's author, with these parameters: ${JSON.stringify(params)}`,
    );
  }
}
