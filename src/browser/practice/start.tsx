import { render } from "preact";
import { findGenerator, type Generator } from "../../item/generator.js";
import type { PageData } from "../../practice/page-data.js";
import { one } from "../common/dom.js";
import { App } from "./app.js";
import { PARTS } from "./parts.js";

const data: PageData = JSON.parse(one("#page-data").textContent ?? "");
const loaded = new Map<string, Generator>();

function load(id: string): Generator {
  const source = data.own.find((candidate) => candidate.id === id);
  if (source) return (PARTS.load("own-questions") as typeof import("./own-questions.js")).readOwn(source);
  // Its topic's labels are not in its file, and a blueprint picks by them.
  const { asks } = findGenerator(data.generators, id);
  const { default: definition } = PARTS.load(`generator.${id}`) as { default: Generator };
  return { syllabi: [...new Set(asks.flatMap(({ syllabi }) => syllabi))], ...definition };
}

function generator(id: string): Generator {
  const known = loaded.get(id) ?? load(id);
  loaded.set(id, known);
  return known;
}

const root = one("#practice");
root.replaceChildren();
render(<App data={data} generator={generator} />, root);
