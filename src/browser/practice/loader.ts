// The one script that a practice page runs at once. It unpacks the others as they are needed.
import { inflateSync, strFromU8 } from "fflate";
import type { Parts } from "./parts.js";

type Definition = (module: { exports: unknown }, require: (path: string) => unknown) => void;

const definitions: Record<string, Definition> = {};
const modules = new Map<string, { exports: unknown }>();

/** Each part is the text of a hidden element, in base 64, as a browser reads that far faster than a script. */
function bytesOf(name: string): Uint8Array<ArrayBuffer> {
  const packed = document.getElementById(`part:${name}`)?.textContent ?? "";
  const { fromBase64 } = Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> };
  if (fromBase64) return fromBase64(packed);
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

const dictionary = bytesOf("dictionary");
const text = (name: string): string => strFromU8(inflateSync(bytesOf(name), { dictionary }));

/** Through a script element, which the page's security policy allows where it refuses `eval`. */
function run<Result>(code: string): Result | undefined {
  const script: HTMLScriptElement & { result?: Result } = document.createElement("script");
  script.text = `document.currentScript.result=${code}`;
  document.head.append(script);
  script.remove();
  return script.result;
}

function load(name: string): unknown {
  const known = modules.get(name);
  if (known) return known.exports;
  if (!definitions[name]) Object.assign(definitions, run(text(name)));
  const module = { exports: {} };
  modules.set(name, module);
  definitions[name]?.(module, (path) => load(path.slice("./".length, -".js".length)));
  return module.exports;
}

const parts: Parts = { text, run, load };
// zod reads its settings from here. It would otherwise try `new Function`, which the policy refuses and reports.
Object.assign(globalThis, { practiceParts: parts, __zod_globalConfig: { jitless: true } });
// Asked for now, they spare the first question a layout in other fonts.
for (const font of [
  "1em 'Source Serif'",
  "600 1em 'Source Serif'",
  "1em KaTeX_Main",
  "italic 1em KaTeX_Math",
])
  document.fonts.load(font).catch(() => undefined);
// The browser's own inflating is several times as fast, but must be waited for, as only the first part can be.
new Response(new Response(bytesOf("start")).body?.pipeThrough(new DecompressionStream("deflate-raw")))
  .text()
  .then((code) => {
    Object.assign(definitions, run(code));
    load("start");
  });
