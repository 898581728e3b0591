import { ofScenarios } from "../common/scenarios.js";
import { poisson } from "./chi-square-tests/estimated-mean.js";
import { fit } from "./chi-square-tests/given-chances.js";
import { cross } from "./chi-square-tests/independence.js";

export default ofScenarios(
  { id: "chi-square-tests", title: "Chi-square tests", topic: "testing" },
  { fit, poisson, cross },
);
