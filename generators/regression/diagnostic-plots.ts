import { ofScenarios, statementScenario } from "../common/scenarios.js";
import { againstFitted } from "./diagnostic-plots/against-fitted.js";
import { inTime } from "./diagnostic-plots/against-time.js";
import { boxes } from "./diagnostic-plots/box-plots.js";
import { quantiles } from "./diagnostic-plots/quantile-plot.js";
import { STATEMENTS } from "./diagnostic-plots/statements.js";

const statements = statementScenario("statements", {
  difficulty: "advanced",
  bank: STATEMENTS,
  lead: "Each is about a linear model with an intercept, fitted by ordinary least squares.",
  hint: "Separate what least squares forces on any data from what depends on the model's being right.",
});

export default ofScenarios(
  { id: "diagnostic-plots", title: "Reading diagnostic plots", topic: "regression" },
  { fitted: againstFitted, quantiles, boxes, time: inTime, statements },
);
