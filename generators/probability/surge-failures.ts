import {
  type Content,
  counted,
  defineGenerator,
  equals,
  integrate,
  md,
  positive,
  positiveRoot,
  probability,
  type Rng,
  rounded,
  tex,
  z,
} from "examsmith/authoring";
import {
  cutting,
  explainTail,
  normalDensity,
  quantileReading,
  quantileTable,
  tableNote,
  tailReading,
  tailTable,
  upperTail,
} from "./common/normal-table.js";

interface Params {
  /** Surges per unit of time. */
  readonly rate: number;
  /** Of a surge's size: normal with `sd`, and exponential without. */
  readonly mean: number;
  readonly sd?: number | undefined;
  readonly threshold: number;
  readonly t: number;
  /** For `threshold-needed`: the mean life wanted. */
  readonly life?: number | undefined;
}

const size = z.number().min(1e-6).max(1e9);

const zOf = ({ threshold, mean, sd = 1 }: Params): number => (threshold - mean) / sd;
const fatalShare = (given: Params): number =>
  given.sd === undefined ? Math.exp(-given.threshold / given.mean) : upperTail(zOf(given));
const shareWanted = ({ rate, life = Number.NaN }: Params): number => 1 / (rate * life);

function thresholdFor({ mean, sd }: Params, share: number): number {
  return sd === undefined ? -mean * Math.log(share) : mean + sd * cutting(share);
}

/** For the verifiers, which integrate the density and sum over the number of surges. They never thin the process. */
function areaAbove({ mean, sd }: Params, threshold: number): number {
  if (sd === undefined)
    return integrate((x) => Math.exp(-x / mean) / mean, [threshold, threshold + 60 * mean]);
  const from = Math.max(threshold, mean - 12 * sd);
  return integrate((x) => normalDensity(x, mean, sd), [from, Math.max(from, mean) + 12 * sd]);
}

function meanBySurges(given: Params): number {
  const fatal = areaAbove(given, given.threshold);
  let total = 0;
  for (let surge = 1, reaches = 1; reaches > 1e-13; surge++, reaches *= 1 - fatal)
    total += (reaches * fatal * surge) / given.rate;
  return total;
}

function survivalBySurges(given: Params): number {
  const [expected, harmless] = [given.rate * given.t, 1 - areaAbove(given, given.threshold)];
  let [total, logTerm] = [0, -expected];
  for (let surges = 1; surges < 2 * expected + 60; surges++) {
    total += Math.exp(logTerm);
    logTerm += Math.log((expected * harmless) / surges);
  }
  return total;
}

function drawCase(rng: Rng, isNormal: boolean): Params {
  const [rate, sd, mean] = [rng.pick([2, 4, 5, 8, 10]), rng.grid(10, 60, 10), rng.grid(200, 500, 20)];
  const law = isNormal
    ? { mean, sd, threshold: mean + (sd * rng.int(13, 24)) / 10 }
    : { mean, threshold: 50 * Math.round((mean * rng.int(23, 42)) / 500) };
  const given = { rate, ...law, t: 1, life: rng.pick([200, 1000]) / rate };
  return { ...given, t: Math.max(1, Math.round(rng.grid(0.2, 1.3, 0.1) / (rate * fatalShare(given)))) };
}

const tableFor = (given: Params): Content => (given.sd === undefined ? "" : tailTable(zOf(given)));

/** Ten times the most that the answer moves with a share read from the table, or kept to four decimals. */
function reading(given: Params, answerFrom: (share: number) => number): number {
  const share = fatalShare(given);
  const rounding = 10 * Math.abs(answerFrom(share + Math.min(5e-5, share / 200)) - answerFrom(share));
  return Math.max(rounding, given.sd === undefined ? 0 : tailReading(zOf(given), answerFrom));
}

