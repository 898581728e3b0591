// The method that the solutions teach: condition on the state of the cross link.
import { choose, exactly, md, plus, range, sum, tex, type Working } from "examsmith/authoring";
import { anyOf, anyOfTex } from "../../common/reduction.js";
import { addProducts, multiply } from "../../common/steps.js";
import { complement } from "../../common/symbols.js";

export type Five = readonly [number, number, number, number, number];

/** What may replace the cross link: k out of n copies of it. */
export interface Block {
  readonly k: number;
  readonly n: number;
}

/** With the link up, two parallel pairs in series. */
export function workWithLink(w: Working, [p1, p2, , p4, p5]: Five): number {
  const left = w.step(
    "If the cross link works, the middles of the two branches are one point. Then 1 and 2 are in parallel, and so are 4 and 5. A pair fails only if both members do.",
    tex`R_{12} = ${anyOfTex([p1, p2])}`,
    anyOf([p1, p2]),
  );
  const right = w.step("", tex`R_{45} = ${anyOfTex([p4, p5])}`, anyOf([p4, p5]));
  return multiply(
    w,
    "A route must pass both pairs, so they are in series.",
    tex`R_{\text{up}} = R_{12} R_{45}`,
    [left, right],
  );
}

/** With the link down, two branches in parallel. */
export function workWithoutLink(w: Working, [p1, p2, , p4, p5]: Five): number {
  const branches = [
    multiply(
      w,
      "If the cross link has failed, no route can change branch. That leaves 1 and 4 in series, and 2 and 5 in series.",
      tex`R_{14}`,
      [p1, p4],
    ),
    multiply(w, "", tex`R_{25}`, [p2, p5]),
  ];
  return w.step(
    "Either branch is enough, and they share nothing, so they are in parallel.",
    tex`R_{\text{down}} = ${anyOfTex(branches)}`,
    anyOf(branches),
  );
}

/** The bridge's reliability when its cross link works with probability `link`. */
export function workPivot(w: Working, p: Five, link = p[2]): { up: number; total: number } {
  const [up, down] = [workWithLink(w, p), workWithoutLink(w, p)];
  const total = addProducts(
    w,
    "Weight the two cases by the chances that the cross link works and that it fails.",
    tex`R = p_3 R_{\text{up}} + (1 - p_3) R_{\text{down}}`,
    [
      [link, up],
      [complement(link), down],
    ],
  );
  return { up, total };
}

export function workBlock(w: Working, p: number, { k, n }: Block): number {
  const lead = md`First reduce the block to one link, whose reliability is the new \(p_3\).`;
  if (k === n)
    return w.step(md`${lead} It needs every member, so it is a series group.`, tex`p_3 = ${p}^${n}`, p ** n);
  if (k === 1)
    return w.step(
      md`${lead} It fails only if every member does.`,
      tex`p_3 = 1 - (1 - ${p})^${n}`,
      1 - (1 - p) ** n,
    );
  const terms = range(k, n).map((up) =>
    up === n ? tex`${p}^${n}` : tex`\binom{${n}}{${up}}(${p})^${up}(${complement(p)})^${n - up}`,
  );
  return w.step(
    md`${lead} The number of its members that work is binomial, and must be at least ${k}.`,
    tex`p_3 = ${plus(terms)}`,
    sum(range(k, n).map((up) => choose(n, up) * p ** up * (1 - p) ** (n - up))),
  );
}

export const withLink = (p: Five): number => exactly((w) => workWithLink(w, p));
export const withoutLink = (p: Five): number => exactly((w) => workWithoutLink(w, p));
export const pivot = (p: Five, link = p[2]): number => exactly((w) => workPivot(w, p, link)).total;
export const blockWorks = (p: number, block: Block): number => exactly((w) => workBlock(w, p, block));
