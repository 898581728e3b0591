import { at, given, md, range, real, tex, z } from "examsmith/authoring";
import { leastSquares } from "../../../src/engine/models/least-squares.js";
import { polynomialAt } from "../../../src/engine/models/splines.js";
import { derivative, secondDerivative } from "../../../src/engine/numerics/differences.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { data, datum, drawSign } from "../../common/model-data.js";
import { subtract } from "../../common/model-steps.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { cubicOf, workPolynomial } from "./polynomials.js";

const joinParams = z.strictObject({ left: data(4), knot: datum, leading: datum, x: datum });

export const join = portfolioScenario(joinParams, {
  draw(rng) {
    const [knot, cubic] = [rng.int(2, 4), drawSign(rng) * rng.grid(0.1, 0.6, 0.1)];
    return {
      left: [rng.int(20, 60), rng.int(2, 9), -Math.sign(cubic) * rng.grid(1, 3, 0.5), cubic],
      knot,
      leading: -Math.sign(cubic) * rng.grid(0.2, 0.9, 0.1),
      x: knot + rng.int(2, 3),
    };
  },
  refuse: ({ x, knot }) => x <= knot && '"x" must be beyond the knot.',
  context: ({ left, knot, leading }) =>
    given([
      md`\(f\) is a cubic spline with one knot, at ${knot}.`,
      md`Up to the knot, \(f(x) = ${cubicOf(left)}\).`,
      md`Beyond it, \(f(x) = a + bx + cx^2 ${leading < 0 ? tex`-` : tex`+`} ${Math.abs(leading)}x^3\), for some constants \(a\), \(b\) and \(c\).`,
    ]),
  asks: {
    continuity: amountAsk({
      difficulty: "mastery",
      question: ({ x }) => md`Calculate \(f(${x})\).`,
      answer: real,
      work({ left, knot, leading, x }, w) {
        w.say(
          md`The two pieces agree at the knot in value, slope and second derivative. So they differ only by \(d\,(x - ${knot})^3\), for some \(d\). That is much quicker than solving three equations for \(a\), \(b\) and \(c\).`,
        );
        const jump = subtract(
          w,
          md`Compare the coefficients of \(x^3\) to find \(d\).`,
          tex`d`,
          leading,
          at(left, 3),
        );
        const carriedOn = workPolynomial(
          w,
          md`Evaluate the first piece, \(g\), as if it went on to ${x}.`,
          tex`g(${x})`,
          left,
          x,
        );
        return w.step(
          "Add the difference between the pieces.",
          tex`f(${x}) = ${carriedOn} + ${jump} (${x} - ${knot})^3`,
          carriedOn + jump * (x - knot) ** 3,
        );
      },
      verify({ left, knot, leading, x }) {
        const conditions = (f: (t: number) => number): number[] => [
          f(knot),
          derivative(f, knot, 1),
          secondDerivative(f, knot, 1),
        ];
        const { coefficients } = leastSquares(
          range(0, 2).map((power) => conditions((t) => t ** power)),
          conditions((t) => polynomialAt(left, t) - leading * t ** 3),
        );
        return polynomialAt([...coefficients, leading], x);
      },
      mistakes: {
        "same-lower-terms": wrong(
          "Keeps the first piece's three lower coefficients, which would break the curve at the knot.",
          ({ left, leading, x }) => polynomialAt(left.with(3, leading), x),
        ),
        "whole-coefficient": wrong(
          "Gives the truncated cube the second piece's whole leading coefficient, and not the change in it.",
          ({ left, leading, knot, x }) => polynomialAt(left, x) + leading * (x - knot) ** 3,
        ),
        "first-piece": wrong("Carries the first piece on past the knot.", ({ left, x }) =>
          polynomialAt(left, x),
        ),
      },
      hint: () =>
        "The value and the first two derivatives are continuous at the knot. What can the two pieces differ by?",
    }),
  },
});
