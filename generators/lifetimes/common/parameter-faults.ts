// Limits on fixed parameters, which keep both the working and its verification accurate.
import { type Lifetime, type LifetimeNotation, lifetimeOf, z } from "examsmith/authoring";

export type Fault = string | false | undefined;

const WIDEST_SPREAD = 100_000;

export const time = z.number().min(0).max(1e12);

/** A refinement that looks at the whole only once every field is sound. */
export function refusing<Params>(faultOf: (params: Params) => Fault) {
  return (params: Params, context: z.RefinementCtx<Params>): void => {
    const message = context.issues.length === 0 && faultOf(params);
    if (message) context.addIssue({ code: "custom", message });
  };
}

/** The size of a lifetime, near enough. */
export function timeScaleOf(law: Lifetime): number {
  if (law.law === "exponential") return law.mean;
  if (law.law === "uniform") return law.max;
  return law.law === "pareto" ? law.scale / law.shape : law.scale;
}

export function spreadFault(sizes: readonly number[]): Fault {
  return (
    Math.max(...sizes) > WIDEST_SPREAD * Math.min(...sizes) &&
    "One lifetime is over 100,000 times as long as another. Check that all are in one unit."
  );
}

export function lawsFault(
  lifetimes: readonly LifetimeNotation[],
  allowed?: readonly Lifetime["law"][],
): Fault {
  const laws = lifetimes.map(lifetimeOf);
  const stray = allowed && laws.find(({ law }) => !allowed.includes(law));
  if (stray) return `This generator takes no ${stray.law} lifetime. Use ${allowed.join(" or ")}.`;
  if (laws.some((law) => "shape" in law && (law.shape < 0.2 || law.shape > 20)))
    return "A shape is too extreme for a question. Keep it from 0.2 to 20.";
  return spreadFault(laws.map(timeScaleOf));
}

export function needsTime({ t }: { readonly t?: number | undefined }): Fault {
  return t === undefined && 'This ask needs a time. Add "t".';
}

/** For an ask that conditions on lasting until a time, or whose answer vanishes with that chance. */
export function tooLate(survival: number, field = "t"): Fault {
  return !(survival > 1e-12) && `There is next to no chance of lasting that long. Make "${field}" smaller.`;
}
