import { z } from "examsmith/authoring";

export interface Survey {
  readonly units: string;
  readonly did: string;
  readonly groups: readonly [string, string];
}

export const SURVEYS: readonly Survey[] = [
  { units: "policyholders", did: "renewed", groups: ["with a discount", "without a discount"] },
  { units: "claims", did: "were settled within a month", groups: ["filed online", "filed by mail"] },
  { units: "applicants", did: "accepted their quote", groups: ["with an agent", "without an agent"] },
];
export const count = z.int().min(1).max(100_000);
export const APPROXIMATION = "The normal approximation is used, with no continuity correction.";

export const refuseCounts = (...samples: readonly (readonly [number, number])[]): string | false =>
  samples.some(([x, n]) => x >= n) && "Each count must be less than its sample's size.";
