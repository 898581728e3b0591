import katex from "katex";
import { expect, it } from "vitest";
import { list, sample } from "../../../src/index.js";
import { leaner } from "../../../src/render/lean-math.js";
import { framePage } from "../../../src/render/page.js";
import { computer, describeInBrowser } from "../../support/browser.js";
import { workspace } from "../../support/command.js";

describeInBrowser("shortened mathematics", () => {
  it("stands just where KaTeX's own markup does", async () => {
    const formulas = list().flatMap(({ id }) =>
      [...sample(id, { seed: "lean", count: 1 })[0].solution.matchAll(/\\\[(.*?)\\\]/gs)].map(([, source]) =>
        katex.renderToString(source, { displayMode: true, strict: "ignore" }),
      ),
    );
    const { write, at } = workspace();
    const { open } = await computer();
    const boxesOf = async (pieces) => {
      write("page.html", framePage("solutions", "Formulas", { body: pieces.join(""), styles: [] }));
      return (await open(at("page.html"))).evaluate(async () => {
        await document.fonts.ready;
        const range = document.createRange();
        return [...document.querySelectorAll(".katex-html")].flatMap((formula) => {
          const texts = document.createTreeWalker(formula, NodeFilter.SHOW_TEXT);
          const boxes = [...formula.querySelectorAll(".frac-line, svg")].map((one) =>
            one.getBoundingClientRect(),
          );
          while (texts.nextNode())
            for (let i = 0; i < texts.currentNode.length; i++) {
              range.setStart(texts.currentNode, i);
              range.setEnd(texts.currentNode, i + 1);
              boxes.push(range.getBoundingClientRect());
            }
          return boxes.flatMap(({ x, y, width, height }) => [x, y, width, height]);
        });
      });
    };
    const lean = formulas.map(leaner);
    expect(formulas.length).toBeGreaterThan(50);
    expect(lean.join("").length).toBeLessThan(0.75 * formulas.join("").length);
    const [before, after] = [await boxesOf(formulas), await boxesOf(lean)];
    expect(after.length).toBe(before.length);
    // Each span's width is rounded to a sixty-fourth of a pixel, so fewer spans move a long line a little.
    expect(after.filter((length, i) => Math.abs(length - before[i]) > 0.25)).toEqual([]);
  });
});
