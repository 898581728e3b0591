import { ofScenarios } from "../common/scenarios.js";
import { join } from "./splines/continuity.js";
import { shape } from "./splines/degrees-of-freedom.js";
import { tail } from "./splines/natural-tail.js";
import { smoother } from "./splines/smoothing.js";
import { basis } from "./splines/truncated-powers.js";

export default ofScenarios(
  { id: "splines", title: "Regression, natural and smoothing splines", topic: "learning" },
  { shape, basis, tail, join, smoother },
);
