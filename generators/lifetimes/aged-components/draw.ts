import { type LifetimeNotation, type Rng, range } from "examsmith/authoring";
import { drawUntil } from "../../common/draws.js";
import { type Design, withLaws } from "../common/draw-systems.js";
import { type Params, partSurvival, systemSurvival } from "./further-life.js";

const IN_SERIES: readonly Design[] = [
  { system: { series: [1, 2] }, kinds: "ab" },
  { system: { series: [1, 2, 3] }, kinds: "abb" },
];

const WITH_SPARES: readonly Design[] = [
  { system: { parallel: [1, 2] }, kinds: "aa" },
  { system: { parallel: [1, 2] }, kinds: "ab" },
  { system: { series: [1, { parallel: [2, 3] }] }, kinds: "abb" },
  { system: { parallel: [1, { series: [2, 3] }] }, kinds: "aab" },
  { system: { k: 2, of: [1, 2, 3] }, kinds: "aaa" },
];

const AGEING_LAWS = ["uniform", "weibull", "pareto"] as const;

function drawLaw(rng: Rng, law: (typeof AGEING_LAWS)[number] | "exponential"): LifetimeNotation {
  switch (law) {
    case "exponential":
      return { exponential: { rate: rng.grid(0.02, 0.12, 0.01) } };
    case "uniform":
      return { uniform: { max: rng.int(18, 40) } };
    case "weibull":
      return { weibull: { shape: rng.int(2, 3), scale: rng.pick([10, 12, 15, 20]) } };
    case "pareto":
      return { pareto: { shape: rng.int(2, 3), scale: rng.int(5, 20) } };
  }
}

export function drawAged(rng: Rng, shared: Rng, asks: readonly string[]): Params {
  const design = shared.pick(asks.includes("all-working") ? WITH_SPARES : [...IN_SERIES, ...WITH_SPARES]);
  // The first component always ages, as one ask is about it alone.
  const [first, second] = [shared.pick(AGEING_LAWS), shared.pick([...AGEING_LAWS, "exponential"])];
  const draw = (): Params => {
    const ages = rng.shuffle(range(3, 14)).slice(0, design.kinds.length);
    const t = rng.int(2, 10);
    return {
      ...withLaws(design, (i) => drawLaw(rng, i === 0 ? first : second)),
      ages: Object.fromEntries(ages.map((age, i) => [i + 1, age])),
      t,
      ...(asks.includes("window") ? { until: t + rng.int(2, 8) } : {}),
    };
  };
  return drawUntil(draw, (params) => {
    const { t, until = t } = params;
    const survival = systemSurvival(params);
    return (
      survival > 0.2 &&
      survival < 0.9 &&
      Object.keys(params.ages).every((name) => partSurvival(params, name, until) > 0.08) &&
      (until === t || survival - systemSurvival(params, until) > 0.1)
    );
  });
}
