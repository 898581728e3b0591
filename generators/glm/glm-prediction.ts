import { ofScenarios } from "../common/scenarios.js";
import { amount } from "./glm-prediction/amounts.js";
import { binary } from "./glm-prediction/binary-link.js";
import { count } from "./glm-prediction/offset.js";

export default ofScenarios(
  { id: "glm-prediction", title: "Predictions from a GLM", topic: "glm" },
  { amount, count, binary },
);
