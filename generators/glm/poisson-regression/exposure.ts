import { at, type Content, given, md, plus, range, real, sum, type Tex, tex, z } from "examsmith/authoring";
import { fitGlm } from "../../../src/engine/models/glm.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { columnTable } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { drawCount } from "../common/responses.js";

const claimCount = z.int().min(1).max(1e6);

/** Two years at the base level, and then two at the other. */
const experienceParams = z.strictObject({
  claims: z.array(claimCount).length(4),
  exposures: z.array(z.number().min(1).max(1e9)).length(4),
});
type Experience = z.infer<typeof experienceParams>;

const pooled = (values: readonly number[], level: number): number =>
  sum(values.slice(2 * level, 2 * level + 2));
const rateOf = ({ claims, exposures }: Experience, level: number): number =>
  pooled(claims, level) / pooled(exposures, level);

export const experience = portfolioScenario(experienceParams, {
  draw(rng) {
    const rates = rng.shuffle([rng.grid(0.06, 0.1, 0.005), rng.grid(0.14, 0.25, 0.005)]);
    const exposures = rng
      .shuffle([1, 2])
      .flatMap((scale) => range(1, 2).map(() => scale * rng.grid(150, 600, 10)));
    return {
      claims: exposures.map((exposure, i) => drawCount(rng, exposure * at(rates, Math.floor(i / 2)))),
      exposures,
    };
  },
  context: ({ claims, exposures }, { factor, levels }) => [
    given([
      "A Poisson regression for claim counts has the log link, and the log of exposure as an offset.",
      md`Apart from the offset, the linear predictor is \(\beta_0 + \beta_1 x\), where \(x\) is 0 for ${at(levels, 0)} and 1 for ${at(levels, 1)}.`,
      "The table shows all of the data.",
    ]),
    columnTable(
      [factor, "Year", "Exposure", "Claims"],
      [[0, 0, 1, 1].map((level) => at(levels, level)), [1, 2, 1, 2], exposures, claims],
    ),
  ],
  asks: {
    exposure: amountAsk({
      difficulty: "advanced",
      question: () => md`Calculate the maximum likelihood estimate of \(\beta_1\).`,
      answer: real,
      work({ claims, exposures }, w) {
        const rateAt = (why: Content, name: Tex, level: number): number => {
          const [counts = [], years = []] = [claims, exposures].map((column) =>
            column.slice(2 * level, 2 * level + 2),
          );
          return w.step(why, tex`${name} = \frac{${plus(counts)}}{${plus(years)}}`, sum(counts) / sum(years));
        };
        const base = rateAt(
          "Each level has a free claim rate. The score equations make its fitted claims add to its observed claims, so the rate is total claims over total exposure. That is not the average of the yearly rates.",
          tex`e^{\hat\beta_0}`,
          0,
        );
        const other = rateAt("", tex`e^{\hat\beta_0 + \hat\beta_1}`, 1);
        return w.step(
          md`The ratio of the rates is the relativity \(e^{\hat\beta_1}\), so take its log.`,
          tex`\hat\beta_1 = \ln \frac{${other}}{${base}}`,
          Math.log(other / base),
        );
      },
      verify: ({ claims, exposures }) =>
        at(
          fitGlm({
            family: "poisson",
            link: "log",
            predictors: [[0, 0, 1, 1]],
            y: claims,
            offset: exposures.map(Math.log),
          }).coefficients,
          1,
        ),
      mistakes: {
        "no-offset": wrong("Compares the numbers of claims, and ignores the exposures.", ({ claims }) =>
          Math.log(pooled(claims, 1) / pooled(claims, 0)),
        ),
        relativity: wrong(
          "Gives the ratio of the rates, and not its log.",
          (stated) => rateOf(stated, 1) / rateOf(stated, 0),
        ),
        "mean-of-rates": wrong(
          "Averages each level's yearly rates, without weighting them by exposure.",
          ({ claims, exposures }) => {
            const rates = claims.map((count, i) => count / at(exposures, i));
            return Math.log(pooled(rates, 1) / pooled(rates, 0));
          },
        ),
      },
      hint: () => "The fitted claims at each level add to the observed ones.",
    }),
  },
});
