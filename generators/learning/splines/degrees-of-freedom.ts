import { at, given, md, tex, times, z } from "examsmith/authoring";
import { splineDimension } from "../../../src/engine/models/splines.js";
import { countAsk, wrong } from "../../common/asks.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { multiply } from "../../common/steps.js";

/** `matched` counts the value and the derivatives that are continuous at a knot. */
const KINDS = {
  cubic: { name: "a cubic spline", degree: 3, matched: 3 },
  natural: { name: "a natural cubic spline", degree: 3, matched: 3 },
  quadratic: { name: "a quadratic spline", degree: 2, matched: 2 },
  continuous: {
    name: "a piecewise cubic that is continuous, with no condition on its derivatives",
    degree: 3,
    matched: 1,
  },
  smooth: {
    name: "a piecewise cubic whose value and first derivative are continuous, with no other condition",
    degree: 3,
    matched: 2,
  },
};

const shapeParams = z.strictObject({
  kind: z.enum(["cubic", "natural", "quadratic", "continuous", "smooth"]),
  knots: z.int().min(2).max(40),
});
type Shape = z.infer<typeof shapeParams>;

const unconstrainedOf = ({ kind, knots }: Shape): number => (knots + 1) * (KINDS[kind].degree + 1);
const conditionsOf = ({ kind, knots }: Shape): number => knots * KINDS[kind].matched;
const freedomOf = (stated: Shape): number =>
  unconstrainedOf(stated) - conditionsOf(stated) - (stated.kind === "natural" ? 4 : 0);

export const shape = portfolioScenario(shapeParams, {
  draw: (rng, { shared }) => ({
    kind: shared.pick(["cubic", "natural", "quadratic", "continuous", "smooth"]),
    knots: rng.int(3, 26),
  }),
  context: ({ kind, knots }, { x, y }) =>
    given([
      md`The ${y} is modeled as a function of ${x}, by ${KINDS[kind].name}.`,
      md`There are ${knots} knots${kind === "natural" ? ", counting the two boundary knots" : ", all inside the range of the data"}.`,
    ]),
  asks: {
    "degrees-of-freedom": countAsk({
      difficulty: "core",
      question: () => "Calculate the number of free coefficients in the function, counting its intercept.",
      work({ kind, knots }, w) {
        const { degree, matched } = KINDS[kind];
        const all = multiply(
          w,
          md`Count the coefficients as if the pieces were unconnected. The knots cut the line into ${knots + 1} pieces, and a polynomial of degree ${degree} has ${degree + 1} coefficients.`,
          tex`\text{coefficients}`,
          [knots + 1, degree + 1],
        );
        const agreed = at(["value", "value and slope", "value, slope and second derivative"], matched - 1);
        const why = md`At each knot the two pieces must agree in ${agreed}. Each such condition uses up one coefficient.`;
        const conditions = matched === 1 ? knots : knots * matched;
        const left = w.step(
          why,
          tex`${kind === "natural" ? tex`\text{left}` : tex`\text{df}`} = ${all} - ${matched === 1 ? knots : times([knots, matched])}`,
          all - conditions,
        );
        if (kind === "cubic")
          w.say(md`The quick rule is that a cubic spline with \(K\) knots has \(K + 4\) coefficients.`);
        if (kind !== "natural") return left;
        const free = w.step(
          "A natural spline is also linear beyond its boundary knots, so each of the two outer pieces loses its square and its cube.",
          tex`\text{df} = ${left} - 2 \times 2`,
          left - 4,
        );
        w.say("The quick rule is that a natural cubic spline has as many coefficients as knots.");
        return free;
      },
      verify({ kind, knots }) {
        // A spline is as smooth as its degree allows, unless it is said to be less so.
        const degree = kind === "quadratic" ? 2 : 3;
        const matched = ["continuous", "smooth"].indexOf(kind) + 1 || degree;
        return splineDimension({ degree, knots, matched, isNatural: kind === "natural" });
      },
      mistakes: {
        "no-conditions": wrong(
          "Counts every coefficient of every piece, with nothing off for the conditions at the knots.",
          unconstrainedOf,
        ),
        "piece-per-knot": wrong(
          "Counts one piece for each knot. There is one more piece than there are knots.",
          (stated) => freedomOf(stated) - KINDS[stated.kind].degree - 1,
        ),
        ordinary: wrong("Counts as for an ordinary cubic spline.", ({ kind, knots }) =>
          kind === "cubic" ? undefined : knots + 4,
        ),
      },
      hint: () => "Count the coefficients of all of the pieces, and take off one for each condition.",
    }),
  },
});
