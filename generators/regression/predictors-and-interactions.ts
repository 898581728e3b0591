import { ofScenarios } from "../common/scenarios.js";
import { terms } from "./predictors-and-interactions/parameter-count.js";
import { output } from "./predictors-and-interactions/separate-lines.js";

export default ofScenarios(
  { id: "predictors-and-interactions", title: "Factors and interactions", topic: "regression" },
  { terms, output },
);
