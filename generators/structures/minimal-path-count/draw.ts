import {
  type Rng,
  range,
  type SetKind,
  type SystemNode,
  type SystemNotation,
  systemOf,
} from "examsmith/authoring";
import { countSets } from "./counting.js";

/** What the system is built from besides series and parallel groups. */
export const STYLES = ["plain", "plain", "voter", "bridge", "large-blocks", "large-blocks"] as const;
type Style = (typeof STYLES)[number];

/** A piece of diagram, with its size in boxes. */
interface Piece {
  readonly node: SystemNode;
  readonly columns: number;
  readonly rows: number;
}

// What stays legible on a phone, and leaves room for the choices on a printed page.
const MOST_COLUMNS = 6;
const MOST_ROWS = 5;

function drawDiagram(rng: Rng, style: Style): Piece {
  let numbered = 0;
  const names = (count: number): number[] => range(1, count).map(() => ++numbered);
  const special = (): Piece => {
    if (style === "bridge") return { node: { bridge: names(5) }, columns: 3, rows: 3 };
    const n = rng.int(3, 4);
    return { node: { k: rng.int(2, n - 1), of: names(n) }, columns: 2, rows: n };
  };
  const leaves = style === "plain" ? rng.int(7, 12) : rng.int(4, 8);
  const specialAt = style === "plain" ? 0 : rng.int(1, leaves);
  let leaf = 0;

  const group = (size: number, inSeries: boolean): Piece => {
    if (size === 1) return ++leaf === specialAt ? special() : { node: ++numbered, columns: 1, rows: 1 };
    const splits = rng
      .shuffle(range(1, size - 1))
      .slice(0, rng.int(1, 2))
      .sort((a, b) => a - b);
    const parts = [...splits, size].map((end, i) => group(end - (splits[i - 1] ?? 0), !inSeries));
    const nodes = parts.map((part) => part.node);
    const along = (side: "columns" | "rows"): number => parts.reduce((total, part) => total + part[side], 0);
    const across = (side: "columns" | "rows"): number => Math.max(...parts.map((part) => part[side]));
    return inSeries
      ? { node: { series: nodes }, columns: along("columns"), rows: across("rows") }
      : { node: { parallel: nodes }, columns: across("columns"), rows: along("rows") };
  };
  return group(leaves, rng.chance(0.5));
}

function drawLargeBlocks(rng: Rng): SystemNotation {
  const layout = rng.pick([
    { series: ["A", "B"] },
    { parallel: ["A", "B"] },
    { series: ["A", { parallel: ["B", "C"] }] },
    { parallel: [{ series: ["A", "B"] }, "C"] },
  ]);
  const labels = ["A", "B", "C"].filter((label) => JSON.stringify(layout).includes(label));
  const blocks = labels.map((label): [string, SystemNode] => {
    const n = labels.length === 2 && rng.chance(0.3) ? rng.grid(15, 50, 5) : rng.int(6, 12);
    const k = rng.pick([2, 3, n - 2, n - 1]);
    return [label, { k, of: range(1, n).map((i) => `${label}${i}`) }];
  });
  return { system: layout, blocks: Object.fromEntries(blocks) };
}

function drawFitting(rng: Rng, style: Style): SystemNotation {
  if (style === "large-blocks") return drawLargeBlocks(rng);
  const { node, columns, rows } = drawDiagram(rng, style);
  return columns <= MOST_COLUMNS && rows <= MOST_ROWS ? { system: node } : drawFitting(rng, style);
}

export function drawSystem(rng: Rng, style: Style, kinds: readonly SetKind[]): SystemNotation {
  // Small counts are by far the commonest. A floor that varies keeps "about six" from being a good guess.
  const floor = kinds.length > 1 ? 5 : rng.int(4, 16);
  for (;;) {
    const notation = drawFitting(rng, style);
    const { structure } = systemOf(notation);
    const counts = { paths: countSets(structure, "paths"), cuts: countSets(structure, "cuts") };
    // With equal counts, a student who mixes up paths and cuts would score.
    if (counts.paths !== counts.cuts && kinds.every((kind) => counts[kind] >= floor)) return notation;
  }
}
