import {
  at,
  type Content,
  counted,
  defineGenerator,
  equals,
  listed,
  md,
  paragraphs,
  positive,
  probability,
  product,
  rounded,
  sum,
  tex,
} from "examsmith/authoring";
import { ratesFromMeans } from "./common/exponential-working.js";
import { widthFor } from "./common/fair-draws.js";
import { needsTime } from "./common/parameter-faults.js";
import { SETTINGS, type Setting } from "./common/settings.js";
import { describeLifetimes } from "./common/system-context.js";
import { decimalSum, signedSum, working } from "./common/working.js";
import { failInOrder, failsFirst, failsLast, meanTimeBeyond } from "./exponential-race/by-quadrature.js";
import { chanceOfOrder, orderShown, ordersEndingIn } from "./exponential-race/orders.js";
import {
  afterFirst,
  anyFailure,
  drawRace,
  firstChance,
  indexOf,
  lastChances,
  meansOf,
  orderOf,
  ownRate,
  type Params,
  raceParams,
  ratesOf,
  secondWait,
  totalOf,
} from "./exponential-race/scenario.js";

const FOUR_DECIMALS = 0.002;
const PLACES = ["first", "second", "third", "fourth"];

function explainTotal(params: Params): Content {
  return md`
    ${ratesFromMeans(params.lifetimes)}The time to the first failure is exponential, and its rate is the sum of the rates:
    ${working(tex`\lambda`, tex`= ${decimalSum(ratesOf(params))}`, equals(totalOf(params)))}`;
}

const RACE_RULE =
  "Among those still running, each is the next to fail with its share of their total rate. The survivors have no memory, so the race then starts afresh.";
const BY_MEANS =
  "Shares out the chance in proportion to the mean lifetimes. It is the failure rates that decide a race.";

