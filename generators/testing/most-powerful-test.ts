import { ofScenarios } from "../common/scenarios.js";
import { discrete } from "./most-powerful-test/discrete.js";
import { exponential } from "./most-powerful-test/exponential-mean.js";
import { pareto } from "./most-powerful-test/pareto.js";
import { sizing } from "./most-powerful-test/sample-size.js";
import { uniformlyBest } from "./most-powerful-test/uniformly-best.js";

export default ofScenarios(
  { id: "most-powerful-test", title: "Most powerful tests", topic: "testing" },
  { discrete, pareto, exponential, sizing, uniformlyBest },
);
