// Strength minus load, which is normal.
import { type Content, md, tex, type Working, z } from "examsmith/authoring";
import { divide } from "../../common/steps.js";
import { readCutting } from "../common/normal-table.js";

const size = z.number().min(1e-6).max(1e12);

export const normal = z
  .strictObject({ mean: z.number().min(0).max(1e9), sd: size.optional(), variance: size.optional() })
  .refine(({ sd, variance }) => (sd === undefined) !== (variance === undefined), {
    error: 'Give either "sd" or "variance".',
  });

export type Normal = z.infer<typeof normal>;

export interface Params {
  readonly strength: Normal;
  readonly load: Normal;
  /** The probability of failure to be reached. */
  readonly target: number;
}

export const STORIES = [
  { item: "tie rod", strength: "strength", load: "load", unit: "kN" },
  { item: "pressure vessel", strength: "burst pressure", load: "peak pressure", unit: "bar" },
  { item: "capacitor", strength: "breakdown voltage", load: "peak voltage", unit: "V" },
  { item: "drive shaft", strength: "shear strength", load: "shear stress", unit: "MPa" },
];

export type Story = (typeof STORIES)[number];

export const varianceOf = ({ sd = 0, variance }: Normal): number => variance ?? sd ** 2;

export const sdOf = (law: Normal): number => Math.sqrt(varianceOf(law));

export const marginOf = ({ strength, load }: Params): number => strength.mean - load.mean;

export const spreadOf = ({ strength, load }: Params): number =>
  Math.sqrt(varianceOf(strength) + varianceOf(load));

export const indexOf = (params: Params): number => marginOf(params) / spreadOf(params);

export const sdFor = (params: Params, index: number): number =>
  Math.sqrt((marginOf(params) / index) ** 2 - varianceOf(params.load));

export const squared = ({ sd, variance = 0 }: Normal): Content =>
  sd === undefined ? variance : tex`${sd}^2`;

export function introduce({ item, strength, load }: Story): Content {
  return md`The ${item} fails when \(M\), the ${strength} minus the ${load}, is below 0. A difference of independent normal variables is normal.`;
}

export function workMargin(params: Params, w: Working, story: Story): number {
  const { strength, load } = params;
  return w.step(
    md`${introduce(story)} Its mean is the difference of the means.`,
    tex`\mu_M = ${strength.mean} - ${load.mean}`,
    marginOf(params),
  );
}

export function workSpread(params: Params, w: Working, lead: Content = ""): number {
  return w.step(
    md`${lead}${lead && " "}The variances add, even in a difference, as each variable brings its own uncertainty. Standard deviations do not add.`,
    tex`\sigma_M = \sqrt{${squared(params.strength)} + ${squared(params.load)}}`,
    spreadOf(params),
  );
}

export function workIndex(params: Params, w: Working, story: Story): number {
  const [margin, spread] = [workMargin(params, w, story), workSpread(params, w)];
  return divide(
    w,
    md`So the mean of \(M\) lies this many standard deviations above 0.`,
    tex`z = \frac{\mu_M}{\sigma_M}`,
    margin,
    spread,
  );
}

export const readTarget = (w: Working, { target }: Params): number =>
  readCutting(
    w,
    md`Only the lower tail of \(M\) is failure. For it to hold ${target}, the mean must lie \(z\) standard deviations above 0, where the table gives`,
    target,
  );
