import { ofScenarios } from "../common/scenarios.js";
import { chance } from "./resampling/bootstrap-chance.js";
import { resamples } from "./resampling/bootstrap-error.js";
import { folds } from "./resampling/k-fold.js";
import { fitted } from "./resampling/leave-one-out.js";
import { curve } from "./resampling/one-standard-error.js";
import { split } from "./resampling/validation-set.js";

export default ofScenarios(
  { id: "resampling", title: "Cross-validation and the bootstrap", topic: "learning" },
  { split, fitted, folds, curve, chance, resamples },
);
