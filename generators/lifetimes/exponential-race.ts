import {
  at,
  counted,
  defineGenerator,
  listed,
  md,
  plus,
  probability,
  product,
  sum,
  tex,
  type Working,
} from "examsmith/authoring";
import { amountAsk, wrong } from "../common/asks.js";
import { ordinal } from "../common/shares.js";
import { add, divide, multiply } from "../common/steps.js";
import { workRates } from "./common/exponential-working.js";
import { needsTime } from "./common/parameter-faults.js";
import { SETTINGS, type Setting } from "./common/settings.js";
import { describeLifetimes } from "./common/system-context.js";
import {
  engineRates,
  failInOrder,
  failsFirst,
  failsLast,
  meanTimeBeyond,
} from "./exponential-race/by-quadrature.js";
import { chanceOfOrder, ordersEndingIn, workOrder } from "./exponential-race/orders.js";
import {
  drawRace,
  firstChance,
  indexOf,
  kindsOf,
  lastChances,
  meansOf,
  orderOf,
  ownRate,
  type Params,
  raceParams,
  ratesOf,
  totalOf,
} from "./exponential-race/scenario.js";

function workRace(w: Working, params: Params): { rates: number[]; total: number } {
  const kinds = kindsOf(params);
  const rates = kinds.map(({ symbol }) => symbol).map(workRates(w, kinds));
  const why = md`The first failure comes after time \(t\) only if every part outlives \(t\). Multiplying the chances \(e^{-\lambda_i t}\) adds the rates, so the time to the first failure is exponential with their sum as its rate.`;
  return { rates, total: add(w, why, tex`\lambda`, rates) };
}

function workShare(w: Working, params: Params, { rates, total }: ReturnType<typeof workRace>): number {
  const why = md`In any short interval, each running part fails with a chance in proportion to its rate. So each is the first to fail with its share of the total, \(\lambda_i/\lambda\).`;
  return divide(w, why, tex`P(\text{first})`, at(rates, indexOf(params)), total);
}

const othersOf = (params: Params): number[] => ratesOf(params).toSpliced(indexOf(params), 1);

const RACE_RULE =
  "Among those still running, each is the next to fail with its share of their total rate. The survivors have no memory, so the race then starts afresh, without the rate of the one that failed.";
const BY_MEANS =
  "Shares out the chance in proportion to the mean lifetimes. It is the failure rates that decide a race.";

