import {
  at,
  defineGenerator,
  exactly,
  given,
  integrate,
  md,
  type Offer,
  paragraphs,
  probability,
  type Rng,
  range,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { kolmogorovCdf } from "../../src/engine/distributions/distributions.js";
import { ascending, indexOfLargest } from "../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../common/asks.js";
import { drawUntil } from "../common/draws.js";
import { drawDistinct, size } from "../common/model-data.js";
import { columnTable, unpadded } from "../common/model-working.js";
import { once } from "../common/once.js";
import {
  criticalTable,
  LEVELS,
  tooClose,
  verdictByPValue,
  verdictByTable,
  verdictCandidates,
  verdictReason,
} from "../common/rejection.js";
import { inRow } from "./common/samples.js";
import { FAMILIES, NAMES } from "./kolmogorov-smirnov/families.js";

/** The exact critical values for five observations, at each of `LEVELS`. */
const CRITICAL = [0.509, 0.563, 0.613, 0.669];
const critical = (level: number): number => at(CRITICAL, LEVELS.indexOf(level));

const params = z.strictObject({
  x: z
    .array(size)
    .min(3)
    .max(8)
    .refine((x) => new Set(x).size === x.length, { error: "The observations must differ from each other." }),
  family: z.enum(NAMES),
  scale: size,
  /** For `censored`: observations above this are known only to exceed it. */
  limit: size.optional(),
});
type Params = z.infer<typeof params>;

const cdfAt = ({ family, scale }: Params, x: number): number => FAMILIES[family].cdf(x / scale);

/** At each observation up to the limit, the empirical distribution just before and just after it, and the model. */
function stepsOf(
  stated: Params,
  limit = Infinity,
): { x: number; before: number; after: number; model: number }[] {
  const n = stated.x.length;
  const steps = ascending(stated.x)
    .filter((x) => x < limit)
    .map((x, i) => ({ x, before: i / n, after: (i + 1) / n, model: cdfAt(stated, x) }));
  const last = steps.length / n;
  return limit === Infinity
    ? steps
    : [...steps, { x: limit, before: last, after: last, model: cdfAt(stated, limit) }];
}

const gapsOf = (stated: Params, limit?: number): number[] =>
  stepsOf(stated, limit).map(({ before, after, model }) => Math.max(model - before, after - model));
function isWidestAtEnd(stated: Params): boolean {
  const gaps = gapsOf(stated, stated.limit);
  return at(gaps, gaps.length - 1) > Math.max(...gaps.slice(0, -1)) + 0.02;
}
const distance = (stated: Params): number => Math.max(...gapsOf(stated));
const oneSide = (stated: Params, side: "before" | "after"): number =>
  Math.max(...stepsOf(stated).map((step) => Math.abs(step[side] - step.model)));

/** The largest gap by counting observations at points round each one, against the integrated density. */
function bySearching({ x, family, scale }: Params, limit = Infinity): number {
  const points = [...x, ...(limit < Infinity ? [limit] : [])].flatMap((one) =>
    [1 - 1e-11, 1 + 1e-11, 1.1].map((factor) => one * factor),
  );
  let [from, area, largest] = [0, 0, 0];
  for (const point of ascending(points.filter((one) => one <= limit))) {
    area += integrate(FAMILIES[family].density, [from, point / scale]);
    from = point / scale;
    largest = Math.max(largest, Math.abs(x.filter((one) => one <= point).length / x.length - area));
  }
  return largest;
}
const searched = once((stated: Params) => bySearching(stated));

const SIDES = {
  "after-only": wrong<Params>(
    "Compares the model only with the empirical distribution just after each jump.",
    (stated) => oneSide(stated, "after"),
  ),
  "before-only": wrong<Params>(
    "Compares the model only with the empirical distribution just before each jump.",
    (stated) => oneSide(stated, "before"),
  ),
};
const beyondLimit = ({ x, limit = Infinity }: Params): number => x.filter((one) => one > limit).length;

/** The model's F at five observations, with each verdict as likely, and the largest gap on either side of a jump. */
function drawHeights(rng: Rng): number[] {
  const [edges, verdict, place] = [[0.35, ...CRITICAL, 0.74], rng.int(0, 4), rng.int(0, 1)];
  const between = (low: number, high: number): number => low + rng.grid(0.25, 0.75, 0.01) * (high - low);
  const gap = between(at(edges, verdict), at(edges, verdict + 1));
  const heights = [...range(1, place).map(() => between(0, gap)), gap + place / 5];
  for (const i of range(place + 1, 4)) heights.push(between(at(heights, i - 1), Math.min(0.98, gap + i / 5)));
  return rng.chance(0.5) ? heights : heights.map((p) => 1 - p);
}

/** The largest gap, up to any censoring point. */
function workDistance(stated: Params, w: Working): number {
  const steps = stepsOf(stated, stated.limit).map(({ x, before, after, model }) => ({
    x,
    before: w.carry(before),
    after: w.carry(after),
    model: w.carry(model),
  }));
  const { x: first } = at(steps, 0);
  w.step(
    md`The empirical distribution function is flat, and jumps by \(1/${stated.x.length}\) at each observation. \(F\) rises smoothly, so the widest gap is at the foot or the top of a step. Evaluate \(F\) at each point, as here for the first.`,
    tex`F(${first}) = ${FAMILIES[stated.family].shown(stated.scale, first)}`,
    cdfAt(stated, first),
  );
  const gaps = steps.map(({ before, after, model }) => w.carry(Math.max(model - before, after - model)));
  const columns = (["x", "before", "after", "model"] as const).map((name) => steps.map((step) => step[name]));
  w.say(
    columnTable(
      [tex`x`, "Just before", "Just after", tex`F(x)`, "Larger gap"],
      [...columns, gaps].map(unpadded),
    ),
  );
  const { x, before, after, model } = at(steps, indexOfLargest(gaps));
  const isBefore = model - before > after - model;
  const place =
    x === stated.limit
      ? "at the censoring point,"
      : isBefore
        ? "just before the jump at"
        : "just after the jump at";
  const empirical = isBefore ? before : after;
  return w.step(
    md`The statistic is the largest of these gaps, which is ${place} ${x}.`,
    tex`D = |${empirical} - ${model}|`,
    Math.abs(empirical - model),
  );
}

const worked = once((stated: Params) => exactly((w) => workDistance(stated, w)));

export default defineGenerator<Params, string>({
  id: "kolmogorov-smirnov",
  title: "The Kolmogorov–Smirnov test",
  topic: "testing",
  stories: ["claim amounts", "repair times", "reporting delays"],
  params,
  draw(rng, { asks, shared }) {
    const [family, scale] = [shared.pick(NAMES), rng.grid(20, 90, 5)];
    if (asks.includes("decision")) {
      const drawValues = (): number[] =>
        drawHeights(rng).map((p) => Math.ceil(10 * scale * FAMILIES[family].quantile(p)));
      return { x: ascending(drawUntil(drawValues, (x) => new Set(x).size === 5)), family, scale: 10 * scale };
    }
    const drawValues = (): number[] => drawDistinct(rng, 5, Math.round(0.1 * scale), Math.round(2.6 * scale));
    if (!asks.includes("censored")) return { x: drawValues(), family, scale };
    const drawCensored = (): Params => {
      const x = drawValues();
      return { x, family, scale, limit: 5 * Math.floor((at(x, 3) - 1) / 5) };
    };
    // Often the largest gap is at the censoring point, which is the point of the question.
    const mustBeAtEnd = rng.chance(0.4);
    return drawUntil(drawCensored, (drawn) => !mustBeAtEnd || isWidestAtEnd(drawn));
  },
  context(stated, values) {
    const { x, family, scale, limit = Infinity } = stated;
    return given([
      md`A random sample of ${x.length} ${values} ${limit < Infinity ? "includes" : "gives"} ${inRow(ascending(x).filter((one) => one <= limit))}.`,
      limit < Infinity &&
        md`The other ${beyondLimit(stated) === 1 ? "value is" : md`${beyondLimit(stated)} values are`} known only to exceed ${limit}.`,
      md`The null hypothesis \(H_0\) is that \(F(x) = ${FAMILIES[family].shown(scale, tex`x`)}\) for \(x > 0\).`,
    ]);
  },
  asks: {
    statistic: amountAsk({
      difficulty: "advanced",
      answer: probability,
      refuse: ({ limit }) => limit !== undefined && 'This ask takes no "limit".',
      question: () => "Calculate the Kolmogorov–Smirnov statistic.",
      work: workDistance,
      verify: searched,
      mistakes: SIDES,
      hint: () => "The largest gap may be just before a jump of the empirical distribution, or just after.",
    }),
    decision: {
      kind: "selection",
      ordered: true,
      difficulty: "advanced",
      refuse: (stated) =>
        ((stated.limit !== undefined || stated.x.length !== 5) &&
          'This ask needs five observations, and no "limit".') ||
        tooClose(worked(stated), critical),
      question: () =>
        paragraphs([
          "For this sample size, the Kolmogorov–Smirnov test has these critical values.",
          criticalTable(critical),
          "Determine the result of the test.",
        ]),
      candidates: (stated) =>
        verdictCandidates(
          Object.entries(SIDES).map(([id, { why, value }]) => ({
            id,
            why,
            verdict: verdictByTable(value(stated, worked(stated)) ?? 0, critical),
          })),
        ),
      solve: (stated, verdict: number) => verdict === verdictByTable(worked(stated), critical),
      verify: (stated, verdict: number) =>
        verdict === verdictByPValue(1 - kolmogorovCdf(searched(stated), stated.x.length)),
      hint: () => "The test rejects when the largest gap exceeds the critical value.",
      solution: () =>
        md`The test rejects when the empirical distribution function strays too far from \(F\) at any one point.`,
      work: workDistance,
      reason: (stated, { value }: Offer<number>) => verdictReason(value, worked(stated), critical),
    },
    censored: amountAsk({
      difficulty: "mastery",
      answer: probability,
      notWith: "any",
      refuse: (stated) =>
        (beyondLimit(stated) === 0 ||
          beyondLimit(stated) > stated.x.length - 2 ||
          stated.x.includes(stated.limit ?? 0)) &&
        'This ask needs a "limit" that is no observation, with one or more above it and two or more below.',
      question: ({ limit = 0 }) =>
        md`Calculate the Kolmogorov–Smirnov statistic, over the values of \(x\) from 0 to ${limit}.`,
      work(stated, w) {
        w.say(
          md`A censored value makes no jump, but it counts in the sample size of ${stated.x.length}. \(F\) goes on rising after the last jump, so the gap at the censoring point must be checked too.`,
        );
        return workDistance(stated, w);
      },
      verify: (stated) => bySearching(stated, stated.limit),
      mistakes: {
        dropped: wrong("Leaves the censored observations out of the sample size.", (stated) =>
          distance({ ...stated, x: stated.x.filter((one) => one < (stated.limit ?? 0)) }),
        ),
        "no-end": wrong("Does not look at the gap at the censoring point.", (stated) =>
          Math.max(...gapsOf(stated, stated.limit).slice(0, -1)),
        ),
      },
      hint: () =>
        "A censored observation counts in the sample size, but makes no jump. The model goes on rising up to the limit.",
    }),
  },
});
