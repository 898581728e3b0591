import { type Content, counted, md } from "examsmith/authoring";

export interface Stream {
  readonly event: string;
  /** Followed by "according to a Poisson process". */
  readonly happen: string;
  readonly unit: string;
}

export const STREAMS: readonly Stream[] = [
  { event: "claim", happen: "Claims reach an insurer", unit: "day" },
  { event: "call", happen: "Calls reach a roadside assistance desk", unit: "hour" },
  { event: "storm", happen: "Storms strike a coast", unit: "year" },
  { event: "theft", happen: "Thefts are reported by a chain of stores", unit: "week" },
];

/** The first fact of a stem. */
export function arrivals(rate: number, { happen, unit }: Stream): Content {
  return md`${happen} according to a Poisson process, at a rate of ${rate} per ${unit}.`;
}

/** For a stem that uses the notation. */
export function countNotation({ event, unit }: Stream): Content {
  return md`\(N(t)\) is the number of ${event}s in the first \(t\) ${unit}s.`;
}

/** After "the first" or "the next": "day", "3 days". */
export function period(length: number, unit: string): Content {
  return length === 1 ? unit : counted(length, unit);
}