export default defineGenerator<Params, Setting>({
  id: "exponential-race",
  title: "Races between exponential lifetimes",
  topic: "lifetimes",
  stories: SETTINGS,
  params: raceParams,
  draw: (rng, { asks, shared }) => drawRace(rng, shared, asks),
  context: (params, setting) =>
    md`A ${setting.system} has ${params.lifetimes.length} ${setting.part}s, which ${params.lifetimes.length === 2 ? "both" : "all"} start at time 0. Each runs until it fails, whatever happens to the ${params.lifetimes.length === 2 ? "other, and neither" : "others, and none"} is repaired. ${describeLifetimes({ kinds: kindsOf(params) }, setting)}`,
  asks: {
    "time-to-first": amountAsk({
      difficulty: "core",
      question: (_, { part, unit }) =>
        md`Calculate the expected time until the first failure of a ${part}, in ${unit}s.`,
      hint: () => md`What is the chance that all of them outlive a time \(t\)?`,
      work(params, w) {
        const why =
          "An exponential mean is the reciprocal of the rate. As a check, it must be below the shortest of the single means.";
        return divide(w, why, tex`E[T]`, 1, workRace(w, params).total);
      },
      verify: (params) => meanTimeBeyond(engineRates(params), 0),
      mistakes: {
        "shortest-mean": wrong(
          "Gives the shortest of the mean lifetimes. Any of the others may fail sooner, so the wait is shorter still.",
          (params) => Math.min(...meansOf(params)),
        ),
        "averages-means": wrong(
          "Divides the average of the means by the number of components. It is the rates that add.",
          (params) => sum(meansOf(params)) / params.lifetimes.length ** 2,
        ),
        "gives-rate": wrong("Gives the rate of the first failure. The mean is its reciprocal.", totalOf),
      },
    }),

    first: amountAsk({
      difficulty: "core",
      answer: probability,
      question: ({ component = 1 }, { part }) =>
        md`Calculate the probability that ${part} ${component} is the first to fail.`,
      hint: () => "In any short interval before the first failure, how do their chances of failing compare?",
      work: (params, w) => workShare(w, params, workRace(w, params)),
      verify: (params) => failsFirst(engineRates(params), (params.component ?? 1) - 1),
      mistakes: {
        "by-means": wrong(BY_MEANS, (params) => 1 / ownRate(params) / sum(meansOf(params))),
        "separate-races": wrong(
          "Multiplies the chances of failing before each of the others. Those events all depend on the same lifetime.",
          (params) => product(othersOf(params).map((rate) => ownRate(params) / (ownRate(params) + rate))),
        ),
        complement: wrong("Gives the chance that another fails first.", (_, chance) => 1 - chance),
      },
    }),

    "first-by": amountAsk({
      difficulty: "advanced",
      answer: probability,
      refuse: needsTime,
      question: ({ component = 1, t = 0 }, { part, unit }) =>
        md`Calculate the probability that ${part} ${component} is the first to fail and that it fails within ${counted(t, unit)} of the start.`,
      hint: () => "Does the time of the first failure tell you anything about which one has failed?",
      work(params, w) {
        const [race, { t = 0 }] = [workRace(w, params), params];
        const inTime = w.step(
          md`That gives the chance that the first failure, of whichever part, comes by time ${t}.`,
          tex`P(\text{in time}) = 1 - e^{-${race.total} \times ${t}}`,
          -Math.expm1(-race.total * t),
        );
        const why =
          "Those shares are the same at every moment, so which one fails first is independent of when it does. The two chances multiply.";
        return multiply(w, why, tex`P(\text{both})`, [workShare(w, params, race), inTime]);
      },
      verify: (params) => failsFirst(engineRates(params), (params.component ?? 1) - 1, 0, params.t),
      mistakes: {
        "own-rate": wrong(
          "Times the failure by the component's own rate. Given that it fails first, it fails at the total rate.",
          (params) => -firstChance(params) * Math.expm1(-ownRate(params) * (params.t ?? 0)),
        ),
        "ignores-race": wrong(
          "Gives the chance that the component fails in time, whether or not another fails before it.",
          (params) => -Math.expm1(-ownRate(params) * (params.t ?? 0)),
        ),
        "ignores-time": wrong("Gives the chance of failing first at any time.", firstChance),
      },
    }),

    order: amountAsk({
      difficulty: "advanced",
      answer: probability,
      refuse: ({ order }) => !order && 'This ask needs an order of failures. Add "order", such as [2, 1].',
      question: ({ order = [] }, { part }) =>
        md`Calculate the probability that ${listed(order.map((number, i) => md`${part} ${number} fails ${ordinal(i + 1)}`))}.`,
      hint: () => "Take the failures one at a time. After each, who is still in the race?",
      work(params, w) {
        const isWhole = orderOf(params).length === params.lifetimes.length;
        const why = md`${RACE_RULE} Multiply one share for each failure${isWhole ? " but the last, which has no rival" : ""}.`;
        return workOrder(w, why, workRace(w, params), orderOf(params));
      },
      verify: (params) =>
        failInOrder(
          engineRates(params),
          (params.order ?? []).map((number) => number - 1),
        ),
      mistakes: {
        "keeps-total": wrong(
          "Keeps a failed component's rate in the total. It has left the race.",
          (params) =>
            product(
              orderOf(params)
                .slice(0, params.lifetimes.length - 1)
                .map((i) => at(ratesOf(params), i) / totalOf(params)),
            ),
        ),
        "by-means": wrong(BY_MEANS, (params) => chanceOfOrder(meansOf(params), orderOf(params))),
        "first-only": wrong(
          "Settles only which fails first, and leaves the rest of the order free.",
          (params) => chanceOfOrder(ratesOf(params), orderOf(params).slice(0, 1)),
        ),
      },
    }),

    last: amountAsk({
      difficulty: "mastery",
      answer: probability,
      refuse: ({ lifetimes }) =>
        lifetimes.length > 4 && "There are too many orders to add by hand. Use at most 4 lifetimes.",
      question: ({ component = 1 }, { part }) =>
        md`Calculate the probability that ${part} ${component} is the last to fail.`,
      hint: () => "List the orders of failure that leave it until last.",
      work(params, w, { part }) {
        const race = workRace(w, params);
        const why = md`${RACE_RULE} Multiply those shares along each order that ends with ${part} ${indexOf(params) + 1}.`;
        const chances = ordersEndingIn(race.rates, indexOf(params)).map((order, i) =>
          workOrder(w, i === 0 ? why : "", race, order),
        );
        return add(w, "The orders exclude one another, so their chances add.", tex`P(\text{last})`, chances);
      },
      verify: (params) => failsLast(engineRates(params), (params.component ?? 1) - 1),
      mistakes: {
        "separate-races": wrong(
          "Multiplies the chances of outliving each of the others. Those events all depend on the same lifetime.",
          (params) => product(othersOf(params).map((rate) => rate / (rate + ownRate(params)))),
        ),
        "not-first": wrong(
          "Gives the chance of not failing first, which also covers failing in the middle.",
          (params) => 1 - firstChance(params),
        ),
        "one-order": wrong("Counts only one of the orders in which the others can fail.", (params) =>
          at(lastChances(params), 0),
        ),
      },
    }),

    "time-to-second": amountAsk({
      difficulty: "mastery",
      question: (_, { part, unit }) =>
        md`Calculate the expected time from the start until the second failure of a ${part}, in ${unit}s.`,
      hint: () => "Add the two waits. The rate of the second depends on which component failed first.",
      work(params, w, { part }) {
        const { rates, total } = workRace(w, params);
        const first = divide(
          w,
          md`So the first wait, \(W_1\), has the reciprocal of that rate as its mean.`,
          tex`E[W_1]`,
          1,
          total,
        );

        const second = w.step(
          md`The next wait, \(W_2\), depends on which ${part} has gone. It is ${part} \(i\) with chance \(\lambda_i/\lambda\). The survivors have no memory, so the wait then has mean \(1/(\lambda - \lambda_i)\). Average over the cases.`,
          tex`E[W_2] = ${plus(rates.map((rate) => tex`\frac{${rate}/${total}}{${total} - ${rate}}`))}`,
          sum(rates.map((rate) => rate / total / (total - rate))),
        );
        return add(w, "The second failure comes after both waits.", tex`E[T]`, [first, second]);
      },
      verify: (params) => meanTimeBeyond(engineRates(params), 1),
      mistakes: {
        "doubles-first": wrong(
          "Doubles the first wait. The failed component is not replaced, so the second wait is longer.",
          (params) => 2 / totalOf(params),
        ),
        "gap-only": wrong(
          "Gives only the wait between the first failure and the second.",
          (params, time) => time - 1 / totalOf(params),
        ),
        "second-mean": wrong(
          "Gives the second shortest of the means, as if the components failed in the order of their means.",
          (params) =>
            at(
              meansOf(params).toSorted((a, b) => a - b),
              1,
            ),
        ),
      },
    }),
  },
});
