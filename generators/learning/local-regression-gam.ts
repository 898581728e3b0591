import { ofScenarios } from "../common/scenarios.js";
import { backfit } from "./local-regression-gam/backfitting.js";
import { terms } from "./local-regression-gam/coefficients.js";
import { local } from "./local-regression-gam/local-fit.js";
import { model } from "./local-regression-gam/logistic-model.js";

export default ofScenarios(
  { id: "local-regression-gam", title: "Local regression and additive models", topic: "learning" },
  { local, model, terms, backfit },
);
