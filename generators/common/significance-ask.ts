// An ask for the verdict on a test statistic that is looked up in the t, F or chi-square table.

import {
  at,
  type Content,
  chiSquareCdf,
  exactly,
  md,
  type Rng,
  type SelectionAsk,
  type Working,
} from "examsmith/authoring";
import { fCdf, tCdf } from "../../src/engine/distributions/distributions.js";
import {
  CHI_SQUARE_DEGREES,
  F_DENOMINATORS,
  F_NUMERATORS,
  T_DEGREES,
  tabledChiSquare,
  tabledF,
  tabledT,
} from "../../src/engine/distributions/tables.js";
import type { Slip } from "./asks.js";
import { once, remembered } from "./once.js";
import {
  criticalTable,
  LEVELS,
  tooClose,
  verdictByPValue,
  verdictByTable,
  verdictCandidates,
  verdictReason,
} from "./rejection.js";
import { degreesOfFreedom } from "./table-steps.js";

/** The law of a statistic under the null hypothesis. */
interface NullLaw {
  readonly name: Content;
  readonly isTabled: boolean;
  readonly critical: (level: number) => number;
  readonly pValue: (statistic: number) => number;
}

/** For two sides, the statistic is |t|. Laws are remembered, as an item is drawn many times and quantiles are dear. */
export const tLaw = remembered(
  (degrees: number, sides: number): NullLaw => ({
    name: md`\(t\) with ${degreesOfFreedom(degrees)}. The alternative has ${sides === 2 ? "two sides, so each tail gets half of the level" : "one side, so one tail gets the whole level"}`,
    isTabled: T_DEGREES.includes(degrees),
    critical: remembered((level: number) => tabledT(level / sides, degrees)),
    pValue: (t) => sides * tCdf(-t, degrees),
  }),
);

export const fLaw = remembered(
  (above: number, below: number): NullLaw => ({
    name: md`\(F\) with ${above} and ${below} degrees of freedom`,
    isTabled: F_NUMERATORS.includes(above) && F_DENOMINATORS.includes(below),
    critical: remembered((level: number) => tabledF(level, above, below)),
    pValue: (f) => 1 - fCdf(f, above, below),
  }),
);

export const chiSquareLaw = remembered(
  (degrees: number): NullLaw => ({
    name: md`chi-square with ${degreesOfFreedom(degrees)}`,
    isTabled: CHI_SQUARE_DEGREES.includes(degrees),
    critical: remembered((level: number) => tabledChiSquare(level, degrees)),
    pValue: (x) => 1 - chiSquareCdf(x, degrees),
  }),
);

export const UNTABLED = "The tables have no entry for these degrees of freedom.";

/** A value of the statistic, with each of the five verdicts as likely as the others. */
export function drawStatistic(rng: Rng, { critical }: NullLaw): number {
  const inner = LEVELS.map((level) => critical(level));
  const edges = [0.5 * at(inner, 0), ...inner, 1.4 * at(inner, 3)];
  const verdict = rng.int(0, LEVELS.length);
  return at(edges, verdict) + rng.grid(0.2, 0.8, 0.01) * (at(edges, verdict + 1) - at(edges, verdict));
}

interface Test<Params, Story>
  extends Pick<SelectionAsk<Params, Story>, "difficulty" | "hint" | "refuse" | "question"> {
  /** Why this is the test to use. */
  readonly idea: Content;
  /** The steps to the statistic and to its degrees of freedom. */
  readonly work: (params: Params, w: Working) => { readonly statistic: number; readonly law: NullLaw };
  /** By an independent method, which finds its own statistic and its own degrees of freedom. */
  readonly pValue: (params: Params) => number;
  /** Each gives a wrong statistic from the right one, or looks the right one up under a wrong law. */
  readonly mistakes: Readonly<Record<string, Slip<Params> & { readonly law?: (params: Params) => NullLaw }>>;
}

export function significanceAsk<Params extends object, Story>(
  test: Test<Params, Story>,
): SelectionAsk<Params, Story, number> {
  const { difficulty, hint, question } = test;
  const worked = once((params: Params) => exactly((w) => test.work(params, w)));
  const pValue = once(test.pValue);
  return {
    kind: "selection",
    ordered: true,
    difficulty,
    hint,
    question,
    refuse(params) {
      const refusal = test.refuse?.(params);
      if (refusal) return refusal;
      const { statistic, law } = worked(params);
      return law.isTabled ? tooClose(statistic, law.critical) : UNTABLED;
    },
    candidates(params) {
      const { statistic, law } = worked(params);
      return verdictCandidates(
        Object.entries(test.mistakes).flatMap(([id, slip]) => {
          const used = slip.value(params, statistic);
          if (used === undefined) return [];
          return { id, why: slip.why, verdict: verdictByPValue((slip.law?.(params) ?? law).pValue(used)) };
        }),
      );
    },
    solve: (params, verdict) =>
      verdictByTable(worked(params).statistic, worked(params).law.critical) === verdict,
    verify: (params, verdict) => verdictByPValue(pValue(params)) === verdict,
    solution: () => test.idea,
    work(params, w) {
      const { law } = test.work(params, w);
      w.say(
        md`Under \(H_0\) the statistic is ${law.name}. The test rejects at each level whose critical value it exceeds.`,
      );
      w.say(criticalTable(law.critical));
    },
    reason: (params, { value }) =>
      verdictReason(value, worked(params).statistic, worked(params).law.critical),
  };
}

/** The mistake of looking the right statistic up under another law. */
export function wrongLaw<Params>(
  why: Content,
  law: (params: Params) => NullLaw,
): Test<Params, unknown>["mistakes"][string] {
  return { why, law, value: (_, statistic) => statistic };
}
