// The printed coefficients of a GLM with a factor of three levels and one numeric predictor.

import { at, type Content, given, md, type Rng, range, sum, tex, type Working, z } from "examsmith/authoring";
import type { Glm } from "../../../src/engine/models/glm.js";
import { predict } from "../../../src/engine/models/least-squares.js";
import { indicator } from "../../../src/engine/numerics/vectors.js";
import { wrong } from "../../common/asks.js";
import { allToPlaces, data, datum } from "../../common/model-data.js";
import { columnTable, signed } from "../../common/model-working.js";
import { type Portfolio, whoseLevel } from "../../common/portfolios.js";
import { fitForPrint } from "./responses.js";

export const outputParams = z.strictObject({
  /** The intercept, the second and third levels, and x. */
  coefficients: data(4),
  /** From 0, which is the base. */
  level: z.int().min(0).max(2).default(0),
  x: datum.default(0),
});
export type Output = z.infer<typeof outputParams>;

const levelEffect = ({ coefficients, level }: Output): number => (level === 0 ? 0 : at(coefficients, level));
export const slopeOf = ({ coefficients }: Output): number => at(coefficients, 3);
export const etaOf = (stated: Output): number =>
  at(stated.coefficients, 0) + levelEffect(stated) + slopeOf(stated) * stated.x;
export const etaByDesignRow = (stated: Output, x = stated.x): number =>
  predict(stated, [...indicator([1, 2], stated.level), x]);

/** Fits the model to twelve cells. `respond` is given each cell's true effect, which is between about −1 and 1. */
export function drawOutput(
  rng: Rng,
  model: Pick<Glm, "family" | "link">,
  respond: (effect: number) => number,
): Output {
  const [levels, x] = [range(0, 11).map((i) => i % 3), range(0, 11).map((i) => 1 + 3 * Math.floor(i / 3))];
  const [effects, slope] = [
    [0, ...rng.shuffle([rng.grid(0.25, 0.5, 0.01), -rng.grid(0.2, 0.45, 0.01)])],
    rng.grid(0.05, 0.11, 0.005),
  ];
  const y = levels.map((level, i) => respond(at(effects, level) + slope * (at(x, i) - 5)));
  const { coefficients } = fitForPrint({
    ...model,
    predictors: [indicator(levels, 1), indicator(levels, 2), x],
    y,
  });
  return { coefficients: allToPlaces(coefficients, 4), level: rng.int(1, 2), x: rng.int(2, 10) };
}

/** "a ship whose type is Tanker, with x = 4" */
export function whichUnit({ level, x }: Output, story: Portfolio): Content {
  return md`a ${story.unit} ${whoseLevel(story, level)}, with \(x = ${x}\)`;
}

/** The mistake of working out `answer` at the base level. */
export function atBaseLevel<Params extends Output>(answer: (params: Params) => number) {
  return wrong("Leaves out the level's coefficient, and so answers for the base level.", (stated: Params) =>
    stated.level === 0 ? undefined : answer({ ...stated, level: 0 }),
  );
}

/** The facts about a model, and then its coefficients. */
export function givenOutput(
  { coefficients }: Output,
  { x, xScale, factor, levels }: Portfolio,
  facts: readonly (Content | false)[],
): Content {
  return [
    given([
      ...facts,
      md`The predictors are ${factor}, with the base level ${at(levels, 0)}, and \(x\), the ${x} in ${xScale}.`,
    ]),
    columnTable(["Term", "Estimate"], [["Intercept", ...levels.slice(1, 3), tex`x`], coefficients]),
  ];
}

export function workEta({ coefficients, level, x }: Output, w: Working, { levels }: Portfolio): number {
  const constants = [at(coefficients, 0), ...(level === 0 ? [] : [at(coefficients, level)])];
  const slope = at(coefficients, 3);
  const own =
    level === 0
      ? md`${at(levels, 0)} is the base level, so it has no coefficient.`
      : md`Only the indicator for ${at(levels, level)} is 1, so the other level's row drops out.`;
  return w.step(
    md`The coefficients add up on the scale of the link, to the linear predictor. ${own}`,
    tex`\eta = ${signed(constants)} ${slope < 0 ? tex`-` : tex`+`} ${Math.abs(slope)}(${x})`,
    sum(constants) + slope * x,
  );
}
