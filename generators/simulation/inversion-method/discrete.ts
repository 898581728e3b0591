import {
  aligned,
  at,
  given,
  listed,
  md,
  positiveRoot,
  range,
  sum,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import {
  binomialCdf,
  binomialPmf,
  poissonCdf,
  poissonPmf,
} from "../../../src/engine/distributions/distributions.js";
import { amountAsk, countAsk } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { openChance } from "../../common/shares.js";
import { add } from "../../common/steps.js";
import { drawUniforms, INVERSION, REVERSED, uniformNumber } from "../common/uniforms.js";

const params = z.strictObject({
  law: z.union([
    z.strictObject({ lambda: z.number().min(0.1).max(10) }),
    z.strictObject({ m: z.int().min(2).max(12), q: openChance }),
  ]),
  uniforms: z.array(uniformNumber).min(2).max(8),
  /** The mean of an exponential claim, for `aggregate`. */
  mean: z.number().positive().default(1000),
});
type Params = z.infer<typeof params>;

const cumulative = ({ law }: Params, k: number): number =>
  "lambda" in law ? poissonCdf(k, law.lambda) : binomialCdf(k, law.m, law.q);
const countFor = (draw: Params, u: number): number => range(0, 40).findIndex((k) => cumulative(draw, k) >= u);
const countsOf = (draw: Params): number[] => draw.uniforms.map((u) => countFor(draw, u));
const firstCount = (draw: Params): number => countFor(draw, at(draw.uniforms, 0));
const claimsFrom = ({ mean }: Params, uniforms: readonly number[]): number[] =>
  uniforms.map((u) => -mean * Math.log(1 - u));
const sizeNumbers = (draw: Params): number[] => draw.uniforms.slice(1, 1 + firstCount(draw));

/** Spends the uniform number on one mass after another, each found from the one before. */
function countBySpending({ law }: Params, u: number): number {
  let mass = "lambda" in law ? Math.exp(-law.lambda) : (1 - law.q) ** law.m;
  let count = 0;
  for (let left = u - mass; left > 0; left -= mass) {
    count++;
    mass *= ("lambda" in law ? law.lambda : ((law.m - count + 1) * law.q) / (1 - law.q)) / count;
  }
  return count;
}

function refuseNearJump(draw: Params, uniforms: readonly number[]): string | false {
  const isNear = (u: number): boolean =>
    [-1, 0].some((shift) => Math.abs(cumulative(draw, countFor(draw, u) + shift) - u) < 0.002);
  return (
    uniforms.some(isNear) &&
    "A uniform number is so near a jump of the distribution function that rounding could change the count."
  );
}

/** F(0), F(1), … until the largest of the uniform numbers is reached, and the count for each. */
function workCounts(w: Working, { law }: Params, uniforms: readonly number[]): number[] {
  const general =
    "lambda" in law ? tex`e^{-${law.lambda}}\,${law.lambda}^k/k!` : tex`\binom{m}{k} q^k (1 - q)^{m-k}`;
  w.say(
    md`The distribution function \(F\) of a count \(N\) rises in jumps, so \(F(k) = u\) seldom has a solution. Instead, a uniform number \(u\) gives the least \(k\) with \(F(k) \ge u\). The numbers that give \(k\) then run from \(F(k - 1)\) to \(F(k)\), an interval of length \(P(N = k)\), as they should.`,
  );
  const why = md`Build \(F\) up one probability at a time, with \(P(N = k) = ${general}\), until it passes ${Math.max(...uniforms)}.`;
  const heights: number[] = [];
  for (let k = 0, height = 0; height < Math.max(...uniforms); k++) {
    const [term, mass] =
      "lambda" in law
        ? [
            k === 0 ? tex`e^{-${law.lambda}}` : tex`e^{-${law.lambda}}\,\frac{${law.lambda}^{${k}}}{${k}!}`,
            poissonPmf(k, law.lambda),
          ]
        : [
            k === 0
              ? tex`${1 - law.q}^{${law.m}}`
              : tex`\binom{${law.m}}{${k}} (${law.q})^{${k}} (${1 - law.q})^{${law.m - k}}`,
            binomialPmf(k, law.m, law.q),
          ];
    height = w.step(
      k === 0 ? why : "",
      tex`F(${k}) = ${k === 0 ? "" : tex`${height} + `}${term}`,
      height + mass,
    );
    heights.push(height);
  }
  return uniforms.map((u) => heights.findIndex((height) => height >= u));
}

export const discrete = scenario<Params, string>({
  stories: ["fleet", "clinic", "hotel"],
  params,
  draw: (rng, { shared }) => ({
    law: shared.chance(0.5)
      ? { lambda: rng.grid(1.5, 3, 0.1) }
      : { m: rng.int(4, 6), q: rng.grid(0.3, 0.55, 0.05) },
    uniforms: drawUniforms(rng, 5),
    mean: rng.grid(500, 3000, 100),
  }),
  context: ({ law }, owner) =>
    given([
      md`The annual number of claims of a ${owner} is ${"lambda" in law ? md`Poisson with mean ${law.lambda}` : md`binomial with \(m = ${law.m}\) and \(q = ${law.q}\)`}.`,
      INVERSION,
    ]),
  asks: {
    discrete: countAsk(
      {
        difficulty: "advanced",
        notWith: ["aggregate"],
        refuse: (draw) => refuseNearJump(draw, draw.uniforms),
        question: ({ uniforms }) =>
          md`One year is simulated from each of the uniform numbers ${listed(aligned(uniforms))}. Calculate the total number of claims in these ${uniforms.length} years.`,
        hint: () => "Tabulate the distribution function, and see where each number falls.",
        work(draw, w) {
          const counts = workCounts(w, draw, draw.uniforms);
          const cases = listed(aligned(draw.uniforms).map((u, i) => md`${u} gives ${at(counts, i)}`));
          return add(
            w,
            md`For each number, find the first of these values that reaches it: ${cases}. Add the counts.`,
            tex`\sum k`,
            counts,
          );
        },
        verify: (draw) => sum(draw.uniforms.map((u) => countBySpending(draw, u))),
        mistakes: {
          reversed: {
            value: (draw) => sum(draw.uniforms.map((u) => countFor(draw, 1 - u))),
            why: REVERSED,
          },
          "one-below": {
            value: (draw) => sum(countsOf(draw).map((count) => Math.max(0, count - 1))),
            why: "Takes the last count whose distribution function is below the uniform number, and not the first to reach it.",
          },
        },
      },
      0,
    ),

    aggregate: amountAsk({
      difficulty: "mastery",
      refuse: (draw) =>
        refuseNearJump(draw, draw.uniforms.slice(0, 1)) ||
        ((firstCount(draw) < 1 || firstCount(draw) >= draw.uniforms.length) &&
          "The first number must give at least one claim, and leave a number for each."),
      question: ({ uniforms, mean }) =>
        md`Claim amounts are independent and exponential with mean ${mean}. One year's number of claims is simulated from the uniform number ${at(uniforms, 0)}. The amounts are then simulated from as many as are needed of ${listed(aligned(uniforms.slice(1)))}, in that order. Calculate the year's total amount.`,
      hint: () => "Simulate the count first. It says how many amounts are needed.",
      work(draw, w) {
        const { uniforms, mean } = draw;
        const count = at(workCounts(w, draw, uniforms.slice(0, 1)), 0);
        w.note(
          md`The first of these values to reach ${at(uniforms, 0)} gives the number of claims.`,
          tex`N`,
          count,
        );
        const why = md`So only the first ${count === 1 ? "of the other numbers is" : md`${count} of the other numbers are`} used. For an exponential amount with mean \(\theta\), solving \(1 - e^{-x/\theta} = u\) gives \(x = -\theta \ln(1 - u)\).${count === 1 ? " That one amount is the year's total." : ""}`;
        const amounts = uniforms
          .slice(1, 1 + count)
          .map((u, i) =>
            w.step(i === 0 ? why : "", tex`x_{${i + 1}} = -${mean} \ln(1 - ${u})`, -mean * Math.log(1 - u)),
          );
        return count === 1
          ? at(amounts, 0)
          : add(w, "The year's total is the sum of the amounts.", tex`S`, amounts);
      },
      verify(draw) {
        const used = range(1, countBySpending(draw, at(draw.uniforms, 0))).map((i) => at(draw.uniforms, i));
        return sum(used.map((u) => positiveRoot((x) => u - (1 - Math.exp(-x / draw.mean)))));
      },
      mistakes: {
        reversed: {
          value: (draw) =>
            sum(
              claimsFrom(
                draw,
                sizeNumbers(draw).map((u) => 1 - u),
              ),
            ),
          why: REVERSED,
        },
        "every-number": {
          value: (draw) => sum(claimsFrom(draw, draw.uniforms.slice(1))),
          why: "Uses all of the numbers for amounts, whatever the simulated count.",
        },
        "one-fewer": {
          value: (draw) => sum(claimsFrom(draw, sizeNumbers(draw).slice(0, -1))),
          why: "Reads the count one too low from the distribution function.",
        },
      },
    }),
  },
});
