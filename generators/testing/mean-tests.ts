import { ofScenarios } from "../common/scenarios.js";
import { interval } from "./mean-tests/from-interval.js";
import { one } from "./mean-tests/one-sample.js";
import { paired } from "./mean-tests/paired.js";
import { two } from "./mean-tests/two-samples.js";

export default ofScenarios(
  { id: "mean-tests", title: "Tests and intervals for means", topic: "testing" },
  { one, two, paired, interval },
);
