import { at, given, md, real, tex, z } from "examsmith/authoring";
import { differentiated, polynomialAt } from "../../../src/engine/models/splines.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { allToPlaces, data, datum, drawSign } from "../../common/model-data.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { cubicOf, workPolynomial } from "./polynomials.js";

const tailParams = z.strictObject({ piece: data(4), knot: datum, x: datum });

export const tail = portfolioScenario(tailParams, {
  draw(rng) {
    const [knot, cubic] = [rng.int(3, 6), drawSign(rng) * rng.grid(0.1, 0.5, 0.1)];
    // The second derivative is 0 at the last knot.
    return {
      piece: allToPlaces([rng.int(60, 120), rng.int(2, 12), -3 * cubic * knot, cubic], 1),
      knot,
      x: knot + rng.int(3, 5),
    };
  },
  refuse: ({ piece, knot, x }) =>
    (x <= knot || Math.abs(polynomialAt(differentiated(differentiated(piece)), knot)) > 1e-9) &&
    'The second derivative must be 0 at the knot, and "x" must be beyond it.',
  context: ({ piece, knot }) =>
    given([
      md`\(f\) is a natural cubic spline, whose upper boundary knot is at ${knot}.`,
      md`Between that and the knot before it, \(f(x) = ${cubicOf(piece)}\).`,
    ]),
  asks: {
    natural: amountAsk({
      difficulty: "advanced",
      question: ({ x }) => md`Calculate \(f(${x})\).`,
      answer: real,
      work({ piece, knot, x }, w) {
        w.say(
          "A natural spline is linear beyond its boundary knots, so the cubic does not apply there. Its value and slope are continuous at the knot, so the line is the cubic's tangent.",
        );
        const height = workPolynomial(w, "Find the value at the knot.", tex`f(${knot})`, piece, knot);
        const derived = differentiated(piece);
        const slope = workPolynomial(
          w,
          md`The slope there comes from \(f'(x) = ${cubicOf(derived)}\).`,
          tex`f'(${knot})`,
          derived,
          knot,
        );
        return w.step(
          "Follow the tangent from the knot.",
          tex`f(${x}) = ${height} + ${slope} (${x} - ${knot})`,
          height + slope * (x - knot),
        );
      },
      // A truncated cube at the knot cancels the cubic term, and with it all of the curvature.
      verify: ({ piece, knot, x }) => polynomialAt(piece, x) - at(piece, 3) * (x - knot) ** 3,
      mistakes: {
        cubic: wrong("Carries the cubic on past the boundary knot.", ({ piece, x }) =>
          polynomialAt(piece, x),
        ),
        level: wrong(
          "Holds the spline level beyond the boundary knot. It is linear there.",
          ({ piece, knot }) => polynomialAt(piece, knot),
        ),
      },
      hint: () => "What shape has a natural spline beyond its boundary knots?",
    }),
  },
});
