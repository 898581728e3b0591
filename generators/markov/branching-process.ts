import {
  at,
  counted,
  defineGenerator,
  exactly,
  given,
  md,
  positiveRoot,
  table,
  tex,
  z,
} from "examsmith/authoring";
import { generatingFunction, offspringMoments } from "../../src/engine/processes/branching-process.js";
import { amountAsk, probabilityAsk, wrong } from "../common/asks.js";
import { drawUntil } from "../common/draws.js";
import { distribution, drawShares } from "../common/shares.js";
import { multiply } from "../common/steps.js";
import { sizeLaw, sizeMoment } from "./branching-process/convolution.js";
import {
  workLineEmpty,
  workLineExtinction,
  workLineVariance,
  workOffspringMean,
} from "./branching-process/lines.js";

const params = z.strictObject({
  offspring: distribution
    .min(3)
    .max(4)
    .refine(([none = 0, one = 0]) => none > 0 && none + one < 1, {
      error: "Both no offspring and more than one must be possible.",
    }),
  founders: z.int().min(1).max(6).default(1),
  generation: z.int().min(2).max(4).default(2),
});
type Params = z.infer<typeof params>;

interface Story {
  readonly member: string;
  /** Between the member and "a random number of new …". */
  readonly yields: string;
}

const meanOf = ({ offspring }: Params): number => offspringMoments(offspring).mean;

const emptyLine = ({ offspring, generation }: Params) =>
  exactly((w) => workLineEmpty(w, offspring, generation, ""));

const ONE_FOUNDER = "Gives the answer for a single founder.";

