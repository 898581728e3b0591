// "Put these three in order."
import { at, type Content, join, md, rounded, type SelectionAsk, tex } from "examsmith/authoring";
import { once } from "../../common/once.js";

/** Values that are closer than this could change places when four decimals are carried. */
export const NEAR_TIE = 0.001;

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
    /** The three values by the method that the solution teaches, and by another. */
    readonly values: (params: Params) => readonly number[];
    readonly checks: (params: Params) => readonly number[];
    /** Values that a student may rank in their place. */
    readonly decoy?: {
      readonly id: string;
      readonly why: string;
      readonly values: (params: Params) => readonly number[];
    };
    readonly explain: (params: Params) => Content;
  },
): SelectionAsk<Params, string, readonly number[]> {
  const { symbols, values: valuesOf, checks: checksOf, decoy, explain, refuse, ...wording } = options;
  const [values, checks] = [once(valuesOf), once(checksOf)];
  const rises = (numbers: readonly number[], order: readonly number[]): boolean =>
    order.slice(1).every((i, place) => at(numbers, at(order, place)) < at(numbers, i));
  const chain = (items: readonly Content[], order: readonly number[]): Content =>
    tex`${join(
      order.map((i) => at(items, i)),
      tex` < `,
    )}`;
  const mistakeIn = (params: Params, order: readonly number[]) => {
    if (decoy && rises(decoy.values(params), order)) return { id: decoy.id, why: decoy.why };
    return rises(values(params), order.toReversed())
      ? { id: "reversed", why: "Puts them in the opposite order, from the largest to the smallest." }
      : undefined;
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
    solve: (params, order) => rises(values(params), order),
    verify: (params, order) => rises(checks(params), order),
    solution(params) {
      const order = ORDERS.find((one) => rises(values(params), one)) ?? [];
      return md`
        ${explain(params)}

        As ${chain(values(params).map(rounded), order)}, the order is ${chain(symbols(params), order)}.`;
    },
  };
}
