// A beta density, simulated from candidates on (0, 1).
import {
  aligned,
  at,
  type Content,
  choose,
  given,
  integrate,
  md,
  plus,
  positiveMaximiser,
  range,
  sum,
  type Tex,
  table,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { amountAsk, probabilityAsk } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { divide } from "../../common/steps.js";
import { OVERALL_ACCEPTANCE, REJECTION_IDEA } from "../common/rejection.js";
import { drawUniforms, uniformNumber } from "../common/uniforms.js";

const params = z
  .strictObject({
    /** The target is beta(a, b), and the candidates are beta(`proposal`, 1). */
    a: z.int().min(2).max(8),
    b: z.int().min(2).max(8),
    proposal: z.int().min(1).max(2).default(1),
    /** A candidate, and the uniform number that decides on it. */
    trials: z
      .array(z.tuple([uniformNumber, uniformNumber]))
      .min(1)
      .max(6)
      .default([[0.5, 0.5]]),
    wanted: z.int().min(2).max(1e6).default(100),
  })
  .refine(({ a, proposal }) => a > proposal, { error: '"a" must be more than "proposal".' });
type Params = z.infer<typeof params>;

const factorOf = ({ a, b }: Params): number => (a + b - 1) * choose(a + b - 2, a - 1);
const target = (draw: Params, x: number): number =>
  factorOf(draw) * x ** (draw.a - 1) * (1 - x) ** (draw.b - 1);
const ratio = (draw: Params, x: number): number =>
  target(draw, x) / (draw.proposal * x ** (draw.proposal - 1));
const peakOf = ({ a, b, proposal }: Params): number => (a - proposal) / (a - proposal + b - 1);
const constantOf = (draw: Params): number => ratio(draw, peakOf(draw));
const threshold = (draw: Params, y: number): number => ratio(draw, y) / constantOf(draw);
const firstCandidate = ({ trials }: Params): number => at(trials, 0)[0];
const meanOfKept = ({ trials }: Params, keeps: (y: number, u: number) => boolean): number => {
  const kept = trials.filter(([y, u]) => keeps(y, u));
  return sum(kept.map(([y]) => y)) / kept.length;
};

/** f/g with f scaled by quadrature, and its greatest value by a search over the odds of x. */
function bySearch({ a, b, proposal }: Params): { constant: number; accepts: (y: number) => number } {
  const area = integrate((x) => x ** (a - 1) * (1 - x) ** (b - 1), [0, 1]);
  const height = (x: number): number => (x ** (a - proposal) * (1 - x) ** (b - 1)) / (area * proposal);
  const odds = positiveMaximiser((one) => height(one / (1 + one)));
  const constant = height(odds / (1 + odds));
  return { constant, accepts: (y) => height(y) / constant };
}

const raised = (base: Content, power: number): Content => (power === 1 ? base : tex`${base}^{${power}}`);
const polynomial = (factor: number, first: number, second: number): Content =>
  tex`${factor}\,${raised(tex`x`, first)} ${raised(tex`(1 - x)`, second)}`;

function ratioAt(draw: Params, x: number): Tex {
  const { a, b, proposal } = draw;
  return tex`${factorOf(draw) / proposal}\,${raised(tex`(${x})`, a - proposal)} ${raised(tex`(${1 - x})`, b - 1)}`;
}

function workConstant(draw: Params, w: Working): number {
  const [j, k] = [draw.a - draw.proposal, draw.b - 1];
  w.say(REJECTION_IDEA);
  const peak = divide(
    w,
    md`Here \(f(x)/g(x) = ${polynomial(factorOf(draw) / draw.proposal, j, k)}\). Its logarithm peaks at the same place and is easier to differentiate: the derivative is \(${j}/x - ${k}/(1 - x)\). That is 0 where \(${j === 1 ? tex`1 - x` : tex`${j}(1 - x)`} = ${k === 1 ? "" : k}x\).`,
    tex`x`,
    j,
    j + k,
  );
  return w.step(
    "The ratio is 0 at both ends, so this is its maximum. Evaluate it there.",
    tex`c = ${ratioAt(draw, peak)}`,
    ratio(draw, peak),
  );
}

function workThreshold(w: Working, why: Content, draw: Params, constant: number, y: number): number {
  const formula = tex`\frac{f(${y})}{c\,g(${y})} = \frac{${ratioAt(draw, y)}}{${constant}}`;
  return w.step(why, formula, ratio(draw, y) / constant);
}

const ACCEPTANCE = md`The probability of accepting a candidate is the ratio at its value, as a share of the greatest ratio. It is 1 at the peak, and falls on either side.`;
const AT_THE_MEAN =
  "Evaluates the ratio of the densities at the target's mean, and not where the ratio is greatest.";
const atTheMean = (draw: Params): number => ratio(draw, draw.a / (draw.a + draw.b));
const AT_LEAST_ONE = { min: 1, max: Infinity, whole: false };

export const beta = scenario<Params, string>({
  stories: [
    "share of a building that a fire destroys",
    "share of a loan that is recovered",
    "share of a crop that hail ruins",
  ],
  params,
  draw(rng, { shared }) {
    const proposal = shared.int(1, 2);
    const [candidates, uniforms] = [rng.shuffle(range(15, 88)), drawUniforms(rng, 4)];
    return {
      a: proposal + rng.int(1, 5),
      b: rng.int(2, 5),
      proposal,
      trials: uniforms.map((u, i) => [at(candidates, i) / 100, u]),
      wanted: rng.grid(200, 2000, 100),
    };
  },
  context: (draw, quantity) =>
    given([
      md`The ${quantity} has the density \(f(x) = ${polynomial(factorOf(draw), draw.a - 1, draw.b - 1)}\) for \(0 < x < 1\).`,
      md`It is simulated by the rejection method, with candidates from the density \(g(x) = ${draw.proposal === 1 ? 1 : tex`2x`}\) for \(0 < x < 1\).`,
      md`The method's constant \(c\) is the smallest that is valid.`,
    ]),
  asks: {
    constant: amountAsk({
      difficulty: "core",
      answer: AT_LEAST_ONE,
      notWith: ["expected-draws"],
      question: () => md`Calculate \(c\).`,
      hint: () => md`Maximize \(f(x)/g(x)\).`,
      work: workConstant,
      verify: (draw) => bySearch(draw).constant,
      mistakes: {
        "ignores-candidates": {
          value: (draw) => constantOf({ ...draw, proposal: 1 }),
          why: "Maximizes the target density, and not its ratio to the candidates' density.",
        },
        "at-the-mean": { value: atTheMean, why: AT_THE_MEAN },
        "leading-factor": {
          value: (draw) => factorOf(draw) / draw.proposal,
          why: "Takes the leading factor as the bound. It is a bound, but not the least.",
        },
      },
    }),

    acceptance: probabilityAsk({
      difficulty: "advanced",
      notWith: ["accepted-values"],
      question: (draw) =>
        md`A candidate has the value ${firstCandidate(draw)}. Calculate the probability that it is accepted.`,
      hint: () => md`A candidate \(y\) is accepted with probability \(f(y)/[c\,g(y)]\).`,
      work: (draw, w) => workThreshold(w, ACCEPTANCE, draw, workConstant(draw, w), firstCandidate(draw)),
      verify: (draw) => bySearch(draw).accepts(firstCandidate(draw)),
      mistakes: {
        overall: {
          value: (draw) => 1 / constantOf(draw),
          why: "Gives the probability of acceptance before the candidate's value is known.",
        },
        rejected: {
          value: (draw) => 1 - threshold(draw, firstCandidate(draw)),
          why: "Gives the probability that the candidate is rejected.",
        },
      },
    }),

    "accepted-values": probabilityAsk({
      difficulty: "advanced",
      refuse(draw) {
        const gaps = draw.trials.map(([y, u]) => threshold(draw, y) - u);
        const kept = gaps.filter((gap) => gap > 0).length;
        return (
          (kept < 2 || kept === gaps.length || gaps.some((gap) => Math.abs(gap) < 0.01)) &&
          "This ask needs two candidates accepted and one rejected, and none within 0.01 of the line."
        );
      },
      question: ({ trials }) => md`
        Each candidate \(y\) is tested with its uniform number \(u\), and small values of \(u\) lead to acceptance.

        ${table([md`\(y\)`, ...aligned(trials.map(([y]) => y))], [[md`\(u\)`, ...aligned(trials.map(([, u]) => u))]])}

        Calculate the mean of the accepted values.`,
      hint: () => md`Find \(c\) first, and then test each candidate.`,
      work(draw, w) {
        const constant = workConstant(draw, w);
        const tests = draw.trials.map(([y, u], i) => {
          const chance = workThreshold(w, i === 0 ? ACCEPTANCE : "", draw, constant, y);
          return { y, u, chance, isKept: u <= chance };
        });
        w.say(md`A candidate is accepted when its \(u\) is at most that probability.`);
        w.say(
          table(
            [md`\(y\)`, md`\(u\)`, "Probability", "Result"],
            tests.map(({ y, u, chance, isKept }) => [y, u, chance, isKept ? "Accept" : "Reject"]),
          ),
        );
        const kept = tests.filter(({ isKept }) => isKept).map(({ y }) => y);
        return w.step(
          md`The simulated values are the accepted candidates themselves, and not their \(u\). The rest are thrown away.`,
          tex`\bar y = \frac{${plus(kept)}}{${kept.length}}`,
          sum(kept) / kept.length,
        );
      },
      verify(draw) {
        const { accepts } = bySearch(draw);
        return meanOfKept(draw, (y, u) => accepts(y) >= u);
      },
      mistakes: {
        "keeps-all": {
          value: (draw) => meanOfKept(draw, () => true),
          why: "Averages all of the candidates, the rejected ones included.",
        },
        "keeps-rejected": {
          value: (draw) => meanOfKept(draw, (y, u) => u > threshold(draw, y)),
          why: "Turns the test around, and keeps the candidates that should be rejected.",
        },
      },
    }),

    "expected-draws": amountAsk({
      difficulty: "advanced",
      question: ({ wanted }) =>
        md`Calculate the expected number of candidates that are rejected before ${wanted} have been accepted.`,
      hint: () => md`Each candidate is accepted with probability \(1/c\).`,
      work(draw, w) {
        const constant = workConstant(draw, w);
        return w.step(
          md`${OVERALL_ACCEPTANCE} So each accepted value takes a geometric number of candidates with mean \(c\). All but the last are rejected, which makes \(c - 1\) rejections for each of the ${draw.wanted}.`,
          tex`E[\text{rejected}] = ${draw.wanted}\,(${constant} - 1)`,
          draw.wanted * (constant - 1),
        );
      },
      verify(draw) {
        const { accepts } = bySearch(draw);
        const accepted = integrate((y) => draw.proposal * y ** (draw.proposal - 1) * accepts(y), [0, 1]);
        return (draw.wanted * (1 - accepted)) / accepted;
      },
      mistakes: {
        "all-candidates": {
          value: (draw) => draw.wanted * constantOf(draw),
          why: "Counts the accepted candidates as well.",
        },
        "fixed-trials": {
          value: (draw) => draw.wanted * (1 - 1 / constantOf(draw)),
          why: "Counts the rejections among a fixed number of candidates. It is the number accepted that is fixed.",
        },
      },
    }),
  },
});