export default defineGenerator<Params, Story>({
  id: "branching-process",
  title: "A branching process",
  topic: "markov",
  stories: [
    { member: "case", yields: "of a disease causes" },
    { member: "customer", yields: "in a referral program brings in" },
    { member: "weed", yields: "in a field gives rise to" },
  ],
  params,
  draw(rng, { shared }) {
    const size = shared.int(3, 4);
    // With a mean of 1, every generation would have the same expected size.
    const offspring = drawUntil(
      () => drawShares(rng, size),
      (shares) => Math.abs(offspringMoments(shares).mean - 1) > 0.01,
    );
    return { offspring, founders: rng.int(2, 4), generation: shared.int(2, 3) };
  },
  context: ({ offspring, founders }, { member, yields }) => md`
    ${given([
      md`In a branching process, each ${member} ${yields} a random number of new ${member}s in the next generation.`,
      "These numbers are independent, with the distribution in the table.",
      md`Generation 0 has ${counted(founders, member)}.`,
    ])}
    ${table([`New ${member}s`, ...offspring.map((_, k) => k)], [["Probability", ...offspring]])}`,
  asks: {
    mean: amountAsk({
      difficulty: "core",
      question: ({ generation }, { member }) =>
        md`Calculate the expected number of ${member}s in generation ${generation}.`,
      hint: () => "Each generation multiplies the expected size by the same factor.",
      work({ offspring, founders, generation }, w, { member }) {
        const mean = workOffspringMean(w, offspring, member);
        return w.step(
          md`Given the size \(X_n\) of one generation, the next has mean \(\mu X_n\). So each generation multiplies the expected size by \(\mu\), and generation ${generation} is ${generation} steps from the start.`,
          tex`E[X_${generation}] = X_0\,\mu^${generation} = ${founders} \times ${mean}^${generation}`,
          founders * mean ** generation,
        );
      },
      verify: (drawn) => sizeMoment(sizeLaw(drawn, drawn.generation), 1),
      mistakes: {
        "one-founder": wrong(ONE_FOUNDER, ({ founders }, size) => size / founders),
        "one-short": wrong("Counts the founders as generation 1.", (drawn, size) => size / meanOf(drawn)),
      },
    }),

    variance: amountAsk({
      difficulty: "advanced",
      question: ({ generation }, { member }) =>
        md`Calculate the variance of the number of ${member}s in generation ${generation}.`,
      hint: () => "Find the variance for one founder, by conditioning on the generation before.",
      work({ offspring, founders, generation }, w, { member }) {
        const one = workLineVariance(w, offspring, generation, member);
        if (founders === 1) return one;
        const why = md`The ${founders} lines are independent, so their variances add. The factor is not squared.`;
        return multiply(w, why, tex`\operatorname{Var}(X_${generation})`, [founders, one]);
      },
      verify(drawn) {
        const law = sizeLaw(drawn, drawn.generation);
        return sizeMoment(law, 2) - sizeMoment(law, 1) ** 2;
      },
      mistakes: {
        "squares-founders": wrong(
          "Multiplies by the square of the number of founders. Their lines are independent, so the variances add.",
          ({ founders }, variance) => founders * variance,
        ),
        "fixed-parents": wrong(
          "Treats the size of the generation before as fixed at its mean.",
          (drawn) =>
            drawn.founders *
            offspringMoments(drawn.offspring).variance *
            meanOf(drawn) ** (drawn.generation - 1),
        ),
        "one-founder": wrong(ONE_FOUNDER, ({ founders }, variance) => variance / founders),
      },
    }),

    extinction: probabilityAsk({
      difficulty: "advanced",
      refuse: (drawn) =>
        meanOf(drawn) < 1.05 &&
        "Extinction is certain, or nearly so. The mean number of offspring must be at least 1.05.",
      question: () => "Calculate the probability that the process eventually dies out.",
      hint: () => "One founder's line ends exactly when the line of each of its offspring ends.",
      work({ offspring, founders }, w, { member }) {
        workOffspringMean(w, offspring, member);
        const one = workLineExtinction(w, offspring, member);
        if (founders === 1) return one;
        return w.step(
          md`The ${founders} starting lines are independent, and all of them must die out.`,
          tex`s^${founders} = ${one}^${founders}`,
          one ** founders,
        );
      },
      // The search runs over the odds s/(1 − s), which keeps it away from the root at 1.
      verify({ offspring, founders }) {
        const odds = positiveRoot((x) => generatingFunction(offspring, x / (1 + x)) - x / (1 + x));
        return (odds / (1 + odds)) ** founders;
      },
      mistakes: {
        "one-founder": wrong(ONE_FOUNDER, ({ founders }, chance) => chance ** (1 / founders)),
        "at-once": wrong(
          "Gives the probability of dying out in the very first generation.",
          ({ offspring, founders }) => at(offspring, 0) ** founders,
        ),
      },
    }),

    "extinct-in": probabilityAsk({
      difficulty: "mastery",
      question: ({ generation }, { member }) =>
        md`Calculate the probability that generation ${generation} is the first to have no ${member}s.`,
      hint: () => "Find the probability that one founder's line is empty in each generation in turn.",
      work({ offspring, founders, generation }, w, { member }) {
        const { before, by } = workLineEmpty(w, offspring, generation, member);
        const all = founders === 1 ? "" : tex`^${founders}`;
        return w.step(
          md`A whole generation is empty when every starting line is, and the lines are independent. An empty generation stays empty, so subtract the cases in which generation ${generation - 1} was empty already.`,
          tex`q_${generation}${all} - q_${generation - 1}${all} = ${by}${all} - ${before}${all}`,
          by ** founders - before ** founders,
        );
      },
      verify: (drawn) =>
        at(sizeLaw(drawn, drawn.generation), 0) - at(sizeLaw(drawn, drawn.generation - 1), 0),
      mistakes: {
        "by-then": wrong(
          "Includes dying out in an earlier generation.",
          (drawn) => emptyLine(drawn).by ** drawn.founders,
        ),
        "all-together": wrong(
          "Requires every founder's line to end in that same generation. Only the last of them must.",
          (drawn) => (emptyLine(drawn).by - emptyLine(drawn).before) ** drawn.founders,
        ),
        "one-founder": wrong(ONE_FOUNDER, (drawn) => emptyLine(drawn).by - emptyLine(drawn).before),
      },
    }),
  },
});
