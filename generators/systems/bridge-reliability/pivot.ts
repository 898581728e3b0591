// The method that the solutions teach: condition on the state of the cross link.
import { type Content, equals, md, rounded, tex } from "examsmith/authoring";

export type Five = readonly [number, number, number, number, number];

/** (1 − q₁q₂)(1 − q₄q₅): with the link up, two parallel pairs in series. */
export function withLink([p1, p2, , p4, p5]: Five): number {
  return (p1 + p2 - p1 * p2) * (p4 + p5 - p4 * p5);
}

/** 1 − (1 − p₁p₄)(1 − p₂p₅): with the link down, two branches in parallel. */
export function withoutLink([p1, p2, , p4, p5]: Five): number {
  return p1 * p4 + p2 * p5 - p1 * p4 * p2 * p5;
}

/** The bridge's reliability when its cross link works with probability `link`. */
export function pivot(p: Five, link = p[2]): number {
  return link * withLink(p) + (1 - link) * withoutLink(p);
}

export function explainWithLink(p: Five): Content {
  const [p1, p2, , p4, p5] = p;
  return md`
    When the cross link works, the middles of the two branches are one point. The system is then 1 and 2 in parallel, followed by 4 and 5 in parallel:
    \[\begin{aligned} R_{\text{up}} &= (1 - ${1 - p1} \times ${1 - p2})(1 - ${1 - p4} \times ${1 - p5}) \\ &${equals(withLink(p))}. \end{aligned}\]`;
}

export function explainWithoutLink(p: Five): Content {
  const [p1, p2, , p4, p5] = p;
  return md`
    When the cross link has failed, the branch through 1 and 4 is in parallel with the branch through 2 and 5:
    \[\begin{aligned} R_{\text{down}} &= 1 - (1 - ${p1} \times ${p4})(1 - ${p2} \times ${p5}) \\ &${equals(withoutLink(p))}. \end{aligned}\]`;
}

export function explainPivot(p: Five, link = p[2]): Content {
  const weighted = tex`${link} \times ${rounded(withLink(p))} + ${1 - link} \times ${rounded(withoutLink(p))}`;
  return md`
    ${explainWithLink(p)}

    ${explainWithoutLink(p)}

    Weight the two cases by the chances that the cross link works and that it fails:
    \[\begin{aligned} R &= ${weighted} \\ &${equals(pivot(p, link))}. \end{aligned}\]`;
}
