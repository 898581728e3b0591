import {
  at,
  type Content,
  defineGenerator,
  given,
  integrate,
  md,
  range,
  sum,
  type Tex,
  table,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { sampleMoment } from "../../src/engine/inference/estimation.js";
import { KERNELS, smoothedDensity, smoothedDistribution } from "../../src/engine/inference/kernel-density.js";
import { derivative } from "../../src/engine/numerics/differences.js";
import { amountAsk, probabilityAsk, wrong } from "../common/asks.js";
import { add, divide } from "../common/steps.js";
import { readNormal } from "../common/table-steps.js";
import { sample, showSample, workMoment } from "./common/samples.js";

const params = z.strictObject({
  data: sample,
  kernel: z.enum(["uniform", "triangular", "gaussian"]),
  bandwidth: z.number().min(0.01).max(1e6),
  x: z.number(),
});
type Params = z.infer<typeof params>;

const distancesOf = ({ data, bandwidth, x }: Params): number[] =>
  data.map((point) => (x - point) / bandwidth);
const dataVariance = ({ data }: Params): number => sampleMoment(data, 2) - sampleMoment(data, 1) ** 2;
const halved = (drawn: Params): Params => ({ ...drawn, bandwidth: drawn.bandwidth / 2 });

/** ∫ g f̂ up to `to`, one kernel at a time. */
function byQuadrature({ data, kernel, bandwidth }: Params, g: (x: number) => number, to = Infinity): number {
  const reach = kernel === "gaussian" ? 9 : 1;
  const areas = data.map((point) => {
    const ends = [-reach, 0, reach].map((u) => Math.min(u, Math.max(-reach, (to - point) / bandwidth)));
    return integrate((u) => g(point + bandwidth * u) * KERNELS[kernel].density(u), ends);
  });
  return sum(areas) / data.length;
}

const WORDS = {
  uniform: {
    name: "uniform",
    shape: md`a rectangle that reaches one bandwidth \(b\) to each side of it`,
    density: md`\(k(u) = 1/2\) for \(|u| \le 1\), and 0 farther out`,
    distribution: md`\(K(u) = (1 + u)/2\) for \(|u| \le 1\). It is 0 below that range and 1 above it`,
    variance: (b: number) => tex`b^2 \int_{-1}^{1} \frac{u^2}{2}\,du = \frac{b^2}{3} = \frac{${b}^2}{3}`,
  },
  triangular: {
    name: "triangular",
    shape: md`a triangle that peaks at it and reaches one bandwidth \(b\) to each side`,
    density: md`\(k(u) = 1 - |u|\) for \(|u| \le 1\), and 0 farther out`,
    distribution: md`\(K(u) = (1 + u)^2/2\) from \(-1\) to 0, and \(1 - (1 - u)^2/2\) from 0 to 1. It is 0 below that range and 1 above it`,
    variance: (b: number) => tex`b^2 \int_{-1}^{1} u^2 (1 - |u|)\,du = \frac{b^2}{6} = \frac{${b}^2}{6}`,
  },
  gaussian: {
    name: "Gaussian",
    shape: md`a normal density centered at it, with the bandwidth \(b\) as its standard deviation`,
    density: tex`k(u) = e^{-u^2/2}/\sqrt{2\pi}`,
    distribution: tex`K(u) = \Phi(u)`,
    variance: (b: number) => tex`b^2 = ${b}^2`,
  },
};

const idea = ({ kernel }: Params): Content =>
  md`The estimate replaces each observation with ${WORDS[kernel].shape}, and gives each the weight \(1/n\).`;

/** A table of each observation's distance u from the point and of `value` there, which it returns. */
function tabulate(w: Working, drawn: Params, name: Tex, value: (u: number) => number): number[] {
  const distances = distancesOf(drawn).map(w.carry);
  const values = distances.map((u) => w.carry(value(u)));
  const header = [tex`x_i`, tex`u = (${drawn.x} - x_i)/${drawn.bandwidth}`, name];
  w.say(
    table(
      header,
      drawn.data.map((point, i) => [point, at(distances, i), at(values, i)]),
    ),
  );
  return values;
}

function readAreas(w: Working, { data, x, bandwidth }: Params): number[] {
  const distances = data.map((point, i) =>
    w.step(
      i === 0 ? "Standardize the point against each observation." : "",
      tex`u_{${i + 1}} = \frac{${x} - ${point}}{${bandwidth}}`,
      (x - point) / bandwidth,
    ),
  );
  return distances.map((u, i) =>
    readNormal(
      w,
      u,
      i === 0 ? md`Read each area from the normal table, with \(\Phi(-u) = 1 - \Phi(u)\).` : "",
    ),
  );
}

const HALF_WIDTH = "Uses half of the bandwidth, as though it were the whole width of the kernel.";

export default defineGenerator<Params, string>({
  id: "kernel-density",
  title: "Kernel density estimates",
  topic: "estimation",
  stories: ["times to settle a claim, in days,", "repair costs, in hundreds,", "ages at disablement"],
  params,
  draw(rng, { shared }) {
    const [kernel, least] = [shared.pick(params.shape.kernel.options), rng.int(25, 45)];
    const data = rng
      .shuffle(range(least, least + 20))
      .slice(0, kernel === "gaussian" ? 4 : rng.int(5, 7))
      .sort((a, b) => a - b);
    // A narrower Gaussian kernel would put some observations beyond the normal table.
    const bandwidth = rng.pick(kernel === "gaussian" ? [5, 6, 8, 10] : [4, 5, 6, 8, 10]);
    return { data, kernel, bandwidth, x: least + rng.int(4, 16) };
  },
  context: ({ data, kernel, bandwidth }, subject) =>
    given([
      md`A random sample of ${subject} is: ${showSample(data)}`,
      md`Their distribution is estimated using a ${WORDS[kernel].name} kernel with bandwidth ${bandwidth}.`,
    ]),
  asks: {
    density: amountAsk({
      difficulty: "core",
      refuse: (drawn) =>
        (drawn.kernel !== "gaussian" &&
          distancesOf(drawn).some((u) => Math.min(Math.abs(u), Math.abs(Math.abs(u) - 1)) < 0.003) &&
          "The point is at the center or the edge of a kernel. Move it.") ||
        (smoothedDensity(drawn, drawn.x) * drawn.bandwidth < 0.05 && "The point is too far from the data."),
      question: ({ x }) => md`Calculate the kernel density estimate \(\hat f(${x})\).`,
      hint: () => "Average the heights of the kernels at that point.",
      work(drawn, w) {
        const { data, kernel, bandwidth, x } = drawn;
        w.say(
          md`${idea(drawn)} At a distance of \(u\) bandwidths its height is \(k(u)/b\), where ${WORDS[kernel].density}.`,
        );
        const heights = tabulate(w, drawn, tex`k(u)`, KERNELS[kernel].density).filter((height) => height > 0);
        const total = add(w, "Add over the kernels that reach the point.", tex`\sum k(u)`, heights);
        return w.step(
          md`Divide by \(b\), so that each kernel has area 1, and by \(n\), which counts all of the observations, near or far.`,
          tex`\hat f(${x}) = \frac{\sum k(u)}{nb} = \frac{${total}}{${data.length} \times ${bandwidth}}`,
          total / (data.length * bandwidth),
        );
      },
      verify: (drawn) => derivative((x) => smoothedDistribution(drawn, x), drawn.x, drawn.bandwidth / 1000),
      mistakes: {
        "no-bandwidth": wrong(
          "Does not divide by the bandwidth, so the kernels do not have an area of 1.",
          ({ bandwidth }, density) => density * bandwidth,
        ),
        "no-average": wrong(
          "Adds the kernels without dividing by the sample size.",
          ({ data }, density) => density * data.length,
        ),
        "half-width": wrong(HALF_WIDTH, (drawn) => smoothedDensity(halved(drawn), drawn.x)),
        "near-ones-only": wrong(
          "Divides by the number of observations whose kernels reach the point, and not by the sample size.",
          (drawn, density) =>
            (density * drawn.data.length) /
            distancesOf(drawn).filter((u) => KERNELS[drawn.kernel].density(u) > 0).length,
        ),
      },
    }),

    distribution: probabilityAsk({
      difficulty: "advanced",
      refuse: (drawn) =>
        smoothedDistribution(drawn, drawn.x) < 0.12 && "The point is too far below the data.",
      question: ({ x }) => md`Calculate the kernel estimate of the distribution function, \(\hat F(${x})\).`,
      hint: () => "Average the areas of the kernels to the left of that point.",
      work(drawn, w) {
        const { data, kernel, x } = drawn;
        w.say(
          md`${idea(drawn)} So find each kernel's area to the left of ${x}. If that point is \(u\) bandwidths above the observation, the area is ${WORDS[kernel].distribution}.`,
        );
        const areas =
          kernel === "gaussian"
            ? readAreas(w, drawn)
            : tabulate(w, drawn, tex`K(u)`, KERNELS[kernel].distribution);
        const total = add(
          w,
          "Add the areas. Observations far below the point count in full, and those far above it not at all.",
          tex`\sum K(u)`,
          areas.filter((area) => area > 0),
        );
        return divide(
          w,
          "Each kernel has the same weight, so take the average.",
          tex`\hat F(${x})`,
          total,
          data.length,
        );
      },
      verify: (drawn) => byQuadrature(drawn, () => 1, drawn.x),
      mistakes: {
        empirical: wrong(
          "Gives the share of the sample up to that point, with no smoothing.",
          ({ data, x }) => data.filter((point) => point <= x).length / data.length,
        ),
        "upper-tail": wrong(
          "Measures each distance the wrong way around, which gives the area above the point.",
          (_, area) => 1 - area,
        ),
        "half-width": wrong(HALF_WIDTH, (drawn) => smoothedDistribution(halved(drawn), drawn.x)),
      },
    }),

    variance: amountAsk({
      difficulty: "mastery",
      question: () => "Calculate the variance of the kernel-smoothed distribution.",
      hint: () => "How much does each kernel add to the spread of the data?",
      work(drawn, w) {
        const { data, kernel, bandwidth } = drawn;
        w.say(
          md`${idea(drawn)} So it is the distribution of an observation picked at random, plus independent noise with mean 0. The variances of those two parts add.`,
        );
        const mean = workMoment(w, "The noise leaves the mean where the data have it.", tex`\bar x`, data);
        const deviations = data.map((point) => w.carry(point - mean));
        const spread = workMoment(
          w,
          md`Average the squared deviations from that mean. Each has probability \(1/n\), so the divisor is \(n\), and not \(n - 1\).`,
          tex`v_1`,
          deviations,
          2,
        );
        const noise = w.step(
          md`The noise is \(b\) times a value \(u\) from the ${WORDS[kernel].name} kernel with bandwidth 1, so its variance is \(b^2 E[u^2]\).`,
          tex`v_2 = ${WORDS[kernel].variance(bandwidth)}`,
          KERNELS[kernel].variance * bandwidth ** 2,
        );
        return add(
          w,
          "Add the two parts. The smoothed distribution is always more spread out than the data.",
          tex`\operatorname{Var} = v_1 + v_2`,
          [spread, noise],
        );
      },
      verify(drawn) {
        const mean = byQuadrature(drawn, (x) => x);
        return byQuadrature(drawn, (x) => (x - mean) ** 2);
      },
      mistakes: {
        "data-only": wrong(
          "Gives the variance of the data, without the spread that the kernel adds.",
          dataVariance,
        ),
        corrected: wrong(
          md`Uses the divisor \(n - 1\) for the data. Each value has the weight \(1/n\) in the estimate.`,
          (drawn, variance) => variance + dataVariance(drawn) / (drawn.data.length - 1),
        ),
      },
    }),
  },
});
