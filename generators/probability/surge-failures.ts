import {
  type Content,
  counted,
  defineGenerator,
  given,
  md,
  positiveRoot,
  probability,
  type Rng,
  tex,
  z,
} from "examsmith/authoring";
import { amountAsk, wrong } from "../common/asks.js";
import { divide } from "../common/steps.js";
import { cutting, quantileTable, tailTable } from "./common/normal-table.js";
import { areaAbove, meanBySurges, survivalBySurges } from "./surge-failures/second-methods.js";
import {
  fatalShare,
  type Params,
  STORIES,
  type Story,
  workRate,
  workThreshold,
  zOf,
} from "./surge-failures/thinning.js";

const size = z.number().min(1e-6).max(1e9);

const shareWanted = ({ rate, life = Number.NaN }: Params): number => 1 / (rate * life);

function thresholdFor({ mean, sd }: Params, share: number): number {
  return sd === undefined ? -mean * Math.log(share) : mean + sd * cutting(share);
}

function drawCase(rng: Rng, isNormal: boolean): Params {
  const [rate, sd, mean] = [rng.pick([2, 4, 5, 8, 10]), rng.grid(10, 60, 10), rng.grid(200, 500, 20)];
  const law = isNormal
    ? { mean, sd, threshold: mean + (sd * rng.int(13, 24)) / 10 }
    : { mean, threshold: 50 * Math.round((mean * rng.int(23, 42)) / 500) };
  const params = { rate, ...law, t: 1, life: rng.pick([200, 1000]) / rate };
  return { ...params, t: Math.max(1, Math.round(rng.grid(0.2, 1.3, 0.1) / (rate * fatalShare(params)))) };
}

const tableFor = (params: Params): Content => (params.sd === undefined ? "" : tailTable(zOf(params)));

function needsRisk(params: Params): string | false {
  const share = fatalShare(params);
  return (
    !(share >= 1e-5 && share <= 0.99) &&
    "The chance that one surge is harmful must be from 0.00001 to 0.99. Move the threshold."
  );
}

const lifeFrom = ({ rate }: Params, share: number): number => 1 / (rate * share);
const survivalFrom = ({ rate, t }: Params, share: number): number => Math.exp(-rate * t * share);

