import { ofScenarios, statementScenario } from "../common/scenarios.js";
import { moments } from "./glm-statements/choose-family.js";
import { FITTING } from "./glm-statements/fitting.js";
import { five } from "./glm-statements/select-true.js";
import { STRUCTURE } from "./glm-statements/structure.js";

const structure = statementScenario("families-and-links", {
  difficulty: "core",
  bank: STRUCTURE,
  lead: "Each is about the distributions and links of generalized linear models.",
  hint: "The link says how the mean depends on the predictors, and the distribution says how the variance depends on the mean.",
});

const fitting = statementScenario("fitting", {
  difficulty: "advanced",
  bank: FITTING,
  lead: "Each is about generalized linear models that are fitted to one data set by maximum likelihood.",
  hint: "The deviance is twice the log-likelihood that a model loses against the saturated one.",
});

export default ofScenarios(
  { id: "glm-statements", title: "Facts about GLMs", topic: "glm" },
  { structure, fitting, five, moments },
);
