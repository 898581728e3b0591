import { at, md, tex, type z } from "examsmith/authoring";
import { logistic } from "../../../src/engine/models/glm.js";
import { amountAsk, chanceAsk, wrong } from "../../common/asks.js";
import { size } from "../../common/model-data.js";
import { exponential } from "../../common/model-steps.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { multiply } from "../../common/steps.js";
import { chanceBySearch } from "../common/links.js";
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
import { drawSuccesses } from "../common/responses.js";

const modelParams = outputParams.extend({ units: size.default(1) });
type Model = z.infer<typeof modelParams>;
const chanceOf = (stated: Model): number => logistic(etaOf(stated));

export const output = portfolioScenario(modelParams, {
  draw(rng) {
    const centre = rng.grid(-1.8, 0.4, 0.1);
    return {
      ...drawOutput(
        rng,
        { family: "binomial", link: "logit" },
        (effect) => drawSuccesses(rng, 300, logistic(centre + 2.2 * effect)) / 300,
      ),
      units: rng.int(3, 8),
    };
  },
  context: (stated, story) =>
    givenOutput(stated, story, [
      md`A logistic regression models the probability that a ${story.unit} has a ${story.event} within five years.`,
    ]),
  asks: {
    probability: chanceAsk({
      difficulty: "core",
      question: (stated, story) =>
        md`Calculate the predicted probability of a ${story.event} for ${whichUnit(stated, story)}.`,
      work(stated, w, story) {
        const odds = exponential(
          w,
          md`With the logit link, that is the log of the odds \(p/(1 - p)\), and not the probability.`,
          tex`\text{odds}`,
          workEta(stated, w, story),
        );
        const chance = w.step(
          "Odds weigh the event against its opposite, which has the weight 1. The probability is the event's share of the two.",
          tex`p = \frac{${odds}}{1 + ${odds}}`,
          odds / (1 + odds),
        );
        w.say("As a check, the probability is below one half just when the linear predictor is negative.");
        return chance;
      },
      verify: (stated) => chanceBySearch("logit", etaByDesignRow(stated)),
      mistakes: {
        odds: wrong("Gives the odds, and not the probability.", (stated) => Math.exp(etaOf(stated))),
        complement: wrong(
          "Has the sign of the exponent wrong, and so gives the probability of no such event.",
          (stated) => 1 - chanceOf(stated),
        ),
        "base-level": atBaseLevel(chanceOf),
      },
      hint: () => "The linear predictor is the log of the odds.",
    }),
    "odds-ratio": amountAsk({
      difficulty: "core",
      question: ({ units }, story) =>
        md`Two ${story.units} have the same ${story.factor.toLowerCase()}, but \(x\) is higher by ${units} for the first. Calculate the ratio of the first ${story.unit}'s odds of a ${story.event} to the second's.`,
      work({ coefficients, units }, w) {
        const why = md`The linear predictor is the log of the odds. The two share the intercept and the level, so those cancel, and their log-odds differ only through \(x\).`;
        const gap = multiply(w, why, tex`\eta_1 - \eta_2`, [units, at(coefficients, 3)]);
        const ratio = exponential(
          w,
          "A difference of logs is the log of a ratio.",
          tex`\text{odds ratio}`,
          gap,
        );
        w.say(md`The odds ratio is the same wherever \(x\) starts. The ratio of the probabilities is not.`);
        return ratio;
      },
      verify(stated) {
        const [first = 0, second = 0] = [stated.x + stated.units, stated.x].map((x) =>
          chanceBySearch("logit", etaByDesignRow(stated, x)),
        );
        return (first * (1 - second)) / (second * (1 - first));
      },
      mistakes: {
        "times-units": wrong(
          "Multiplies the ratio for one unit by the number of units. It must be raised to that power.",
          (stated) => stated.units * Math.exp(slopeOf(stated)),
        ),
        "log-odds": wrong(
          "Gives the difference of the log-odds.",
          (stated) => stated.units * slopeOf(stated),
        ),
        "one-unit": wrong("Gives the ratio for one unit.", (stated) => Math.exp(slopeOf(stated))),
      },
      hint: () => "What does one more unit add to the log-odds?",
    }),
  },
});
