// The harmful surges, as a Poisson process of their own.
import { md, tex, type Working } from "examsmith/authoring";
import { multiply } from "../../common/steps.js";
import { readCutting, readTail, upperTail } from "../common/normal-table.js";

export interface Params {
  /** Surges per unit of time. */
  readonly rate: number;
  /** Of a surge's size: normal with `sd`, and exponential without. */
  readonly mean: number;
  readonly sd?: number | undefined;
  readonly threshold: number;
  readonly t: number;
  /** For `threshold-needed`: the mean life wanted. */
  readonly life?: number | undefined;
}

export const STORIES = [
  { item: "power converter", surge: "voltage surge", size: "peak", measure: "V", unit: "year" },
  { item: "pipe joint", surge: "pressure surge", size: "peak", measure: "kPa", unit: "month" },
  { item: "mooring line", surge: "storm", size: "peak load", measure: "kN", unit: "year" },
  { item: "fuse", surge: "current spike", size: "peak", measure: "A", unit: "month" },
];

export type Story = (typeof STORIES)[number];

export const zOf = ({ threshold, mean, sd = 1 }: Params): number => (threshold - mean) / sd;

export const fatalShare = (params: Params): number =>
  params.sd === undefined ? Math.exp(-params.threshold / params.mean) : upperTail(zOf(params));

/** The probability that one surge exceeds the limit. */
function workShare({ threshold, mean, sd }: Params, w: Working, { surge, size: peak }: Story): number {
  const lead = md`First find the probability \(p\) that one ${surge} exceeds the limit.`;
  if (sd === undefined)
    return w.step(
      md`${lead} That is the exponential survival function of its ${peak}.`,
      tex`p = e^{-${threshold}/${mean}}`,
      Math.exp(-threshold / mean),
    );
  const score = w.step(
    md`${lead} Its ${peak} is normal, so standardize the limit.`,
    tex`z = \frac{${threshold} - ${mean}}{${sd}}`,
    (threshold - mean) / sd,
  );
  return readTail(w, md`Then \(p\) is the upper tail.`, score);
}

export function workRate(params: Params, w: Working, story: Story): number {
  const share = workShare(params, w, story);
  const why = md`Each ${story.surge} is harmful independently of the rest, so the harmful ones form a Poisson process of their own. Its rate per ${story.unit} is the overall rate times \(p\).`;
  return multiply(w, why, tex`\lambda p`, [params.rate, share]);
}

export function workThreshold(
  { rate, life = 0, mean, sd }: Params,
  w: Working,
  { surge, size: peak }: Story,
): number {
  const share = w.step(
    md`If a share \(p\) of the ${surge}s exceed the limit, those form a Poisson process with rate \(${rate}p\). The lifetime is the wait for the first, with mean \(1/(${rate}p)\). Set that equal to ${life}.`,
    tex`p = \frac{1}{${rate} \times ${life}}`,
    1 / (rate * life),
  );
  if (sd === undefined)
    return w.step(
      md`The limit \(x\) must have that probability above it: \(e^{-x/${mean}} = p\).`,
      tex`x = -${mean} \ln ${share}`,
      -mean * Math.log(share),
    );
  const score = readCutting(
    w,
    "The limit must have that probability above it. In standard units, the table gives",
    share,
  );
  return w.step(
    md`Turn that back into a ${peak}.`,
    tex`x = \mu + z\sigma = ${mean} + ${score} \times ${sd}`,
    mean + score * sd,
  );
}
