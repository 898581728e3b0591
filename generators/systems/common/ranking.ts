// "Put these three in order."
import {
  at,
  type Content,
  exactly,
  join,
  md,
  type SelectionAsk,
  tex,
  type Working,
} from "examsmith/authoring";
import { once } from "../../common/once.js";

/** Values that are closer than this could change places when four decimals are carried. */
export const NEAR_TIE = 0.001;

/** Enough to show which of two values is the larger, when they are no near tie. */
const toThousandths = (value: number): number => Number(value.toFixed(3));

const ORDERS = ["012", "021", "102", "120", "201", "210"].map((order) => [...order].map(Number));

export function smallestGap(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return Math.min(...sorted.slice(1).map((value, i) => value - at(sorted, i)));
}

type Wording<Params> = Pick<
  SelectionAsk<Params, string>,
  "difficulty" | "refuse" | "notWith" | "question" | "hint"
>;

export function rankingAsk<Params extends object>(
  options: Wording<Params> & {
    readonly symbols: (params: Params) => readonly Content[];
    /** The idea that the solution opens with. */
    readonly idea: (params: Params) => Content;
    /** The three values by the method that the solution teaches, and by another. */
    readonly values: (params: Params, w: Working) => readonly number[];
    readonly checks: (params: Params) => readonly number[];
    /** Values that a student may rank in their place. */
    readonly decoy?: {
      readonly id: string;
      readonly why: string;
      readonly values: (params: Params) => readonly number[];
    };
  },
): SelectionAsk<Params, string, readonly number[]> {
  const { symbols, idea, values: work, checks, decoy, refuse, ...wording } = options;
  const values = once((params: Params) => exactly((w) => work(params, w)));
  const shown = once((params: Params) => values(params).map(toThousandths));
  const ranks = once((params: Params) =>
    checks(params).map((own, _, all) => all.filter((other) => other < own).length),
  );
  /** The first two neighbors that an order has the wrong way round. */
  const misplaced = (numbers: readonly number[], order: readonly number[]) =>
    [order.slice(0, 2), order.slice(1)].find(([a = 0, b = 0]) => !(at(numbers, a) < at(numbers, b)));
  const chain = (items: readonly Content[], order: readonly number[]): Content =>
    tex`${join(
      order.map((i) => at(items, i)),
      tex` < `,
    )}`;
  const mistakeIn = (params: Params, order: readonly number[]) => {
    if (decoy && !misplaced(decoy.values(params), order)) return { id: decoy.id, why: decoy.why };
    return misplaced(values(params), order.toReversed())
      ? undefined
      : { id: "reversed", why: "Puts them in the opposite order, from the largest to the smallest." };
  };
  return {
    ...wording,
    kind: "selection",
    refuse: (params) =>
      refuse?.(params) ||
      (smallestGap(values(params)) < NEAR_TIE &&
        `Two of the three values are within ${NEAR_TIE} of each other, too near to be ranked fairly. Change one of them.`),
    candidates: (params) =>
      ORDERS.map((order) => ({
        value: order,
        text: chain(symbols(params), order),
        mistake: mistakeIn(params, order),
      })),
    solve: (params, order) => !misplaced(values(params), order),
    verify: (params, order) => order.every((i, place) => ranks(params)[i] === place),
    solution: idea,
    work,
    reason(params, { value: order }) {
      const [a, b] = misplaced(values(params), order) ?? [];
      const stated = (i: number): Content => tex`${at(symbols(params), i)} \approx ${at(shown(params), i)}`;
      return a === undefined || b === undefined
        ? md`To three decimals, ${chain(shown(params), order)}.`
        : md`${stated(a)} is above ${stated(b)}, not below it.`;
    },
  };
}
