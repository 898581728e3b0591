import { expect, it } from "vitest";
import { gammaCdf, poissonCdf } from "../../../src/engine/distributions/distributions.js";
import { chiSquareCdf, chiSquareQuantile } from "../../../src/engine/distributions/special-functions.js";

it.each([
  ["ppois(1780, 1780)", poissonCdf(1780, 1780), 0.506303440098716],
  ["pchisq(3600, 3560)", chiSquareCdf(3600, 3560), 0.684448537442858],
  ["qchisq(0.4, 3560)", chiSquareQuantile(0.4, 3560), 3538.001006646147],
  ["pgamma(900, 880)", gammaCdf(900, 880, 1), 0.751866410793975],
])("gives R's %s", (_, value, reference) => {
  expect(value / reference).toBeCloseTo(1, 9);
});
