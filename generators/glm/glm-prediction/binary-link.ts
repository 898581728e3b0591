import { md, tex, z } from "examsmith/authoring";
import { LINKS, logistic } from "../../../src/engine/models/glm.js";
import { chanceAsk, wrong } from "../../common/asks.js";
import { exponential } from "../../common/model-steps.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { readNormal } from "../../common/table-steps.js";
import { chanceBySearch } from "../common/links.js";
import {
  atBaseLevel,
  drawOutput,
  etaByDesignRow,
  etaOf,
  givenOutput,
  outputParams,
  whichUnit,
  workEta,
} from "../common/output.js";
import { drawSuccesses } from "../common/responses.js";

const binaryParams = outputParams.extend({ link: z.enum(["probit", "complementary-log-log"]) });
type Binary = z.infer<typeof binaryParams>;
const chanceOf = (stated: Binary): number => LINKS[stated.link].inverse(etaOf(stated));

export const binary = portfolioScenario(binaryParams, {
  draw(rng, { shared }) {
    const [link, centre] = [shared.pick(["probit", "complementary-log-log"]), rng.grid(-1.2, 0.8, 0.1)];
    return {
      ...drawOutput(
        rng,
        { family: "binomial", link },
        (effect) => drawSuccesses(rng, 300, logistic(centre + 1.6 * effect)) / 300,
      ),
      link,
    };
  },
  refuse: (stated) => Math.abs(chanceOf(stated) - 0.5) > 0.47 && "The probability is too near 0 or 1.",
  context: (stated, story) =>
    givenOutput(stated, story, [
      md`A GLM with the ${stated.link === "probit" ? "probit" : "complementary log-log"} link models the probability that a ${story.unit} has a ${story.event} within five years.`,
    ]),
  asks: {
    "binary-link": chanceAsk({
      difficulty: "core",
      question: (stated, story) => md`Calculate the predicted probability for ${whichUnit(stated, story)}.`,
      work(stated, w, story) {
        const eta = workEta(stated, w, story);
        if (stated.link === "probit")
          return readNormal(
            w,
            eta,
            md`The probit link says that \(\eta = \Phi^{-1}(p)\), so the linear predictor is a \(z\)-score and \(p = \Phi(\eta)\). Read the normal table at two decimals${eta < 0 ? md`, using \(\Phi(-z) = 1 - \Phi(z)\)` : ""}.`,
          );
        const hazard = exponential(
          w,
          md`The complementary log-log link says that \(\eta = \ln(-\ln(1 - p))\). Undo the outer log first.`,
          tex`-\ln(1 - p)`,
          eta,
        );
        return w.step(
          "Undoing the inner log gives the probability of no event, so take the complement.",
          tex`p = 1 - e^{-${hazard}}`,
          1 - Math.exp(-hazard),
        );
      },
      verify: (stated) => chanceBySearch(stated.link, etaByDesignRow(stated)),
      mistakes: {
        logit: wrong("Undoes the logit link, which is not this model's.", (stated) =>
          logistic(etaOf(stated)),
        ),
        complement: wrong("Gives the probability of no such event.", (stated) => 1 - chanceOf(stated)),
        "base-level": atBaseLevel(chanceOf),
      },
      hint: () => md`Find the linear predictor, and solve the link for \(\mu\).`,
    }),
  },
});