function explainShare(given: Params, surge: string): Content {
  const { threshold, mean, sd } = given;
  if (sd === undefined)
    return md`One ${surge} exceeds ${threshold} with probability \(p = e^{-${threshold}/${mean}} ${equals(fatalShare(given))}\).`;
  return md`The limit is \((${threshold} - ${mean})/${sd} ${equals(zOf(given))}\) standard deviations above the mean. So one ${surge} exceeds it with probability \(p\), which is ${explainTail(zOf(given))}.`;
}

function explainRate(given: Params, { surge, unit }: { surge: string; unit: string }): Content {
  return md`${explainShare(given, surge)} The harmful ${surge}s form a Poisson process of their own, with rate \(${given.rate} p ${equals(given.rate * fatalShare(given))}\) per ${unit}. The lifetime is the wait for the first of them, and so is exponential.`;
}

function needsRisk(given: Params): string | false {
  const share = fatalShare(given);
  return (
    !(share >= 1e-5 && share <= 0.99) &&
    "The chance that one surge is harmful must be from 0.00001 to 0.99. Move the threshold."
  );
}

const lifeFrom = ({ rate }: Params, share: number): number => 1 / (rate * share);
const survivalFrom = ({ rate, t }: Params, share: number): number => Math.exp(-rate * t * share);

