import { at, type Rng, sum } from "examsmith/authoring";
import { keepsCount } from "../../common/asks.js";
import { drawUntil } from "../../common/draws.js";
import { mixes, type Params, type PartType, takenInTurn, unitsNeeded, votersNeeded } from "./sizing.js";

/** Moving the target by this much must not change a count, or rounding could. */
const ROUNDING = 2e-4;
const MOST_MIXES = 7;
const TARGETS = [0.95, 0.96, 0.97, 0.975, 0.98, 0.985, 0.99, 0.995, 0.998];

function isFair(params: Params, asks: readonly string[]): boolean {
  const { parts, k = 1 } = params;
  const [first, last] = [at(parts, 0), at(parts, parts.length - 1)];
  const counts = (target: number): string =>
    JSON.stringify([
      unitsNeeded(last, target),
      asks.includes("fewest") && takenInTurn(parts, target),
      asks.includes("least-cost") && mixes({ ...params, target }),
      asks.includes("voting") && votersNeeded(first, k, target),
    ]);
  if (counts(params.target - ROUNDING) !== counts(params.target + ROUNDING)) return false;
  if (asks.includes("fewest") && !((takenInTurn(parts, params.target)?.[1] ?? 0) >= 2)) return false;
  if (!asks.includes("least-cost")) return true;
  // One cheapest design, and one that uses both types, or there is nothing to weigh up.
  const all = mixes(params).sort((a, b) => a.cost - b.cost);
  const [best, next] = all;
  return !!best && !!next && best.cost < next.cost && !best.counts.includes(0) && all.length <= MOST_MIXES;
}

export function drawSizing(rng: Rng, asks: readonly string[], k: number): Params {
  if (asks.every((ask) => ask === "unit-reliability"))
    return { parts: [], target: rng.pick(TARGETS), n: rng.int(2, 6) };
  const [hasStock, hasCost] = [asks.includes("fewest"), asks.includes("least-cost")];
  const drawTypes = (): PartType[] => {
    const [good, poor] = [rng.grid(0.55, 0.8, 0.01), rng.grid(0.25, 0.5, 0.01)];
    if (!hasStock && !hasCost)
      return [
        { reliability: asks.includes("voting") ? rng.grid(0.4, 0.72, 0.01) : rng.grid(0.22, 0.62, 0.01) },
      ];
    const cheap = rng.int(6, 25);
    // A price near to what the better type is worth in poorer ones.
    const dear = Math.round(((cheap * Math.log(1 - good)) / Math.log(1 - poor)) * rng.grid(0.8, 1.1, 0.05));
    return [
      { reliability: good, ...(hasStock && { stock: rng.int(2, 4) }), ...(hasCost && { cost: dear }) },
      { reliability: poor, ...(hasStock && { stock: rng.grid(15, 30, 5) }), ...(hasCost && { cost: cheap }) },
    ];
  };
  return drawUntil(
    (): Params => ({
      parts: drawTypes(),
      target: rng.pick(TARGETS),
      ...(asks.includes("voting") && { k }),
      ...(asks.includes("unit-reliability") && { n: rng.int(2, 6) }),
    }),
    (params) => isFair(params, asks) && keepsCount(rng, sum(takenInTurn(params.parts, params.target) ?? [])),
  );
}
