// A lesson's fenced `plot` and `system` blocks, drawn as a question's figures are.
import * as z from "zod/v4";
import { type Locate, type Path, validate } from "../../input/schema.js";
import { UserError } from "../../input/user-error.js";
import { readYaml } from "../../input/yaml.js";
import { blockDiagram } from "../../item/figures/block-diagram.js";
import { plot, traced } from "../../item/figures/plot.js";
import type { Point } from "../../item/figures/svg.js";
import { type Drawing, type Passage, toPassage } from "../../item/text.js";
import { checkSystem } from "../../solve/read-system.js";
import { formulaOf } from "../formula/formula.js";
import { asNumber } from "../formula/value.js";
import type { Excerpt } from "../markdown/front-matter.js";
import { Scope } from "../markdown/scope.js";

const label = z.coerce.string();
const axis = z.strictObject({
  label,
  min: z.number().optional(),
  max: z.number(),
  step: z.number().positive().optional(),
});
const point = z.tuple([z.number(), z.number()]);
const formula = z.union([z.string(), z.number()]);
const span = { from: z.number().optional(), to: z.number().optional() };
const look = { dashed: z.boolean().optional(), tag: label.optional() };

const plotSchema = z.strictObject({
  description: z.string().trim().min(1),
  title: label.optional(),
  shape: z.enum(["wide", "large", "square", "small", "tile"]).optional(),
  x: z.union([axis, z.strictObject({ label, groups: z.array(label).min(1) })]),
  y: axis,
  curves: z
    .array(
      z.union([
        z.strictObject({ y: formula, ...span, ...look }),
        z.strictObject({ points: z.array(point).min(2), ...look }),
      ]),
    )
    .default([]),
  dots: z.array(point).default([]),
  /** Each is [from, to, height]. */
  columns: z.array(z.tuple([z.number(), z.number(), z.number()])).default([]),
});

function plotOf(value: unknown, locate: Locate): Drawing {
  const { curves, dots, columns, ...frame } = validate(plotSchema, value, locate);
  const { x, y } = frame;
  const [left, right] = "groups" in x ? [1, x.groups.length] : [x.min ?? 0, x.max];
  const [low, high] = [y.min ?? 0, y.max];
  const graph = (typed: string | number, from: number, to: number, path: Path): Point[] => {
    const read = formulaOf(typed, new Set(["x"]), locate(path));
    const points = traced((across) => read.read(new Scope({ x: across }, new Map()), asNumber), from, to);
    const inside = points.filter(([, up]) => up >= low - 1e-9 && up <= high + 1e-9);
    if (inside.length >= 2) return inside;
    throw new UserError('This curve lies outside the plot. Widen "y", or mend the formula.', locate(path));
  };
  return plot({
    ...frame,
    curves: curves.map((curve, i) =>
      "points" in curve
        ? curve
        : { ...curve, points: graph(curve.y, curve.from ?? left, curve.to ?? right, ["curves", i]) },
    ),
    dots: dots.map((at) => ({ at })),
    columns: columns.map(([from, to, height]) => ({ from, to, height })),
  });
}

const FIGURES = {
  plot: plotOf,
  system: (value: unknown, locate: Locate): Drawing =>
    blockDiagram(checkSystem(value, { locate, spelling: () => undefined }).system),
} as const;

export type FigureKind = keyof typeof FIGURES;

export function figureIn(kind: FigureKind, { text, line }: Excerpt, file: string): Passage {
  // Blank lines in front keep the file's own line numbers.
  const { value, locate } = readYaml("\n".repeat(line - 1) + text, file);
  try {
    return toPassage(FIGURES[kind](value, (path) => ({ file, line: locate(path).line ?? line })));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new UserError(`${error.message} Mend the figure's axes or its points.`, { file, line });
  }
}
