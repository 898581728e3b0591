import { ofScenarios } from "../common/scenarios.js";
import { pair } from "./principal-components/loading.js";
import { direction } from "./principal-components/partial-least-squares.js";
import { fit } from "./principal-components/regression.js";
import { observation } from "./principal-components/score.js";
import { spreads } from "./principal-components/variance-explained.js";

export default ofScenarios(
  { id: "principal-components", title: "Principal components and partial least squares", topic: "learning" },
  { observation, spreads, pair, fit, direction },
);
