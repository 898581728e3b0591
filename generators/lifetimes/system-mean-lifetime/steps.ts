// Integrals of a survival function R(t) = Σ c exp(−rt), term by term.
import { md, sum, tex, type Working } from "examsmith/authoring";
import { divide } from "../../common/steps.js";
import { raised, signedSum, weightedSum } from "../common/sums.js";
import type { Term } from "../common/terms.js";

/** E[T] = Σ c/r and E[T²] = 2 Σ c/r². */
export function momentOf(terms: readonly Term[], order: 1 | 2): number {
  return order * sum(terms.map(({ coefficient, rate }) => coefficient / rate ** order));
}

export function workMoment(w: Working, terms: readonly Term[], order: 1 | 2): number {
  const why =
    order === 1
      ? md`The mean of a lifetime \(T\) is the area under its survival function. Each term \(c\,e^{-rt}\) has the area \(c/r\).`
      : md`The second moment is the area under \(2t\,R(t)\). Each term \(c\,e^{-rt}\) adds \(2c/r^2\) to that.`;
  const summands = terms.map(({ coefficient, rate }) => ({
    coefficient: order * coefficient,
    show: (size: number) => tex`\frac{${size}}{${raised(rate, order)}}`,
  }));
  return w.step(why, tex`E[${raised(tex`T`, order)}] = ${signedSum(summands)}`, momentOf(terms, order));
}

/** The mean remaining lifetime of a system that works at `age`. */
export function workResidual(w: Working, terms: readonly Term[], age: number): number {
  const why = md`Some parts may have failed by time ${age}, so the system is not as good as new. Evaluate each exponential there.`;
  const reached = terms.map(({ coefficient, rate }, i) => ({
    coefficient,
    rate,
    value: w.step(i === 0 ? why : "", tex`e^{-${rate} \times ${age}}`, Math.exp(-rate * age)),
  }));
  const survival = weightedSum(w, "", tex`R(${age})`, reached);
  const summands = reached.map(({ coefficient, rate, value }) => ({
    coefficient,
    show: (size: number) => tex`\frac{${size === 1 ? "" : tex`${size} \times`} ${value}}{${rate}}`,
  }));
  const area = w.step(
    md`From then on, the area under each term of \(R\) is its value there divided by its rate.`,
    tex`A = ${signedSum(summands)}`,
    sum(reached.map(({ coefficient, rate, value }) => (coefficient * value) / rate)),
  );
  return divide(
    w,
    "That area counts the systems that have already failed as 0, so condition on having survived.",
    tex`\frac{A}{R(${age})}`,
    area,
    survival,
  );
}