export default defineGenerator({
  id: "surge-failures",
  title: "Failure by random surges",
  topic: "probability",
  stories: [
    { item: "power converter", surge: "voltage surge", size: "peak", measure: "V", unit: "year" },
    { item: "pipe joint", surge: "pressure surge", size: "peak", measure: "kPa", unit: "month" },
    { item: "mooring line", surge: "storm", size: "peak load", measure: "kN", unit: "year" },
    { item: "fuse", surge: "current spike", size: "peak", measure: "A", unit: "month" },
  ],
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
    md`A ${item} meets ${surge}s according to a Poisson process, at a rate of ${rate} per ${unit}. Their ${peak}s are independent of one another and of their times, and are ${sd === undefined ? md`exponentially distributed with mean ${mean} ${measure}` : md`normal with mean ${mean} ${measure} and standard deviation ${sd} ${measure}`}. The ${item} fails at the first ${surge} whose ${peak} exceeds its limit of ${threshold} ${measure}. Nothing else harms it.`,
  asks: {
    "harmful-rate": {
      difficulty: "core",
      refuse: needsRisk,
      question: (given, { surge, unit }) =>
        md`Calculate the expected number of ${surge}s per ${unit} that exceed the limit. ${tableFor(given)}`,
      answer: positive,
      leastWidth: (given) => reading(given, (share) => given.rate * share),
      solve: (given) => given.rate * fatalShare(given),
      verify: (given) => 1 / meanBySurges(given),
      mistakes: {
        "one-surge": {
          value: fatalShare,
          why: "Gives the chance for one surge, without multiplying by their rate.",
        },
        "wrong-tail": {
          value: (given) => given.rate * (1 - fatalShare(given)),
          why: "Counts those that stay under the limit.",
        },
      },
      hint: () => "What share of them exceed the limit?",
      solution: (given, answer, { surge, unit }) =>
        md`${explainShare(given, surge)} The expected number per ${unit} is \(${given.rate} p ${equals(answer)}\).`,
    },

    mean: {
      difficulty: "advanced",
      refuse: needsRisk,
      question: (given, { item, unit }) =>
        md`Calculate the expected lifetime of the ${item}, in ${unit}s. ${tableFor(given)}`,
      answer: positive,
      leastWidth: (given) => reading(given, (share) => lifeFrom(given, share)),
      solve: (given) => lifeFrom(given, fatalShare(given)),
      verify: meanBySurges,
      mistakes: {
        "counts-surges": {
          value: (given) => 1 / fatalShare(given),
          why: "Gives the expected number of surges until failure, and not the time.",
        },
        "every-surge": {
          value: ({ rate }) => 1 / rate,
          why: "Lets the first surge end the life, whatever its size.",
        },
        median: {
          value: (given) => Math.LN2 * lifeFrom(given, fatalShare(given)),
          why: "Gives the median lifetime.",
        },
      },
      hint: () => "Keep only those that exceed the limit. What kind of process is left?",
      solution: (given, answer, story) =>
        md`${explainRate(given, story)} Its mean is \(1/${rounded(given.rate * fatalShare(given))} ${equals(answer)}\).`,
    },

    reliability: {
      difficulty: "advanced",
      refuse: (given) =>
        needsRisk(given) ||
        (survivalFrom(given, fatalShare(given)) < 1e-12 && 'It cannot last that long. Lower "t".'),
      question: (given, { item, unit }) =>
        md`Calculate the probability that the ${item} survives for ${counted(given.t, unit)}. ${tableFor(given)}`,
      answer: probability,
      leastWidth: (given) => reading(given, (share) => survivalFrom(given, share)),
      solve: (given) => survivalFrom(given, fatalShare(given)),
      verify: survivalBySurges,
      mistakes: {
        "one-a-period": {
          value: (given) => (1 - fatalShare(given)) ** given.t,
          why: "Allows one surge in each unit of time, whatever their rate.",
        },
        linear: {
          value: (given) => Math.max(0, 1 - given.rate * given.t * fatalShare(given)),
          why: "Takes the expected number of harmful surges for the chance of one.",
        },
        fails: {
          value: (given) => 1 - survivalFrom(given, fatalShare(given)),
          why: "Gives the chance that it fails.",
        },
      },
      hint: () => "It survives if a certain Poisson count is zero.",
      solution: (given, answer, story) => md`
        ${explainRate(given, story)} So
        \[R(${given.t}) = e^{-${rounded(given.rate * fatalShare(given))} \times ${given.t}} ${equals(answer)}.\]`,
    },

    "threshold-needed": {
      difficulty: "mastery",
      refuse: (given) =>
        !(shareWanted(given) <= 0.4 && shareWanted(given) >= 1e-5) &&
        'This ask needs a "life" in which 2.5 to 100,000 surges are expected.',
      question: (given, { item, measure, unit }) =>
        md`A new ${item} is to have an expected lifetime of ${counted(given.life ?? 0, unit)}. Calculate the limit that it needs, in ${measure}. ${given.sd === undefined ? "" : quantileTable(shareWanted(given))}`,
      answer: positive,
      leastWidth: (given, answer) =>
        given.sd === undefined
          ? answer / 1000
          : quantileReading(shareWanted(given), (score) => score * (given.sd ?? 0)),
      solve: (given) => thresholdFor(given, shareWanted(given)),
      verify: (given) =>
        given.mean *
        positiveRoot((x) => given.rate * (given.life ?? 0) * areaAbove(given, x * given.mean) - 1),
      mistakes: {
        "ignores-rate": {
          value: (given) => thresholdFor(given, 1 / (given.life ?? 0)),
          why: "Allows one surge in each unit of time, whatever their rate.",
        },
        "in-proportion": {
          value: (given) => (given.threshold * (given.life ?? 0)) / lifeFrom(given, fatalShare(given)),
          why: "Scales the limit in proportion to the lifetime. The tail falls far faster than that.",
        },
      },
      hint: () => "Work back from the mean life to the share that may exceed the limit.",
      solution(given, answer, { surge }) {
        const { rate, life = 0, mean, sd } = given;
        const share = shareWanted(given);
        return md`
          If a share \(p\) of the ${surge}s exceed the limit, the lifetime is exponential with mean \(1/(${rate} p)\). So \(p = 1/(${rate} \times ${life}) ${equals(share)}\). The size with that upper tail is
          \[${sd === undefined ? tex`-${mean} \ln ${rounded(share)}` : tex`${mean} + ${rounded(cutting(share))} \times ${sd}`} ${equals(answer)}.\]
          ${sd === undefined ? "" : tableNote(share)}`;
      },
    },
  },
});
