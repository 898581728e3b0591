import { ofScenarios } from "../common/scenarios.js";
import { points } from "./least-squares/from-points.js";
import { sums } from "./least-squares/from-sums.js";
import { residuals } from "./least-squares/lost-residual.js";

export default ofScenarios(
  { id: "least-squares", title: "Least squares coefficients and residuals", topic: "regression" },
  { points, sums, residuals },
);
