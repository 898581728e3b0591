import { ofScenarios } from "../common/scenarios.js";
import { information } from "./glm-estimation/information.js";
import { start } from "./glm-estimation/scoring.js";
import { groups } from "./glm-estimation/two-groups.js";

export default ofScenarios(
  { id: "glm-estimation", title: "Estimating a GLM", topic: "glm" },
  { start, groups, information },
);
