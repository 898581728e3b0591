// What one known point of an IFRA survival curve says about the rest.
import { type Content, chancesAt, equals, md, positiveRoot } from "examsmith/authoring";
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

export const PRINCIPLE: Content = md`For an IFRA law, \(-\ln S(t)/t\) never falls. So the survival curve is at or above the exponential curve through the known point until that point, and at or below it afterwards.`;

export function boundWorking(given: Params, t: number): Content {
  return md`\(${1 - given.failed}^{${t}/${given.time}} ${equals(boundAt(given, t))}\)`;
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
