import { type Mistake, sum } from "examsmith/authoring";
import { rateLimits, stopTime, totalTimeOnTest } from "../../../src/engine/inference/life-test.js";
import { quantileOf } from "../common/chi-square.js";
import type { Params } from "./scenario.js";
import { levelFor, type Side } from "./working.js";

type Mistakes = Record<string, Mistake<Params>>;

/** Carries a wrong rate, or a wrong total, through to the quantity that is asked for. */
export function carriedThrough(
  mistakes: Mistakes,
  onward: (wrong: number, test: Params) => number,
): Mistakes {
  const entries = Object.entries(mistakes).map(([id, { value, why }]): [string, Mistake<Params>] => {
    const carried = (test: Params): number | undefined => {
      const wrong = value(test, Number.NaN);
      return wrong === undefined ? undefined : onward(wrong, test);
    };
    return [id, { value: carried, why }];
  });
  return Object.fromEntries(entries);
}

export const wrongTotals: Mistakes = {
  "failures-only": {
    value: ({ failures }) => sum(failures),
    why: "Adds up the failure times alone. The items that did not fail were on test too.",
  },
  "assumes-replacement": {
    value: (test) => (test.replacement ? undefined : totalTimeOnTest({ ...test, replacement: true })),
    why: "Counts every item for the whole test, although failed ones are not replaced.",
  },
  "ignores-replacement": {
    value: (test) =>
      test.replacement && test.failures.length <= test.n
        ? totalTimeOnTest({ ...test, replacement: false })
        : undefined,
    why: "Leaves out the time that the replacements ran.",
  },
  "stops-at-last-failure": {
    value: (test) =>
      test.stop === "last-failure" || test.failures.length === 0
        ? undefined
        : totalTimeOnTest({ ...test, stop: "last-failure" }),
    why: "Ends the test at the last failure, although it ran on to its planned time.",
  },
  "counts-failed-twice": {
    value: (test) => sum(test.failures) + test.n * stopTime(test),
    why: "Counts every position for the whole test, and then adds the failure times as well.",
  },
};

export const wrongRates: Mistakes = {
  ...carriedThrough(wrongTotals, (total, { failures }) => failures.length / total),
  "counts-all-items": {
    value: (test) => test.n / totalTimeOnTest(test),
    why: "Uses the number of items on test in place of the number of failures.",
  },
};

export function wrongLimits(side: Side): Mistakes {
  const limit = (test: Params, { tails = 2, degrees = 2 * test.failures.length }): number =>
    quantileOf(levelFor(side, (1 - test.confidence) / tails), degrees) / (2 * totalTimeOnTest(test));
  return {
    "degrees-not-doubled": {
      value: (test) => limit(test, { degrees: test.failures.length }),
      why: "Takes the number of failures as the degrees of freedom. It must be doubled.",
    },
    "time-censored-degrees": {
      value: (test) => limit(test, { degrees: 2 * test.failures.length + 2 }),
      why: "Adds two degrees of freedom. That is done only for the upper limit on the rate, and only where a test stops at a fixed time.",
    },
    "one-sided": {
      value: (test) => limit(test, { tails: 1 }),
      why: "Puts the whole of the excluded probability in one tail. Each tail takes half.",
    },
    "other-tail": {
      value: (test) => rateLimits(test, test.confidence)[side === "lower" ? "upper" : "lower"],
      why: "Uses the quantile in the other tail, and so gives the other end of the interval.",
    },
    "total-not-doubled": {
      value: (test) => 2 * limit(test, {}),
      why: "Divides the quantile by the total time on test, not by twice that.",
    },
  };
}
