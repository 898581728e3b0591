import { at, md, real, tex, z } from "examsmith/authoring";
import { LINKS } from "../../../src/engine/models/glm.js";
import { whereEquals } from "../../../src/engine/numerics/differences.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { size, toDigits } from "../../common/model-data.js";
import { portfolioScenario, whoseLevel } from "../../common/portfolios.js";
import { add } from "../../common/steps.js";
import { varianceByCurvature } from "../common/deviances.js";
import {
  AMOUNT_LINKS,
  applyLink,
  linkOfMean,
  meanBySearch,
  undoLink,
  WRITTEN_LINKS,
} from "../common/links.js";
import {
  atBaseLevel,
  drawOutput,
  etaByDesignRow,
  etaOf,
  givenOutput,
  outputParams,
  slopeOf,
  whichUnit,
  workEta,
} from "../common/output.js";
import { drawCount } from "../common/responses.js";

const AMOUNTS = {
  gamma: { name: "a gamma", power: 2 },
  "inverse-gaussian": { name: "an inverse Gaussian", power: 3 },
};

const amountParams = outputParams.extend({
  family: z.enum(["gamma", "inverse-gaussian"]),
  link: z.enum(AMOUNT_LINKS),
  dispersion: size.default(1),
  target: size.default(1),
});
type Amount = z.infer<typeof amountParams>;

const meanOf = (stated: Amount): number => LINKS[stated.link].inverse(etaOf(stated));
const varianceWith = (stated: Amount, power: number): number => stated.dispersion * meanOf(stated) ** power;
const solvedFor = (stated: Amount, eta: number): number =>
  (eta - etaOf({ ...stated, x: 0 })) / slopeOf(stated);

export const amount = portfolioScenario(amountParams, {
  draw(rng, { shared }) {
    const model = { family: shared.pick(["gamma", "inverse-gaussian"]), link: shared.pick(AMOUNT_LINKS) };
    const level = rng.int(3, 9);
    // Each cell is an average of many losses, and is drawn on the scale of the link so that the fit stays in range.
    const eta = (effect: number): number =>
      model.link === "log"
        ? Math.log(level) + effect
        : LINKS[model.link].of(level) * (1 + (model.link === "inverse" ? -0.55 : 0.5) * effect);
    const output = drawOutput(
      rng,
      model,
      (effect) => (LINKS[model.link].inverse(eta(effect)) * drawCount(rng, 100)) / 100,
    );
    const dispersion = model.family === "gamma" ? rng.grid(0.2, 0.8, 0.05) : rng.grid(0.02, 0.12, 0.01);
    return {
      ...output,
      ...model,
      dispersion,
      target: toDigits(LINKS[model.link].inverse(etaOf({ ...output, x: rng.int(3, 9) })), 2),
    };
  },
  refuse: (stated) =>
    stated.link !== "log" && etaOf(stated) < 0.03 && "The linear predictor is too small for this link.",
  context: (stated, story, asks) =>
    givenOutput(stated, story, [
      md`A GLM for ${story.y}, in thousands, has ${AMOUNTS[stated.family].name} response and the ${WRITTEN_LINKS[stated.link].name} link.`,
      asks.includes("variance") && md`The estimated dispersion parameter is \(\phi = ${stated.dispersion}\).`,
    ]),
  asks: {
    mean: amountAsk({
      difficulty: "core",
      question: (stated, story) =>
        md`Calculate the predicted ${story.y}, in thousands, for ${whichUnit(stated, story)}.`,
      work(stated, w, story) {
        const mu = undoLink(w, stated.link, workEta(stated, w, story));
        w.say(
          "Only the link is needed to predict the mean. The distribution of the response decides the variance about it.",
        );
        return mu;
      },
      verify: (stated) => meanBySearch(stated.link, etaByDesignRow(stated)),
      mistakes: {
        "no-inverse": wrong("Gives the linear predictor, without undoing the link.", etaOf),
        "base-level": atBaseLevel(meanOf),
      },
      hint: () => "The coefficients give the link of the mean, and not the mean.",
    }),
    variance: amountAsk({
      difficulty: "advanced",
      question: (stated, story) =>
        md`Calculate the estimated variance of the response for ${whichUnit(stated, story)}.`,
      work(stated, w, story) {
        const mu = undoLink(w, stated.link, workEta(stated, w, story));
        const { name, power } = AMOUNTS[stated.family];
        return w.step(
          md`The variance is \(\phi V(\mu)\). The variance function comes from the distribution and not from the link, and for ${name} response it is \(\mu^${power}\).`,
          tex`\operatorname{Var}(Y) = ${stated.dispersion} \times ${mu}^${power}`,
          stated.dispersion * mu ** power,
        );
      },
      verify: (stated) =>
        stated.dispersion *
        varianceByCurvature(stated.family, meanBySearch(stated.link, etaByDesignRow(stated))),
      mistakes: {
        "other-family": wrong(
          md`Confuses the variance functions: \(\mu^2\) is the gamma's, and \(\mu^3\) the inverse Gaussian's.`,
          (stated) => varianceWith(stated, 5 - AMOUNTS[stated.family].power),
        ),
        "no-dispersion": wrong(
          "Leaves out the dispersion.",
          (stated) => meanOf(stated) ** AMOUNTS[stated.family].power,
        ),
        poisson: wrong("Takes the variance to be in proportion to the mean.", (stated) =>
          varianceWith(stated, 1),
        ),
        "base-level": atBaseLevel((stated: Amount) => varianceWith(stated, AMOUNTS[stated.family].power)),
      },
      hint: () => "The link gives the mean, and the distribution gives the variance function.",
    }),
    "find-predictor": amountAsk({
      difficulty: "advanced",
      refuse: (stated) =>
        Math.abs(slopeOf(stated)) < 0.002 && "The slope is too small to solve for x by hand.",
      question: ({ level, target }, story) =>
        md`A ${story.unit} ${whoseLevel(story, level)} has a predicted ${story.y} of ${target} thousand. Calculate its value of \(x\).`,
      answer: real,
      work({ coefficients, level, link, target }, w, { levels }) {
        const eta = applyLink(
          w,
          md`Work backward. The coefficients act on the scale of the link, \(\eta = ${linkOfMean(link)}\), so apply the link to the prediction first.`,
          tex`\eta`,
          link,
          target,
        );
        const fixed = add(
          w,
          md`For ${at(levels, level)}, this much of the linear predictor does not depend on \(x\).`,
          tex`\eta_0`,
          [at(coefficients, 0), ...(level === 0 ? [] : [at(coefficients, level)])],
        );
        const slope = at(coefficients, 3);
        return w.step(
          md`The rest is the slope times \(x\).`,
          tex`x = \frac{${eta} - ${fixed}}{${slope}}`,
          (eta - fixed) / slope,
        );
      },
      verify(stated) {
        // The inverse link is searched, from a mean of 1, for the linear predictor that gives the target.
        const { of, inverse } = LINKS[stated.link];
        const etaAt = (shift: number): number => (stated.link === "log" ? shift : of(1) * Math.exp(shift));
        return whereEquals(
          (x) => etaByDesignRow(stated, x),
          etaAt(whereEquals((shift) => inverse(etaAt(shift)), stated.target)),
        );
      },
      mistakes: {
        "no-link": wrong(
          "Sets the linear predictor equal to the mean, without applying the link.",
          (stated) => solvedFor(stated, stated.target),
        ),
        "base-level": atBaseLevel((stated: Amount) =>
          solvedFor(stated, LINKS[stated.link].of(stated.target)),
        ),
      },
      hint: () => "Apply the link to the mean, and solve a linear equation.",
    }),
  },
});
