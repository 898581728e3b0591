import {
  at,
  type Content,
  counted,
  defineGenerator,
  given,
  integrate,
  listed,
  md,
  plus,
  product,
  rounded,
  sum,
  tex,
  z,
} from "examsmith/authoring";
import { binomialPmf } from "../../src/engine/distributions/distributions.js";
import { openIntegral } from "../../src/engine/numerics/open-integral.js";
import { winsRace } from "../../src/engine/processes/poisson-process.js";
import { amountAsk, probabilityAsk } from "../common/asks.js";
import {
  chanceOf,
  countEvent,
  drawCountEvent,
  eventWords,
  offByOne,
  poissonChance,
  workBinomialTail,
  workPoisson,
} from "../common/count-events.js";
import { addsToOne, drawShares, openChance, ordinal } from "../common/shares.js";
import { add, multiply } from "../common/steps.js";
import { near } from "./common/draws.js";
import { averageOverCounts } from "./common/second-methods.js";
import { arrivals, period, type Stream } from "./common/stories.js";

const params = z.strictObject({
  rate: z.number().min(0.01).max(30),
  shares: z
    .tuple([openChance, openChance, openChance])
    .refine(addsToOne, { error: "The shares must add up to 1." }),
  t: z.number().min(0.01).max(20).default(1),
  event: countEvent.default({ relation: "exactly", count: 1 }),
  /** The count of the second type, where it is known. */
  seen: z.int().min(0).max(60).default(2),
  /** The race is to `wins` of the first type or `losses` of the second. */
  wins: z.int().min(1).max(6).default(2),
  losses: z.int().min(1).max(6).default(2),
  /** The mean time to settle an event of the third type. */
  delay: z.number().min(0.1).max(100).default(1),
});
type Params = z.infer<typeof params>;
type Story = Stream & { readonly types: readonly [string, string, string] };

const firstMean = ({ rate, shares, t }: Params): number => rate * shares[0] * t;
const duel = ({ shares }: Params): number => shares[0] / (shares[0] + shares[1]);
const kind = ({ types, event }: Story, i: number): string => `${at(types, i)} ${event}`;

/** By conditioning on the type of the next event. The third type only starts the wait again. */
function raceByFirstStep(shares: Params["shares"], wins: number, losses: number): number {
  if (wins === 0 || losses === 0) return wins === 0 ? 1 : 0;
  const onward =
    shares[0] * raceByFirstStep(shares, wins - 1, losses) +
    shares[1] * raceByFirstStep(shares, wins, losses - 1);
  return onward / (1 - shares[2]);
}

const typeRates = ({ rate, shares }: Params): number[] => shares.map((share) => rate * share);
const reciprocals = (rates: readonly number[]): number => sum(rates.map((rate) => 1 / rate));
const fractions = (rates: readonly number[]): Content => plus(rates.map((rate) => tex`\frac{1}{${rate}}`));
const SPLITTING =
  "When each event is given a type independently, every type forms a Poisson process of its own, independent of the others. Its rate is the whole rate times its probability.";

