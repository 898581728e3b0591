import { at, given, md, plus, range, sum, table, tex, type Working, z } from "examsmith/authoring";
import { fitGlm, type GlmFit, glmStandardErrors } from "../../../src/engine/models/glm.js";
import { indicator, mean, squaredLength, sumOfSquares } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { refuseUnequal } from "../../common/model-data.js";
import { average, deviations } from "../../common/model-steps.js";
import { squares } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { drawCount } from "../common/responses.js";

const claimCount = z.int().min(1).max(1e6);

const groupParams = z.strictObject({ groups: z.array(z.array(claimCount).min(2).max(6)).min(2).max(4) });
type Groups = z.infer<typeof groupParams>;

const sharesOf = ({ groups }: Groups): number[] => groups.map((group) => sumOfSquares(group) / mean(group));
const countOf = ({ groups }: Groups): number => groups.flat().length;
const degreesOf = (stated: Groups): number => countOf(stated) - stated.groups.length;
const dispersionOf = (stated: Groups): number => sum(sharesOf(stated)) / degreesOf(stated);
const poissonVariance = ({ groups }: Groups): number => 1 / sum(at(groups, 0)) + 1 / sum(at(groups, 1));

function fitGroups({ groups }: Groups): GlmFit {
  const levels = groups.flatMap((group, level) => group.map(() => level));
  return fitGlm({
    family: "poisson",
    link: "log",
    predictors: range(1, groups.length - 1).map((level) => indicator(levels, level)),
    y: groups.flat(),
  });
}

function workDispersion({ groups }: Groups, w: Working): number {
  const means = groups.map((group, i) =>
    average(
      w,
      i === 0
        ? "With one factor, each level's fitted mean is its total count over its number of counts."
        : "",
      tex`\hat\mu_${i + 1}`,
      group,
    ),
  );
  const why = md`The Pearson statistic adds \((y - \hat\mu)^2/\hat\mu\): each squared residual over its Poisson variance. Work it out level by level.`;
  const shares = groups.map((group, i) => {
    const gaps = deviations(w, group, at(means, i));
    return w.step(
      i === 0 ? why : "",
      tex`X_${i + 1}^2 = \big(${squares(gaps)}\big)/${at(means, i)}`,
      squaredLength(gaps) / at(means, i),
    );
  });
  const n = groups.flat().length;
  return w.step(
    md`Divide by the degrees of freedom, which are the ${n} counts minus the ${groups.length} coefficients. True Poisson counts would give about 1.`,
    tex`\hat\phi = \frac{${plus(shares)}}{${n} - ${groups.length}}`,
    sum(shares) / (n - groups.length),
  );
}

export const groups = portfolioScenario(groupParams, {
  draw(rng, { shared }) {
    const [levels, years] = shared.pick([
      [2, 4],
      [3, 3],
    ]);
    return {
      groups: range(1, levels)
        .map(() => rng.int(10, 40))
        .map((level) => range(1, years).map(() => drawCount(rng, level, 3 * level))),
    };
  },
  refuse: (stated) =>
    refuseUnequal(...stated.groups) ||
    (dispersionOf(stated) < 1.3 && "These counts are hardly overdispersed."),
  context: ({ groups }, { factor, levels }) => [
    given([
      "A quasi-Poisson regression with the log link is fitted to claim counts that all have the same exposure.",
      md`It has an intercept and the factor ${factor}, with the base level ${at(levels, 0)}.`,
      md`The dispersion parameter \(\phi\) is estimated from the Pearson statistic.`,
    ]),
    table(
      [factor, "Counts"],
      groups.map((group, i) => [at(levels, i), group.join(", ")]),
    ),
  ],
  asks: {
    overdispersion: amountAsk({
      difficulty: "advanced",
      question: () => md`Calculate \(\hat\phi\).`,
      work: workDispersion,
      verify(stated) {
        const { pearson, residualDegrees } = fitGroups(stated);
        return pearson / residualDegrees;
      },
      mistakes: {
        "divisor-n": wrong(
          "Divides by the number of counts, with nothing off for the coefficients.",
          (stated) => sum(sharesOf(stated)) / countOf(stated),
        ),
        "not-scaled": wrong(
          "Does not divide each squared residual by its fitted mean.",
          (stated) => sum(stated.groups.map(sumOfSquares)) / degreesOf(stated),
        ),
      },
      hint: () => "With one factor, each level's fitted mean is its sample mean.",
    }),
    "quasi-error": amountAsk({
      difficulty: "mastery",
      question: (_, { levels }) =>
        md`Calculate the standard error of the coefficient of ${at(levels, 1)}, allowing for the dispersion.`,
      work(stated, w) {
        const dispersion = workDispersion(stated, w);
        const [base = 1, other = 1] = stated.groups.map(sum);
        const variance = w.step(
          "The coefficient is a difference of two independent log means. In a Poisson model, each has a variance of one over its level's total count.",
          tex`V = \frac{1}{${base}} + \frac{1}{${other}}`,
          1 / base + 1 / other,
        );
        return w.step(
          "The dispersion multiplies the variance, and not the standard error.",
          tex`\text{SE} = \sqrt{${dispersion} \times ${variance}}`,
          Math.sqrt(dispersion * variance),
        );
      },
      verify(stated) {
        const fit = fitGroups(stated);
        return at(glmStandardErrors(fit, fit.pearson / fit.residualDegrees), 1);
      },
      mistakes: {
        poisson: wrong("Gives the Poisson standard error, with no allowance for the dispersion.", (stated) =>
          Math.sqrt(poissonVariance(stated)),
        ),
        "no-root": wrong(
          "Multiplies the standard error by the dispersion, which applies to the variance.",
          (stated) => dispersionOf(stated) * Math.sqrt(poissonVariance(stated)),
        ),
      },
      hint: () =>
        "In a Poisson model, the log of a level's fitted mean has a variance of one over the level's total count.",
    }),
  },
});
