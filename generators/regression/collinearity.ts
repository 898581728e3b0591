import { ofScenarios } from "../common/scenarios.js";
import { auxiliary } from "./collinearity/flagged.js";
import { slope } from "./collinearity/standard-error.js";
import { pair } from "./collinearity/two-predictors.js";

export default ofScenarios(
  { id: "collinearity", title: "Collinearity and variance inflation", topic: "regression" },
  { pair, slope, auxiliary },
);
