import { ofScenarios } from "../common/scenarios.js";
import { groups } from "./logistic-regression/classification.js";
import { output } from "./logistic-regression/printed-output.js";
import { points } from "./logistic-regression/two-points.js";

export default ofScenarios(
  { id: "logistic-regression", title: "Logistic regression", topic: "glm" },
  { output, points, groups },
);
