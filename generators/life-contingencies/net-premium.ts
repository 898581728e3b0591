import {
  type Content,
  defineGenerator,
  given,
  md,
  type Tex,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { amountAsk } from "../common/asks.js";
import { discounted, overLifetimes, payments } from "./common/cash-flows.js";
import {
  BASIS,
  deferred,
  deferredSymbol,
  drawPolicy,
  GROWTH,
  policy,
  readEndowment,
  readWholeLife,
  temporary,
  temporarySymbol,
  workTemporary,
} from "./common/policies.js";
import { entry, symbol } from "./common/table.js";

/** `firstYear` replaces the table's chance of dying in the first year. */
const params = policy.extend({ firstYear: z.number().min(0).max(0.5).default(0.05) });
type Params = z.infer<typeof params>;

/** The level premium at which the expected loss is 0. The loss is linear in it, so two trials find it. */
function breakEven(
  age: number,
  benefit: (k: number) => number,
  mostPremiums: number,
  firstYearSurvival?: number,
): number {
  const loss = (premium: number): number =>
    overLifetimes(
      age,
      (k) => benefit(k) - premium * payments(0, Math.min(k, mostPremiums - 1)),
      firstYearSurvival,
    );
  return loss(0) / (loss(0) - loss(1));
}

const onDeath =
  ({ amount }: Params) =>
  (k: number): number =>
    amount * discounted(k + 1);
const wholeLifePremium = ({ age, amount }: Params): number =>
  (amount * entry("insurance", age)) / entry("annuityDue", age);
const changedInsurance = ({ age, firstYear }: Params): number =>
  (firstYear + (1 - firstYear) * entry("insurance", age + 1)) / GROWTH;
const pension = ({ amount }: Params): number => amount / 10;
const FOR_LIFE = "Spreads the premiums over the whole of life, though they stop earlier.";

/** The equivalence principle, with the symbols of this policy's `benefit` and `annuity`. */
function equivalence(amount: number, benefit: Tex, annuity: Tex): Content {
  return md`By the equivalence principle, the premiums and the benefits have the same actuarial present value. With an annual premium of \(P\), that is \[P\,${annuity} = ${amount}\,${benefit}\]`;
}

/** `benefit` and `annuity` are the values of a benefit of 1 and of a premium of 1. */
function workPremium(w: Working, amount: number, benefit: number, annuity: number): number {
  return w.step(
    md`Solve for \(P\): divide the value of the benefits by that of a premium of 1 a year.`,
    tex`P = \frac{${amount} \times ${benefit}}{${annuity}}`,
    (amount * benefit) / annuity,
  );
}

export default defineGenerator<Params, string>({
  id: "net-premium",
  title: "Net premiums",
  topic: "life-contingencies",
  stories: ["nurse", "shopkeeper", "pilot"],
  params,
  draw(rng, { asks }) {
    const drawn = { ...drawPolicy(rng, 35, 62, 10_000), firstYear: rng.grid(0.04, 0.12, 0.01) };
    // A pension starts at an age at which people retire.
    return asks.includes("pension") ? { ...drawn, age: rng.int(55, 70) - drawn.term } : drawn;
  },
  context: ({ age }, person) =>
    given([
      md`A ${person} aged ${age} buys a policy with level annual premiums, paid at the start of each year while the ${person} is alive.`,
      "Premiums are set by the equivalence principle, with no expenses.",
      ...BASIS,
    ]),
  asks: {
    "whole-life": amountAsk({
      difficulty: "core",
      question: ({ amount }) =>
        md`The policy pays ${amount} at the end of the year of death, and premiums are paid for life. Calculate the annual premium.`,
      hint: () => "The premiums and the benefit must have the same actuarial present value.",
      work({ age, amount }, w) {
        w.say(
          md`The premiums are paid in advance for as long as the insured lives, so they are a whole life annuity-due. ${equivalence(amount, symbol("insurance", age), symbol("annuityDue", age))}`,
        );
        return workPremium(
          w,
          amount,
          readWholeLife(w, "insurance", age),
          readWholeLife(w, "annuityDue", age),
        );
      },
      verify: (draw) => breakEven(draw.age, onDeath(draw), Infinity),
      mistakes: {
        "in-arrears": {
          value: ({ age, amount }) => (amount * entry("insurance", age)) / (entry("annuityDue", age) - 1),
          why: "Values premiums paid at the end of each year, and so leaves out the first.",
        },
        "one-year": {
          value: ({ age, amount }) => (amount * entry("mortality", age)) / GROWTH,
          why: "Prices only the first year's cover.",
        },
      },
    }),

    "limited-payment": amountAsk({
      difficulty: "advanced",
      question: ({ amount, term }) =>
        md`The policy pays ${amount} at the end of the year of death, whenever that is. Premiums are paid for at most ${term} years. Calculate the annual premium.`,
      hint: () => "The benefit is a whole life insurance, and the premiums a temporary annuity-due.",
      work(draw, w) {
        w.say(
          md`The cover runs for life, but the premiums stop after ${draw.term} years. So they are a temporary annuity-due, which is a whole life one less a deferred part. ${equivalence(draw.amount, symbol("insurance", draw.age), temporarySymbol("annuityDue", draw))}`,
        );
        const cover = readWholeLife(w, "insurance", draw.age);
        return workPremium(
          w,
          draw.amount,
          cover,
          workTemporary(w, "annuityDue", draw, readEndowment(w, draw)).within,
        );
      },
      verify: (draw) => breakEven(draw.age, onDeath(draw), draw.term),
      mistakes: {
        "for-life": { value: wholeLifePremium, why: FOR_LIFE },
        "term-cover": {
          value: (draw) => (draw.amount * temporary("insurance", draw)) / temporary("annuityDue", draw),
          why: "Ends the cover when the premiums end. It runs for life.",
        },
      },
    }),

    term: amountAsk({
      difficulty: "advanced",
      question: ({ amount, term }) =>
        md`The policy pays ${amount} at the end of the year of death, if death comes within ${term} years. Premiums are paid for at most ${term} years. Calculate the annual premium.`,
      hint: () => "Both the cover and the premiums are whole life values less a deferred part.",
      work(draw, w) {
        w.say(
          md`Both the cover and the premiums stop after ${draw.term} years, so each is a whole life value less a deferred part. ${equivalence(draw.amount, temporarySymbol("insurance", draw), temporarySymbol("annuityDue", draw))}`,
        );
        const factor = readEndowment(w, draw);
        const cover = workTemporary(w, "insurance", draw, factor).within;
        return workPremium(w, draw.amount, cover, workTemporary(w, "annuityDue", draw, factor).within);
      },
      verify: (draw) => breakEven(draw.age, (k) => (k < draw.term ? onDeath(draw)(k) : 0), draw.term),
      mistakes: {
        "for-life": {
          value: (draw) => (draw.amount * temporary("insurance", draw)) / entry("annuityDue", draw.age),
          why: FOR_LIFE,
        },
        "divides-by-term": {
          value: (draw) => (draw.amount * temporary("insurance", draw)) / draw.term,
          why: "Divides by the number of years, as though later premiums were certain and earned no discount.",
        },
      },
    }),

    pension: amountAsk({
      difficulty: "advanced",
      question: (draw) =>
        md`The policy pays ${pension(draw)} at the start of each year of life from age ${draw.age + draw.term}, and nothing on death. Premiums are paid for at most ${draw.term} years. Calculate the annual premium.`,
      hint: () => "The benefit is a deferred annuity-due, and the premiums a temporary one.",
      work(draw, w) {
        w.say(
          md`The premiums are a temporary annuity-due that ends at age ${draw.age + draw.term}, and the benefits a deferred one that starts then. So they are the two parts of one whole life annuity-due. ${equivalence(pension(draw), deferredSymbol("annuityDue", draw), temporarySymbol("annuityDue", draw))}`,
        );
        const { within, after } = workTemporary(w, "annuityDue", draw, readEndowment(w, draw));
        return workPremium(w, pension(draw), after, within);
      },
      verify: (draw) => breakEven(draw.age, (k) => pension(draw) * payments(draw.term, k), draw.term),
      mistakes: {
        "for-life": {
          value: (draw) => (pension(draw) * deferred("annuityDue", draw)) / entry("annuityDue", draw.age),
          why: FOR_LIFE,
        },
        "not-discounted": {
          value: (draw) =>
            (pension(draw) * entry("annuityDue", draw.age + draw.term)) / temporary("annuityDue", draw),
          why: "Values the benefits when they start and the premiums now. Both must be valued at the same time.",
        },
      },
    }),

    "changed-mortality": amountAsk({
      difficulty: "mastery",
      notWith: "any",
      question: ({ amount, firstYear }, person) =>
        md`The policy pays ${amount} at the end of the year of death, and premiums are paid for life. Because of an operation, the ${person}'s probability of dying in the first year is ${firstYear} in place of the table's. Later years follow the table. Calculate the annual premium.`,
      hint: () =>
        "Value the insurance and the annuity one year on, where the table applies, and step back a year.",
      work({ age, amount, firstYear }, w) {
        w.say(
          md`The new probability of dying, \(q = ${firstYear}\), changes the value of the premiums as well as that of the benefit. Mark both with a star. The table holds from next year on, so read them at the next age, and step back one year. ${equivalence(amount, tex`A^*`, tex`\ddot{a}^*`)}`,
        );
        const [laterCover, laterAnnuity] = [
          readWholeLife(w, "insurance", age + 1),
          readWholeLife(w, "annuityDue", age + 1),
        ];
        const cover = w.step(
          md`In a year's time the insurance pays 1 after a death, and is otherwise worth ${symbol("insurance", age + 1)}. Weight the two cases, and discount for a year.`,
          tex`A^* = \frac{q + (1 - q)\,A_{${age + 1}}}{1 + i} = \frac{${firstYear} + ${1 - firstYear} \times ${laterCover}}{${GROWTH}}`,
          (firstYear + (1 - firstYear) * laterCover) / GROWTH,
        );
        const annuity = w.step(
          "The first premium is certain. The rest start in a year, and only if the insured survives it.",
          tex`\ddot{a}^* = 1 + \frac{(1 - q)\,\ddot{a}_{${age + 1}}}{1 + i} = 1 + \frac{${1 - firstYear} \times ${laterAnnuity}}{${GROWTH}}`,
          1 + ((1 - firstYear) * laterAnnuity) / GROWTH,
        );
        return workPremium(w, amount, cover, annuity);
      },
      verify: (draw) => breakEven(draw.age, onDeath(draw), Infinity, 1 - draw.firstYear),
      mistakes: {
        "benefit-only": {
          value: (draw) => (draw.amount * changedInsurance(draw)) / entry("annuityDue", draw.age),
          why: "Changes the value of the benefit, but not that of the premiums.",
        },
        unchanged: {
          value: wholeLifePremium,
          why: "Uses the table's mortality for the first year as well.",
        },
      },
    }),
  },
});
