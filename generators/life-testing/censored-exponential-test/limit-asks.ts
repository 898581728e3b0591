// The limits of the exact confidence interval after a Type II test.
import { type Content, md, type WorkedAsk } from "examsmith/authoring";
import { expectedDuration } from "../../../src/engine/inference/life-test.js";
import { amountAsk } from "../../common/asks.js";
import type { Story } from "../common/stories.js";
import { carriedThrough, wrongLimits } from "./mistakes.js";
import { lengthOfRepeat, needsTypeTwo, type Params } from "./scenario.js";
import { extremeRates, meanLength } from "./second-methods.js";
import { chiSquareTable, type Side, workLength, workLimit } from "./working.js";

function interval({ confidence }: Params, side: Side): Content {
  return md`the ${side} limit of the exact ${100 * confidence}% confidence interval (${50 * (1 - confidence)}% in each tail)`;
}

const endOf = (side: Side, ends: readonly number[]): number =>
  side === "lower" ? Math.min(...ends) : Math.max(...ends);

export function rateLimit(side: Side): WorkedAsk<Params, Story> {
  return amountAsk({
    difficulty: "advanced",
    refuse: needsTypeTwo,
    question: (test, { unit }) =>
      md`Calculate ${interval(test, side)} for the failure rate per ${unit}. ${chiSquareTable(test)}`,
    work: (test, w, story) => workLimit(test, w, side, story),
    verify: (test) => endOf(side, extremeRates(test, test.confidence)),
    mistakes: wrongLimits(side),
    hint: () => md`If \(T\) is the total time on test, what is the distribution of \(2\lambda T\)?`,
  });
}

export function durationLimit(side: Side): WorkedAsk<Params, Story> {
  const rateSide = side === "lower" ? "upper" : "lower";

  return amountAsk({
    difficulty: "mastery",
    refuse: needsTypeTwo,
    question: (test, story) =>
      md`Calculate ${interval(test, side)} for ${lengthOfRepeat(test, story)}. ${chiSquareTable(test)}`,
    work(test, w, story) {
      w.say(
        md`The expected duration is a known multiple of \(1/\lambda\). A higher rate makes it shorter, so its ${side} limit comes from the ${rateSide} limit on the rate.`,
      );
      return workLength(test, w, workLimit(test, w, rateSide, story), story);
    },
    verify: (test) =>
      endOf(
        side,
        extremeRates(test, test.confidence).map((rate) => meanLength(test, rate)),
      ),
    mistakes: carriedThrough(wrongLimits(rateSide), (wrong, test) => expectedDuration(test, wrong)),
    hint: () =>
      "The expected length is a known multiple of the mean lifetime. Which limit on the rate makes it shortest, and which longest?",
  });
}
