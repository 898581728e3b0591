import { given, md, tex } from "examsmith/authoring";
import { amountAsk, wrong } from "../../common/asks.js";
import { datum } from "../../common/model-data.js";
import { portfolioScenario } from "../../common/portfolios.js";
import {
  cumulantOf,
  curvatureAt,
  drawMember,
  familyFacts,
  familyParams,
  refuseTheta,
  slopeAt,
  workDerivative,
  workVariance,
} from "./cumulants.js";

export const byTheta = portfolioScenario(familyParams.extend({ theta: datum }), {
  draw: (rng, { shared }) => drawMember(rng, shared),
  refuse: (stated) => refuseTheta(stated, stated.theta),
  context: (stated) => given([...familyFacts(stated), tex`\theta = ${stated.theta}`]),
  asks: {
    mean: amountAsk({
      difficulty: "core",
      distractions: ["dispersion"],
      question: () => md`Calculate \(E[Y]\).`,
      work(stated, w) {
        w.say(
          md`The score, which is the derivative of the log density in \(\theta\), is \((Y - b'(\theta))/\phi\). A score has mean 0, so \(E[Y] = b'(\theta)\), whatever the dispersion is. There is no need to recognize the distribution.`,
        );
        return workDerivative(
          stated,
          w,
          md`Differentiate \(b\), and put in the given \(\theta\).`,
          1,
          stated.theta,
        );
      },
      verify: (stated) => slopeAt(stated, stated.theta),
      mistakes: {
        "with-dispersion": wrong(
          md`Multiplies by \(\phi\), which belongs only in the variance.`,
          (stated) => stated.dispersion * cumulantOf(stated).first(stated.theta),
        ),
        "not-differentiated": wrong(md`Gives \(b(\theta)\) itself, and not its derivative.`, (stated) =>
          stated.family === "poisson" ? undefined : cumulantOf(stated).value(stated.theta),
        ),
        theta: wrong(
          "Takes the canonical parameter for the mean, as in a normal distribution.",
          ({ theta }) => theta,
        ),
      },
      hint: () => md`The moments come from the derivatives of \(b\).`,
    }),
    variance: amountAsk({
      difficulty: "core",
      question: () => md`Calculate \(\operatorname{Var}(Y)\).`,
      work: (stated, w) => workVariance(stated, w, stated.theta),
      verify: (stated) => stated.dispersion * curvatureAt(stated, stated.theta),
      mistakes: {
        "no-dispersion": wrong(md`Leaves out \(\phi\).`, (stated) => cumulantOf(stated).second(stated.theta)),
        divides: wrong(
          md`Divides by \(\phi\) in place of multiplying.`,
          (stated) => cumulantOf(stated).second(stated.theta) / stated.dispersion,
        ),
        "first-derivative": wrong(
          md`Multiplies \(\phi\) by the first derivative of \(b\), which is the mean.`,
          (stated) => stated.dispersion * cumulantOf(stated).first(stated.theta),
        ),
      },
      hint: () => md`Differentiate \(b\) twice, and remember the dispersion.`,
    }),
  },
});
