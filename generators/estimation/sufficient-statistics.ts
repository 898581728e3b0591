import { ofScenarios } from "../common/scenarios.js";
import { exponential } from "./sufficient-statistics/exponential.js";
import { factorisation } from "./sufficient-statistics/factorisation.js";
import { poisson } from "./sufficient-statistics/poisson.js";
import { uniform } from "./sufficient-statistics/uniform.js";

export default ofScenarios(
  {
    id: "sufficient-statistics",
    title: "Sufficient statistics and best unbiased estimates",
    topic: "estimation",
  },
  { factorisation, uniform, exponential, poisson },
);
