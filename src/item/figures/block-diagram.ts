import { partsOf, type Structure } from "../../engine/structure.js";
import type { System } from "../system-notation.js";
import { escapeMarkdown, type Markdown } from "../text.js";
import { type Layout, LINE_HEIGHT, layOut, type Mark, type Point } from "./layout.js";
import { type Outline, outline } from "./outline.js";

const PADDING = 6;

function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}

function label([x, y]: Point, lines: readonly string[]): string {
  const top = y + 5 - ((lines.length - 1) * LINE_HEIGHT) / 2;
  return lines
    .map((line, i) => `<text x="${x}" y="${top + i * LINE_HEIGHT}">${escapeXml(line)}</text>`)
    .join("");
}

/** Wires go under shapes, and shapes under their labels. */
function layers(mark: Mark): { wire?: string; shape?: string; ink?: string } {
  if (mark.kind === "wire") return { wire: `M${mark.points.map(([x, y]) => `${x} ${y}`).join("L")}` };
  const [x, y] = mark.at;
  switch (mark.kind) {
    case "junction":
      return { ink: `<circle cx="${x}" cy="${y}" r="2.6"/>` };
    case "voter":
      return { shape: `<circle cx="${x}" cy="${y}" r="${mark.radius}"/>`, ink: label(mark.at, [mark.label]) };
    case "box": {
      const { width, height } = mark;
      const shape = `<rect x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="2"/>`;
      return { shape, ink: label(mark.at, mark.lines) };
    }
  }
}

function toSvg(layout: Layout, description: string): string {
  const [width, height] = [layout.width + 2 * PADDING, layout.above + layout.below + 2 * PADDING];
  const y = PADDING + layout.above;
  const marks = layout.place(PADDING, y).map(layers);
  const layer = (name: "wire" | "shape" | "ink"): string => marks.map((mark) => mark[name] ?? "").join("");
  const ends = [PADDING, width - PADDING].map((x) => `<circle cx="${x}" cy="${y}" r="3.5"/>`).join("");
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${escapeXml(description)}" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}">`,
    `<g stroke="currentColor" stroke-width="1.3" fill="#fff"><path fill="none" stroke-linecap="round" d="${layer("wire")}"/>${layer("shape")}${ends}</g>`,
    `<g fill="currentColor" font-size="15" text-anchor="middle">${layer("ink")}</g></svg>`,
  ].join("");
}

function sentence(names: Outline, block: Structure): string {
  const name = names.nameOf(block);
  return `${name.charAt(0).toUpperCase()}${name.slice(1)} consists of ${names.makeUpOf(block)}.`;
}

/** What a reader needs besides the picture: the inside of shut blocks, and the symbols. */
function legend(names: Outline): string[] {
  const hidden = new Set<Structure>();
  for (const block of names.blocks.toReversed()) {
    if (!(hidden.has(block) || names.isClosed(block) || names.isRepeated(block))) continue;
    for (const node of [block, ...partsOf(block)]) hidden.add(node);
  }
  const hasVoter = names.blocks.some((block) => block.kind === "k-out-of-n" && !hidden.has(block));
  const hasCounted = names.blocks.some((block) => block.kind === "k-out-of-n" && names.isClosed(block));
  const hasRepeats = names.blocks.flatMap(partsOf).some(names.isRepeated);
  return [
    ...names.blocks
      .filter((block) => hidden.has(block))
      .map((block) => escapeMarkdown(sentence(names, block))),
    ...(hasCounted && names.blocks.length > 1 && !hasRepeats
      ? ["No component is in more than one place."]
      : []),
    ...(hasVoter
      ? ["A circle marked \\(k/n\\) needs at least \\(k\\) of the \\(n\\) branches that enter it to work."]
      : []),
    ...(hasRepeats ? ["A name that appears more than once is the same part each time."] : []),
  ];
}

/** A reliability block diagram, with a description in words and any legend that it needs. */
export function blockDiagram(system: System): Markdown {
  const names = outline(system);
  const sentences = names.blocks.toReversed().map((block) => sentence(names, block));
  const description = `Block diagram. ${sentences.join(" ") || `The system is ${names.makeUpOf(system.structure)}.`}`;
  const figure = { svg: toSvg(layOut(system.structure, names), description), description };
  return { kind: "markdown", passage: [figure, legend(names).join(" ")] };
}
