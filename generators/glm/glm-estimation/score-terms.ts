// What one observation adds to the score and to the information, in three models.

import { at, type Content, md, type Tex, tex, type Working, z } from "examsmith/authoring";
import { dot } from "../../../src/engine/numerics/vectors.js";
import { data } from "../../common/model-data.js";
import { columnTable, linearForm, unpadded } from "../../common/model-working.js";

export const TRIALS = 20;

export const MODELS: Readonly<Record<Start["family"], Model>> = {
  poisson: {
    facts: [
      md`Claim counts \(Y_i\) are independent and Poisson, with means \(\mu_i\).`,
      tex`\ln \mu_i = \beta_0 + \beta_1 x_i`,
    ],
    mean: Math.exp,
    score: (y, mu) => y - mu,
    weight: (mu) => mu,
    written: { score: tex`y - \mu`, weight: tex`\mu`, logLikelihood: tex`y\eta - e^\eta`, mean: tex`e^\eta` },
  },
  binomial: {
    facts: [
      md`Of ${TRIALS} policies in group \(i\), \(Y_i\) have a claim. The counts are independent and binomial, with probabilities \(p_i\).`,
      tex`\operatorname{logit}(p_i) = \beta_0 + \beta_1 x_i`,
    ],
    mean: (eta) => TRIALS / (1 + Math.exp(-eta)),
    score: (y, mu) => y - mu,
    weight: (mu) => mu * (1 - mu / TRIALS),
    written: {
      score: tex`y - \mu`,
      weight: tex`\mu (1 - \mu/${TRIALS})`,
      logLikelihood: tex`y\eta - ${TRIALS} \ln(1 + e^\eta)`,
      mean: tex`${TRIALS}/(1 + e^{-\eta})`,
    },
  },
  gamma: {
    facts: [
      md`Claim amounts \(Y_i\) are independent and exponential, with means \(\mu_i\).`,
      tex`\ln \mu_i = \beta_0 + \beta_1 x_i`,
    ],
    mean: Math.exp,
    score: (y, mu) => y / mu - 1,
    weight: () => 1,
    written: {
      score: tex`y/\mu - 1`,
      weight: tex`1`,
      logLikelihood: tex`-\eta - y e^{-\eta}`,
      mean: tex`e^\eta`,
    },
  },
};

export const startParams = z.strictObject({
  family: z.enum(["poisson", "binomial", "gamma"]),
  x: data(3, 6),
  y: z.array(z.int().min(0).max(200)).min(3).max(6),
  start: z.array(z.number().min(-5).max(5)).length(2),
});
export type Start = z.infer<typeof startParams>;

interface Model {
  readonly facts: readonly Content[];
  readonly mean: (eta: number) => number;
  /** An observation's contributions for the intercept. */
  readonly score: (y: number, mu: number) => number;
  readonly weight: (mu: number) => number;
  /** Those two, and the log-likelihood and the mean in terms of the linear predictor. */
  readonly written: Readonly<Record<"score" | "weight" | "logLikelihood" | "mean", Tex>>;
}

/** Each observation's score and weight, with those that are `needed` in a table. */
export function workTerms(
  { family, x, y, start }: Start,
  w: Working,
  needed: readonly ("score" | "weight")[],
): Record<"score" | "weight", number[]> {
  const { written, ...model } = MODELS[family];
  const etas = x.map((value) => w.carry(dot(start, [1, value])));
  const means = etas.map((eta) => w.carry(model.mean(eta)));
  const terms = {
    score: means.map((mu, i) => w.carry(model.score(at(y, i), mu))),
    weight: means.map((mu) => w.carry(model.weight(mu))),
  };
  const weight = needed.includes("weight")
    ? md` The variance of that derivative is the observation's weight, \(w = ${written.weight}\).`
    : "";
  w.say(
    md`Let \(\eta = ${linearForm(start, ["", tex`x`])}\), so that the mean is \(\mu = ${written.mean}\). Up to a constant, an observation's log-likelihood is ${written.logLikelihood}, whose derivative in \(\eta\) is \(r = ${written.score}\).${weight}`,
  );
  const heads = needed.map((name) => (name === "score" ? tex`r` : tex`w`));
  w.say(
    columnTable(
      [tex`x`, tex`\eta`, tex`\mu`, ...heads],
      [x, etas, means, ...needed.map((name) => terms[name])].map(unpadded),
    ),
  );
  return terms;
}
