import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { list, sample } from "../../src/index.js";
import { withMoulds } from "../../src/render/digit-moulds.js";
import { typesetAfresh } from "../../src/render/markdown.js";

const afresh = (source) => typesetAfresh(source, true);
const withDigits = (source, digits) => {
  let next = 0;
  return source.replace(/\d/g, () => digits[next++ % digits.length]);
};
const outcome = (typeset, source) => {
  try {
    return typeset(source);
  } catch {
    return "refused";
  }
};

function expectSameAsKatex(source, numRuns) {
  const moulded = withMoulds(afresh);
  fc.assert(
    fc.property(fc.array(fc.nat(9), { minLength: 23, maxLength: 23 }), (digits) => {
      const other = withDigits(source, digits);
      expect(outcome(moulded, other)).toBe(outcome(afresh, other));
    }),
    { numRuns },
  );
}

it("gives KaTeX's own HTML for other digits in the longest formula of each generator", () => {
  for (const { id } of list()) {
    const formulas = sample(id, { seed: "moulds" }).flatMap(({ solution }) =>
      [...solution.matchAll(/\\[[(](.*?)\\[\])]/gs)].map(([, source]) => source),
    );
    for (const source of formulas.sort((a, b) => b.length - a.length).slice(0, 1))
      expectSameAsKatex(source, 6);
  }
});

it.each([
  String.raw`a\hspace{2em}b`,
  String.raw`\char48`,
  String.raw`\rule{1em}{2em} 12`,
  String.raw`\color{#123456} 1`,
  String.raw`\mathbf{12} \mathit{34} \text{56} \mathcal{78} \mathbb{19} \mathfrak{47} \boldsymbol{25}`,
  String.raw`\hat{1} \sqrt[3]{7} 4^{7}_{1} \overline{17} \mathit{7}^2 \frac12`,
  String.raw`\def\f#1#2{#2#1} \f{3}{x}`,
  String.raw`\phantom{12} \smash{3} \tag{4}`,
])("gives KaTeX's own HTML where a digit may be more than text: %s", (source) => {
  expectSameAsKatex(source, 40);
});

it("stops asking KaTeX once a shape keeps coming", () => {
  const typeset = vi.fn(afresh);
  const moulded = withMoulds(typeset);
  for (let n = 100; n < 200; n++) moulded(`\\frac{${n}}{7}`);
  expect(typeset.mock.calls.length).toBeLessThan(10);
});

it("keeps a short bracket on one line, and leaves a bracket in text alone", () => {
  const pieces = (source) => typesetAfresh(source, true).match(/class="katex-base"/g).length;
  expect([pieces("(1 - p)(1 - q)"), pieces("1 - p - q")]).toEqual([2, 3]);
  expect(typesetAfresh(String.raw`x \text{ if \textbf{so} (a + b)(c)}`, true)).toContain("b)(c)");
});
