// Statements on the weight of tails, each tried on a few laws of its family.
import { at, md, type Statement } from "examsmith/authoring";
import {
  distributionOf,
  expectation,
  type LossLaw,
  meanOf,
  varianceOf,
} from "../../../src/engine/distributions/loss-distributions.js";
import { statementScenario } from "../../common/scenarios.js";

const POINTS = [0.5, 1, 2, 4];
const pareto = (alpha: number): LossLaw => ({ family: "pareto", alpha, theta: 2 });
const gamma = (alpha: number): LossLaw => ({ family: "gamma", alpha, theta: 1 });
const weibull = (tau: number): LossLaw => ({ family: "weibull", theta: 2, tau });
const lognormal = (sigma: number): LossLaw => ({ family: "lognormal", mu: 0, sigma });
const EXPONENTIAL: LossLaw = { family: "exponential", theta: 2 };

type Curve = (law: LossLaw, x: number) => number;
const hazard: Curve = (law, x) =>
  Math.exp(distributionOf(law).logDensity(x)) / distributionOf(law).survival(x);
const meanExcess: Curve = (law, x) => expectation(law, (y) => y - x, x) / distributionOf(law).survival(x);

/** Whether the curve of each law rises (1), falls (−1) or is flat (0) from each point to the next. */
const moves = (direction: number, curve: Curve, laws: readonly LossLaw[]) => (): boolean =>
  laws.every((law) => {
    const heights = POINTS.map((x) => curve(law, x));
    return heights
      .slice(1)
      .every((height, i) => Math.sign(Math.round(1e6 * (height - at(heights, i)))) === direction);
  });

/** Whether the first density dwarfs the second far out. */
const outweighs = (heavy: readonly LossLaw[], light: readonly LossLaw[]) => (): boolean =>
  heavy.every((a) =>
    light.every((b) => distributionOf(a).logDensity(1e60) > distributionOf(b).logDensity(1e60) + 10),
  );

/** E[Xᵏ] is finite when xᵏ⁺¹f(x) dies away. */
const hasMoments = (laws: readonly LossLaw[], orders: readonly number[]) => (): boolean =>
  laws.every((law) =>
    orders.every((k) => (k + 1) * Math.log(1e60) + distributionOf(law).logDensity(1e60) < -10),
  );

