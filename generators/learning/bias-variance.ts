import { md } from "examsmith/authoring";
import { ofScenarios, statementScenario } from "../common/scenarios.js";
import { slope } from "./bias-variance/best-shrinkage.js";
import { fits } from "./bias-variance/from-predictions.js";
import { total } from "./bias-variance/from-total.js";
import { neighbours } from "./bias-variance/nearest-neighbours.js";
import { MODEL } from "./bias-variance/parts.js";
import { STATEMENTS } from "./bias-variance/statements.js";

const statements = statementScenario("statements", {
  difficulty: "core",
  bank: STATEMENTS,
  lead: md`Each is about estimating \(f\), or assessing the fit, where responses follow ${MODEL} with independent errors of mean 0 and constant variance.`,
  hint: "Ask what happens to the bias, and what to the variance, as a fit follows its training data more closely.",
});

export default ofScenarios(
  { id: "bias-variance", title: "The bias–variance trade-off", topic: "learning" },
  { total, fits, neighbours, slope, statements },
);
