import { ofScenarios } from "../common/scenarios.js";
import { nominal } from "./multinomial-ordinal/nominal.js";
import { shifted } from "./multinomial-ordinal/odds-ratio.js";
import { ordinal } from "./multinomial-ordinal/ordinal.js";

export default ofScenarios(
  { id: "multinomial-ordinal", title: "Nominal and ordinal responses", topic: "glm" },
  { nominal, ordinal, shifted },
);
