// A thread that checks the generators whose ids it is sent.
import { parentPort, workerData } from "node:worker_threads";
import { GENERATORS } from "../../generators/index.generated.js";
import { type CheckOptions, checkGenerator } from "../bank/check.js";
import { findGenerator } from "../item/generator.js";

parentPort?.on("message", (id: string) => {
  parentPort?.postMessage(checkGenerator(findGenerator(GENERATORS, id), workerData as CheckOptions));
});
