import { range } from "../dist/authoring.js";

const lifetimes = (names) =>
  Object.fromEntries(names.map((name, i) => [name, { exponential: { mean: 100 + i } }]));

export function bridgesInSeries(count) {
  const system = { series: range(0, count - 1).map((i) => ({ bridge: range(5 * i + 1, 5 * i + 5) })) };
  return { system, components: lifetimes(range(1, 5 * count)) };
}

export function halfOf(n) {
  return { system: { k: n / 2, of: range(1, n) }, components: lifetimes(range(1, n)) };
}

/** A square of `side` by `side` nodes, to be crossed between opposite corners. */
export function grid(side) {
  const ends = range(0, side * side - 1).flatMap((node) => [
    ...(node % side < side - 1 ? [[node, node + 1]] : []),
    ...(node < side * (side - 1) ? [[node, node + side]] : []),
  ]);
  const links = Object.fromEntries(ends.map((pair, i) => [i + 1, pair]));
  return {
    system: { network: { links, terminals: [0, side * side - 1] } },
    components: lifetimes(Object.keys(links)),
  };
}
