import { md, tex, type Working } from "examsmith/authoring";
import { divide } from "../../common/steps.js";
import type { Setting } from "./settings.js";
import { nameSurvivals } from "./system-context.js";
import { type Kind, type Model, perKind } from "./system-model.js";
import { explainPolynomial } from "./system-polynomial.js";
import { exponentialTerms, rateOf, type Term, termsShown } from "./terms.js";

/** The failure rate of each symbol, with a step for each that is given as a mean. */
export function workRates(w: Working, kinds: readonly Kind[]): (symbol: string) => number {
  const first = kinds.find(({ lifetime }) => lifetime.exponential?.mean !== undefined);
  return perKind(kinds, (kind) => {
    const mean = kind.lifetime.exponential?.mean;
    if (mean === undefined) return rateOf(kind.lifetime);
    const why =
      kind === first ? "It is rates that add, and not means, so turn each mean into a failure rate." : "";
    return divide(w, why, tex`\lambda_${kind.symbol}`, 1, mean);
  });
}

/** From the diagram to the survival function, as a sum of exponentials. */
export function workExponentialTerms(w: Working, model: Model, setting: Setting): Term[] {
  w.say(md`${nameSurvivals(model, setting)} ${explainPolynomial(model)}`);
  const terms = exponentialTerms(model, workRates(w, model.kinds));
  w.say(
    md`With the failure rate \(\lambda_i\), \(S_i = e^{-\lambda_i t}\). In each product the rates add, so \[R(t) = ${termsShown(terms)}.\]`,
  );
  return terms;
}
