import {
  at,
  type Content,
  given,
  md,
  range,
  real,
  sum,
  type Tex,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { FAMILIES, logistic } from "../../../src/engine/models/glm.js";
import { scaled, type Vector } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { allToPlaces, refuseUnequal, toPlaces } from "../../common/model-data.js";
import { columnTable, numbered } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { add } from "../../common/steps.js";
import { varianceByCurvature } from "../common/deviances.js";
import {
  drawCount,
  drawGamma,
  drawSuccesses,
  fitForPrint,
  LOG_DENSITIES,
  logLikelihood,
} from "../common/responses.js";

const tableParams = z.strictObject({
  family: z.enum(["poisson", "binomial", "gamma"]),
  /** In each group of a binomial model. */
  trials: z.int().min(1).max(1000).default(1),
  y: z.array(z.int().min(1).max(1000)).min(2).max(8),
  fitted: z.array(z.number().min(0.5).max(1000)).min(2).max(8),
  i: z.int().min(1).default(1),
});
type Fitted = z.infer<typeof tableParams>;

const WORDS: Readonly<Record<Fitted["family"], Written>> = {
  poisson: {
    model: () => "A Poisson GLM is fitted to claim counts.",
    deviance: (y, mu) => tex`2\big(${y} \ln \frac{${y}}{${mu}} - (${y} - ${mu})\big)`,
    variance: (mu) => tex`${mu}`,
  },
  binomial: {
    model: (m) =>
      md`A binomial GLM is fitted to the number of policies with a claim, in groups of ${m} policies each. The fitted values are expected numbers of policies.`,
    deviance(y, mu, m) {
      const rest = (count: Content): Content =>
        typeof count === "number" ? m - count : tex`(${m} - ${count})`;
      return tex`2\big(${y} \ln \frac{${y}}{${mu}} + ${rest(y)} \ln \frac{${rest(y)}}{${rest(mu)}}\big)`;
    },
    variance: (mu, m) => tex`${mu} \Big(1 - \frac{${mu}}{${m}}\Big)`,
  },
  gamma: {
    model: () => md`A gamma GLM with \(\phi = 1\) is fitted to claim amounts.`,
    deviance: (y, mu) => tex`2\big(\frac{${y} - ${mu}}{${mu}} - \ln \frac{${y}}{${mu}}\big)`,
    variance: (mu) => tex`${mu}^2`,
  },
};

const pairOf = ({ y, fitted, i }: Fitted): [y: number, mu: number] => [at(y, i - 1), at(fitted, i - 1)];
const gapOf = (stated: Fitted): number => pairOf(stated)[0] - pairOf(stated)[1];
const sharesOf = ({ family, trials, y, fitted }: Fitted): number[] =>
  y.map((value, i) => trials * FAMILIES[family].unitDeviance(value / trials, at(fitted, i) / trials));
const shareOf = (stated: Fitted): number => at(sharesOf(stated), stated.i - 1);
const varianceAt = ({ family, trials }: Fitted, mu: number): number =>
  trials * FAMILIES[family].variance(mu / trials);
const pearsonOf = (stated: Fitted): number =>
  gapOf(stated) / Math.sqrt(varianceAt(stated, pairOf(stated)[1]));
const devianceResidualOf = (stated: Fitted): number => Math.sign(gapOf(stated)) * Math.sqrt(shareOf(stated));

const refuseSmall = (stated: Fitted): string | false =>
  Math.abs(pearsonOf(stated)) < 0.3 && "That residual is too small to be worked to four decimals.";
interface Written {
  readonly model: (m: number) => Content;
  /** An observation's share of the deviance, and its variance, at symbols or at numbers. */
  readonly deviance: (y: Content, mu: Content, m: number) => Tex;
  readonly variance: (mu: Content, m: number) => Tex;
}

/** The shares of the deviance of these observations, from 1. */
function workShares(stated: Fitted, w: Working, places: Vector): number[] {
  const { family, trials, y, fitted } = stated;
  const { deviance } = WORDS[family];
  w.say(
    md`The saturated model sets each mean equal to its observation. An observation's share of the deviance is twice the log-likelihood that it loses against that. For this distribution, \[d = ${deviance(tex`y`, tex`\hat\mu`, trials)}.\]`,
  );
  const shares = sharesOf(stated);
  return places.map((i, k) =>
    w.step(
      k === 0 ? "Put in the observed and fitted values. A share is never negative." : "",
      tex`d_${i} = ${deviance(at(y, i - 1), at(fitted, i - 1), trials)}`,
      at(shares, i - 1),
    ),
  );
}

/** Rounds a Poisson fit so that it still adds to the observed total, as a shortcut for the deviance needs. */
function printedFit(family: Fitted["family"], y: Vector, means: Vector): number[] {
  const printed = allToPlaces(means, 2);
  return family === "poisson" ? printed.with(-1, toPlaces(sum(y) - sum(printed.slice(0, -1)), 2)) : printed;
}

export const fitted = portfolioScenario(tableParams, {
  draw(rng, { shared }) {
    const family = shared.pick(["poisson", "binomial", "gamma"]);
    const [x, level, trials] = [range(1, 4), rng.int(4, 12), family === "binomial" ? rng.grid(20, 40, 5) : 1];
    const y = x.map((value) => {
      if (family === "binomial")
        return drawSuccesses(rng, trials, logistic(0.4 * value - 1.4 + rng.grid(-0.6, 0.6, 0.1)));
      return family === "poisson"
        ? drawCount(rng, level * 1.3 ** value, 2 * level * 1.3 ** value)
        : Math.ceil(drawGamma(rng, 3 * level * 1.3 ** value, 3));
    });
    const fit = fitForPrint({
      family,
      link: family === "binomial" ? "logit" : "log",
      predictors: [x],
      y: scaled(y, 1 / trials),
    });
    return { family, trials, y, fitted: printedFit(family, y, scaled(fit.fitted, trials)), i: rng.pick(x) };
  },
  refuse: ({ family, trials, y, fitted, i }) =>
    refuseUnequal(y, fitted) ||
    ((i > y.length || (family === "binomial" ? Math.max(...y, ...fitted) >= trials : trials !== 1)) &&
      '"i" must name an observation, and "trials" is only for a binomial, whose counts it must exceed.'),
  context: ({ family, trials, y, fitted }, _, asks) => [
    given([
      WORDS[family].model(trials),
      asks.includes("deviance")
        ? "The table shows all of the data."
        : "The table shows the observed and fitted values.",
    ]),
    columnTable([tex`i`, md`Observed \(y_i\)`, md`Fitted \(\hat\mu_i\)`], [numbered(y), y, fitted]),
  ],
  asks: {
    "pearson-residual": amountAsk({
      difficulty: "core",
      refuse: refuseSmall,
      question: ({ i }) =>
        md`Calculate the Pearson residual of observation ${i}, with no adjustment for leverage.`,
      answer: real,
      work(stated, w) {
        const [y, mu] = pairOf(stated);
        const written = (centre: Content): Tex => WORDS[stated.family].variance(centre, stated.trials);
        const why = md`In a GLM the variance changes with the mean, so raw residuals cannot be compared. Find the variance at the fitted mean, and not at the observed value. For this distribution it is ${written(tex`\hat\mu`)}.`;
        const variance =
          stated.family === "poisson"
            ? w.note(why, tex`V`, mu)
            : w.step(why, tex`V = ${written(mu)}`, varianceAt(stated, mu));
        return w.step(
          "The Pearson residual is the raw residual in standard deviations.",
          tex`r = \frac{y - \hat\mu}{\sqrt V} = \frac{${y} - ${mu}}{\sqrt{${variance}}}`,
          (y - mu) / Math.sqrt(variance),
        );
      },
      verify(stated) {
        const [y = 0, mu = 0] = scaled(pairOf(stated), 1 / stated.trials);
        return (y - mu) * Math.sqrt(stated.trials / varianceByCurvature(stated.family, mu));
      },
      mistakes: {
        "no-root": wrong(
          "Divides by the variance, and not by the standard deviation.",
          (stated) => gapOf(stated) / varianceAt(stated, pairOf(stated)[1]),
        ),
        "observed-variance": wrong(
          "Works out the variance at the observed value, and not at the fitted mean.",
          (stated) => gapOf(stated) / Math.sqrt(varianceAt(stated, pairOf(stated)[0])),
        ),
        raw: wrong("Gives the raw residual.", gapOf),
      },
      hint: () => "Measure the raw residual in standard deviations of the response.",
    }),
    "deviance-residual": amountAsk({
      difficulty: "advanced",
      refuse: refuseSmall,
      question: ({ i }) =>
        md`Calculate the deviance residual of observation ${i}, with no adjustment for leverage.`,
      answer: real,
      work(stated, w) {
        const share = at(workShares(stated, w, [stated.i]), 0);
        const isBelow = gapOf(stated) < 0;
        return w.step(
          md`The deviance residual is the root of that share, with the sign of \(y - \hat\mu\). This observation is ${isBelow ? "below" : "above"} its fitted value.`,
          tex`r = ${isBelow ? tex`-` : ""}\sqrt{${share}}`,
          (isBelow ? -1 : 1) * Math.sqrt(share),
        );
      },
      verify(stated) {
        const [y, mu] = pairOf(stated);
        const logDensity = (centre: number): number => LOG_DENSITIES[stated.family](y, centre, stated.trials);
        return (y > mu ? 1 : -1) * Math.sqrt(2 * (logDensity(y) - logDensity(mu)));
      },
      mistakes: {
        "no-root": wrong(
          "Gives the observation's share of the deviance, with no root.",
          (stated) => Math.sign(gapOf(stated)) * shareOf(stated),
        ),
        "no-two": wrong(
          "Leaves the factor 2 out of the deviance.",
          (stated) => devianceResidualOf(stated) / Math.SQRT2,
        ),
        unsigned: wrong(
          "Drops the sign, which is that of the observed value minus the fitted one.",
          (stated) => (gapOf(stated) < 0 ? -devianceResidualOf(stated) : undefined),
        ),
      },
      hint: () => "The squares of the deviance residuals add to the deviance.",
    }),
    deviance: amountAsk({
      difficulty: "advanced",
      refuse: (stated) =>
        sum(sharesOf(stated)) < (stated.family === "gamma" ? 0.2 : 1.5) &&
        "The deviance is too small to be worked to four decimals.",
      question: () => "Calculate the deviance.",
      work: (stated, w) =>
        add(
          w,
          "The observations are independent, so the deviance is the sum of their shares.",
          tex`D`,
          workShares(stated, w, numbered(stated.y)),
        ),
      verify: ({ family, trials, y, fitted }) =>
        2 * (logLikelihood(family, y, y, trials) - logLikelihood(family, y, fitted, trials)),
      mistakes: {
        "no-two": wrong("Leaves out the factor 2.", (stated) => sum(sharesOf(stated)) / 2),
        squares: wrong(
          "Gives the residual sum of squares, which is the deviance only of a normal response.",
          ({ y, fitted }) => sum(y.map((value, i) => (value - at(fitted, i)) ** 2)),
        ),
      },
      hint: () =>
        "Write one observation's log-likelihood at its own value and at the fitted mean, and subtract.",
    }),
  },
});
