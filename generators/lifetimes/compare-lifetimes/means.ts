// The mean lifetime of a design whose components all have one law: Σ cⱼ ∫ Sʲ.
import { at, type LifetimeNotation, md, type Structure, tex, type Working } from "examsmith/authoring";
import { once } from "../../common/once.js";
import { divide } from "../../common/steps.js";
import {
  fractionsOf,
  integralShown,
  type Power,
  powerMoment,
  workFractions,
  workScaled,
} from "../common/power-moment.js";
import { explainPolynomial, polynomialOf } from "../common/system-polynomial.js";

export interface Design {
  readonly label: string;
  readonly structure: Structure;
}

const alike = once((structure: Structure) => ({ structure, symbolOf: () => "" }));

export function powersOf(structure: Structure): Power[] {
  return polynomialOf(alike(structure)).map(({ coefficient, factors }) => ({
    coefficient,
    power: factors.length,
  }));
}

export function meanOf(structure: Structure, lifetime: LifetimeNotation): number {
  const moment = powerMoment(lifetime);
  return moment.offset + moment.factor * fractionsOf(powersOf(structure), moment);
}

function sayPowers(w: Working, lifetime: LifetimeNotation): void {
  w.say(
    md`A mean lifetime is the area under the survival function. A design's survival function \(R\) is a polynomial in that of one component, \(S\), so integrate it one power at a time. ${integralShown(powerMoment(lifetime))} That numerator is a common factor, so leave it aside at first, and write \(c\) for what remains.`,
  );
}

/** A design's mean without the factor that every power of S has in its integral. */
export function workDesign(w: Working, { label, structure }: Design, lifetime: LifetimeNotation): number {
  const powers = powersOf(structure);
  const why = md`Take design ${label}. ${explainPolynomial(alike(structure), tex`R_${label}`)} ${powers.length === 1 ? md`Put in \(j = ${at(powers, 0).power}\).` : "Integrate term by term, keeping each coefficient."}`;
  return workFractions(w, why, tex`c_${label}`, powers, powerMoment(lifetime));
}

export function workMeans(w: Working, designs: readonly Design[], lifetime: LifetimeNotation): number[] {
  sayPowers(w, lifetime);
  const fractions = designs.map((design) => workDesign(w, design, lifetime));
  const moment = powerMoment(lifetime);
  const factor = moment.readFactor(w);
  const why = md`Multiply by the common factor to get the mean \(m\)${moment.offset === 0 ? "" : md`, and add ${moment.offset}, the time before which nothing can fail`}.`;
  return designs.map(({ label }, i) =>
    workScaled(w, i === 0 ? why : "", tex`m_${label}`, moment, factor, at(fractions, i)),
  );
}

/** The first design's mean over the second's. */
export function workRatio(w: Working, designs: readonly Design[], lifetime: LifetimeNotation): number {
  const { offset, factorShown } = powerMoment(lifetime);
  const name = tex`\frac{m_\text{X}}{m_\text{Y}}`;
  if (offset > 0) {
    const [first = 0, second = 0] = workMeans(w, designs, lifetime);
    return divide(
      w,
      "With that delay added, the common factor does not cancel, so divide the means themselves.",
      name,
      first,
      second,
    );
  }
  sayPowers(w, lifetime);
  const [first = 0, second = 0] = designs.map((design) => workDesign(w, design, lifetime));
  return divide(
    w,
    md`Each mean \(m\) is \(${factorShown}\) times its \(c\). That factor cancels in the ratio, so it never has to be found.`,
    name,
    first,
    second,
  );
}
