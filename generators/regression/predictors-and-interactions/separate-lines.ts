import {
  at,
  type Content,
  given,
  listed,
  md,
  type Rng,
  range,
  real,
  tex,
  type Working,
  z,
} from "examsmith/authoring";
import { predict, regress } from "../../../src/engine/models/least-squares.js";
import { whereEquals } from "../../../src/engine/numerics/differences.js";
import { indicator, transposed, type Vector } from "../../../src/engine/numerics/vectors.js";
import { amountAsk, wrong } from "../../common/asks.js";
import { allToPlaces, data, datum, drawNormals } from "../../common/model-data.js";
import { linear, subtract } from "../../common/model-steps.js";
import { columnTable } from "../../common/model-working.js";
import { type Portfolio, portfolioScenario, whoseLevel } from "../../common/portfolios.js";
import { add } from "../../common/steps.js";

const LEVELS = [0, 1, 2];
const outputParams = z.strictObject({
  /** Intercept, the second and third levels, x, and x with each of those levels. */
  coefficients: data(6),
  /** The level asked about. The other one that is not the base is its rival. */
  level: z.literal([1, 2]),
  x: datum,
});
type Output = z.infer<typeof outputParams>;

const rivalOf = ({ level }: Output): number => 3 - level;
const shiftOf = ({ coefficients }: Output, level: number): number => at(coefficients, level);
const tiltOf = ({ coefficients }: Output, level: number): number => at(coefficients, 3 + level);
const lineOf = (stated: Output, level: number): [number, number] => [
  shiftOf(stated, 0) + shiftOf(stated, level),
  tiltOf(stated, 0) + tiltOf(stated, level),
];
const heightOf = ([intercept, slope]: [number, number], x: number): number => intercept + slope * x;
const gapOf = (stated: Output): [number, number] => [
  shiftOf(stated, stated.level) - shiftOf(stated, rivalOf(stated)),
  tiltOf(stated, stated.level) - tiltOf(stated, rivalOf(stated)),
];
const crossingOf = (stated: Output): number => -gapOf(stated)[0] / gapOf(stated)[1];

/** The columns for the two levels in `coded`, for x, and for their products. */
function design(levels: Vector, x: Vector, coded: Vector): Vector[] {
  const indicators = coded.map((level) => indicator(levels, level));
  return [...indicators, x, ...indicators.map((column) => column.map((on, i) => on * at(x, i)))];
}

const byDesignRow = (stated: Output, level: number, x: number): number =>
  predict(stated, at(transposed(design([level], [x], [1, 2])), 0));

function drawOutput(rng: Rng): Output {
  const levels = range(0, 17).map((i) => i % 3);
  const x = levels.map(() => rng.int(1, 20));
  const [meeting, height] = [rng.int(5, 16), rng.int(70, 120)];
  const slopes = rng.shuffle([rng.grid(0.5, 1.2, 0.1), rng.grid(2, 2.8, 0.1), rng.grid(3.6, 4.4, 0.1)]);
  const lifts = [rng.int(-15, 15), 0, 0];
  const y = drawNormals(rng, 18, 2).map(
    (error, i) => height + at(lifts, i % 3) + at(slopes, i % 3) * (at(x, i) - meeting) + error,
  );
  return {
    coefficients: allToPlaces(regress(design(levels, x, [1, 2]), y).coefficients, 2),
    level: rng.pick([1, 2]),
    x: rng.int(3, 19),
  };
}

const OWN_LINES =
  "Each level has its own line. Its indicator adds to the base level's intercept, and its interaction adds to the base level's slope.";

function workLine(
  stated: Output,
  w: Working,
  level: number,
  { levels }: Portfolio,
): [intercept: number, slope: number] {
  return [
    add(w, md`${OWN_LINES} For ${at(levels, level)}:`, tex`\text{intercept}`, [
      shiftOf(stated, 0),
      shiftOf(stated, level),
    ]),
    add(w, "", tex`\text{slope}`, [tiltOf(stated, 0), tiltOf(stated, level)]),
  ];
}

/** The line of the level that is asked about, less its rival's. */
function workGap(stated: Output, w: Working, { levels }: Portfolio): [intercept: number, slope: number] {
  const [own, rival] = [stated.level, rivalOf(stated)];
  const why = md`${OWN_LINES} So the base level's terms cancel from the line for ${at(levels, own)} minus the line for ${at(levels, rival)}, which leaves \(a + bx\).`;
  return [
    subtract(w, why, tex`a`, shiftOf(stated, own), shiftOf(stated, rival)),
    subtract(w, "", tex`b`, tiltOf(stated, own), tiltOf(stated, rival)),
  ];
}

