import { defineGenerator, given, md, tex, type Working } from "examsmith/authoring";
import { LIFE_TABLE_INTEREST } from "../../src/engine/lifetimes/life-table.js";
import { amountAsk } from "../common/asks.js";
import { add, divide } from "../common/steps.js";
import { discounted, overLifetimes, payments, varianceOverLifetimes } from "./common/cash-flows.js";
import {
  BASIS,
  DISCOUNT_RATE,
  deferredSymbol,
  drawPolicy,
  endowment,
  GROWTH,
  type Policy,
  policy,
  readEndowment,
  readWholeLife,
  splitAtTerm,
  spread,
  temporarySymbol,
  workDeferred,
  workPresentValue,
  workSpread,
  workTemporary,
} from "./common/policies.js";
import { entry } from "./common/table.js";

const certain = ({ term }: Policy): number => (1 - discounted(term)) / DISCOUNT_RATE;
const interestOnly = ({ age, term }: Policy): number => discounted(term) * entry("annuityDue", age + term);
const workDiscountRate = (w: Working): number =>
  divide(
    w,
    "Payments in advance call for the rate of discount, and not that of interest.",
    tex`d = \frac{i}{1 + i}`,
    LIFE_TABLE_INTEREST,
    GROWTH,
  );
const INTEREST_ONLY = "Discounts the later payments for interest only, and not for survival as well.";

