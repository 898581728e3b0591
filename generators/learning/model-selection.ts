import { ofScenarios } from "../common/scenarios.js";
import { fits } from "./model-selection/criteria.js";
import { search } from "./model-selection/model-count.js";
import { pair } from "./model-selection/sample-size.js";
import { subsets } from "./model-selection/stepwise.js";

export default ofScenarios(
  { id: "model-selection", title: "Choosing a model: subsets and criteria", topic: "learning" },
  { search, subsets, fits, pair },
);
