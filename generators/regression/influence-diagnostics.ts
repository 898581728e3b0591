import { ofScenarios } from "../common/scenarios.js";
import { values } from "./influence-diagnostics/leverage.js";
import { scatter } from "./influence-diagnostics/marked-points.js";
import { single } from "./influence-diagnostics/one-observation.js";

export default ofScenarios(
  { id: "influence-diagnostics", title: "Leverage, outliers and influence", topic: "regression" },
  { values, single, scatter },
);
