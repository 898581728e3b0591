import { ofScenarios } from "../common/scenarios.js";
import { mean } from "./likelihood-ratio-test/exponential-mean.js";
import { nested } from "./likelihood-ratio-test/nested-models.js";
import { groups } from "./likelihood-ratio-test/poisson-groups.js";

export default ofScenarios(
  { id: "likelihood-ratio-test", title: "Likelihood ratio tests", topic: "testing" },
  { mean, groups, nested },
);
