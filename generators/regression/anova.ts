import { ofScenarios } from "../common/scenarios.js";
import { layout } from "./anova/interaction.js";
import { groups } from "./anova/one-factor.js";
import { gaps } from "./anova/table-gaps.js";
import { cells } from "./anova/two-factors.js";

export default ofScenarios(
  { id: "anova", title: "Analysis of variance", topic: "regression" },
  { gaps, groups, layout, cells },
);
