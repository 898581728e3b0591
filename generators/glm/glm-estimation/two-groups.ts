import { at, given, md, range, real, table, tex, z } from "examsmith/authoring";
import { fitGlm, LINKS } from "../../../src/engine/models/glm.js";
import { mean } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { size } from "../../common/model-data.js";
import { average, subtract } from "../../common/model-steps.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { AMOUNT_LINKS, applyLink, linkOfMean } from "../common/links.js";
import { drawGamma } from "../common/responses.js";

const amounts = z.array(size).min(2).max(8);
const groupParams = z.strictObject({ link: z.enum(AMOUNT_LINKS), base: amounts, other: amounts });
type Groups = z.infer<typeof groupParams>;
const linked = ({ link }: Groups, values: readonly number[]): number => LINKS[link].of(mean(values));

export const groups = portfolioScenario(groupParams, {
  draw(rng, { shared }) {
    const [base = [], other = []] = rng
      .shuffle([rng.int(3, 5), rng.int(8, 14)])
      .map((level) => range(1, rng.int(3, 5)).map(() => Math.ceil(drawGamma(rng, level, 2))));
    return { link: shared.pick(AMOUNT_LINKS), base, other };
  },
  refuse: ({ base, other }) =>
    Math.abs(Math.log(mean(other) / mean(base))) < 0.2 && "The two means are too close.",
  context: ({ link, base, other }, { y, factor, levels }) => [
    given([
      md`A gamma GLM for ${y} has \(${linkOfMean(link)} = \beta_0 + \beta_1 x\).`,
      md`\(x\) is 0 for ${at(levels, 0)} and 1 for ${at(levels, 1)}.`,
      "The table shows all of the data.",
    ]),
    table(
      [factor, "Responses"],
      [base, other].map((values, i) => [at(levels, i), values.join(", ")]),
    ),
  ],
  asks: {
    "two-groups": amountAsk({
      difficulty: "advanced",
      question: () => md`Calculate the maximum likelihood estimate of \(\beta_1\).`,
      answer: real,
      work({ link, base, other }, w) {
        const why =
          "There are as many coefficients as groups, so each group's mean is free. The score equations then make each fitted mean the group's sample mean, whatever the link, and no iteration is needed.";
        const [first, second] = [
          average(w, why, tex`\hat\mu_0`, base),
          average(w, "", tex`\hat\mu_1`, other),
        ];
        const intercept = applyLink(
          w,
          "Apply the link to those means, and not to the single responses.",
          tex`\hat\beta_0`,
          link,
          first,
        );
        const both = applyLink(w, "", tex`\hat\beta_0 + \hat\beta_1`, link, second);
        return subtract(
          w,
          "The slope is the difference between the two linear predictors.",
          tex`\hat\beta_1`,
          both,
          intercept,
        );
      },
      verify({ link, base, other }) {
        const x = [...base.map(() => 0), ...other.map(() => 1)];
        const model = { family: "gamma", link, predictors: [x], y: [...base, ...other] } as const;
        return at(fitGlm(model).coefficients, 1);
      },
      mistakes: {
        "mean-of-links": wrong(
          "Applies the link to each response, and then averages. A GLM applies the link to the mean.",
          ({ link, base, other }) => mean(other.map(LINKS[link].of)) - mean(base.map(LINKS[link].of)),
        ),
        "no-intercept": wrong(
          "Gives the second level's whole linear predictor, without taking off the intercept.",
          (stated) => linked(stated, stated.other),
        ),
        "no-link": wrong(
          "Gives the difference of the means, with no link.",
          ({ base, other }) => mean(other) - mean(base),
        ),
      },
      hint: () => "There are as many coefficients as levels. What is each level's fitted mean?",
    }),
  },
});
