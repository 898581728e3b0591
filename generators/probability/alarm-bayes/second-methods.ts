import { product, range, sum } from "examsmith/authoring";
import type { Params } from "./bayes.js";

/** Verifies by listing every outcome, and adding those that fit. */
export function outcomes(
  params: Params,
  detectors: number,
): (fits: (hasFault: boolean, alarms: number) => boolean) => number {
  const all = [true, false].flatMap((hasFault) =>
    range(0, 2 ** detectors - 1).map((pattern) => {
      const sounding = range(0, detectors - 1).map((i) => (pattern >> i) % 2);
      const p = hasFault ? params.detection : params.falseAlarm;
      const weight =
        (hasFault ? params.prior : 1 - params.prior) *
        product(sounding.map((sounds) => (sounds ? p : 1 - p)));
      return { hasFault, alarms: sum(sounding), weight };
    }),
  );
  return (fits) =>
    sum(all.filter(({ hasFault, alarms }) => fits(hasFault, alarms)).map(({ weight }) => weight));
}

export function posteriorByListing(params: Params, seen: number, detectors: number): number {
  const chanceOf = outcomes(params, detectors);
  return (
    chanceOf((hasFault, alarms) => hasFault && alarms === seen) / chanceOf((_, alarms) => alarms === seen)
  );
}
