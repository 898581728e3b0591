// Marks each place in the bank's source where an error can be planted, so that one bundle serves them all.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { transform } from "esbuild";
import { parseAst } from "vitest/node";

function* nodesIn(node) {
  if (node.type) yield node;
  for (const child of Object.values(node)) if (child && typeof child === "object") yield* nodesIn(child);
}

const fieldOf = (node, name) => node.properties.find(({ key }) => key?.name === name)?.value;

/** The expressions of a node that can go wrong, each with the kind of error that it takes. */
function sitesIn(node) {
  if (node.type === "TaggedTemplateExpression") return node.quasi.expressions.map((one) => ["printed", one]);
  // n − 1 for n − 2: degrees of freedom, and counts of terms, gaps and parameters.
  if (node.type === "BinaryExpression" && ["+", "-"].includes(node.operator))
    return Number.isInteger(node.right.value) ? [["constant", node.right]] : [];
  if (node.type !== "ObjectExpression" || !fieldOf(node, "holds")) return [];
  const text = node.properties.find(({ key, shorthand }) => key?.name === "text" && !shorthand);
  return text ? [["statement", text.value]] : [];
}

/** An esbuild plugin. Each site's value passes through `globalThis.atSite`, and `sites` gets its description. */
export const markingSites = (sites) => ({
  name: "sites",
  setup(build) {
    build.onLoad({ filter: /[\\/]generators[\\/].*\.ts$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, "utf8"), { loader: "ts" });
      const edits = [...nodesIn(parseAst(code))].flatMap(sitesIn).flatMap(([kind, { start, end }]) => {
        const around = code.slice(Math.max(0, start - 40), end + 20).replace(/\s+/g, " ");
        const name = `${relative(".", path).replaceAll("\\", "/")}@${start}`;
        sites.set(name, { kind, name, around });
        return [
          [start, `atSite(${JSON.stringify(name)}, `],
          [end, ")"],
        ];
      });
      const marked = edits
        .sort(([a], [b]) => b - a)
        .reduce((text, [at, insert]) => text.slice(0, at) + insert + text.slice(at), code);
      return { contents: marked, loader: "js" };
    });
  },
});