export const output = portfolioScenario(outputParams, {
  draw: drawOutput,
  context({ coefficients }, { x, y, factor, levels }) {
    const others = levels.slice(1, 3);
    return [
      given([
        md`A linear model for ${y} has an intercept, the ${x} \(x\), the factor ${factor}, and the interaction of the two.`,
        md`${factor} has the levels ${listed(levels.slice(0, 3))}. The base level is ${at(levels, 0)}.`,
      ]),
      columnTable(
        ["Term", "Estimate"],
        [["Intercept", ...others, tex`x`, ...others.map((level) => md`${level} × \(x\)`)], coefficients],
      ),
    ];
  },
  asks: {
    prediction: amountAsk({
      difficulty: "core",
      question: ({ level, x }, story) =>
        md`Calculate the predicted ${story.y} of a ${story.unit} ${whoseLevel(story, level)}, at \(x = ${x}\).`,
      answer: real,
      work(stated, w, story) {
        const line = workLine(stated, w, stated.level, story);
        return linear(
          w,
          md`Evaluate that line at \(x = ${stated.x}\). The rows for ${at(story.levels, rivalOf(stated))} play no part, as its indicator is 0.`,
          tex`\hat y`,
          line,
          [stated.x],
        );
      },
      verify: (stated) => byDesignRow(stated, stated.level, stated.x),
      mistakes: {
        "no-interaction": wrong("Leaves out the interaction, and so uses the base level's slope.", (stated) =>
          heightOf([lineOf(stated, stated.level)[0], tiltOf(stated, 0)], stated.x),
        ),
        "interaction-as-slope": wrong(
          "Takes the interaction's coefficient for the level's slope. It is an addition to the base level's slope.",
          (stated) => heightOf([lineOf(stated, stated.level)[0], tiltOf(stated, stated.level)], stated.x),
        ),
      },
      hint: () => "The level changes both the intercept and the slope.",
    }),
    difference: amountAsk({
      difficulty: "advanced",
      question: (stated, { y, levels }) =>
        md`Calculate the predicted ${y} for ${at(levels, stated.level)} minus that for ${at(levels, rivalOf(stated))}, both at \(x = ${stated.x}\).`,
      answer: real,
      work: (stated, w, story) =>
        linear(
          w,
          md`The lines are not parallel, so the difference depends on \(x\). The levels' own coefficients give it only at \(x = 0\).`,
          tex`a + bx`,
          workGap(stated, w, story),
          [stated.x],
        ),
      verify: (stated) =>
        byDesignRow(stated, stated.level, stated.x) - byDesignRow(stated, rivalOf(stated), stated.x),
      mistakes: {
        "main-effects": wrong(
          md`Compares the levels' own coefficients only, which gives the difference at \(x = 0\).`,
          (stated) => gapOf(stated)[0],
        ),
        "against-base": wrong("Compares the first level named with the base level.", (stated) =>
          heightOf([shiftOf(stated, stated.level), tiltOf(stated, stated.level)], stated.x),
        ),
        "slopes-only": wrong(
          "Compares the interactions only, and leaves out the levels' own coefficients.",
          (stated) => gapOf(stated)[1] * stated.x,
        ),
      },
      hint: () => "Write down each level's own line.",
    }),
    crossing: amountAsk({
      difficulty: "advanced",
      refuse: (stated) =>
        !(crossingOf(stated) > 0 && crossingOf(stated) < 1e6) &&
        "The two lines do not cross at a positive x.",
      question: (_, { y, levels }) =>
        md`Calculate the value of \(x\) at which ${listed(levels.slice(1, 3))} have the same predicted ${y}.`,
      work(stated, w, story) {
        const [a, b] = workGap(stated, w, story);
        return w.step(
          md`The predictions are equal where \(a + bx = 0\): the gap at \(x = 0\), over the rate at which it closes.`,
          tex`x = -\frac{a}{b} = -\frac{${a}}{${b}}`,
          -a / b,
        );
      },
      verify: (stated) => whereEquals((x) => byDesignRow(stated, 1, x) - byDesignRow(stated, 2, x), 0),
      mistakes: {
        "meets-base": wrong(
          "Finds where one of the two levels meets the base level.",
          (stated) => -shiftOf(stated, stated.level) / tiltOf(stated, stated.level),
        ),
        "upside-down": wrong(
          "Divides the difference of the slopes by that of the intercepts.",
          (stated) => 1 / crossingOf(stated),
        ),
      },
      hint: () => "Set the two levels' lines equal.",
    }),
    "new-base": amountAsk({
      difficulty: "advanced",
      question: (stated, { levels }) =>
        md`The model is fitted again to the same data, with ${at(levels, rivalOf(stated))} as the base level. Calculate the coefficient of ${at(levels, stated.level)} × \(x\) in the new fit.`,
      answer: real,
      work(stated, w, { levels }) {
        const slopeAt = (why: Content, level: number): number =>
          add(w, why, tex`\text{slope}_{${at(levels, level)}}`, [tiltOf(stated, 0), tiltOf(stated, level)]);
        const own = slopeAt(
          "A new base level changes how the lines are written, but not the fitted lines themselves. So find the two slopes from the old fit: the base level's slope plus each level's interaction.",
          stated.level,
        );
        const base = slopeAt("", rivalOf(stated));
        return subtract(
          w,
          md`An interaction's coefficient is the level's slope minus the base level's, and the base is now ${at(levels, rivalOf(stated))}.`,
          tex`\text{coefficient}`,
          own,
          base,
        );
      },
      verify(stated) {
        const [levels, x] = [
          [...LEVELS, ...LEVELS],
          [0, 0, 0, 1, 1, 1],
        ];
        const fitted = levels.map((level, i) => byDesignRow(stated, level, at(x, i)));
        return at(regress(design(levels, x, [0, stated.level]), fitted).coefficients, 5);
      },
      mistakes: {
        unchanged: wrong("Keeps the old coefficient, which measures from the old base level.", (stated) =>
          tiltOf(stated, stated.level),
        ),
        "whole-slope": wrong(
          "Gives the level's whole slope, and not its excess over the new base level's.",
          (stated) => lineOf(stated, stated.level)[1],
        ),
        reversed: wrong(
          "Measures the new base level from the other level, and so has the wrong sign.",
          (stated) => -gapOf(stated)[1],
        ),
      },
      hint: () => "A change of base level leaves every fitted line as it was.",
    }),
  },
});
