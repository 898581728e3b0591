// A hazard rate with one formula, whose lifetime has a named law.
import {
  type Content,
  chancesAt,
  integrate,
  type Lifetime,
  type LifetimeNotation,
  lifetimeOf,
  md,
  series,
  systemLifetime,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { add, divide, multiply } from "../../common/steps.js";
import { readGamma } from "../common/gamma-table.js";
import {
  cumulativeAt,
  cumulativeFormula,
  furtherSurvival,
  hazardAt,
  hazardByQuadrature,
  hazardFormula,
  hazardInWords,
} from "../common/hazards.js";
import type { Hazard } from "./hazard.js";

function timeAt(law: Lifetime, level: number): number {
  switch (law.law) {
    case "exponential":
      return law.mean * level;
    case "uniform":
      return law.max - (law.max - law.min) * Math.exp(-level);
    case "weibull":
      return law.scale * level ** (1 / law.shape);
    case "pareto":
      return law.scale * Math.expm1(level / law.shape);
  }
}

/** How H(m) = ln 2 is rearranged, and its solution. */
function medianOf(lifetime: LifetimeNotation): readonly [Content, Tex] {
  const law = lifetimeOf(lifetime);
  const rate = lifetime.exponential?.rate;
  switch (law.law) {
    case "exponential":
      return ["divide by the rate", rate === undefined ? tex`${law.mean} \ln 2` : tex`\frac{\ln 2}{${rate}}`];
    case "uniform":
      return [
        md`remove the logarithms, so that \(${law.max - law.min}/(${law.max} - m) = 2\)`,
        tex`${law.max} - ${law.max - law.min}/2`,
      ];
    case "weibull":
      return [
        md`raise both sides of \((m/${law.scale})^${law.shape} = \ln 2\) to the power \(1/${law.shape}\)`,
        tex`${law.scale}\,(\ln 2)^{1/${law.shape}}`,
      ];
    case "pareto":
      return [
        md`divide by ${law.shape} and remove the logarithms, so that \((m + ${law.scale})/${law.scale} = 2^{1/${law.shape}}\)`,
        tex`${law.scale}\,(2^{1/${law.shape}} - 1)`,
      ];
  }
}

/** A Weibull law's is known only at age 0. */
function workMeanRemaining(w: Working, lifetime: LifetimeNotation, age: number): number {
  const law = lifetimeOf(lifetime);
  const rate = lifetime.exponential?.rate;
  switch (law.law) {
    case "exponential": {
      const why = "A constant hazard rate has no memory, and at any age the mean is its reciprocal.";
      return rate === undefined ? w.note(why, tex`m`, law.mean) : divide(w, why, tex`m`, 1, rate);
    }
    case "uniform": {
      const [start, end] = [Math.max(0, law.min - age), law.max - age];
      const why = md`So the survival function falls in a straight line, and the ${age === 0 ? "" : "remaining "}lifetime is uniform between ${start} and ${end}.`;
      return w.step(why, tex`m = \frac{${start} + ${end}}{2}`, (start + end) / 2);
    }
    case "weibull": {
      const { shape, scale } = law;
      w.say(
        md`This is a Weibull lifetime. Substitute \(u = H(t)\), so that \(t = ${scale}\,u^{1/${shape}}\), and integrate by parts. The area under \(e^{-H(t)}\) becomes \[${scale} \int_0^\infty u^{1/${shape}} e^{-u}\,du = ${scale}\,\Gamma(1 + 1/${shape}).\]`,
      );
      return multiply(w, "Multiply by the scale.", tex`m`, [scale, readGamma(w, 1, shape)]);
    }
    case "pareto": {
      const scale =
        age === 0
          ? law.scale
          : add(
              w,
              md`From age ${age}, the hazard rate after a further time \(u\) is \(${law.shape}/(u + c)\). That is the same form, with a larger constant.`,
              tex`c`,
              [law.scale, age],
            );
      return w.step(
        md`So the chance of lasting ${age === 0 ? "a" : "a further"} time \(u\) is \([${scale}/(u + ${scale})]^${law.shape}\), a Pareto survival function. Its integral over all \(u\) is the scale divided by one less than the power.`,
        tex`m = \frac{${scale}}{${law.shape} - 1}`,
        scale / (law.shape - 1),
      );
    }
  }
}

/** Quadrature of the survival function. Only a Weibull law is never asked about at an age above 0. */
function meanByQuadrature(law: Lifetime, age: number): number {
  if (age === 0) return systemLifetime(series([1]), law).mean();
  const survival = (t: number): number => chancesAt(law, t).up / chancesAt(law, age).up;
  if (law.law === "uniform") return integrate(survival, [age, Math.max(age, law.min), law.max]);
  if (law.law === "exponential")
    return integrate(
      survival,
      [0, 3, 10, 40].map((means) => age + means * law.mean),
    );
  // A power tail decays exponentially in log time.
  const start = age + law.scale;
  const inLogTime = (u: number): number => start * Math.exp(u) * survival(start * Math.exp(u) - law.scale);
  return integrate(
    inLogTime,
    [0, 3, 10, 30].map((u) => u / (law.shape - 1)),
  );
}

export function namedHazard(lifetime: LifetimeNotation): Hazard {
  const law = lifetimeOf(lifetime);
  const cumulative = (): Content =>
    md`Integrating the hazard rate gives the cumulative hazard, \[H(t) = ${law.law === "weibull" ? tex`\int_0^t ${hazardFormula(lifetime, tex`u`)}\,du =` : ""} ${cumulativeFormula(lifetime, tex`t`)}.\]`;
  return {
    describe: () => md`${hazardInWords(lifetime, tex`t`)}.`,
    at: (t) => hazardAt(law, t),
    survival: (from, to) => furtherSurvival(law, from, to),
    timeAt: (level) => timeAt(law, level),
    refuseMean(age) {
      if (law.law === "pareto" && law.shape < 1.1)
        return "The mean is infinite, or very nearly. Raise the shape to at least 1.1.";
      return (
        law.law === "weibull" &&
        age > 0 &&
        "The mean remaining life of a Weibull lifetime needs the incomplete gamma function. Use another law, or pieces."
      );
    },
    workArea(w, name, from, to) {
      w.say(cumulative());
      const before = from === 0 ? "" : tex` - ${cumulativeFormula(lifetime, from)}`;
      const why =
        from === 0
          ? md`Evaluate it at age ${to}.`
          : md`The area between the two ages is \(H(${to}) - H(${from})\).`;
      return w.step(
        why,
        tex`${name} = ${cumulativeFormula(lifetime, to)}${before}`,
        cumulativeAt(law, to) - cumulativeAt(law, from),
      );
    },
    workMedian(w) {
      w.say(cumulative());
      const [how, solved] = medianOf(lifetime);
      return w.step(md`To solve \(H(m) = \ln 2\), ${how}.`, tex`m = ${solved}`, timeAt(law, Math.LN2));
    },
    workMeanRemaining(w, age) {
      w.say(cumulative());
      return workMeanRemaining(w, lifetime, age);
    },
    cumulativeByQuadrature: (from, to) => hazardByQuadrature(law, from, to),
    meanByQuadrature: (age) => meanByQuadrature(law, age),
  };
}