const BANK: readonly Statement[] = [
  {
    id: "pareto-hazard",
    subject: "pareto-shape",
    text: "Every Pareto distribution has a decreasing hazard rate.",
    isTrue: true,
    reason: md`Its hazard rate is \(f(x)/S(x) = \alpha/(x + \theta)\), which falls as \(x\) grows, whatever the parameters. A falling hazard rate is a mark of a heavy tail.`,
    holds: moves(-1, hazard, [0.5, 2, 5].map(pareto)),
  },
  {
    id: "pareto-excess",
    subject: "pareto-shape",
    text: md`A Pareto distribution with \(\alpha > 1\) has a decreasing mean excess loss.`,
    isTrue: false,
    reason: md`Its mean excess over \(d\) is \((d + \theta)/(\alpha - 1)\), which increases with \(d\): the larger a loss is known to be, the more it is expected to add.`,
    holds: moves(-1, meanExcess, [2, 5].map(pareto)),
  },
  {
    id: "weibull-small-shape",
    subject: "weibull",
    text: md`A Weibull distribution with \(\tau < 1\) has a heavier tail than any exponential distribution.`,
    isTrue: true,
    reason: md`Its survival function \(e^{-(x/\theta)^\tau}\) has an exponent that grows more slowly than \(x\). So far enough out it exceeds \(e^{-x/m}\) by any factor, whatever the mean \(m\).`,
    holds: outweighs([0.3, 0.9].map(weibull), [EXPONENTIAL, { family: "exponential", theta: 1000 }]),
  },
  {
    id: "weibull-large-shape",
    subject: "weibull",
    text: md`A Weibull distribution with \(\tau > 1\) has a decreasing hazard rate.`,
    isTrue: false,
    reason: md`With \(S(x) = e^{-(x/\theta)^\tau}\), the hazard rate is the derivative of \((x/\theta)^\tau\). That is in proportion to \(x^{\tau - 1}\), which increases when \(\tau > 1\). It decreases only when \(\tau < 1\).`,
    holds: moves(-1, hazard, [1.5, 3].map(weibull)),
  },
  {
    id: "gamma-hazard",
    subject: "gamma",
    text: md`A gamma distribution with shape \(\alpha > 1\) has an increasing hazard rate.`,
    isTrue: true,
    reason: md`Its hazard rate rises from 0 toward \(1/\theta\). With \(\alpha = 2\) and \(\theta = 1\), for example, it is \(x/(1 + x)\).`,
    holds: moves(1, hazard, [1.5, 4].map(gamma)),
  },
  {
    id: "gamma-excess",
    subject: "gamma",
    text: "Every gamma distribution has an increasing mean excess loss.",
    isTrue: false,
    reason: md`With \(\alpha > 1\), the mean excess falls from \(\alpha\theta\) toward \(\theta\). It increases only when \(\alpha < 1\).`,
    holds: moves(1, meanExcess, [0.5, 3].map(gamma)),
  },
  {
    id: "lognormal-moments",
    subject: "moments",
    text: "A lognormal distribution has finite moments of every positive order.",
    isTrue: true,
    reason: md`\(E[X^k] = e^{k\mu + k^2\sigma^2/2}\) is finite for every \(k\), although the tail is too heavy for a moment generating function to exist.`,
    holds: hasMoments([0.5, 2].map(lognormal), [1, 4, 10]),
  },
  {
    id: "pareto-variance",
    subject: "moments",
    text: "A Pareto distribution with a finite mean also has a finite variance.",
    isTrue: false,
    reason: md`A Pareto moment of order \(k\) is finite only for \(k < \alpha\): the mean needs \(\alpha > 1\), and the variance \(\alpha > 2\). So \(\alpha = 1.5\) gives a finite mean and an infinite variance.`,
    holds: hasMoments([1.5, 3].map(pareto), [2]),
  },
  {
    id: "pareto-over-lognormal",
    subject: "ranking",
    text: "A Pareto distribution has a heavier tail than a lognormal distribution, whatever their parameters.",
    isTrue: true,
    reason: md`The Pareto survival function falls like the power \(x^{-\alpha}\), so its moments of order \(\alpha\) and above are infinite. The lognormal one falls faster than every power, and has all its moments. So the ratio of the first to the second grows without bound.`,
    holds: outweighs([1, 8].map(pareto), [0.5, 2].map(lognormal)),
  },
  {
    id: "gamma-over-lognormal",
    subject: "ranking",
    text: "A gamma distribution has a heavier tail than a lognormal distribution with the same mean and variance.",
    isTrue: false,
    reason: md`The gamma density falls like \(e^{-x/\theta}\), apart from a power of \(x\). The lognormal one falls like \(e^{-(\ln x)^2/(2\sigma^2)}\), which is far slower. So the lognormal tail is the heavier, whatever the first two moments are.`,
    holds: outweighs([gamma(1)], [{ family: "lognormal", mu: -Math.LN2 / 2, sigma: Math.sqrt(Math.LN2) }]),
  },
  {
    id: "exponential-excess",
    subject: "exponential",
    text: "The mean excess loss of an exponential distribution is the same at every deductible.",
    isTrue: true,
    reason: md`The exponential distribution has no memory: \(S(d + y)/S(d) = e^{-y/\theta}\) at every deductible \(d\). So the excess has the original distribution, with mean \(\theta\).`,
    holds: moves(0, meanExcess, [EXPONENTIAL]),
  },
  {
    id: "inverse-exponential-mean",
    subject: "exponential",
    text: "An inverse exponential distribution has a finite mean.",
    isTrue: false,
    reason: md`The mean is the area under the survival function \(1 - e^{-\theta/x}\). Far out that falls only like \(\theta/x\), whose integral is infinite.`,
    holds: hasMoments([{ family: "inverse-exponential", theta: 1 }], [1]),
  },
  {
    id: "pareto-variation",
    subject: "variation",
    text: md`A Pareto distribution with \(\alpha > 2\) has a standard deviation that exceeds its mean.`,
    isTrue: true,
    reason: md`The ratio of the standard deviation to the mean is \(\sqrt{\alpha/(\alpha - 2)}\), which is above 1 for every \(\alpha > 2\).`,
    holds: () => [2.5, 5, 30].map(pareto).every((law) => varianceOf(law) > meanOf(law) ** 2),
  },
  {
    id: "larger-shape",
    subject: "variation",
    text: md`Raising the \(\alpha\) of a Pareto distribution, with \(\theta\) fixed, makes its tail heavier.`,
    isTrue: false,
    reason: md`The survival function \([\theta/(x + \theta)]^\alpha\) is a power of a number below 1. A larger \(\alpha\) makes it fall faster and leaves more moments finite, so the tail is lighter.`,
    holds: outweighs([pareto(4)], [pareto(2)]),
  },
];

export const tailWeight = statementScenario("tail-weight", {
  difficulty: "advanced",
  bank: BANK,
  hint: "A heavy tail goes with few finite moments, a falling hazard rate and a rising mean excess loss.",
});
