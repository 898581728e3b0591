import { at, type LifetimeNotation, type Rng, range } from "examsmith/authoring";
import type { HazardPiece } from "../common/hazard-pieces.js";

export interface Form {
  readonly lifetime?: LifetimeNotation | undefined;
  readonly pieces?: readonly HazardPiece[] | undefined;
}

type Kind = "steps" | "bathtub" | "wear-out" | "weibull" | "pareto" | "uniform";

/** The forms whose working is elementary, and worth doing, for all of the asks. */
export function kindsFor(asks: readonly string[]): Kind[] {
  if (asks.includes("mean-residual")) return ["steps", "steps", "pareto"];
  if (asks.includes("mean")) return ["steps", "steps", "weibull", "pareto"];
  const kinds: Kind[] = ["steps", "bathtub", "wear-out", "weibull", "pareto"];
  // The median of a uniform lifetime can be guessed from its formula.
  return asks.includes("median") ? kinds : [...kinds, "uniform"];
}

export function drawForm(rng: Rng, kind: Kind): Form {
  const first = rng.int(2, 4);
  const second = first + rng.int(2, 5);
  switch (kind) {
    case "steps": {
      const rates = rng.shuffle(range(1, 7).map((i) => (4 * i) / 100));
      return { pieces: [0, first, second].map((from, i) => ({ from, rate: at(rates, i) })) };
    }
    case "bathtub": {
      const [floor, fall] = [rng.int(2, 6), rng.int(2, 4)];
      return {
        pieces: [
          { from: 0, rate: (floor + fall * first) / 100, slope: -fall / 100 },
          { from: first, rate: floor / 100 },
          { from: second, rate: floor / 100, slope: rng.grid(0.02, 0.06, 0.01) },
        ],
      };
    }
    case "wear-out": {
      const rate = rng.grid(0.02, 0.08, 0.01);
      return {
        pieces: [
          { from: 0, rate },
          { from: second, rate, slope: rng.grid(0.02, 0.06, 0.01) },
        ],
      };
    }
    case "weibull":
      return { lifetime: { weibull: { shape: rng.pick([2, 2, 3]), scale: rng.int(4, 20) } } };
    case "pareto":
      return { lifetime: { pareto: { shape: rng.grid(2.5, 5, 0.5), scale: rng.int(8, 40) } } };
    case "uniform":
      return { lifetime: { uniform: { max: rng.int(12, 40) } } };
  }
}
