// A k-out-of-n system, and the steps that its asks share.
import { at, type Content, md, range, tex, type Working } from "examsmith/authoring";
import { atLeast, type Parts, type Tail, workTail } from "./counts.js";

export interface Params {
  readonly k: number;
  readonly n: number;
  /** One reliability for all parts, or one for each. */
  readonly p: number | readonly number[];
}

export const STORIES = [
  { system: "system", part: "component" },
  { system: "pumping station", part: "pump" },
  { system: "power plant", part: "generator" },
  { system: "server cluster", part: "server" },
  { system: "cooling tower", part: "fan" },
];

export type Story = (typeof STORIES)[number];

export const [N, M] = [tex`N`, tex`M`];

export const partsIn = ({ n, p }: Params): Parts => (typeof p === "number" ? range(1, n).map(() => p) : p);

export const others = (params: Params): Parts => partsIn(params).slice(1);

export const firstIn = (params: Params): number => at(partsIn(params), 0);

export const works = (params: Params): number => atLeast(partsIn(params), params.k);

export const letN = ({ part }: Story): Content => md`Let \(N\) be the number of ${part}s that work.`;

export function workWorks(params: Params, w: Working, story: Story): Tail {
  const lead = md`${letN(story)} The ${story.system} works when \(N \ge ${params.k}\).`;
  return workTail(w, lead, partsIn(params), params.k, "at-least", N);
}

/** The chance that the system works without its first part. */
export function workWithoutFirst(
  params: Params,
  w: Working,
  { system, part }: Story,
  isKnown = false,
): number {
  const lead = md`With ${part} 1 failed, the ${system} still needs ${params.k}, ${params.k === params.n - 1 ? "so all the others must work" : md`but only ${params.n - 1} ${params.n === 2 ? "is" : "are"} left`}. Let \(M\) be the number of those that work.`;
  return workTail(w, lead, others(params), params.k, "at-least", M, isKnown).chance;
}
