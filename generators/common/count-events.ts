// Events such as "at least 3 claims", for a count with any law.
import {
  at,
  type Content,
  counted,
  integrate,
  type Mistake,
  md,
  plus,
  product,
  type Rng,
  range,
  sum,
  type Tex,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { poissonPmf } from "../../src/engine/distributions/distributions.js";
import { add, binomialMass, fromOne } from "./steps.js";

const RELATIONS = ["exactly", "at most", "at least"] as const;

export const countEvent = z.strictObject({ relation: z.enum(RELATIONS), count: z.int().min(1).max(12) });
export type CountEvent = z.infer<typeof countEvent>;

/** A count near the mean, with at most four terms to add. */
export function drawCountEvent(rng: Rng, shared: Rng, mean: number): CountEvent {
  const relation = shared.pick(RELATIONS);
  const most = { exactly: 8, "at most": 3, "at least": 4 }[relation];
  return { relation, count: Math.max(1, Math.min(most, Math.round(mean) + rng.int(-1, 1))) };
}

export function eventWords({ relation, count }: CountEvent, noun: string): Content {
  return md`${relation} ${counted(count, noun)}`;
}

/** The counts whose probabilities are added: those of the event, or for "at least" of its complement. */
function termsOf({ relation, count }: CountEvent): number[] {
  return range(relation === "exactly" ? count : 0, relation === "at least" ? count - 1 : count);
}

export function chanceOf(event: CountEvent, mass: (count: number) => number): number {
  const total = sum(termsOf(event).map(mass));
  return event.relation === "at least" ? 1 - total : total;
}

export function poissonChance(event: CountEvent, mean: number): number {
  return chanceOf(event, (count) => poissonPmf(count, mean));
}

const factorial = (k: number): number => product(range(1, k));

/** The chance that a Poisson count, which the text has called N, is `count`. */
export function poissonMass(
  w: Working,
  why: Content,
  count: number,
  mean: number,
  name: Tex = tex`N`,
): number {
  const factor =
    count === 0 ? "" : count === 1 ? tex` \times ${mean}` : tex`\,\frac{${mean}^{${count}}}{${count}!}`;
  return w.step(why, tex`P(${name} = ${count}) = e^{-${mean}}${factor}`, poissonPmf(count, mean));
}

/** The chance of an event about a Poisson count, which the text has called N. */
export function workPoisson(w: Working, event: CountEvent, mean: number): number {
  const law = md`\(P(N = k) = e^{-m} m^k/k!\)`;
  const { relation, count } = event;
  if (relation === "exactly")
    return poissonMass(w, md`A Poisson count with mean \(m\) has ${law}.`, count, mean);
  const counts = termsOf(event);
  const most = counts.length - 1;
  const terms = counts.map((k) => (k < 2 ? mean ** k : tex`\frac{${mean}^{${k}}}{${k}!}`));
  const lead =
    relation === "at least" ? md`"At least ${count}" has no last term, so find its opposite first. ` : "";
  const low =
    most === 0
      ? poissonMass(w, md`${lead}A Poisson count with mean \(m\) has ${law}.`, 0, mean)
      : w.step(
          md`${lead}With mean \(m\), add ${law} from \(k = 0\) to ${most}, taking out the common factor.`,
          tex`P(N \le ${most}) = e^{-${mean}} \big(${plus(terms)}\big)`,
          Math.exp(-mean) * sum(counts.map((k) => mean ** k / factorial(k))),
        );
  return relation === "at most"
    ? low
    : fromOne(w, "The event is the complement of that.", tex`P(N \ge ${count})`, low);
}

/** At least `least` successes in `n` trials, each with chance `p`. The text has called their number K. */
export function workBinomialTail(w: Working, n: number, least: number, p: number): number {
  const why = md`The count \(K\) is binomial, with \(n = ${n}\) independent trials and \(p = ${p}\): \(P(K = k) = \binom{n}{k} p^k (1-p)^{n-k}\).`;
  const masses = range(least, n).map((k) => {
    const [reason, name] = [k === least ? why : "", tex`P(K = ${k})`];
    return k === n
      ? w.step(reason, tex`${name} = ${p}^{${n}}`, p ** n)
      : binomialMass(w, reason, name, k, n, p);
  });
  if (least === n) return at(masses, 0);
  return add(
    w,
    "These cases exclude one another, so their probabilities add.",
    tex`P(K \ge ${least})`,
    masses,
  );
}

export function offByOne<Params>(
  eventOf: (params: Params) => CountEvent,
  chance: (params: Params, event: CountEvent) => number,
): Mistake<Params> {
  return {
    value(params) {
      const { relation, count } = eventOf(params);
      if (relation === "exactly") return chance(params, { relation: "at most", count });
      return chance(params, { relation, count: count + (relation === "at most" ? -1 : 1) });
    },
    why: (params) =>
      eventOf(params).relation === "exactly"
        ? "Adds the probabilities of all the smaller counts as well."
        : md`Leaves out a count of exactly ${eventOf(params).count}, which "${eventOf(params).relation}" includes.`,
  };
}

/** The chance that arrival number `rank` of a unit-rate process comes by `time`, from its gamma density. */
function arrivedBy(rank: number, time: number): number {
  if (rank === 0) return 1;
  const logFactorial = sum(range(1, rank - 1).map(Math.log));
  return integrate((s) => s ** (rank - 1) * Math.exp(-s - logFactorial), [0, time]);
}

/** A second method for a Poisson mass, which never uses its formula. */
export function massByArrivals(count: number, mean: number): number {
  return arrivedBy(count, mean) - arrivedBy(count + 1, mean);
}

export function chanceByArrivals({ relation, count }: CountEvent, mean: number): number {
  if (relation === "exactly") return massByArrivals(count, mean);
  return relation === "at least" ? arrivedBy(count, mean) : 1 - arrivedBy(count + 1, mean);
}
