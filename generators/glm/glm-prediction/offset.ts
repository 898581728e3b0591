import { counted, md, tex, type z } from "examsmith/authoring";
import { amountAsk, wrong } from "../../common/asks.js";
import { size } from "../../common/model-data.js";
import { exponential } from "../../common/model-steps.js";
import { portfolioScenario, whoseLevel } from "../../common/portfolios.js";
import { multiply } from "../../common/steps.js";
import { meanBySearch } from "../common/links.js";
import {
  atBaseLevel,
  drawOutput,
  etaByDesignRow,
  etaOf,
  givenOutput,
  outputParams,
  workEta,
} from "../common/output.js";
import { drawCount } from "../common/responses.js";

const countParams = outputParams.extend({ exposure: size });
type Count = z.infer<typeof countParams>;
const expectedOf = (stated: Count): number => stated.exposure * Math.exp(etaOf(stated));

export const count = portfolioScenario(countParams, {
  draw(rng) {
    const rate = rng.grid(0.05, 0.2, 0.01);
    const output = drawOutput(
      rng,
      { family: "poisson", link: "log" },
      (effect) => drawCount(rng, 2000 * rate * Math.exp(effect)) / 2000,
    );
    return { ...output, exposure: rng.grid(20, 400, 10) };
  },
  context: (stated, story) =>
    givenOutput(stated, story, [
      md`A Poisson GLM for the number of claims from a group of ${story.units} has the log link.`,
      "The log of the group's exposure, in years, is an offset.",
    ]),
  asks: {
    offset: amountAsk({
      difficulty: "advanced",
      question: ({ level, x, exposure }, story) =>
        md`Calculate the expected number of claims from a group ${whoseLevel(story, level)}, with \(x = ${x}\) and ${counted(exposure, "year")} of exposure.`,
      work(stated, w, story) {
        const rate = exponential(
          w,
          "Without the offset, undoing the log link gives the claims per year of exposure.",
          tex`e^\eta`,
          workEta(stated, w, story),
        );
        return multiply(
          w,
          md`An offset joins the linear predictor with its coefficient fixed at 1. Adding \(\ln ${stated.exposure}\) there multiplies the mean by the exposure.`,
          tex`\mu`,
          [stated.exposure, rate],
        );
      },
      verify: (stated) => meanBySearch("log", etaByDesignRow(stated) + Math.log(stated.exposure)),
      mistakes: {
        rate: wrong("Gives the claims for one year of exposure.", (stated) => Math.exp(etaOf(stated))),
        "times-log": wrong(
          "Multiplies the rate by the log of the exposure. That log is added to the linear predictor.",
          (stated) => Math.log(stated.exposure) * Math.exp(etaOf(stated)),
        ),
        "base-level": atBaseLevel(expectedOf),
      },
      hint: () => "An offset is a term of the linear predictor whose coefficient is fixed at 1.",
    }),
  },
});
