import { md } from "examsmith/authoring";
import { ofScenarios, statementScenario } from "../common/scenarios.js";
import { budget } from "./shrinkage/lasso-budget.js";
import { points } from "./shrinkage/one-predictor.js";
import { path } from "./shrinkage/ridge-path.js";
import { STATEMENTS } from "./shrinkage/statements.js";

const statements = statementScenario("statements", {
  difficulty: "core",
  bank: STATEMENTS,
  lead: md`Ridge regression minimizes \(\text{RSS} + \lambda \sum \beta_j^2\), and the lasso minimizes \(\text{RSS} + \lambda \sum \lvert\beta_j\rvert\). The intercept is not penalized, the least squares fit is unique, and the errors are independent with constant variance.`,
  hint: md`Think of the two ends: \(\lambda = 0\), and a very large \(\lambda\).`,
});

export default ofScenarios(
  { id: "shrinkage", title: "Ridge regression and the lasso", topic: "learning" },
  { points, path, budget, statements },
);
