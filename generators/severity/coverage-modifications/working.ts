// Steps with limited expected values, for the laws that have them in closed form.
import { type Content, md, type Tex, tex, type Working } from "examsmith/authoring";
import {
  distributionOf,
  type ElementaryLaw,
  limitedMean,
} from "../../../src/engine/distributions/loss-distributions.js";
import { survivalFormula } from "../../common/loss-laws.js";
import { workMoment } from "../../common/loss-steps.js";

const LIMITED_MEANS: Readonly<Record<ElementaryLaw["family"], Tex>> = {
  exponential: tex`\theta\,(1 - e^{-u/\theta})`,
  pareto: tex`\frac{\theta}{\alpha - 1} \big[1 - \big(\frac{\theta}{\theta + u}\big)^{\alpha - 1}\big]`,
  uniform: tex`u - u^2/(2b)`,
};

/** E[X ∧ u]. A `why` is followed by the general formula. */
export function workLimitedMean(w: Working, why: Content, law: ElementaryLaw, u: number): number {
  const formula =
    law.family === "uniform"
      ? tex`${u} - \frac{${u}^2}{2 \times ${law.b}}`
      : law.family === "exponential"
        ? tex`${law.theta}\,(1 - e^{-${u}/${law.theta}})`
        : tex`\frac{${law.theta}}{${law.alpha - 1}} \Big[1 - \Big(\frac{${law.theta}}{${law.theta + u}}\Big)^{${law.alpha - 1}}\Big]`;
  const general = md` The limited mean \(E[X \wedge u]\) is the area under the survival function up to \(u\). ${law.family === "uniform" ? md`For a loss uniform on \((0, b)\)` : "Here"} that is \(${LIMITED_MEANS[law.family]}\).`;
  return w.step(why && [why, general], tex`E[X \wedge ${u}] = ${formula}`, limitedMean(law, u));
}

/** E[(X − d)₊] */
export function workExcess(w: Working, law: ElementaryLaw, deductible: number): number {
  const mean = workMoment(w, "Start from the mean of the whole loss.", law, 1);
  const why =
    "The policyholder keeps the lesser of the loss and the deductible, which on a small loss is less than the whole deductible.";
  const kept = workLimitedMean(w, why, law, deductible);
  return w.step(
    "What is left is the mean excess per loss.",
    tex`E[(X - ${deductible})_+] = ${mean} - ${kept}`,
    mean - kept,
  );
}

/** P(X > d) */
export function workReaching(w: Working, law: ElementaryLaw, deductible: number): number {
  const formula =
    law.family === "uniform" ? tex`1 - \frac{${deductible}}{${law.b}}` : survivalFormula(law, deductible);
  return w.step(
    "Something is paid only when the loss exceeds the deductible.",
    tex`S(${deductible}) = ${formula}`,
    distributionOf(law).survival(deductible),
  );
}

/** The d with E[X ∧ d] = share × E[X]. */
export function workElimination(w: Working, law: ElementaryLaw, share: number): number {
  const rest = 1 - share;
  const solved = (ratio: Tex, formula: Tex, deductible: number): number => {
    w.say(
      md`A deductible \(d\) takes \(E[X \wedge d]\) from the mean loss, so the loss elimination ratio \(E[X \wedge d]/E[X]\) must be ${share}. Here \(E[X \wedge u] = ${LIMITED_MEANS[law.family]}\), and dividing by the mean leaves \[1 - ${ratio} = ${share}\]`,
    );
    return w.step(
      md`So \(${ratio} = ${rest}\), the share that is still paid. Solve for \(d\).`,
      tex`d = ${formula}`,
      deductible,
    );
  };
  switch (law.family) {
    case "exponential":
      return solved(tex`e^{-d/${law.theta}}`, tex`-${law.theta} \ln ${rest}`, -law.theta * Math.log(rest));
    case "pareto":
      return solved(
        tex`\big(\frac{${law.theta}}{${law.theta} + d}\big)^{${law.alpha - 1}}`,
        tex`${law.theta}\,(${rest}^{-1/${law.alpha - 1}} - 1)`,
        law.theta * (rest ** (-1 / (law.alpha - 1)) - 1),
      );
    case "uniform":
      return solved(
        tex`(1 - d/${law.b})^2`,
        tex`${law.b}\,(1 - \sqrt{${rest}})`,
        law.b * (1 - Math.sqrt(rest)),
      );
  }
}
