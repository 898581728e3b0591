import {
  type Content,
  defineGenerator,
  given,
  md,
  normalCdf,
  normalQuantile,
  positiveRoot,
  tex,
  z,
} from "examsmith/authoring";
import { amountAsk } from "../common/asks.js";
import { add, addProducts, multiply } from "../common/steps.js";
import { readZ, TABLED_LEVELS } from "../common/table-steps.js";
import { discounted, overLifetimes, varianceOverLifetimes } from "./common/cash-flows.js";
import {
  BASIS,
  deferred,
  deferredSymbol,
  drawPolicy,
  endowment,
  policy,
  readEndowment,
  splitAtTerm,
  spread,
  temporarySymbol,
  workPresentValue,
  workSpread,
  workTemporary,
} from "./common/policies.js";
import { entry, symbol } from "./common/table.js";

const params = policy.extend({
  /** The death benefit after the term, for `stepped`, as a multiple of `amount`. */
  step: z.number().min(0.1).max(10).default(2),
  lives: z.int().min(25).max(10_000).default(100),
  level: z.literal(TABLED_LEVELS).default(0.95),
});
type Params = z.infer<typeof params>;

const deathBenefit = (completed: number): number => discounted(completed + 1);
const fund = (draw: Params, margin: number): number =>
  draw.amount * (draw.lives * entry("insurance", draw.age) + margin);
const wholeLife = ({ amount }: Params): Content => md`A whole life insurance pays ${amount} on death.`;