export default defineGenerator<Params, Story>({
  id: "surge-failures",
  title: "Failure by random surges",
  topic: "probability",
  stories: STORIES,
  params: z
    .strictObject({
      rate: size,
      mean: size,
      sd: size.optional(),
      threshold: size,
      t: size.default(1),
      life: size.optional(),
    })
    .refine(({ rate, t }) => rate * t <= 1e5, {
      error: 'More than 100,000 surges are expected. Lower "rate" or "t".',
    }),
  draw: (rng, { shared }) => drawCase(rng, shared.chance(0.6)),
  context: ({ rate, mean, sd, threshold }, { item, surge, size: peak, measure, unit }) =>
    given([
      md`A ${item} meets ${surge}s according to a Poisson process, at a rate of ${rate} per ${unit}.`,
      md`Their ${peak}s are ${sd === undefined ? md`exponential with mean ${mean} ${measure}` : md`normal with mean ${mean} ${measure} and standard deviation ${sd} ${measure}`}, independently of one another and of their times.`,
      md`The ${item} fails at the first ${surge} whose ${peak} exceeds its limit, and from no other cause.`,
      md`Its limit is ${threshold} ${measure}.`,
    ]),
  asks: {
    "harmful-rate": amountAsk({
      difficulty: "core",
      refuse: needsRisk,
      question: (params, { surge, unit }) =>
        md`Calculate the expected number of ${surge}s per ${unit} that exceed the limit. ${tableFor(params)}`,
      work: workRate,
      verify: (params) => 1 / meanBySurges(params),
      mistakes: {
        "one-surge": {
          value: fatalShare,
          why: "Gives the chance for one surge, without multiplying by their rate.",
        },
        "wrong-tail": {
          value: (params) => params.rate * (1 - fatalShare(params)),
          why: "Counts those that stay under the limit.",
        },
        "two-sided": wrong(
          "Counts both tails of the normal distribution. Only a large peak is harmful.",
          (params) => (params.sd === undefined ? undefined : 2 * params.rate * fatalShare(params)),
        ),
        "chance-of-one": wrong(
          "Gives the probability of at least one in a period, and not the expected number.",
          (params) => -Math.expm1(-params.rate * fatalShare(params)),
        ),
      },
      hint: () => "What share of them exceed the limit?",
    }),

    mean: amountAsk({
      difficulty: "advanced",
      refuse: needsRisk,
      question: (params, { item, unit }) =>
        md`Calculate the expected lifetime of the ${item}, in ${unit}s. ${tableFor(params)}`,
      work: (params, w, story) =>
        divide(
          w,
          "The lifetime is the wait for the first of them. That is exponential, so its mean is the reciprocal of the rate.",
          tex`E[T]`,
          1,
          workRate(params, w, story),
        ),
      verify: meanBySurges,
      mistakes: {
        "counts-surges": {
          value: (params) => 1 / fatalShare(params),
          why: "Gives the expected number of surges until failure, and not the time.",
        },
        "every-surge": {
          value: ({ rate }) => 1 / rate,
          why: "Lets the first surge end the life, whatever its size.",
        },
        median: {
          value: (params) => Math.LN2 * lifeFrom(params, fatalShare(params)),
          why: "Gives the median lifetime.",
        },
      },
      hint: () => "Keep only those that exceed the limit. What kind of process is left?",
    }),

    reliability: amountAsk({
      difficulty: "advanced",
      refuse: (params) =>
        needsRisk(params) ||
        (survivalFrom(params, fatalShare(params)) < 1e-12 && 'It cannot last that long. Lower "t".'),
      question: (params, { item, unit }) =>
        md`Calculate the probability that the ${item} survives for ${counted(params.t, unit)}. ${tableFor(params)}`,
      answer: probability,
      work(params, w, story) {
        const [harmful, { t }] = [workRate(params, w, story), params];
        return w.step(
          md`The ${story.item} survives if there is no harmful ${story.surge} in that time: a Poisson count of 0.`,
          tex`S(${t}) = e^{-\lambda p t} = e^{-${harmful}${t === 1 ? "" : tex` \times ${t}`}}`,
          Math.exp(-harmful * t),
        );
      },
      verify: survivalBySurges,
      mistakes: {
        "one-a-period": {
          value: (params) => (1 - fatalShare(params)) ** params.t,
          why: "Allows one surge in each unit of time, whatever their rate.",
        },
        linear: {
          value: (params) => Math.max(0, 1 - params.rate * params.t * fatalShare(params)),
          why: "Takes the expected number of harmful surges for the chance of one.",
        },
        fails: {
          value: (params) => 1 - survivalFrom(params, fatalShare(params)),
          why: "Gives the chance that it fails.",
        },
      },
      hint: () => "It survives if a certain Poisson count is zero.",
    }),

    "threshold-needed": amountAsk({
      difficulty: "mastery",
      refuse: (params) =>
        !(shareWanted(params) <= 0.4 && shareWanted(params) >= 1e-5) &&
        'This ask needs a "life" in which 2.5 to 100,000 surges are expected.',
      question: (params, { item, measure, unit }) =>
        md`A redesigned ${item} is to have an expected lifetime of ${counted(params.life ?? 0, unit)}. Calculate the limit that it needs, in ${measure}. ${params.sd === undefined ? "" : quantileTable(shareWanted(params))}`,
      // The present limit tempts a student to scale it in proportion.
      distractions: ["threshold"],
      work: workThreshold,
      verify: (params) =>
        params.mean *
        positiveRoot((x) => params.rate * (params.life ?? 0) * areaAbove(params, x * params.mean) - 1),
      mistakes: {
        "ignores-rate": {
          value: (params) => thresholdFor(params, 1 / (params.life ?? 0)),
          why: "Allows one surge in each unit of time, whatever their rate.",
        },
        "in-proportion": {
          value: (params) => (params.threshold * (params.life ?? 0)) / lifeFrom(params, fatalShare(params)),
          why: "Scales the limit in proportion to the lifetime. The tail falls far faster than that.",
        },
      },
      hint: () => "Work back from the mean life to the share that may exceed the limit.",
    }),
  },
});
