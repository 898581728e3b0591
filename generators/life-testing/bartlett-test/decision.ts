// The levels at which the two-sided test rejects.
import { at, type Content, exactly, join, md, range, type SelectionAsk, table } from "examsmith/authoring";
import { once } from "../../common/once.js";
import { quantileOf, tabulated } from "../common/chi-square.js";
import { LONG_STORIES, type Story } from "../common/stories.js";
import { pValueByArea } from "./second-methods.js";
import {
  bartlett,
  correction,
  degreesOf,
  gapsOf,
  needsStatistic,
  RAW_GAPS,
  type Sample,
  statisticOf,
  UNCORRECTED,
  workStatistic,
} from "./statistic.js";

/** Two-sided levels, in per cent. */
const LEVELS = [1, 5, 10, 20];

const measuredPValue = once(pValueByArea);

/** Ten times what four decimals in each logarithm can do to the statistic. */
const roundingOf = ({ failures }: Sample): number => 0.002 * failures.length;

function criticalValues(sample: Sample, level: number): readonly [lower: number, upper: number] {
  return [quantileOf(level / 200, degreesOf(sample)), quantileOf(1 - level / 200, degreesOf(sample))];
}

/** How many of the levels do not reject. */
function levelsPassed(sample: Sample, x = statisticOf(sample)): number {
  return LEVELS.map((level) => criticalValues(sample, level)).filter(
    ([lower, upper]) => lower < x && x < upper,
  ).length;
}

function verdict(passed: number): string {
  if (passed === 0) return `Reject at the ${LEVELS[0]}% level`;
  if (passed === LEVELS.length) return `Do not reject at the ${LEVELS[passed - 1]}% level`;
  return `Reject at the ${LEVELS[passed]}% level, but not at the ${LEVELS[passed - 1]}% level`;
}

const workedStatistic = once((sample: Sample) =>
  exactly((w) => workStatistic(sample, w, at(LONG_STORIES, 0))),
);

export const decision: SelectionAsk<Sample, Story, number> = {
  kind: "selection",
  difficulty: "advanced",
  ordered: true,
  notWith: ["p-value"],
  refuse(sample) {
    const isClose = (critical: number): boolean =>
      Math.abs(statisticOf(sample) - critical) < roundingOf(sample) + critical / 100;
    return (
      needsStatistic(sample) ||
      (LEVELS.flatMap((level) => criticalValues(sample, level)).some(isClose) &&
        "The statistic is so near a critical value that rounding could change the decision. Ask for the statistic.")
    );
  },
  question(sample) {
    const row = (levelOf: (tail: number) => number): string[] =>
      LEVELS.map((level) => tabulated(levelOf(level / 200), degreesOf(sample)));
    return md`
      The table gives the values that cut off each tail of that chi-square distribution.

      ${table(
        ["Area of tail", ...LEVELS.map((level) => level / 200)],
        [
          ["Lower", ...row((tail) => tail)],
          ["Upper", ...row((tail) => 1 - tail)],
        ],
      )}

      Determine the result of the two-sided test, with equal tails, of the hypothesis that the lifetimes are exponential.`;
  },
  candidates: (sample) =>
    range(0, LEVELS.length).map((passed) => ({
      value: passed,
      text: verdict(passed),
      mistake: [
        passed === LEVELS.length &&
          statisticOf(sample) < degreesOf(sample) && {
            id: "upper-tail-only",
            why: "Looks only at the upper tail. Spacings that are too even also count against the exponential law.",
          },
        passed === levelsPassed(sample, statisticOf(sample) * correction(sample.failures.length)) && {
          id: "uncorrected",
          why: UNCORRECTED,
        },
        passed === levelsPassed(sample, bartlett(gapsOf(sample))) && { id: "raw-gaps", why: RAW_GAPS },
      ].find((mistake) => mistake !== false),
    })),
  solve: (sample, passed) => levelsPassed(sample, workedStatistic(sample)) === passed,
  verify(sample, passed) {
    const percent = 100 * measuredPValue(sample);
    return percent > (LEVELS[passed - 1] ?? -1) && percent <= (LEVELS[passed] ?? Infinity);
  },
  hint: () => "A two-sided test puts half of its level in each tail.",
  solution: () =>
    md`A two-sided test puts half of its level in each tail, and rejects when \(B\) lies outside the two limits: spacings can be too even, as well as too uneven.`,
  work: workStatistic,
  reason(sample, { value: claimed, isRight }) {
    const passed = levelsPassed(sample);
    const finding = (place: number): Content => {
      const level = at(LEVELS, place);
      const [lower = "", upper = ""] = [level / 200, 1 - level / 200].map((area) =>
        tabulated(area, degreesOf(sample)),
      );
      return md`At ${level}%, the limits are ${lower} and ${upper}, and \(B\) is ${place < passed ? "between them, so the test does not reject" : "outside them, so the test rejects"}.`;
    };
    // A wrong choice is refuted at the level that it names.
    const places = isRight ? [passed - 1, passed] : [claimed < passed ? claimed : claimed - 1];
    return join(places.filter((place) => place in LEVELS).map(finding), " ");
  },
};
