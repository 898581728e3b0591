import { ofScenarios } from "../common/scenarios.js";
import { line } from "./regression-inference/fitted-line.js";
import { interval } from "./regression-inference/from-interval.js";
import { output } from "./regression-inference/printed-output.js";

export default ofScenarios(
  { id: "regression-inference", title: "Tests and intervals in regression", topic: "regression" },
  { output, line, interval },
);
