// The races among the three causes of failure.
import { at, md, sum, tex, type Working } from "examsmith/authoring";
import { add } from "../../common/steps.js";
import type { Rates } from "./second-methods.js";

export const totalRate = ({ own, common }: Rates): number => sum(own) + common;

/** The rate of one component's lifetime, with the other's named as beside the point. `i` counts from 0. */
export function workOwnRate(w: Working, { own, common }: Rates, i: number, part: string): number {
  const why = md`The life \(T_${i + 1}\) of this ${part} ends with its own failure or the first shock, whichever is sooner. The other ${part}'s rate of ${at(own, 1 - i)} plays no part. The smaller of independent exponential times is exponential, and their rates add.`;
  return add(w, why, tex`\lambda`, [at(own, i), common]);
}

export function workTotalRate(w: Working, { own, common }: Rates): number {
  const why =
    "Three independent exponential times race to bring the first failure: the two that the parts would last if left alone, and the time to the first shock. The smallest is exponential with the sum of their rates, in which the shock counts once.";
  return add(w, why, tex`\lambda`, [...own, common]);
}

/** The rates of the two lifetimes, and that of the first failure. */
export function workAllRates(w: Working, rates: Rates): { a: number; b: number; total: number } {
  const why = md`Each life ends with its own failure or the first shock, so the lifetimes \(T_1\) and \(T_2\) are exponential, with rates \(a\) and \(b\). They share the shock, so they are dependent.`;
  const a = add(w, why, tex`a`, [rates.own[0], rates.common]);
  const b = add(w, "", tex`b`, [rates.own[1], rates.common]);
  return { a, b, total: workTotalRate(w, rates) };
}

export function workCovariance(w: Working, rates: Rates): number {
  const { a, b, total } = workAllRates(w, rates);
  const moment = w.step(
    md`\(E[T_1 T_2]\) is the integral of \(P(T_1 > s, T_2 > t)\) over all \(s\) and \(t\). For \(s \le t\), both must last until \(s\) and the second must then go on alone, which has chance \(e^{-\lambda s} e^{-b(t - s)}\). That half integrates to \(1/(\lambda b)\), and the other to \(1/(\lambda a)\).`,
    tex`E[T_1 T_2] = \frac{1}{${total} \times ${b}} + \frac{1}{${total} \times ${a}}`,
    1 / (total * b) + 1 / (total * a),
  );
  return w.step(
    md`Subtract the product of the means, \(1/(ab)\). The result is positive, as the shock ends both lives together.`,
    tex`\operatorname{Cov}(T_1, T_2) = ${moment} - \frac{1}{${a} \times ${b}}`,
    moment - 1 / (a * b),
  );
}
