// A formula or a system of a class that has been chosen beforehand, so that all five are equally common.
import { at, type LifetimeNotation, type Rng, range } from "examsmith/authoring";
import { drawUntil } from "../../common/draws.js";
import { type Design, withLaws } from "../common/draw-systems.js";
import type { SystemParams } from "../common/system-model.js";
import type { AgeingClass } from "./classes.js";
import { type Formula, isHazard, judgeFormula } from "./formulas.js";
import { isPlainly } from "./plots.js";
import { judgeSystem } from "./systems.js";

type Family = keyof Formula;

const ELEMENTARY: Readonly<Record<AgeingClass, readonly Family[]>> = {
  constant: ["ratio"],
  ifr: ["ratio", "quadratic", "pieces"],
  dfr: ["ratio", "ratio", "pieces"],
  ifra: ["pieces"],
  neither: ["quadratic", "pieces"],
};

function drawFamily(rng: Rng, family: Family): Formula {
  switch (family) {
    case "quadratic":
      return {
        quadratic: [
          rng.grid(0.1, 0.5, 0.05),
          (rng.pick([-1, 1]) * rng.int(2, 12)) / 100,
          rng.grid(0.01, 0.04, 0.01),
        ],
      };
    case "ratio":
      return { ratio: [rng.grid(0.2, 3, 0.2), rng.grid(0.1, 0.9, 0.1), rng.int(2, 12), rng.int(2, 6)] };
    case "damped": {
      const signed = (most: number): number => rng.pick([-1, 1]) * rng.int(1, most);
      return {
        damped: [rng.grid(0.2, 0.6, 0.1), signed(5) / 10, signed(6) / 20, rng.pick([0.2, 0.25, 0.5, 1])],
      };
    }
    case "pieces": {
      const rates = rng.shuffle(range(1, 12));
      const first = rng.int(2, 6);
      return {
        pieces: [0, first, first + rng.int(1, 4)].map((from, i) => ({ from, rate: at(rates, i) / 20 })),
      };
    }
  }
}

/** A damped formula takes more calculus than the others. Only a ratio can hide a constant. */
export function drawFormula(rng: Rng, wanted: AgeingClass, isDamped: boolean): Formula {
  const family = isDamped && wanted !== "constant" ? "damped" : rng.pick(ELEMENTARY[wanted]);
  return drawUntil(
    () => drawFamily(rng, family),
    (formula) => {
      if (formula.pieces) return isPlainly(wanted, formula.pieces);
      if (!isHazard(formula)) return false;
      const { is, fault } = judgeFormula(formula);
      return is === wanted && !fault;
    },
  );
}

const PAIR = { parallel: [1, 2] };
const PAIR_THEN_ONE = { series: [PAIR, 3] };
const TWO_AGAINST_ONE = { parallel: [{ series: [1, 2] }, 3] };

// Here r is Weibull with a rising hazard rate, f with a falling one and k with a constant one, and p is Pareto.
// The rest are exponential, and the rate of s is the sum of those of a and b.
const DESIGNS: Readonly<Record<AgeingClass, readonly Design[]>> = {
  constant: [
    { system: { series: [1, 2] }, kinds: "ak" },
    { system: { series: [1, 2, 3] }, kinds: "abc" },
    { system: { series: [1, 2, 3] }, kinds: "kab" },
  ],
  ifr: [
    { system: PAIR, kinds: "aa" },
    { system: PAIR_THEN_ONE, kinds: "aab" },
    { system: TWO_AGAINST_ONE, kinds: "abs" },
    { system: { k: 2, of: [1, 2, 3] }, kinds: "aaa" },
    { system: { series: [1, 2] }, kinds: "ra" },
  ],
  dfr: [
    { system: { series: [1, 2] }, kinds: "af" },
    { system: { series: [1, 2] }, kinds: "pf" },
    { system: { series: [1, 2, 3] }, kinds: "apb" },
  ],
  ifra: [
    { system: PAIR, kinds: "ab" },
    { system: PAIR_THEN_ONE, kinds: "abc" },
    { system: TWO_AGAINST_ONE, kinds: "aaa" },
    { system: TWO_AGAINST_ONE, kinds: "abc" },
  ],
  neither: [
    { system: { series: [1, 2] }, kinds: "fr" },
    { system: { series: [1, 2, 3] }, kinds: "raf" },
    { system: PAIR, kinds: "pp" },
    { system: PAIR_THEN_ONE, kinds: "ppa" },
  ],
};

export function drawSystem(rng: Rng, wanted: AgeingClass): SystemParams {
  const design = rng.pick(DESIGNS[wanted]);
  const draw = (): SystemParams => {
    const twentieths = rng.shuffle(range(1, 8));
    const weibull = (shape: number): LifetimeNotation => ({ weibull: { shape, scale: rng.int(4, 20) } });
    return withLaws(design, (i, letter) => {
      if (letter === "r") return weibull(rng.pick([1.5, 2, 3]));
      if (letter === "f") return weibull(rng.pick([0.5, 0.6, 0.8]));
      if (letter === "k") return weibull(1);
      if (letter === "p") return { pareto: { shape: rng.int(2, 4), scale: rng.int(8, 30) } };
      return {
        exponential: {
          rate: (letter === "s" ? at(twentieths, 0) + at(twentieths, 1) : at(twentieths, i)) / 20,
        },
      };
    });
  };
  return drawUntil(draw, (system) => {
    const { is, fault } = judgeSystem(system);
    return is === wanted && !fault;
  });
}
