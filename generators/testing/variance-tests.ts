import { ofScenarios } from "../common/scenarios.js";
import { one } from "./variance-tests/one-sample.js";
import { two } from "./variance-tests/two-samples.js";

export default ofScenarios(
  { id: "variance-tests", title: "Tests and intervals for variances", topic: "testing" },
  { one, two },
);