export default defineGenerator<Params, Setting>({
  id: "exponential-race",
  title: "Races between exponential lifetimes",
  topic: "lifetimes",
  stories: SETTINGS,
  params: raceParams,
  draw: (rng, { asks, shared }) => drawRace(rng, shared, asks),
  context({ lifetimes }, setting) {
    const kinds = lifetimes.map((lifetime, i) => ({ symbol: `${i + 1}`, names: [`${i + 1}`], lifetime }));
    return md`A ${setting.system} has ${lifetimes.length} ${setting.part}s, which all start at time 0. Each runs until it fails, whatever happens to the others, and none is repaired. ${describeLifetimes({ kinds }, setting)}`;
  },
  asks: {
    "time-to-first": {
      difficulty: "core",
      question: (_, { part, unit }) =>
        md`Calculate the expected time until the first failure of a ${part}, in ${unit}s.`,
      answer: positive,
      leastWidth: (params, answer) => widthFor(params.lifetimes.length * answer ** 2, answer),
      solve: (params) => 1 / totalOf(params),
      verify: (params) => meanTimeBeyond(ratesOf(params), 0),
      mistakes: {
        "shortest-mean": {
          value: (params) => Math.min(...meansOf(params)),
          why: "Gives the shortest of the mean lifetimes. Any of the others may fail sooner, so the wait is shorter still.",
        },
        "averages-means": {
          value: (params) => sum(meansOf(params)) / params.lifetimes.length ** 2,
          why: "Divides the average of the means by the number of components. It is the rates that add.",
        },
        "gives-rate": {
          value: totalOf,
          why: "Gives the rate of the first failure. The mean is its reciprocal.",
        },
      },
      hint: () => md`What is the chance that all of them outlive a time \(t\)?`,
      solution: (params, answer) => md`
        ${explainTotal(params)}
        Its mean is \(1/\lambda ${equals(answer)}\).`,
    },

    first: {
      difficulty: "core",
      question: ({ component = 1 }, { part }) =>
        md`Calculate the probability that ${part} ${component} is the first to fail.`,
      answer: probability,
      leastWidth: FOUR_DECIMALS,
      solve: firstChance,
      verify: (params) => failsFirst(ratesOf(params), indexOf(params)),
      mistakes: {
        "by-means": { value: (params) => 1 / ownRate(params) / sum(meansOf(params)), why: BY_MEANS },
        "separate-races": {
          value(params) {
            const others = ratesOf(params).toSpliced(indexOf(params), 1);
            const own = ownRate(params);
            return others.length > 1 ? product(others.map((rate) => own / (own + rate))) : undefined;
          },
          why: "Multiplies the chances of failing before each of the others. Those events all depend on the same lifetime.",
        },
        complement: {
          value: (params) => 1 - firstChance(params),
          why: "Gives the chance that another fails first.",
        },
      },
      hint: () => "In any short interval before the first failure, how do their chances of failing compare?",
      solution: (params, answer, { part }) => md`
        ${explainTotal(params)}
        That failure is of ${part} ${indexOf(params) + 1} with its share of the total rate:
        \[\frac{${rounded(ownRate(params))}}{${rounded(totalOf(params))}} ${equals(answer)}.\]`,
    },

    "first-by": {
      difficulty: "advanced",
      refuse: needsTime,
      question: ({ component = 1, t = 0 }, { part, unit }) =>
        md`Calculate the probability that ${part} ${component} is the first to fail and that it fails within ${counted(t, unit)} of the start.`,
      answer: probability,
      leastWidth: FOUR_DECIMALS,
      solve: (params) => firstChance(params) * anyFailure(params),
      verify: (params) => failsFirst(ratesOf(params), indexOf(params), 0, params.t),
      mistakes: {
        "own-rate": {
          value: (params) => -firstChance(params) * Math.expm1(-ownRate(params) * (params.t ?? 0)),
          why: "Times the failure by the component's own rate. Given that it fails first, it fails at the total rate.",
        },
        "ignores-race": {
          value: (params) => -Math.expm1(-ownRate(params) * (params.t ?? 0)),
          why: "Gives the chance that the component fails in time, whether or not another fails before it.",
        },
        "ignores-time": { value: firstChance, why: "Gives the chance of failing first at any time." },
      },
      hint: () => "Does the time of the first failure tell you anything about which one has failed?",
      solution: (params, answer, { part }) => md`
        ${explainTotal(params)}
        So some ${part} fails in time with probability
        \[1 - e^{-${rounded(totalOf(params))} \times ${params.t ?? 0}} ${equals(anyFailure(params))}.\]
        Which ${part} fails first is independent of when it does, so multiply by its share of the total rate:
        \[\frac{${rounded(ownRate(params))}}{${rounded(totalOf(params))}} \times ${rounded(anyFailure(params))} ${equals(answer)}.\]`,
    },

    order: {
      difficulty: "advanced",
      refuse: ({ order }) => !order && 'This ask needs an order of failures. Add "order", such as [2, 1].',
      question: ({ order = [] }, { part }) =>
        md`Calculate the probability that ${listed(order.map((number, i) => md`${part} ${number} fails ${at(PLACES, i)}`))}.`,
      answer: probability,
      leastWidth: FOUR_DECIMALS,
      solve: (params) => chanceOfOrder(ratesOf(params), orderOf(params)),
      verify: (params) => failInOrder(ratesOf(params), orderOf(params)),
      mistakes: {
        "keeps-total": {
          value: (params) =>
            product(
              orderOf(params)
                .slice(0, params.lifetimes.length - 1)
                .map((i) => at(ratesOf(params), i) / totalOf(params)),
            ),
          why: "Keeps a failed component's rate in the total. It has left the race.",
        },
        "by-means": { value: (params) => chanceOfOrder(meansOf(params), orderOf(params)), why: BY_MEANS },
        "first-only": {
          value: (params) => chanceOfOrder(ratesOf(params), orderOf(params).slice(0, 1)),
          why: "Settles only which fails first, and leaves the rest of the order free.",
        },
      },
      hint: () => "Take the failures one at a time. After each, who is still in the race?",
      solution: (params, answer) => md`
        ${ratesFromMeans(params.lifetimes)}${RACE_RULE} The total rate starts at ${rounded(totalOf(params))}, and loses the rate of each that fails:
        \[${orderShown(ratesOf(params), orderOf(params))} ${equals(answer)}.\]`,
    },

    last: {
      difficulty: "mastery",
      refuse: ({ lifetimes }) =>
        lifetimes.length > 4 && "There are too many orders to add by hand. Use at most 4 lifetimes.",
      question: ({ component = 1 }, { part }) =>
        md`Calculate the probability that ${part} ${component} is the last to fail.`,
      answer: probability,
      leastWidth: FOUR_DECIMALS,
      solve: (params) => sum(lastChances(params)),
      verify: (params) => failsLast(ratesOf(params), indexOf(params)),
      mistakes: {
        "separate-races": {
          value: (params) =>
            product(
              ratesOf(params)
                .toSpliced(indexOf(params), 1)
                .map((rate) => rate / (rate + ownRate(params))),
            ),
          why: "Multiplies the chances of outliving each of the others. Those events all depend on the same lifetime.",
        },
        "not-first": {
          value: (params) => 1 - firstChance(params),
          why: "Gives the chance of not failing first, which also covers failing in the middle.",
        },
        "one-order": {
          value: (params) => at(lastChances(params), 0),
          why: "Counts only one of the orders in which the others can fail.",
        },
      },
      hint: () => "List the orders of failure that leave it until last.",
      solution(params, answer, { part }) {
        const rates = ratesOf(params);
        const lines = ordersEndingIn(rates, indexOf(params)).map(
          (order) =>
            md`Order ${order.map((i) => i + 1).join(", ")}: \(\displaystyle ${orderShown(rates, order)} ${equals(chanceOfOrder(rates, order))}\).`,
        );
        return paragraphs([
          md`${ratesFromMeans(params.lifetimes)}${RACE_RULE} Take each order that ends with ${part} ${indexOf(params) + 1}.`,
          ...lines,
          md`Add them: \(P ${equals(answer)}\).`,
        ]);
      },
    },

    "time-to-second": {
      difficulty: "mastery",
      question: (_, { part, unit }) =>
        md`Calculate the expected time from the start until the second failure of a ${part}, in ${unit}s.`,
      answer: positive,
      leastWidth: (params, answer) =>
        widthFor(sum(afterFirst(params).map(({ left }) => 1 + 1 / left)), answer),
      solve: (params) => 1 / totalOf(params) + secondWait(params),
      verify: (params) => meanTimeBeyond(ratesOf(params), 1),
      mistakes: {
        "doubles-first": {
          value: (params) => 2 / totalOf(params),
          why: "Doubles the first wait. The failed component is not replaced, so the second wait is longer.",
        },
        "gap-only": {
          value: secondWait,
          why: "Gives only the wait between the first failure and the second.",
        },
        "second-mean": {
          value: (params) =>
            at(
              meansOf(params).toSorted((a, b) => a - b),
              1,
            ),
          why: "Gives the second shortest of the means, as if the components failed in the order of their means.",
        },
      },
      hint: () => "Add the two waits. The rate of the second depends on which component failed first.",
      solution(params, answer) {
        const total = rounded(totalOf(params));
        const waits = afterFirst(params).map(({ chance, left }) => ({
          coefficient: chance,
          show: (size: number) => tex`\frac{${rounded(size)}}{${rounded(left)}}`,
        }));
        return md`
          ${explainTotal(params)}
          So the first wait has mean \(1/${total} ${equals(1 / totalOf(params))}\). The first failure has rate \(\lambda_i\) with probability \(\lambda_i/\lambda\). The survivors have no memory, so the second wait then has mean \(1/(\lambda - \lambda_i)\). Average over the cases:
          ${working(tex`W`, tex`\approx ${signedSum(waits, 2)}`, equals(secondWait(params)))}
          The two waits add up to
          \[${rounded(1 / totalOf(params))} + ${rounded(secondWait(params))} ${equals(answer)}.\]`;
      },
    },
  },
});
