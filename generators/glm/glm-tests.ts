import { ofScenarios } from "../common/scenarios.js";
import { table } from "./glm-tests/best-model.js";
import { pair } from "./glm-tests/from-aic.js";
import { nested } from "./glm-tests/nested-models.js";
import { estimates } from "./glm-tests/wald.js";

export default ofScenarios(
  { id: "glm-tests", title: "Tests and comparisons of GLMs", topic: "glm" },
  { estimates, nested, table, pair },
);
