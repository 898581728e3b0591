import { at, given, listed, md, type Rng, real, tex, z } from "examsmith/authoring";
import { differentiated, polynomialAt } from "../../../src/engine/models/splines.js";
import { dot } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { rises } from "../../common/contrasts.js";
import { drawUntil } from "../../common/draws.js";
import { data, datum, drawSign, refuseUnequal } from "../../common/model-data.js";
import { columnTable } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { add } from "../../common/steps.js";
import { POWERS, workPolynomial } from "./polynomials.js";

const basisParams = z.strictObject({ polynomial: data(4), knots: data(1, 4), jumps: data(1, 4), x: datum });
type Basis = z.infer<typeof basisParams>;
const coefficientsOf = ({ polynomial, jumps }: Basis): number[] => [...polynomial, ...jumps];
/** Follows the curve from knot to knot by Taylor's formula, where only the third derivative jumps. */
function valueByWalking({ polynomial, knots, jumps, x }: Basis): number {
  let [piece, origin] = [polynomial, 0];
  knots
    .filter((knot) => knot < x)
    .forEach((knot, k) => {
      const [first, step] = [differentiated(piece), knot - origin];
      piece = [
        polynomialAt(piece, step),
        polynomialAt(first, step),
        polynomialAt(differentiated(first), step) / 2,
        at(piece, 3) + at(jumps, k),
      ];
      origin = knot;
    });
  return polynomialAt(piece, x - origin);
}

function drawBasis(rng: Rng): Basis {
  const [first, sign] = [rng.int(1, 3), drawSign(rng)];
  const knots = [first, first + rng.int(2, 3), first + rng.int(7, 8)];
  return {
    polynomial: [
      rng.int(30, 80),
      rng.grid(1, 6, 0.5),
      -sign * rng.grid(0.4, 1.6, 0.1),
      sign * rng.grid(0.15, 0.35, 0.01),
    ],
    knots,
    jumps: [
      -sign * rng.grid(0.3, 0.6, 0.01),
      sign * rng.grid(0.3, 0.9, 0.01),
      -sign * rng.grid(0.4, 0.9, 0.01),
    ],
    x: at(knots, 1) + rng.pick([-0.5, 1, 1.5, 2]),
  };
}

export const basis = portfolioScenario(basisParams, {
  // The spline stands for a loss, so it must be positive where it is asked about.
  draw: (rng) =>
    drawUntil(
      () => drawBasis(rng),
      (drawn) => valueByWalking(drawn) > 10,
    ),
  refuse: ({ knots, jumps }) =>
    refuseUnequal(knots, jumps) || (!rises([0, ...knots]) && "The knots must be positive, and increase."),
  context: (stated, { x, y, xScale }) => [
    given([
      md`A cubic regression spline models ${y} as a function of \(x\), the ${x} in ${xScale}.`,
      "It uses the truncated power basis.",
    ]),
    columnTable(
      ["Basis function", "Coefficient"],
      [
        [tex`1`, ...POWERS.slice(1), ...stated.knots.map((knot) => tex`(x - ${knot})_+^3`)],
        coefficientsOf(stated),
      ],
    ),
  ],
  asks: {
    value: amountAsk({
      difficulty: "core",
      question: ({ x }) => md`Calculate the value of the spline at \(x = ${x}\).`,
      answer: real,
      work({ polynomial, knots, jumps, x }, w) {
        const cubic = workPolynomial(
          w,
          "The first four basis functions make an ordinary cubic, which applies everywhere.",
          tex`\text{cubic}`,
          polynomial,
          x,
        );
        const passed = knots.filter((knot) => knot < x);
        const why = md`A truncated power \((x - \xi)_+^3\) is 0 up to its knot \(\xi\), and is the cube only beyond it. The point \(x = ${x}\) is past ${passed.length > 0 ? md`only the ${passed.length > 1 ? "knots" : "knot"} at ${listed(passed)}` : "no knot"}.`;
        const terms = passed.map((knot, k) =>
          w.step(
            k === 0 ? why : "",
            tex`T_${k + 1} = ${at(jumps, k)} (${x} - ${knot})^3`,
            at(jumps, k) * (x - knot) ** 3,
          ),
        );
        return add(
          w,
          passed.length > 0 ? "The spline is the sum of the cubic and those terms." : why,
          tex`f(${x})`,
          [cubic, ...terms],
        );
      },
      verify: valueByWalking,
      mistakes: {
        "not-truncated": wrong(
          md`Cubes \(x\) minus the knot even where that is negative.`,
          ({ polynomial, knots, jumps, x }) =>
            polynomialAt(polynomial, x) +
            dot(
              jumps,
              knots.map((knot) => (x - knot) ** 3),
            ),
        ),
        "no-knots": wrong("Leaves out the terms for the knots.", ({ polynomial, x }) =>
          polynomialAt(polynomial, x),
        ),
      },
      hint: () => "A knot's term counts only once that knot has been passed.",
    }),
  },
});
