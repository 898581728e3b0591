// Chances of events about components with a common cause, from M(m), the chance that m given ones all work.
import {
  at,
  type Content,
  choose,
  counted,
  md,
  range,
  sum,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { add } from "../../common/steps.js";
import { alternating } from "../../common/symbols.js";
import type { Story } from "../common/stories.js";

export interface Params {
  readonly k: number;
  readonly n: number;
  readonly p: number;
  /** From 0 for independence to 1 for components that always agree. */
  readonly alpha: number;
}

type Moments = (m: number) => number;

const M = (m: number): Tex => tex`M_${m}`;

/** M(m) for each of the `orders`. M(1) is p, and needs no step. */
export function workMoments(
  w: Working,
  { p, alpha }: Params,
  orders: readonly number[],
  why: Content,
): Moments {
  const higher = orders.filter((m) => m > 1);
  if (higher.length === 0) w.say(why);
  const values = new Map(
    higher.map((m, i) => [
      m,
      w.step(
        i === 0 ? why : "",
        tex`${M(m)} = ${p}^{${m} - ${m > 2 ? tex`${m - 1} \times ` : ""}${alpha}}`,
        p ** (m - (m - 1) * alpha),
      ),
    ]),
  );
  return (m) => values.get(m) ?? p;
}

/** `ways` times the chance that `up` given components work and `down` others have failed. */
function workPattern(
  w: Working,
  why: Content,
  name: Tex,
  moments: Moments,
  ways: number,
  up: number,
  down: number,
): number {
  const written = (term: (m: number) => Content): Tex => {
    const inner = alternating(
      range(0, down).map((i) =>
        choose(down, i) > 1 ? tex`${choose(down, i)} \times ${term(up + i)}` : term(up + i),
      ),
    );
    return ways > 1 ? tex`${ways}\,(${inner})` : inner;
  };
  if (down === 0) return w.note(why, tex`${name} = ${M(up)}`, moments(up));
  const chance = sum(range(0, down).map((i) => (-1) ** i * choose(down, i) * moments(up + i)));
  return w.step(why, tex`${name} = ${written(M)} = ${written(moments)}`, ways * chance);
}

/** How inclusion–exclusion gives a pattern, and how many patterns there are. */
function patternRule(up: number, down: number, among: number, { part }: Story): Content {
  if (down === 0) return md`All of the ${part}s must work.`;
  const rule =
    down === 1
      ? md`is the chance that those work, less the chance that it works too`
      : md`comes by inclusion–exclusion over those that must have failed`;
  const ways =
    choose(among, up) > 1
      ? md` The working ones can be chosen in \(\binom{${among}}{${up}} = ${choose(among, up)}\) ways.`
      : "";
  return md`The chance that ${counted(up, `given ${part}`)} ${up === 1 ? "works" : "work"} while ${down === 1 ? "one other has" : md`${down} others have`} failed ${rule}.${ways}`;
}

export function workReliability(given: Params, w: Working, story: Story): number {
  const { k, n } = given;
  const why = md`The ${story.part}s are not independent, so the number \(N\) that work is not binomial. Every chance must be built from the \(M_m\).`;
  const moments = workMoments(w, given, range(k, n), why);
  const masses = range(k, n).map((up) =>
    workPattern(
      w,
      up === k ? patternRule(up, n - up, n, story) : "",
      tex`P(N = ${up})`,
      moments,
      choose(n, up),
      up,
      n - up,
    ),
  );
  return k === n
    ? at(masses, 0)
    : add(
        w,
        md`The ${story.system} works when \(N \ge ${k}\), and these cases exclude one another.`,
        tex`R`,
        masses,
      );
}

/** The chance that the first component has failed and the system works. */
export function workWithoutFirst(given: Params, w: Working, story: Story): number {
  const { k, n } = given;
  const why = md`The failure of ${story.part} 1 is evidence of a bad supply, so the others become less reliable too. Use the definition of conditional probability, and build the chance of both events (that failure, and a working ${story.system}) from the \(M_m\).`;
  const moments = workMoments(w, given, range(k, n), why);
  const isSingle = k === n - 1;
  const masses = range(k, n - 1).map((up) => {
    const lead = md`With ${story.part} 1 failed, ${isSingle ? "all" : md`at least ${k}`} of the others must work. ${patternRule(up, n - up, n - 1, story)}`;
    return workPattern(
      w,
      up === k ? lead : "",
      isSingle ? tex`P(\text{both})` : tex`P(${up} \text{ others})`,
      moments,
      choose(n - 1, up),
      up,
      n - up,
    );
  });
  return isSingle ? at(masses, 0) : add(w, "These cases exclude one another.", tex`P(\text{both})`, masses);
}

const cutSize = ({ k, n }: Params): number => n - k + 1;

/** The chance that a minimal cut set has a working member. */
export function workCut(given: Params, w: Working, { system, part }: Story): number {
  const size = cutSize(given);
  const why = md`The ${system} stops once any ${counted(size, part)} ${size === 1 ? "has" : "have"} failed, so the minimal cut sets are the sets of that size. Their members are associated, so use the \(M_m\), with \(M_1 = p\).`;
  const moments = workMoments(w, given, range(1, size), why);
  const written = (term: (m: number) => Content): Tex =>
    alternating(range(1, size).map((m) => (m < size ? tex`${choose(size, m)} \times ${term(m)}` : term(m))));
  return w.step(
    "By inclusion–exclusion, one such set has a working member with probability",
    tex`c = ${written(M)} = ${written(moments)}`,
    sum(range(1, size).map((m) => (-1) ** (m - 1) * choose(size, m) * moments(m))),
  );
}

export function workLowerBound(given: Params, w: Working, story: Story): number {
  const [one, count] = [workCut(given, w, story), choose(given.n, cutSize(given))];
  return w.step(
    md`The number of such sets is \(\binom{${given.n}}{${cutSize(given)}} = ${count}\), and all have that chance. They tend to hold together, so the product understates the reliability.`,
    tex`L = c^{${count}} = ${one}^{${count}}`,
    one ** count,
  );
}

export function workUpperBound(given: Params, w: Working, { part }: Story): number {
  const { k, n } = given;
  const why = md`The minimal path sets are the sets of ${counted(k, part)}. Their members are associated, so one works with probability \(M_${k}\)${k > 1 ? md`, and not \(p^${k}\)` : md`, which is \(p\)`}.`;
  const [one, count] = [workMoments(w, given, [k], why)(k), choose(n, k)];
  return w.step(
    md`The number of such sets is \(\binom{${n}}{${k}} = ${count}\), and each is broken with probability \(1 - M_${k}\). They tend to break together, so the product understates the chance of failure.`,
    tex`U = 1 - (1 - M_${k})^{${count}} = 1 - (1 - ${one})^{${count}}`,
    1 - (1 - one) ** count,
  );
}
