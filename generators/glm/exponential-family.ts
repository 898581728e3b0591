import { ofScenarios } from "../common/scenarios.js";
import { byMean } from "./exponential-family/from-mean.js";
import { byTheta } from "./exponential-family/from-theta.js";
import { tweedie } from "./exponential-family/tweedie.js";

export default ofScenarios(
  { id: "exponential-family", title: "The exponential family", topic: "glm" },
  { theta: byTheta, mean: byMean, tweedie },
);
