// What one known point of an IFRA survival curve says about the rest.
import {
  type Content,
  chancesAt,
  choose,
  kOutOf,
  md,
  plus,
  positiveRoot,
  range,
  reliability,
  sum,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { complement } from "../../common/symbols.js";
import { AGEING_SHAPES } from "../common/ageing-laws.js";

export interface Params {
  /** The share `failed` has failed by `time`. */
  readonly time: number;
  readonly failed: number;
  /** Times on either side of it. */
  readonly before?: number | undefined;
  readonly after?: number | undefined;
  /** For `safe-time`: the survival chance to be guaranteed. */
  readonly target?: number | undefined;
  /** For the asks about a k-out-of-n system. */
  readonly k: number;
  readonly n: number;
}

/** (1 − q)^(t/ξ): a lower bound on S(t) up to ξ, and an upper bound beyond. */
export function boundAt({ time, failed }: Params, t: number): number {
  return (1 - failed) ** (t / time);
}

export function principle({ time, failed }: Params): Content {
  return md`Of the IFRA laws with \(S(${time}) = ${complement(failed)}\), the exponential ages least: its average hazard rate is constant. Any other has a rate no higher before ${time}, and no lower after it. So \(S(t)\) is at least \(${complement(failed)}^{t/${time}}\) before ${time}, and at most that afterward.`;
}

export function workBoundAt(
  w: Working,
  why: Content,
  name: Tex,
  { time, failed }: Params,
  t: number,
): number {
  return w.step(why, tex`${name} = (1 - ${failed})^{${t}/${time}}`, (1 - failed) ** (t / time));
}

/** r(p) for the k-out-of-n system. */
export function workAtLeastK(w: Working, why: Content, name: Tex, { k, n }: Params, p: number): number {
  const terms = range(k, n).map((up) => {
    const power = (base: Content, exponent: number): Tex =>
      exponent === 1 ? tex`(${base})` : tex`(${base})^${exponent}`;
    return up === n ? tex`${p}^${n}` : tex`${choose(n, up)}${power(p, up)}${power(tex`1 - ${p}`, n - up)}`;
  });
  return w.step(
    why,
    tex`${name} = ${plus(terms)}`,
    sum(range(k, n).map((up) => choose(n, up) * p ** up * (1 - p) ** (n - up))),
  );
}

const curves = new WeakMap<Params, ((t: number) => number)[]>();

/** For the verifiers: S(t) under each of a range of ageing laws, each fitted to the known point. */
export function survivalsAt(given: Params, t: number): number[] {
  const fitted =
    curves.get(given) ??
    AGEING_SHAPES.map((shape) => {
      const scale = positiveRoot(
        (trial) => chancesAt({ law: "weibull", shape, scale: trial }, given.time).down - given.failed,
      );
      return (age: number): number => chancesAt({ law: "weibull", shape, scale }, age).up;
    });
  curves.set(given, fitted);
  return fitted.map((survival) => survival(t));
}

export const least = (given: Params, t: number): number => Math.min(...survivalsAt(given, t));

export const onDiagram = ({ k, n }: Params, p: number): number => reliability(kOutOf(k, n), () => p);
