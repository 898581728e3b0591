import { md } from "examsmith/authoring";
import { ofScenarios, statementScenario } from "../common/scenarios.js";
import { counts } from "./test-errors/binomial-count.js";
import { normal } from "./test-errors/normal-mean.js";
import { STATEMENTS } from "./test-errors/statements.js";

export default ofScenarios(
  { id: "test-errors", title: "Size, power and p-values", topic: "testing" },
  {
    normal,
    counts,
    statements: statementScenario("statements", {
      difficulty: "advanced",
      bank: STATEMENTS,
      lead: md`Each is about the usual one-sided test of \(H_0: \mu = 0\) against \(H_1: \mu > 0\), from a normal sample with known variance.`,
      hint: "Write the power in terms of the critical value, the true mean and the standard error.",
    }),
  },
);