export default defineGenerator<Params, string>({
  id: "life-insurance",
  title: "Present values of life insurances",
  topic: "life-contingencies",
  stories: ["homeowner", "business owner", "teacher"],
  params,
  draw: (rng) => ({
    ...drawPolicy(rng, 35, 68, 10_000),
    step: rng.pick([0.5, 2, 3]),
    lives: rng.pick([25, 36, 49, 64, 100]),
    level: rng.pick(TABLED_LEVELS),
  }),
  context: ({ age }, person) =>
    given([
      md`A ${person} aged ${age} buys life insurance.`,
      "Death benefits are paid at the end of the year of death.",
      ...BASIS,
    ]),
  asks: {
    term: amountAsk({
      difficulty: "advanced",
      question: ({ term, amount }) =>
        md`A term insurance pays ${amount} on death within ${term} years. Calculate its actuarial present value.`,
      hint: () => "Take from whole life cover the cover that starts when the term ends.",
      work(draw, w) {
        w.say(splitAtTerm("insurance"));
        return workPresentValue(
          w,
          draw.amount,
          workTemporary(w, "insurance", draw, readEndowment(w, draw)).within,
        );
      },
      verify: ({ age, term, amount }) => overLifetimes(age, (k) => (k < term ? amount * deathBenefit(k) : 0)),
      mistakes: {
        "whole-life": {
          value: ({ age, amount }) => amount * entry("insurance", age),
          why: "Values cover for the whole of life.",
        },
        "interest-only": {
          value: ({ age, term, amount }) =>
            amount * (entry("insurance", age) - discounted(term) * entry("insurance", age + term)),
          why: "Discounts the later cover for interest only, and not for survival as well.",
        },
        deferred: {
          value: (draw) => draw.amount * deferred("insurance", draw),
          why: "Values the cover after the term, and not within it.",
        },
      },
    }),

    endowment: amountAsk({
      difficulty: "advanced",
      question: ({ term, amount }) =>
        md`An endowment insurance pays ${amount} on death within ${term} years, or at the end of the ${term} years on survival. Calculate its actuarial present value.`,
      hint: () => "It is a term insurance plus a pure endowment.",
      work(draw, w) {
        w.say(
          md`An endowment insurance is a term insurance plus a payment on survival. ${splitAtTerm("insurance")}`,
        );
        const survival = readEndowment(w, draw);
        const { within } = workTemporary(w, "insurance", draw, survival);
        const why =
          "The policy pays on death within the term or on survival to its end, and never on both. So add the pure endowment, which is the value of the payment on survival.";
        return workPresentValue(
          w,
          draw.amount,
          add(
            w,
            why,
            tex`A_{${draw.age}:\overline{${draw.term}}|} = ${temporarySymbol("insurance", draw)} + ${symbol(`endowment${draw.term}`, draw.age)}`,
            [within, survival],
          ),
        );
      },
      verify: ({ age, term, amount }) =>
        overLifetimes(age, (k) => amount * discounted(Math.min(k + 1, term))),
      mistakes: {
        "survival-only": {
          value: (draw) => draw.amount * endowment(draw),
          why: "Values only the payment on survival.",
        },
        "cover-for-life": {
          value: (draw) => draw.amount * (entry("insurance", draw.age) + endowment(draw)),
          why: "Adds the payment on survival to whole life cover. The cover ends with the term.",
        },
      },
    }),

    stepped: amountAsk({
      difficulty: "advanced",
      question: ({ term, amount, step }) =>
        md`An insurance pays ${amount} on death within ${term} years, and ${step * amount} on death after that. Calculate its actuarial present value.`,
      hint: () => "Start with the first benefit for life, and then allow for the change.",
      work(draw, w) {
        const { amount, step } = draw;
        w.say(
          md`The benefit changes after ${draw.term} years, so value the two periods separately. ${splitAtTerm("insurance")}`,
        );
        const formula = tex`\text{APV} = ${amount}\,${temporarySymbol("insurance", draw)} + ${step * amount}\,${deferredSymbol("insurance", draw)}`;
        const { within, after } = workTemporary(w, "insurance", draw, readEndowment(w, draw));
        return addProducts(
          w,
          "A death falls in just one of the periods, so multiply the value of each by its own benefit, and add.",
          formula,
          [
            [amount, within],
            [step * amount, after],
          ],
        );
      },
      verify: ({ age, term, amount, step }) =>
        overLifetimes(age, (k) => amount * (k < term ? 1 : step) * deathBenefit(k)),
      mistakes: {
        "counts-twice": {
          value: (draw) =>
            draw.amount * (entry("insurance", draw.age) + draw.step * deferred("insurance", draw)),
          why: "Adds the whole of the later benefit to cover that already runs for life. Only the change in the benefit is added.",
        },
        "not-discounted": {
          value: ({ age, term, amount, step }) =>
            amount * (entry("insurance", age) + (step - 1) * entry("insurance", age + term)),
          why: "Values the change in the benefit at the later age, without bringing it back to the present.",
        },
      },
    }),

    "standard-deviation": amountAsk({
      difficulty: "core",
      question: (draw) =>
        md`${wholeLife(draw)} Calculate the standard deviation of the present value of the benefit.`,
      hint: () => "The second moment is the same insurance at twice the force of interest.",
      work: ({ age, amount }, w) =>
        multiply(
          w,
          md`A benefit of \(b\) has the present value \(bZ\). Its standard deviation is \(b\) times that of \(Z\), where a variance would take \(b^2\).`,
          tex`\sigma = b\,\sigma_Z`,
          [amount, workSpread(w, age).deviation],
        ),
      verify: ({ age, amount }) => Math.sqrt(varianceOverLifetimes(age, (k) => amount * deathBenefit(k))),
      mistakes: {
        "second-moment": {
          value: ({ age, amount }) => amount * Math.sqrt(entry("secondMoment", age)),
          why: "Takes the second moment for the variance, without taking away the square of the mean.",
        },
        bernoulli: {
          value: ({ age, amount }) =>
            amount * Math.sqrt(entry("insurance", age) * (1 - entry("insurance", age))),
          why: "Uses the mean for the second moment as well. Squaring the present value doubles the force of interest.",
        },
      },
    }),

    fund: amountAsk({
      difficulty: "mastery",
      question: (draw) =>
        md`${wholeLife(draw)} The insurer issues it to ${draw.lives} independent lives of this age, and sets up one fund now to pay all the benefits. Using the normal approximation, calculate the least fund that is enough with probability ${draw.level}.`,
      hint: () => "Find the mean and the standard deviation of the total present value.",
      work({ age, amount, lives, level }, w) {
        const one = workSpread(w, age);
        const mean = multiply(
          w,
          md`The total present value \(S\) is a sum over \(n\) independent lives, each with the benefit \(b\), and so is nearly normal. Their means add, and so do their variances: the standard deviation grows only with the square root of their number.`,
          tex`E[S] = b\,n\,A_x`,
          [amount, lives, one.mean],
        );
        const deviation = w.step(
          "",
          tex`\sigma_S = b \sqrt{n}\,\sigma_Z = ${amount} \sqrt{${lives}} \times ${one.deviation}`,
          amount * Math.sqrt(lives) * one.deviation,
        );
        const score = readZ(
          w,
          1 - level,
          md`Only a high total exhausts the fund, so read the one-sided point for ${level} from the normal table.`,
        );
        return w.step(
          md`For \(P(S \le F) = ${level}\), the fund \(F\) must be \(z\) standard deviations above the mean. The mean alone would be enough only about half of the time.`,
          tex`F = E[S] + z\,\sigma_S = ${mean} + ${score} \times ${deviation}`,
          mean + score * deviation,
        );
      },
      verify({ age, amount, lives, level }) {
        const [mean, variance] = [overLifetimes(age, deathBenefit), varianceOverLifetimes(age, deathBenefit)];
        return (
          amount *
          positiveRoot((total) => level - normalCdf((total - lives * mean) / Math.sqrt(lives * variance)))
        );
      },
      mistakes: {
        "no-margin": {
          value: (draw) => fund(draw, 0),
          why: "Gives the expected present value, which is enough only about half of the time.",
        },
        "adds-deviations": {
          value: (draw) => fund(draw, normalQuantile(draw.level) * draw.lives * spread(draw)),
          why: "Adds the standard deviations of the lives. It is their variances that add.",
        },
      },
    }),
  },
});