export default defineGenerator<Params, Story>({
  id: "poisson-thinning",
  title: "Splitting a Poisson process into types",
  topic: "poisson",
  stories: [
    { event: "claim", happen: "Claims reach a home insurer", unit: "day", types: ["fire", "theft", "water"] },
    {
      event: "claim",
      happen: "Claims reach an auto insurer",
      unit: "week",
      types: ["collision", "glass", "liability"],
    },
    {
      event: "call",
      happen: "Calls reach a service center",
      unit: "hour",
      types: ["billing", "sales", "repair"],
    },
  ],
  params,
  draw(rng, { shared }) {
    const [a = 0, b = 0, c = 0] = drawShares(rng, 3, 14).map((share) => rounded(0.1 + 0.7 * share));
    const [rate, t] = [rng.grid(1.5, 4, 0.5), rng.int(2, 3)];
    return {
      rate,
      shares: [a, b, c],
      t,
      event: drawCountEvent(rng, shared, rate * a * t),
      seen: near(rate * b * t, rng.int(2, 4), 2),
      wins: shared.int(2, 3),
      losses: shared.int(2, 3),
      delay: rng.grid(1.5, 6, 0.5),
    };
  },
  context: ({ rate, shares }, story) =>
    given([
      arrivals(rate, story),
      md`Each ${story.event} is of one of three types, independently of its time and of the other ${story.event}s.`,
      md`The probabilities of the types are ${listed(story.types.map((type, i) => [at(shares, i), ` for ${type}`]))}.`,
    ]),
  asks: {
    "type-count": probabilityAsk({
      difficulty: "core",
      question: ({ t, event }, story) =>
        md`Calculate the probability of ${eventWords(event, kind(story, 0))} in the next ${period(t, story.unit)}.`,
      hint: () => "Each type is a Poisson process of its own.",
      work({ rate, shares, t, event }, w, story) {
        const why = md`${SPLITTING} So the number \(N\) of ${kind(story, 0)}s is Poisson.`;
        return workPoisson(w, event, multiply(w, why, tex`m = \lambda p t`, [rate, shares[0], t]));
      },
      verify: ({ rate, shares, t, event }) =>
        averageOverCounts(rate * t, (total) =>
          chanceOf(event, (count) => binomialPmf(count, total, shares[0])),
        ),
      mistakes: {
        "all-types": {
          value: ({ rate, t, event }) => poissonChance(event, rate * t),
          why: "Counts events of all three types.",
        },
        "thins-the-chance": {
          value: ({ rate, shares, t, event }) => shares[0] * poissonChance(event, rate * t),
          why: "Multiplies the final probability by the type's share. It is the rate that must be multiplied.",
        },
        "wrong-terms": offByOne(
          ({ event }) => event,
          (draw, event) => poissonChance(event, firstMean(draw)),
        ),
      },
    }),

    "total-given-type": amountAsk({
      difficulty: "advanced",
      question: ({ t, seen }, story) =>
        md`The past ${period(t, story.unit)} brought exactly ${counted(seen, kind(story, 1))}. Calculate the expected number of ${story.event}s of all types in that time.`,
      hint: () => "What does the count of one type say about the others?",
      work({ rate, shares, t, seen }, w, story) {
        const others = w.step(
          md`${SPLITTING} So the count of ${kind(story, 1)}s, however high, says nothing about the other two types, which keep their usual mean.`,
          tex`\lambda t (1 - p) = ${rate} \times ${t} \times (1 - ${shares[1]})`,
          rate * t * (1 - shares[1]),
        );
        return add(w, "Add the count that is known.", tex`E[N]`, [seen, others]);
      },
      verify({ rate, shares, t, seen }) {
        const likelihood = (total: number): number => binomialPmf(seen, total, shares[1]);
        return (
          averageOverCounts(rate * t, (total) => total * likelihood(total)) /
          averageOverCounts(rate * t, likelihood)
        );
      },
      mistakes: {
        "scales-up": {
          value: ({ shares, seen }) => seen / shares[1],
          why: "Scales the known count up by its share. It says nothing about the other types, which are independent of it.",
        },
        "adds-all": {
          value: ({ rate, t, seen }) => seen + rate * t,
          why: "Adds the expected count of all types, so the known type is counted twice.",
        },
      },
    }),

    race: probabilityAsk({
      difficulty: "advanced",
      distractions: ["rate"],
      question: ({ wins, losses }, story) =>
        md`Counting from now, calculate the probability that the ${ordinal(wins)} ${kind(story, 0)} comes before the ${ordinal(losses)} ${kind(story, 1)}.`,
      hint: () => "Ignore the third type. How many events of the other two settle the race?",
      work({ shares, wins, losses }, w, story) {
        const p = w.step(
          md`Only the order of the ${story.event}s matters, so the rate plays no part, and ${kind(story, 2)}s can be ignored. Among the other two types, find the chance of a ${kind(story, 0)}.`,
          tex`p = \frac{${shares[0]}}{${shares[0]} + ${shares[1]}}`,
          shares[0] / (shares[0] + shares[1]),
        );
        const events = wins + losses - 1;
        w.say(
          md`The first \(${wins} + ${losses} - 1 = ${events}\) ${story.event}s of these two types settle the race, as just one type can reach its goal among them. Let \(K\) of them be ${kind(story, 0)}s. The ${ordinal(wins)} one comes first exactly when \(K \ge ${wins}\).`,
        );
        return workBinomialTail(w, events, wins, p);
      },
      verify: ({ shares, wins, losses }) => raceByFirstStep(shares, wins, losses),
      mistakes: {
        "third-type": {
          value: ({ shares, wins, losses }) => winsRace(wins, losses, shares[0]),
          why: "Counts events of the third type for the rival. They play no part in the race.",
        },
        "one-term": {
          value: (draw) => binomialPmf(draw.wins, draw.wins + draw.losses - 1, duel(draw)),
          why: "Takes only one binomial term. The race is also won with fewer rival events.",
        },
        "in-a-row": {
          value: (draw) => duel(draw) ** draw.wins,
          why: "Allows no rival event at all before the race is won.",
        },
      },
    }),

    "every-type": amountAsk({
      difficulty: "mastery",
      question: (_, { event, unit }) =>
        md`Calculate the expected time from now, in ${unit}s, until there has been at least one ${event} of every type.`,
      hint: () => "It is the largest of three independent exponential times.",
      work({ rate, shares }, w) {
        const rates = shares.map((share, i) =>
          multiply(w, i === 0 ? SPLITTING : "", tex`\lambda_{${i + 1}}`, [rate, share]),
        );
        w.say(
          "The wait is the largest of three independent exponential times. By inclusion and exclusion, a maximum is the sum of the times, less the minimum of each pair, plus the minimum of all three. A minimum of exponential times is exponential, with the sum of their rates.",
        );
        const pairs = [2, 1, 0].map((left) => sum(rates.toSpliced(left, 1)));
        const singly = w.step(
          "Each mean is the reciprocal of a rate. Add those of the single types, and then those of the pairs.",
          tex`S_1 = ${fractions(rates)}`,
          reciprocals(rates),
        );
        const paired = w.step("", tex`S_2 = ${fractions(pairs)}`, reciprocals(pairs));
        return w.step(
          "All three together have the whole rate.",
          tex`E[T] = ${singly} - ${paired} + ${fractions([rate])}`,
          singly - paired + 1 / rate,
        );
      },
      verify: (draw) =>
        openIntegral((t) => 1 - product(typeRates(draw).map((rate) => 1 - Math.exp(-rate * t))), 0, Infinity),
      mistakes: {
        "one-after-another": {
          value: (draw) => reciprocals(typeRates(draw)),
          why: "Adds the three mean waits. The waits run at the same time.",
        },
        "rarest-type": {
          value: (draw) => 1 / Math.min(...typeRates(draw)),
          why: "Gives the mean wait for the rarest type, which is not always the last to appear.",
        },
      },
    }),

    "still-open": amountAsk({
      difficulty: "mastery",
      question: ({ t, delay }, story) =>
        md`${given([md`Each ${kind(story, 2)} stays open for an independent exponential time with mean ${counted(delay, story.unit)}.`, "None is open now."], "You are also given:")}Calculate the expected number of ${kind(story, 2)}s that are open ${counted(t, story.unit)} from now.`,
      hint: () => "Thin the process once more, with a probability that depends on when the event came.",
      work({ rate, shares, t, delay }, w, story) {
        const own = multiply(
          w,
          md`The ${kind(story, 2)}s form a Poisson process, with their share of the rate.`,
          tex`\lambda p`,
          [rate, shares[2]],
        );
        const exposure = w.step(
          md`One that came a time \(u\) before the end is still open with probability \(e^{-u/${delay}}\). Arrivals are spread evenly over the period, so add that probability over all values of \(u\).`,
          tex`\int_0^{${t}} e^{-u/${delay}}\,du = ${delay}\,(1 - e^{-${t}/${delay}})`,
          delay * (1 - Math.exp(-t / delay)),
        );
        return multiply(w, "Multiply by the rate of arrivals.", tex`E[N]`, [own, exposure]);
      },
      verify: ({ rate, shares, t, delay }) =>
        integrate((s) => rate * shares[2] * Math.exp(-(t - s) / delay), [0, t]),
      mistakes: {
        "all-at-the-start": {
          value: ({ rate, shares, t, delay }) => rate * shares[2] * t * Math.exp(-t / delay),
          why: "Gives every event the whole period in which to be settled, as though all came at time 0.",
        },
        settled: {
          value: ({ rate, shares, t }, open) => rate * shares[2] * t - open,
          why: "Gives the expected number that have been settled.",
        },
        "long-run": {
          value: ({ rate, shares, delay }) => rate * shares[2] * delay,
          why: "Gives the long-run number open, which a process that starts empty has not yet reached.",
        },
      },
    }),
  },
});
