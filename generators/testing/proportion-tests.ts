import { ofScenarios } from "../common/scenarios.js";
import { one } from "./proportion-tests/one-sample.js";
import { two } from "./proportion-tests/two-samples.js";

export default ofScenarios(
  { id: "proportion-tests", title: "Tests and intervals for proportions", topic: "testing" },
  { one, two },
);
