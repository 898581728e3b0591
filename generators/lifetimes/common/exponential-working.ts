import { type Content, equals, type LifetimeNotation, listed, md, tex } from "examsmith/authoring";
import type { Setting } from "./settings.js";
import { nameSurvivals } from "./system-context.js";
import type { Model } from "./system-model.js";
import { explainPolynomial } from "./system-polynomial.js";
import { exponentialTerms, termsShown } from "./terms.js";
import { working } from "./working.js";

/** The sentence that turns means into rates, where any are given. */
export function ratesFromMeans(lifetimes: readonly LifetimeNotation[]): Content {
  const means = [...new Set(lifetimes.flatMap(({ exponential }) => exponential?.mean ?? []))];
  if (means.length === 0) return "";
  return md`A failure rate is the reciprocal of the mean: ${listed(means.map((mean) => tex`1/${mean} ${equals(1 / mean)}`))}. `;
}

/** From the diagram to the survival function, as a sum of exponentials. */
export function explainExponentialTerms(model: Model, setting: Setting): Content {
  return md`
    ${nameSurvivals(model, setting)} ${explainPolynomial(model)}
    ${ratesFromMeans(model.kinds.map(({ lifetime }) => lifetime))}With failure rates \(\lambda_i\), each \(S_i = e^{-\lambda_i t}\), and in a product the rates add:
    ${working(tex`R(t)`, tex`= ${termsShown(exponentialTerms(model))}`)}`;
}
