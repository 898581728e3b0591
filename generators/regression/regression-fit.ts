import { ofScenarios } from "../common/scenarios.js";
import { sums } from "./regression-fit/adjusted.js";
import { explained } from "./regression-fit/from-r-squared.js";
import { nested } from "./regression-fit/nested-models.js";

export default ofScenarios(
  { id: "regression-fit", title: "R² and F tests", topic: "regression" },
  { sums, explained, nested },
);