export default defineGenerator<Policy, string>({
  id: "life-annuity",
  title: "Present values of life annuities",
  topic: "life-contingencies",
  stories: ["beneficiary", "widow", "lottery winner"],
  params: policy,
  draw(rng, { asks }) {
    const drawn = asks.includes("deferred") ? drawPolicy(rng, 45, 60, 1000) : drawPolicy(rng, 55, 75, 1000);
    // Payments that start much later than 80 are worth so little that ignoring them would score.
    return drawn.age + drawn.term > 82 ? { ...drawn, term: 10 } : drawn;
  },
  context: ({ age, amount }, person) =>
    given([
      md`A ${person} aged ${age} is to receive an annuity with annual payments of ${amount}.`,
      ...BASIS,
    ]),
  asks: {
    immediate: amountAsk({
      difficulty: "core",
      notWith: "any",
      question: () =>
        "Payments are made at the end of each year, for as long as the annuitant is then alive. Calculate the actuarial present value.",
      hint: () => "Which payment of the table's annuity-due is missing?",
      work({ age, amount }, w) {
        const due = readWholeLife(w, "annuityDue", age);
        const immediate = w.step(
          "Payments at the end of each year fall at the same times as those of the annuity-due, but for the very first. That one is certain and is not discounted, so it is worth exactly 1.",
          tex`a_{${age}} = \ddot{a}_{${age}} - 1 = ${due} - 1`,
          due - 1,
        );
        return workPresentValue(w, amount, immediate);
      },
      verify: ({ age, amount }) => amount * overLifetimes(age, (k) => payments(1, k)),
      mistakes: {
        due: {
          value: ({ age, amount }) => amount * entry("annuityDue", age),
          why: "Includes a payment now. The table's annuity pays at the start of each year.",
        },
        "next-age": {
          value: ({ age, amount }) => amount * entry("annuityDue", age + 1),
          why: "Gives the value at the time of the first payment, without discounting it for a year's interest and survival.",
        },
      },
    }),

    temporary: amountAsk({
      difficulty: "advanced",
      question: ({ term }) =>
        md`Payments are made at the start of each year while the annuitant is alive, starting now, and there are at most ${term} of them. Calculate the actuarial present value.`,
      hint: () => "Take from a whole life annuity the payments after the term.",
      work(draw, w) {
        w.say(splitAtTerm("annuityDue"));
        const { within } = workTemporary(w, "annuityDue", draw, readEndowment(w, draw));
        const value = workPresentValue(w, draw.amount, within);
        w.say(
          md`As a check, ${temporarySymbol("annuityDue", draw)} must be below ${draw.term}, which is what the payments would be worth with no interest and no deaths.`,
        );
        return value;
      },
      verify: ({ age, term, amount }) =>
        amount * overLifetimes(age, (k) => payments(0, Math.min(k, term - 1))),
      mistakes: {
        "interest-only": {
          value: (draw) => draw.amount * (entry("annuityDue", draw.age) - interestOnly(draw)),
          why: INTEREST_ONLY,
        },
        certain: {
          value: (draw) => draw.amount * certain(draw),
          why: "Values the payments as certain, though they stop on death.",
        },
      },
    }),

    deferred: amountAsk({
      difficulty: "core",
      question: ({ age, term }) =>
        md`Payments start at age ${age + term}, and each is made only if the annuitant is then alive. Calculate the actuarial present value now.`,
      hint: () => "Value the annuity when it starts, and bring that back with a pure endowment.",
      work(draw, w) {
        w.say(
          md`The first payment is made on reaching age ${draw.age + draw.term}, so from then on this is an annuity-due. Its value then must be discounted for interest, and also for the chance of dying first, when nothing is paid: \({}_{n|}\ddot{a}_x = {}_nE_x\,\ddot{a}_{x+n}\).`,
        );
        return workPresentValue(w, draw.amount, workDeferred(w, "annuityDue", draw, readEndowment(w, draw)));
      },
      verify: ({ age, term, amount }) => amount * overLifetimes(age, (k) => payments(term, k)),
      mistakes: {
        "interest-only": {
          value: (draw) => draw.amount * interestOnly(draw),
          why: INTEREST_ONLY,
        },
        "present-age": {
          value: (draw) => draw.amount * endowment(draw) * entry("annuityDue", draw.age),
          why: "Reads the annuity at the present age, and not at the age when payments start.",
        },
      },
    }),

    guaranteed: amountAsk({
      difficulty: "advanced",
      question: ({ term }) =>
        md`Payments are made at the start of each year, starting now. The first ${term} are made whether or not the annuitant is alive, and later ones only while the annuitant is alive. Calculate the actuarial present value.`,
      hint: () => "It is an annuity-certain followed by a deferred life annuity.",
      work(draw, w) {
        const { term, amount } = draw;
        const guarantee = tex`\ddot{a}_{\overline{${term}}|}`;
        w.say(
          md`Split the payments where the guarantee ends. The first ${term} are discounted for interest alone, and the rest are a life annuity that is deferred ${term} years.`,
        );
        const rate = workDiscountRate(w);
        const sure = w.step(
          md`The first ${term} payments do not depend on survival, so they are an annuity-certain.`,
          tex`${guarantee} = \frac{1 - (1 + i)^{-n}}{d} = \frac{1 - ${GROWTH}^{-${term}}}{${rate}}`,
          (1 - GROWTH ** -term) / rate,
        );
        const later = workDeferred(w, "annuityDue", draw, readEndowment(w, draw));
        return workPresentValue(
          w,
          amount,
          add(
            w,
            "The two parts cover different years, so they add.",
            tex`${guarantee} + ${deferredSymbol("annuityDue", draw)}`,
            [sure, later],
          ),
        );
      },
      verify: ({ age, term, amount }) =>
        amount * overLifetimes(age, (k) => payments(0, Math.max(k, term - 1))),
      mistakes: {
        "no-guarantee": {
          value: ({ age, amount }) => amount * entry("annuityDue", age),
          why: "Lets the early payments stop on death, and so ignores the guarantee.",
        },
        "interest-only": {
          value: (draw) => draw.amount * (certain(draw) + interestOnly(draw)),
          why: INTEREST_ONLY,
        },
      },
    }),

    "standard-deviation": amountAsk({
      difficulty: "mastery",
      question: () =>
        "Payments are made at the start of each year while the annuitant is alive, starting now. Calculate the standard deviation of their present value.",
      hint: () => "Write the annuity's present value through that of a whole life insurance.",
      work({ age, amount }, w) {
        w.say(
          "The table has no second moment of an annuity, but it has one of an insurance. Both present values depend only on the year of death, so write the one through the other.",
        );
        const { deviation } = workSpread(w, age);
        const rate = workDiscountRate(w);
        return w.step(
          md`The annuity makes \(T\) payments in advance. With a payment of \(b\), their present value is \(b\,(1 - v^T)/d = b\,(1 - Z)/d\). The constant 1 does not vary, and the minus sign does not affect a standard deviation.`,
          tex`\sigma = b\,\frac{\sigma_Z}{d} = ${amount} \times \frac{${deviation}}{${rate}}`,
          (amount * deviation) / rate,
        );
      },
      verify: ({ age, amount }) => amount * Math.sqrt(varianceOverLifetimes(age, (k) => payments(0, k))),
      mistakes: {
        "interest-rate": {
          value: (draw) => (draw.amount * spread(draw)) / LIFE_TABLE_INTEREST,
          why: "Divides by the rate of interest. Payments in advance call for the rate of discount.",
        },
        "second-moment": {
          value: ({ age, amount }) => (amount * Math.sqrt(entry("secondMoment", age))) / DISCOUNT_RATE,
          why: "Takes the insurance's second moment for its variance, without taking away the square of its mean.",
        },
      },
    }),
  },
});
