import { ofScenarios } from "../common/scenarios.js";
import { term } from "./poisson-regression/any-claim.js";
import { experience } from "./poisson-regression/exposure.js";
import { groups } from "./poisson-regression/overdispersion.js";
import { counts } from "./poisson-regression/tables.js";

export default ofScenarios(
  { id: "poisson-regression", title: "Poisson regression and log-linear models", topic: "glm" },
  { experience, term, groups, counts },
);
