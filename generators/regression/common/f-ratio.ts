import { md, tex, type Working } from "examsmith/authoring";
import { fRatio, type Source } from "../../../src/engine/models/anova.js";

/** A ratio of two mean squares. */
export function workF(w: Working, effect: Source, error: Source): number {
  return w.step(
    md`\(F\) compares mean squares, which are sums of squares over their degrees of freedom. With no effect both estimate the error variance, and the ratio is near 1.`,
    tex`F = \frac{\text{MS}_\text{effect}}{\text{MS}_\text{error}} = \frac{${effect.squares} / ${effect.degrees}}{${error.squares} / ${error.degrees}}`,
    fRatio(effect, error),
  );
}
