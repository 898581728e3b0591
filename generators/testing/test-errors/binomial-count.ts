import { given, md, range, sum, tex, type Working, z } from "examsmith/authoring";
import { binomialCdf, binomialPmf } from "../../../src/engine/distributions/distributions.js";
import { probabilityAsk, wrong } from "../../common/asks.js";
import { share, toPlaces } from "../../common/model-data.js";
import { scenario } from "../../common/scenarios.js";
import { add, binomialMass, fromOne } from "../../common/steps.js";

const countParams = z.strictObject({
  n: z.int().min(3).max(30),
  share,
  alternative: share,
  most: z.int().min(0).max(4),
});
type Counts = z.infer<typeof countParams>;

/** P(more than `most` successes), one trial at a time. */
function exceeding({ n, most }: Counts, chance: number): number {
  let chances = [1];
  for (const _ of range(1, n))
    chances = [...chances, 0].map((stay, k) => stay * (1 - chance) + (chances[k - 1] ?? 0) * chance);
  return sum(chances.slice(most + 1));
}

const BOUNDARY = "Puts the count at the boundary on the wrong side of the rule.";

/** The chance that the test does not reject, when the proportion is `chance`. */
function workAccepting({ n, most }: Counts, w: Working, chance: number): number {
  const why = md`The count \(N\) is binomial: \(P(N = k) = \binom{n}{k} q^k (1 - q)^{n - k}\). The test rejects from ${most + 1} up, so it does not reject for a count of ${most} or less.`;
  const masses = range(0, most).map((k) =>
    binomialMass(w, k === 0 ? why : "", tex`P(N = ${k})`, k, n, chance),
  );
  return add(
    w,
    "These counts exclude one another, so their probabilities add.",
    tex`P(N \le ${most})`,
    masses,
  );
}

export const counts = scenario<Counts, { units: string; event: string }>({
  stories: [
    { units: "policies", event: "lapse in their first year" },
    { units: "claim files", event: "contain an error" },
    { units: "loans", event: "default" },
  ],
  params: countParams,
  draw(rng, { shared }) {
    const [n, most] = [rng.int(8, 16), shared.int(1, 2)];
    // These expected counts give a significance level that someone might use.
    const expected = most === 1 ? rng.grid(0.3, 0.65, 0.05) : rng.grid(0.65, 1.25, 0.05);
    return { n, share: toPlaces(expected / n, 2), alternative: rng.grid(0.2, 0.4, 0.05), most };
  },
  context: ({ n, share, alternative, most }, { units, event }) =>
    given([
      md`Independently of one another, ${units} ${event} with probability \(q\).`,
      md`The hypotheses are \(H_0: q = ${share}\) and \(H_1: q = ${alternative}\).`,
      md`\(H_0\) is rejected if ${most + 1} or more of a sample of ${n} ${units} ${event}.`,
    ]),
  asks: {
    "exact-size": probabilityAsk({
      difficulty: "advanced",
      distractions: ["alternative"],
      question: () => "Calculate the exact significance level of the test.",
      work(stated, w) {
        w.say(
          md`The significance level is the probability of rejecting when \(H_0\) is true, so use \(q = ${stated.share}\). The opposite event has fewer terms, so start with that.`,
        );
        return fromOne(
          w,
          "The test rejects in every other case.",
          tex`\alpha`,
          workAccepting(stated, w, stated.share),
        );
      },
      verify: (stated) => exceeding(stated, stated.share),
      mistakes: {
        boundary: wrong(BOUNDARY, ({ n, most, share }) => 1 - binomialCdf(most + 1, n, share)),
        power: wrong(
          "Uses the alternative's proportion, which gives the power.",
          ({ n, most, alternative }) => 1 - binomialCdf(most, n, alternative),
        ),
        "one-term": wrong(
          "Takes only the smallest count that rejects, and leaves out the larger ones.",
          ({ n, most, share }) => binomialPmf(most + 1, n, share),
        ),
      },
      hint: () => "Under the null hypothesis, it is easier to find the chance of not rejecting.",
    }),
    "type-two": probabilityAsk({
      difficulty: "advanced",
      distractions: ["share"],
      question: () => "Calculate the exact probability of a Type II error.",
      work(stated, w) {
        w.say(
          md`A Type II error is failing to reject \(H_0\) when \(H_1\) is true. So find the probability of a count outside the rejection region, with \(q = ${stated.alternative}\). The null value plays no part.`,
        );
        return workAccepting(stated, w, stated.alternative);
      },
      verify: (stated) => 1 - exceeding(stated, stated.alternative),
      mistakes: {
        boundary: wrong(BOUNDARY, ({ n, most, alternative }) => binomialCdf(most + 1, n, alternative)),
        "null-proportion": wrong(
          "Uses the null proportion. A Type II error happens when the alternative is true.",
          ({ n, most, share }) => binomialCdf(most, n, share),
        ),
        "one-term": wrong(
          "Takes only the largest count that does not reject, and leaves out the smaller ones.",
          ({ n, most, alternative }) => binomialPmf(most, n, alternative),
        ),
      },
      hint: () => "A Type II error is a failure to reject when the alternative is true.",
    }),
  },
});
