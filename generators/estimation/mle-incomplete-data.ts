import { ofScenarios } from "../common/scenarios.js";
import { censored } from "./mle-incomplete-data/censored.js";
import { grouped } from "./mle-incomplete-data/grouped.js";
import { payments } from "./mle-incomplete-data/payments.js";
import { truncated } from "./mle-incomplete-data/truncated.js";

export default ofScenarios(
  { id: "mle-incomplete-data", title: "Maximum likelihood with incomplete data", topic: "estimation" },
  { censored, truncated, grouped, payments },
);
