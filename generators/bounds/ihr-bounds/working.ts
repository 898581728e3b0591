// Bounds for components whose hazard rates never fall: the exponential law with the same mean is the extreme case.
import {
  at,
  type Content,
  md,
  plus,
  range,
  type SystemNode,
  sum,
  systemOf,
  type Tex,
  tex,
  type Working,
} from "examsmith/authoring";
import { workReduction } from "../../common/reduction.js";
import { divide } from "../../common/steps.js";
import { alternating, indexed } from "../../common/symbols.js";
import type { Story } from "../common/stories.js";

export interface Params {
  /** Series and parallel groups of the components 1 to n. */
  readonly system: SystemNode;
  readonly means: readonly number[];
  readonly t?: number | undefined;
  /** For `mission`: the reliability to be guaranteed. */
  readonly target: number;
}

export const meanOf = ({ means }: Params, name: string): number => at(means, Number(name) - 1);

const FLOOR = md`A lifetime whose hazard rate never falls, with mean \(\mu\), has \(S(t) \ge e^{-t/\mu}\) for \(t < \mu\): with the same mean, the exponential law has the most early failures. It meets the bound, so no better one exists.`;
const LESS_VARIABLE = "Lifetimes that age are less variable than exponential ones with the same means.";

function workFloor(w: Working, why: Content, given: Params, name: string): number {
  const [t, mean] = [given.t ?? 0, meanOf(given, name)];
  return w.step(why, tex`${indexed(tex`p`, name)} = e^{-${t}/${mean}}`, Math.exp(-t / mean));
}

const rates = (means: readonly number[]): Tex => plus(means.map((mean) => tex`\frac{1}{${mean}}`));
const rateOf = (means: readonly number[]): number => sum(means.map((mean) => 1 / mean));

export function workComponent(given: Params, w: Working): number {
  w.say(FLOOR);
  return workFloor(
    w,
    md`The time ${given.t ?? 0} is below the mean ${meanOf(given, "1")}, so the bound applies. Call it \(p_1\).`,
    given,
    "1",
  );
}

export function workSurvival(given: Params, w: Working, { part }: Story): number {
  w.say(FLOOR);
  const why = md`The time is below every mean, so ${part} \(i\) survives it with probability at least \(p_i = e^{-t/\mu_i}\).`;
  const floors = given.means.map((_, i) => workFloor(w, i === 0 ? why : "", given, String(i + 1)));
  return workReduction(w, systemOf({ system: given.system }), (name) => at(floors, Number(name) - 1), {
    name: tex`\text{Bound}`,
    lead: md`Better ${part}s never make a worse system, so use the bounds as reliabilities. In series they multiply, and in parallel the chances of failing do.`,
    isBrief: true,
  });
}

export function workSeriesMean({ means }: Params, w: Working): number {
  w.say(
    md`A series system lasts until its first failure. ${LESS_VARIABLE} That makes an early failure less likely, so the exponential case is the worst, and gives the lower bound.`,
  );
  const rate = w.step(
    "The first of independent exponential lifetimes is exponential, with the sum of their rates.",
    tex`\lambda = ${rates(means)}`,
    rateOf(means),
  );
  return divide(
    w,
    md`Its mean is the reciprocal. It must be below the smallest mean, ${Math.min(...means)}.`,
    tex`\text{Bound} = \frac{1}{\lambda}`,
    1,
    rate,
  );
}

export function workParallelMean({ means }: Params, w: Working): number {
  w.say(
    md`A parallel system lasts until its last failure. ${LESS_VARIABLE} That makes a very long life less likely, so the exponential case is the best, and gives the upper bound.`,
  );
  const reasons = [
    "By inclusion–exclusion, the mean of the longest is the sum of the means, less the mean first failure of each pair, and so on.",
    "The first failure in a group of exponential lifetimes has as its mean 1 over the sum of their rates.",
  ];
  const groups = range(1, 2 ** means.length - 1).map((mask) => means.filter((_, i) => (mask >> i) % 2 === 1));
  const sums = means.map((_, i) => {
    const own = groups.filter(({ length }) => length === i + 1);
    const terms = i === 0 ? means : own.map((group) => tex`\Big(${rates(group)}\Big)^{-1}`);
    return w.step(
      reasons[i] ?? "",
      tex`S_${i + 1} = ${plus(terms)}`,
      sum(own.map((group) => 1 / rateOf(group))),
    );
  });
  return w.step(
    md`The signs alternate. The result must exceed the largest mean, ${Math.max(...means)}.`,
    tex`\text{Bound} = ${alternating(sums)}`,
    sum(sums.map((one, i) => (-1) ** i * one)),
  );
}

export function workMission({ means, target }: Params, w: Working): number {
  w.say(FLOOR);
  const rate = w.step(
    md`In series the bounds multiply, to \(e^{-\lambda t}\), where the rates add.`,
    tex`\lambda = ${rates(means)}`,
    rateOf(means),
  );
  const time = w.step(
    md`Set \(e^{-\lambda t} = ${target}\), and take logarithms.`,
    tex`t = \frac{-\ln ${target}}{${rate}}`,
    -Math.log(target) / rate,
  );
  w.say(md`That is below the smallest mean, ${Math.min(...means)}, as the bound requires.`);
  return time;
}
