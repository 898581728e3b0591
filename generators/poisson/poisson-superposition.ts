import {
  at,
  type Content,
  counted,
  defineGenerator,
  given,
  md,
  plus,
  range,
  sum,
  type Tex,
  table,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { binomialPmf, poissonPmf } from "../../src/engine/distributions/distributions.js";
import { amountAsk, probabilityAsk } from "../common/asks.js";
import {
  chanceOf,
  countEvent,
  drawCountEvent,
  eventWords,
  massByArrivals,
  offByOne,
  poissonChance,
  poissonMass,
  workPoisson,
} from "../common/count-events.js";
import { addProducts, binomialMass, divide } from "../common/steps.js";
import { near } from "./common/draws.js";
import { averageOverCounts, splitByBayes } from "./common/second-methods.js";
import { period } from "./common/stories.js";

const params = z
  .strictObject({
    groups: z
      .array(z.strictObject({ size: z.int().min(1).max(1000), rate: z.number().min(0.001).max(10) }))
      .min(2)
      .max(3),
    event: countEvent.default({ relation: "exactly", count: 1 }),
    /** Of `total` events, so many come from the first group. */
    own: z.int().min(0).default(1),
    total: z.int().min(1).max(15).default(3),
    /** One member is watched for `years`, and has `seen` events. */
    years: z.int().min(1).max(20).default(1),
    seen: z.int().min(0).max(10).default(1),
  })
  .refine(({ own, total }) => own <= total, { error: '"own" cannot be more than "total".' });
type Params = z.infer<typeof params>;

interface Story {
  readonly owner: string;
  readonly member: string;
  readonly event: string;
}

const groupRates = ({ groups }: Params): number[] => groups.map(({ size, rate }) => size * rate);
const totalRate = (draw: Params): number => sum(groupRates(draw));
const members = ({ groups }: Params): number => sum(groups.map(({ size }) => size));
const meanRate = (draw: Params): number => totalRate(draw) / members(draw);

/** E[g(Λ)], where Λ is the rate of a member chosen at random. */
function overMembers(draw: Params, g: (rate: number) => number): number {
  return sum(draw.groups.map(({ size, rate }) => size * g(rate))) / members(draw);
}

const rateVariance = (draw: Params): number => overMembers(draw, (rate) => (rate - meanRate(draw)) ** 2);

function workTotalRate(w: Working, why: Content, { groups }: Params): number {
  return addProducts(
    w,
    why,
    tex`\lambda`,
    groups.map(({ size, rate }) => [size, rate]),
  );
}

/** The average of a value for each class, with the classes' sizes as weights. */
function workAverage(
  w: Working,
  why: Content,
  name: Tex,
  { groups }: Params,
  values: readonly number[],
): number {
  const count = sum(groups.map(({ size }) => size));
  const terms = groups.map(({ size }, i) => tex`\tfrac{${size}}{${count}}(${at(values, i)})`);
  return w.step(
    why,
    tex`${name} = ${plus(terms)}`,
    sum(groups.map(({ size }, i) => (size / count) * at(values, i))),
  );
}

/** Each class's chance of the count `seen`. */
function workLikelihoods(w: Working, { groups, years, seen }: Params): number[] {
  const why = md`Within class \(i\) the count \(N_i\) is Poisson, and its mean \(m\) is ${years} times the yearly rate. Use \(e^{-m} m^k/k!\).`;
  return groups.map(({ rate }, i) =>
    poissonMass(w, i === 0 ? why : "", seen, rate * years, tex`N_{${i + 1}}`),
  );
}

const chosen = ({ member }: Story): Content => md`One ${member} is chosen at random.`;

function massByConvolution(count: number, [first = 0, ...rest]: readonly number[]): number {
  if (rest.length === 0) return massByArrivals(count, first);
  return sum(range(0, count).map((own) => poissonPmf(own, first) * massByConvolution(count - own, rest)));
}

export default defineGenerator<Params, Story>({
  id: "poisson-superposition",
  title: "Sums and mixtures of Poisson processes",
  topic: "poisson",
  stories: [
    { owner: "A marine insurer covers", member: "ship", event: "claim" },
    { owner: "A freight company runs", member: "truck", event: "breakdown" },
    { owner: "A retailer owns", member: "warehouse", event: "theft" },
  ],
  params,
  draw(rng, { shared }) {
    const rates = [rng.grid(0.4, 0.8, 0.05), rng.grid(0.05, 0.15, 0.05), rng.grid(0.2, 0.3, 0.05)];
    const groups = rates
      .slice(0, shared.int(2, 3))
      .map((rate, i) => ({ size: i === 0 ? rng.int(2, 4) : rng.int(2, 7), rate }));
    const total = rng.int(4, 7);
    const event = drawCountEvent(rng, shared, sum(groups.map(({ size, rate }) => size * rate)));
    return {
      groups,
      event,
      own: near(total / 2, rng.int(-1, 1), 1),
      total,
      years: rng.int(2, 6),
      seen: rng.int(1, 3),
    };
  },
  context: (fleet, { owner, member, event }) => [
    given([
      md`${owner} ${members(fleet)} ${member}s, in the classes below.`,
      md`Each has ${event}s according to its own Poisson process, independently of the others.`,
    ]),
    table(
      ["Class", `Number of ${member}s`, `Annual rate for each ${member}`],
      fleet.groups.map(({ size, rate }, i) => [i + 1, size, rate]),
    ),
  ],
  asks: {
    total: probabilityAsk({
      difficulty: "core",
      question: ({ event }, story) =>
        md`Calculate the probability that the ${story.member}s together have ${eventWords(event, story.event)} in one year.`,
      hint: () => "A sum of independent Poisson processes is a Poisson process.",
      work(fleet, w, { member }) {
        const why = md`A sum of independent Poisson processes is a Poisson process, and the rates add. Every ${member} counts, so multiply each class's rate by its size. The year's total \(N\) has that sum as its mean, \(m = \lambda\).`;
        return workPoisson(w, fleet.event, workTotalRate(w, why, fleet));
      },
      verify: ({ event, groups }) =>
        chanceOf(event, (count) =>
          massByConvolution(
            count,
            groups.map(({ size, rate }) => size * rate),
          ),
        ),
      mistakes: {
        "one-of-each": {
          value: ({ groups, event }) => poissonChance(event, sum(groups.map(({ rate }) => rate))),
          why: "Adds one rate for each class, without multiplying by the size of the class.",
        },
        "wrong-terms": offByOne(
          ({ event }) => event,
          (draw, event) => poissonChance(event, totalRate(draw)),
        ),
      },
    }),

    source: probabilityAsk({
      difficulty: "advanced",
      question: ({ own, total }, { member, event }) =>
        md`Last year the ${member}s together had ${counted(total, event)}. Calculate the probability that class 1 had exactly ${own} of them.`,
      hint: () => "Each event comes from a class in proportion to that class's total rate.",
      work(fleet, w, { event }) {
        const { own, total, groups } = fleet;
        const rate = workTotalRate(
          w,
          "The rates of independent Poisson processes add, so each class has its size times its rate.",
          fleet,
        );
        const first = at(groups, 0);
        const p = w.step(
          md`Each ${event} comes from a class in proportion to that class's rate, independently of the others. Take the share of class 1.`,
          tex`p = \frac{${first.size} \times ${first.rate}}{${rate}}`,
          (first.size * first.rate) / rate,
        );
        return binomialMass(
          w,
          md`Given the total, the number \(K\) from class 1 is binomial, with ${total} trials.`,
          tex`P(K = ${own})`,
          own,
          total,
          p,
        );
      },
      verify(draw) {
        const [first = 0, ...others] = groupRates(draw);
        return splitByBayes(draw.own, draw.total, first, sum(others));
      },
      mistakes: {
        "by-size": {
          value: (draw) => binomialPmf(draw.own, draw.total, at(draw.groups, 0).size / members(draw)),
          why: "Shares the events out by the sizes of the classes, and ignores their rates.",
        },
        "by-rate": {
          value: ({ groups, own, total }) =>
            binomialPmf(own, total, at(groups, 0).rate / sum(groups.map(({ rate }) => rate))),
          why: "Shares the events out by the rates of single members, and ignores the sizes of the classes.",
        },
      },
    }),

    "mixed-probability": probabilityAsk({
      difficulty: "advanced",
      question: ({ years, seen }, story) =>
        md`${chosen(story)} Calculate the probability that it has exactly ${counted(seen, story.event)} in the next ${period(years, "year")}.`,
      hint: () => "Condition on the class.",
      work(fleet, w, { member }) {
        w.say(
          md`The class of the chosen ${member} is unknown, so its count is a mixture of Poisson counts, which is not Poisson. Condition on the class: average the probabilities, and not the rates.`,
        );
        return workAverage(
          w,
          md`Weight each class by its share of the ${member}s.`,
          tex`P`,
          fleet,
          workLikelihoods(w, fleet),
        );
      },
      verify: (draw) => overMembers(draw, (rate) => massByArrivals(draw.seen, rate * draw.years)),
      mistakes: {
        "average-rate": {
          value: (draw) => poissonPmf(draw.seen, draw.years * meanRate(draw)),
          why: "Uses one Poisson law with the average rate. A mixture of Poisson laws is not Poisson.",
        },
        "one-year": {
          value: (draw) => overMembers(draw, (rate) => poissonPmf(draw.seen, rate)),
          why: "Uses the yearly rates as the means, without multiplying by the number of years.",
        },
      },
    }),

    "mixed-variance": amountAsk({
      difficulty: "advanced",
      question: ({ years }, story) =>
        md`${chosen(story)} Calculate the variance of the number of ${story.event}s that it has in the next ${period(years, "year")}.`,
      hint: () => "Add the mean of the conditional variance and the variance of the conditional mean.",
      work(fleet, w, { member }) {
        const { years, groups } = fleet;
        w.say(
          md`The ${member}'s rate \(\Lambda\) is random. Given \(\Lambda\), the count \(N\) in \(t = ${years}\) years is Poisson, with mean and variance \(t\Lambda\). By the law of total variance, \(\operatorname{Var}(N) = t\,E[\Lambda] + t^2 \operatorname{Var}(\Lambda)\).`,
        );
        const mean = workAverage(
          w,
          md`Average the rates and their squares, with each class's share of the ${member}s as its weight.`,
          tex`E[\Lambda]`,
          fleet,
          groups.map(({ rate }) => rate),
        );
        const square = workAverage(
          w,
          "",
          tex`E[\Lambda^2]`,
          fleet,
          groups.map(({ rate }) => rate ** 2),
        );
        const spread = w.step(
          "",
          tex`\operatorname{Var}(\Lambda) = ${square} - ${mean}^2`,
          square - mean ** 2,
        );
        return w.step(
          "The first term is the Poisson variance. The second is what not knowing the class adds.",
          tex`\operatorname{Var}(N) = ${years}(${mean}) + ${years}^2(${spread})`,
          years * mean + years ** 2 * spread,
        );
      },
      verify(draw) {
        const moment = (k: number): number =>
          overMembers(draw, (rate) => averageOverCounts(rate * draw.years, (n) => n ** k));
        return moment(2) - moment(1) ** 2;
      },
      mistakes: {
        poisson: {
          value: (draw) => draw.years * meanRate(draw),
          why: "Sets the variance equal to the mean. Not knowing the class adds to the variance.",
        },
        "independent-years": {
          value: (draw) => draw.years * (meanRate(draw) + rateVariance(draw)),
          why: "Multiplies one year's variance by the number of years. The years share a class, so they are correlated.",
        },
      },
    }),

    "updated-mean": amountAsk({
      difficulty: "mastery",
      question: ({ years, seen }, story) =>
        md`${chosen(story)} It is found to have had exactly ${counted(seen, story.event)} in the past ${period(years, "year")}. Calculate the expected number of ${story.event}s that it has next year.`,
      hint: () => "Use Bayes' rule to find the probability of each class.",
      work(fleet, w) {
        const { groups } = fleet;
        w.say(
          "The record is evidence about the class, so use Bayes' rule to update the probability of each class, and then average the rates.",
        );
        const weights = workLikelihoods(w, fleet).map((chance, i) => [at(groups, i).size, chance]);
        const total = addProducts(
          w,
          "A class's new probability is in proportion to its weight, which is its size times its probability of the record. Add the weights.",
          tex`W`,
          weights,
        );
        const rates = addProducts(
          w,
          "Multiply each class's annual rate by its weight.",
          tex`R`,
          weights.map((weight, i) => [...weight, at(groups, i).rate]),
        );
        return divide(
          w,
          "Next year's expected count is the weighted average of the rates.",
          tex`R/W`,
          rates,
          total,
        );
      },
      verify(draw) {
        const mass = (count: number): number =>
          overMembers(draw, (rate) => massByArrivals(count, rate * draw.years));
        return ((draw.seen + 1) * mass(draw.seen + 1)) / (draw.years * mass(draw.seen));
      },
      mistakes: {
        prior: {
          value: meanRate,
          why: "Gives the average rate over all members. The record changes the odds of each class.",
        },
        "own-record": {
          value: ({ years, seen }) => seen / years,
          why: "Gives the member's own past average, and ignores the classes.",
        },
      },
    }),
  },
});
