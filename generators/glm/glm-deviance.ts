import { ofScenarios } from "../common/scenarios.js";
import { summary } from "./glm-deviance/pseudo-r-squared.js";
import { fitted } from "./glm-deviance/residuals.js";

export default ofScenarios(
  { id: "glm-deviance", title: "Deviance and residuals", topic: "glm" },
  { fitted, summary },
);
