import { given, md, positiveRoot, real, tex, type Working, type z } from "examsmith/authoring";
import { derivative } from "../../../src/engine/numerics/differences.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { size, toDigits } from "../../common/model-data.js";
import { portfolioScenario } from "../../common/portfolios.js";
import {
  cumulantOf,
  curvatureAt,
  drawMember,
  familyFacts,
  familyParams,
  refuseTheta,
  slopeAt,
  workVariance,
} from "./cumulants.js";

const meanParams = familyParams.extend({ mean: size });
type WithMean = z.infer<typeof meanParams>;
const thetaOf = (stated: WithMean): number => cumulantOf(stated).thetaOf(stated.mean);
const varianceFunctionOf = (stated: WithMean): number => cumulantOf(stated).second(thetaOf(stated));

function thetaBySearch(stated: WithMean): number {
  const side =
    cumulantOf(stated).isNegative || derivative(cumulantOf(stated).value, 0) > stated.mean ? -1 : 1;
  return side * positiveRoot((distance) => side * (stated.mean - slopeAt(stated, side * distance)));
}

function workTheta(stated: WithMean, w: Working): number {
  const { written, thetaOf: inverse } = cumulantOf(stated);
  return w.step(
    md`In this family the mean is \(b'(\theta)\), whatever the dispersion is. So \(\mu = ${written(tex`\theta`)[1]}\). Solve that for \(\theta\).`,
    tex`\theta = ${written(tex`\mu`)[3]} = ${written(stated.mean)[3]}`,
    inverse(stated.mean),
  );
}

export const byMean = portfolioScenario(meanParams, {
  draw(rng, { shared }) {
    const { theta, ...family } = drawMember(rng, shared);
    return { ...family, mean: toDigits(cumulantOf(family).first(theta), 2) };
  },
  refuse: (stated) => refuseTheta(stated, thetaOf(stated)),
  context: (stated) => given([...familyFacts(stated), tex`E[Y] = ${stated.mean}`]),
  asks: {
    canonical: amountAsk({
      difficulty: "core",
      distractions: ["dispersion"],
      question: () => md`Calculate the canonical parameter \(\theta\).`,
      answer: real,
      work(stated, w) {
        const theta = workTheta(stated, w);
        w.say(
          md`This function of \(\mu\) is the family's canonical link. As a check, putting the result into \(b'\) gives back ${stated.mean}.`,
        );
        return theta;
      },
      verify: thetaBySearch,
      mistakes: {
        "with-dispersion": wrong(
          md`Sets the mean equal to \(\phi\, b'(\theta)\). The dispersion belongs only in the variance.`,
          (stated) => thetaOf({ ...stated, mean: stated.mean / stated.dispersion }),
        ),
        sign: wrong("Loses a sign in solving for the parameter.", (stated) => -thetaOf(stated)),
      },
      hint: () => md`Which derivative of \(b\) is the mean?`,
    }),
    "variance-function": amountAsk({
      difficulty: "advanced",
      question: () => md`Calculate \(\operatorname{Var}(Y)\).`,
      work(stated, w) {
        const variance = workVariance(stated, w, workTheta(stated, w));
        w.say(
          md`Written in terms of the mean, \(b''\) is the variance function, here \(V(\mu) = ${cumulantOf(stated).varianceFunction}\). If you recognize it, \(\phi V(\mu)\) gives the answer in one step.`,
        );
        return variance;
      },
      verify: (stated) => stated.dispersion * curvatureAt(stated, thetaBySearch(stated)),
      mistakes: {
        "no-dispersion": wrong(
          md`Gives the variance function \(V(\mu)\), without \(\phi\).`,
          varianceFunctionOf,
        ),
        "mean-as-theta": wrong(
          md`Puts the mean into \(b''\) in place of \(\theta\).`,
          (stated) => stated.dispersion * cumulantOf(stated).second(stated.mean),
        ),
        divides: wrong(
          md`Divides by \(\phi\) in place of multiplying.`,
          (stated) => varianceFunctionOf(stated) / stated.dispersion,
        ),
        poisson: wrong(
          "Takes the variance function to be the mean itself, as for a Poisson response.",
          ({ dispersion, mean }) => dispersion * mean,
        ),
      },
      hint: () => md`Find \(\theta\) from the mean first.`,
    }),
  },
});
