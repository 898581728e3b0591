// Two unbiased estimators, and weighted averages of them.
import { exactly, given, md, positiveMaximiser, sum, tex, type Working, z } from "examsmith/authoring";
import { amountAsk, probabilityAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { openChance } from "../../common/shares.js";
import { divide } from "../../common/steps.js";

const params = z
  .strictObject({
    first: z.number().positive(),
    second: z.number().positive(),
    covariance: z.number().default(0),
    weight: openChance.default(0.5),
  })
  .refine(({ first, second, covariance }) => Math.abs(covariance) < Math.min(first, second), {
    error: 'The "covariance" must be smaller in size than both variances.',
  });
type Params = z.infer<typeof params>;

function workEfficiency({ first, second, covariance, weight }: Params, w: Working): number {
  const rest = 1 - weight;
  w.say(
    md`Both estimators are unbiased and the weights add up to 1, so \(C\) is unbiased too, and variances decide between them. With the covariance of \(A\) and \(B\), the variance of \(aA + bB\) has three terms: \[a^2 \operatorname{Var}(A) + b^2 \operatorname{Var}(B) + 2ab \operatorname{Cov}(A, B).\]`,
  );
  const variance = w.step(
    "Put in the weights, squaring them in the first two terms.",
    tex`\operatorname{Var}(C) = ${weight}^2 (${first}) + ${rest}^2 (${second}) + 2 (${weight}) (${rest}) (${covariance})`,
    weight ** 2 * first + rest ** 2 * second + 2 * weight * rest * covariance,
  );
  const why = md`The more efficient estimator is the one with the smaller variance, so \(C\) is the better of the two exactly when this ratio exceeds 1.`;
  return divide(w, why, tex`\frac{\operatorname{Var}(A)}{\operatorname{Var}(C)}`, first, variance);
}

function workBestWeight({ first, second, covariance }: Params, w: Working): number {
  w.say(
    md`Every such average is unbiased, so its mean squared error is its variance. With \(\sigma_A^2\) and \(\sigma_B^2\) for the two variances and \(c\) for the covariance, that is \[V(w) = w^2 \sigma_A^2 + (1 - w)^2 \sigma_B^2 + 2w(1 - w)c.\] This parabola opens upward, so it is least where its derivative is zero: \[2w\sigma_A^2 - 2(1 - w)\sigma_B^2 + 2(1 - 2w)c = 0.\]`,
  );
  const spread = w.step(
    md`Collect the terms in \(w\), which gives \(wD = \sigma_B^2 - c\), where`,
    tex`D = \sigma_A^2 + \sigma_B^2 - 2c = ${first} + ${second} - 2 (${covariance})`,
    first + second - 2 * covariance,
  );
  const weight = w.step(
    md`Solve for \(w\).`,
    tex`w = \frac{${second} - ${covariance}}{${spread}}`,
    (second - covariance) / spread,
  );
  if (first !== second)
    w.say(
      md`As a check, \(${first < second ? tex`A` : tex`B`}\) has the smaller variance, and it gets the larger weight.`,
    );
  return weight;
}

/** The blend's variance over four equally likely pairs of errors that have the given moments. */
function blendByCases({ first, second, covariance }: Params, w: number): number {
  const shared = covariance / Math.sqrt(first);
  const errors = [-1, 1].flatMap((a) =>
    [-1, 1].map(
      (b) => w * a * Math.sqrt(first) + (1 - w) * (a * shared + b * Math.sqrt(second - shared ** 2)),
    ),
  );
  return sum(errors.map((error) => error ** 2)) / errors.length;
}

export const pair = scenario<Params, string>({
  stories: ["the mean time to settle a claim", "the mean age at retirement", "the mean cost of a repair"],
  params,
  draw(rng) {
    const [first, second] = [rng.int(8, 20), rng.int(24, 50)];
    return {
      first,
      second,
      covariance: rng.pick([-1, 1]) * rng.int(4, first - 3),
      weight: rng.pick([0.3, 0.4, 0.6, 0.7, 0.8]),
    };
  },
  context: ({ first, second, covariance }, quantity) =>
    given([
      md`\(A\) and \(B\) are unbiased estimators of ${quantity}.`,
      md`\(\operatorname{Var}(A) = ${first}\) and \(\operatorname{Var}(B) = ${second}\).`,
      md`\(\operatorname{Cov}(A, B) = ${covariance}\).`,
    ]),
  asks: {
    efficiency: amountAsk({
      difficulty: "advanced",
      question: ({ weight }) =>
        md`A third estimator is \(C = ${weight}A + ${1 - weight}B\). Calculate \(\operatorname{Var}(A)/\operatorname{Var}(C)\), the efficiency of \(C\) relative to \(A\).`,
      hint: () => "The variance of a weighted sum has three terms.",
      work: workEfficiency,
      verify: (drawn) => blendByCases(drawn, 1) / blendByCases(drawn, drawn.weight),
      mistakes: {
        independent: wrong("Leaves out the covariance.", (drawn) =>
          exactly((w) => workEfficiency({ ...drawn, covariance: 0 }, w)),
        ),
        "covariance-once": wrong("Counts the covariance term once. It appears twice.", (drawn) =>
          exactly((w) => workEfficiency({ ...drawn, covariance: drawn.covariance / 2 }, w)),
        ),
        "weights-not-squared": wrong(
          "Averages the two variances with the weights themselves, and not with their squares.",
          ({ first, second, weight }) => first / (weight * first + (1 - weight) * second),
        ),
      },
    }),

    "best-weight": probabilityAsk({
      difficulty: "mastery",
      question: () =>
        md`Calculate the value of \(w\) that minimizes the mean squared error of \(wA + (1 - w)B\).`,
      hint: () => "Every such average is unbiased, so minimize its variance.",
      work: workBestWeight,
      verify: (drawn) => positiveMaximiser((w) => -blendByCases(drawn, w)),
      mistakes: {
        independent: wrong("Leaves out the covariance.", ({ first, second }) => second / (first + second)),
        "other-weight": wrong(
          "Gives the larger weight to the estimator with the larger variance.",
          (_, weight) => 1 - weight,
        ),
      },
    }),
  },
});
