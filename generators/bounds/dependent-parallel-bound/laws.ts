// What the solutions need of each lifetime law, in closed form. Each step's `lead` says why it is taken.
import {
  type Content,
  counted,
  type LifetimeNotation,
  md,
  plus,
  product,
  range,
  sum,
  type Tex,
  tex,
  times,
  type Working,
} from "examsmith/authoring";

export interface Law {
  describe(unit: string): Content;
  readonly mean: number;
  /** The c with S(c) = 1/n. */
  cut(w: Working, lead: Content, n: number): number;
  /** ∫ S(t) dt from c upwards. */
  tail(w: Working, lead: Content, c: number): number;
  /** The mean of the longest of n independent lifetimes. */
  longest(w: Working, lead: Content, n: number): number;
}

const AREA = tex`A = \int_c^\infty S(t)\,dt`;
const LONGEST = tex`E[\max]`;

function exponential(mean: number, rate: number | undefined): Law {
  const shown = rate ? tex`\frac{1}{${rate}}` : tex`${mean}`;
  const exponent = (t: Content): Tex => (rate ? tex`-${rate} \times ${t}` : tex`-${t}/${mean}`);
  return {
    describe: (unit) =>
      rate
        ? md`exponential, with rate ${rate} per ${unit}`
        : md`exponential, with mean ${counted(mean, unit)}`,
    mean,
    cut: (w, lead, n) =>
      w.step(
        md`${lead} Here \(S(c) = e^{${exponent(tex`c`)}}\), so take logarithms.`,
        tex`c = ${shown} \ln ${n}`,
        mean * Math.log(n),
      ),
    tail: (w, lead, c) =>
      w.step(
        md`${lead} An exponential lifetime has no memory, so it is the mean times \(S(c)\).`,
        tex`${AREA} = ${shown}\, e^{${exponent(c)}}`,
        mean * Math.exp(-c / mean),
      ),
    longest: (w, lead, n) =>
      w.step(
        md`${lead} While \(i\) exponential lifetimes are running, the wait for the next failure has the mean \(\mu/i\). Add the waits.`,
        tex`${LONGEST} = ${shown}\,\big(${plus(range(1, n).map((i) => (i === 1 ? 1 : tex`\frac{1}{${i}}`)))}\big)`,
        mean * sum(range(1, n).map((i) => 1 / i)),
      ),
  };
}

function uniform(min: number, max: number): Law {
  const span = max - min;
  return {
    describe: (unit) => md`uniform between ${min} and ${counted(max, unit)}`,
    mean: (min + max) / 2,
    cut: (w, lead, n) =>
      w.step(
        md`${lead} Here \(S(c) = (${max} - c)/${span}\).`,
        tex`c = ${max} - \frac{${span}}{${n}}`,
        max - span / n,
      ),
    tail: (w, lead, c) =>
      w.step(
        md`${lead} It is a triangle, with base \(${max} - c\) and height \(S(c) = (${max} - c)/${span}\).`,
        tex`${AREA} = \frac{(${max} - ${c})^2}{2 \times ${span}}`,
        (max - c) ** 2 / (2 * span),
      ),
    longest: (w, lead, n) =>
      w.step(
        md`${lead} On average, ${n} uniform points cut their range into ${n + 1} equal pieces, and the largest is one piece from the top.`,
        tex`${LONGEST} = ${max} - \frac{${span}}{${n + 1}}`,
        max - span / (n + 1),
      ),
  };
}

function pareto(shape: number, scale: number): Law {
  return {
    describe: (unit) =>
      md`Pareto, with survival function \(S(t) = \left(\frac{${scale}}{t + ${scale}}\right)^${shape}\) for \(t\) in ${unit}s`,
    mean: scale / (shape - 1),
    cut: (w, lead, n) =>
      w.step(
        md`${lead} Take the root of both sides: \((c + ${scale})/${scale} = ${n}^{1/${shape}}\).`,
        tex`c = ${scale}\,(${n}^{1/${shape}} - 1)`,
        scale * (n ** (1 / shape) - 1),
      ),
    tail: (w, lead, c) =>
      w.step(
        md`${lead} By the power rule, \(\big(\frac{\theta}{t + \theta}\big)^\alpha\) has the area \(\frac{\theta}{\alpha - 1}\big(\frac{\theta}{c + \theta}\big)^{\alpha - 1}\) beyond \(c\).`,
        tex`${AREA} = \frac{${scale}}{${shape} - 1} \Big(\frac{${scale}}{${c} + ${scale}}\Big)^{${shape} - 1}`,
        (scale / (shape - 1)) * (scale / (c + scale)) ** (shape - 1),
      ),
    longest: (w, lead, n) =>
      w.step(
        md`${lead} While \(i\) Pareto lifetimes are running, the next failure multiplies \(t + \theta\) by an independent factor with the mean \(i\alpha/(i\alpha - 1)\).`,
        tex`${LONGEST} = ${scale}\,\big(${times(range(1, n).map((i) => tex`\frac{${i * shape}}{${i * shape - 1}}`))} - 1\big)`,
        scale * (product(range(1, n).map((i) => (i * shape) / (i * shape - 1))) - 1),
      ),
  };
}

export function lawOf(notation: LifetimeNotation): Law {
  const { mean, rate } = notation.exponential ?? {};
  if (notation.exponential) return exponential(mean ?? 1 / (rate ?? Number.NaN), rate);
  if (notation.uniform) return uniform(notation.uniform.min ?? 0, notation.uniform.max);
  if (notation.pareto) return pareto(notation.pareto.shape, notation.pareto.scale);
  throw new RangeError("A Weibull tail has no elementary integral.");
}
