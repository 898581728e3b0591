// The workings of the sizing asks. Each starts from the chance of failure that the target allows.
import { at, type Content, md, plus, range, table, tex, type Working } from "examsmith/authoring";
import { add, addProducts, fromOne } from "../../common/steps.js";
import { complement } from "../../common/symbols.js";
import {
  bestFirst,
  mixes,
  type Params,
  type PartType,
  SLACK,
  tooFew,
  unitsNeeded,
  votersNeeded,
} from "./sizing.js";
import { letterOf, type Story } from "./wording.js";

function workAllowed(w: Working, target: number, { system, part }: Story): number {
  const why = md`The ${system} fails only if every ${part} does, so work with chances of failing, which multiply. The target allows a chance of failure of at most`;
  return fromOne(w, why, tex`F`, target);
}

/** The fewest units m with from × qᵐ ≤ allowed. */
function workUnits(w: Working, lead: Content, type: PartType, allowed: number, from = 1): number {
  const q = complement(type.reliability);
  const least = w.step(
    md`${lead} Each fails with probability ${q}, so \(${from === 1 ? "" : tex`${from} \times `}${q}^m \le ${allowed}\). Take logarithms; \(\ln ${q}\) is negative, so dividing by it turns the inequality into \(m \ge m_0\).`,
    tex`m_0 = \frac{\ln(${allowed}${from === 1 ? "" : tex`/${from}`})}{\ln(${q})}`,
    Math.log(allowed / from) / Math.log(q),
  );
  const count = Math.ceil(least + Math.log(SLACK) / Math.log(q));
  return w.step("Round up, as one fewer would miss the target.", tex`m = \lceil ${least} \rceil`, count);
}

export function workOneType(w: Working, type: PartType, target: number, story: Story): number {
  return workUnits(w, md`Fit \(m\) ${story.part}s.`, type, workAllowed(w, target, story));
}

export function workFewest(params: Params, w: Working, story: Story): number {
  const allowed = workAllowed(w, params.target, story);
  const [best = at(params.parts, 0), other] = bestFirst(params);
  const { stock = Infinity } = best;
  const lead = other
    ? md`A more reliable ${story.part} lowers that chance more, so use type ${letterOf(params, best)} first.`
    : "";
  if (!other || unitsNeeded(best, params.target) <= stock)
    return workUnits(w, md`${lead} Fit \(m\) of them.`, best, allowed);
  const q = complement(best.reliability);
  const left = w.step(
    md`${lead} Its whole stock is not enough:`,
    tex`P(\text{all fail}) = ${q}^{${stock}}`,
    q ** stock,
  );
  const extra = workUnits(w, md`Add \(m\) of type ${letterOf(params, other)}.`, other, allowed, left);
  return add(w, "The question asks for both types together.", tex`\text{Total}`, [stock, extra]);
}

export function workLeastCost(params: Params, w: Working, story: Story): number {
  const allowed = workAllowed(w, params.target, story);
  const [first, second] = [at(params.parts, 0), at(params.parts, 1)];
  const [qa, qb] = [complement(first.reliability), complement(second.reliability)];
  const all = mixes(params);
  const rows = all.map(({ counts: [a, b], cost }) => [a, b, w.carry(qa ** a * qb ** b), cost]);
  w.say(
    md`With \(a\) of type A and \(b\) of type B, that needs \(${qa}^a \times ${qb}^b \le ${allowed}\). Units come whole, so the better value for money need not win alone: try each \(a\). For each, take the smallest whole \(b\) with \[b \ge \frac{\ln ${allowed} - a \ln ${qa}}{\ln ${qb}}.\]`,
  );
  w.say(table([md`Type A, \(a\)`, md`Type B, \(b\)`, "Chance of failure", "Cost"], rows));
  const [a, b] = all.reduce((best, mix) => (mix.cost < best.cost ? mix : best)).counts;
  return addProducts(
    w,
    md`Every row meets the target. The cheapest has ${a} of type A and ${b} of type B.`,
    tex`\text{Cost}`,
    [
      [a, first.cost ?? 0],
      [b, second.cost ?? 0],
    ],
  );
}

export function workVoting({ parts, k = 2, target }: Params, w: Working, { system, part }: Story): number {
  const type = at(parts, 0);
  const [p, q] = [type.reliability, complement(type.reliability)];
  const needed = votersNeeded(type, k, target);
  const allowed = fromOne(w, "The target allows a chance of failure of at most", tex`F`, target);
  const trial = (why: Content, n: number): number => {
    const terms = range(0, k - 1).map((j) =>
      j === 0 ? tex`${q}^{${n}}` : tex`\binom{${n}}{${j}}(${p})^{${j}}(${q})^{${n - j}}`,
    );
    return w.step(why, tex`F_{${n}} = ${plus(terms)}`, tooFew(type, k, n));
  };
  trial(
    md`With \(n\) ${part}s the number that work is binomial with \(p = ${p}\), and the ${system} fails if it is below ${k}: \(F_n = \sum_{j=0}^{${k - 1}} \binom{n}{j} p^j (1-p)^{n-j}\). No logarithm solves this for \(n\), but it falls as \(n\) grows, so try sizes. The two that matter are`,
    needed - 1,
  );
  trial("", needed);
  return w.note(
    md`The first is above ${allowed} and the second is not, so the second size is the smallest that will do.`,
    tex`n`,
    needed,
  );
}

export function workUnitReliability({ n = 2, target }: Params, w: Working, story: Story): number {
  const allowed = workAllowed(w, target, story);
  const q = w.step(
    md`If each ${story.part} fails with probability \(q\), all of them do with probability \(q^{${n}}\). So the largest \(q\) that will do is a root of \(F\).`,
    tex`q = F^{1/n} = ${allowed}^{1/${n}}`,
    allowed ** (1 / n),
  );
  return fromOne(w, "The largest chance of failing gives the lowest reliability.", tex`p`, q);
}
