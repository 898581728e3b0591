// Chains with transient states and closed classes.
import { at, type Rng, range, sum } from "examsmith/authoring";
import { drawRow } from "../common/chains.js";

/** The sizes of the closed classes, and then of the transient ones, each of which leads to earlier classes. */
export const SHAPES = [
  { closed: [2, 1], open: [2] },
  { closed: [2, 2], open: [1] },
  { closed: [2, 1], open: [1, 1] },
  { closed: [3, 1], open: [2] },
  { closed: [2, 2], open: [2] },
  { closed: [2], open: [2, 1] },
  { closed: [1, 1], open: [3] },
  { closed: [2], open: [2, 2] },
];

export function drawMatrix(rng: Rng, { closed, open }: (typeof SHAPES)[number]): number[][] {
  const size = sum([...closed, ...open]);
  const unused = rng.shuffle(range(0, size - 1));
  const classes = [...closed, ...open].map((count) => unused.splice(0, count));
  return range(0, size - 1).map((state) => {
    const own = classes.findIndex((states) => states.includes(state));
    const members = at(classes, own);
    const place = members.indexOf(state);
    const targets = [at(members, (place + 1) % members.length), ...(rng.chance(0.6) ? [state] : [])];
    // The exits of a transient class are dealt round its members, so that some may have none.
    const exits =
      own < closed.length ? [] : classes.slice(0, own).filter((_, i) => i % members.length === place);
    return drawRow(rng, size, [...new Set([...targets, ...exits.map((states) => rng.pick(states))])]);
  });
}
