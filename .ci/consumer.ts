// A user's program: it must compile against the published types, and run.
import { generate, grade, type Key, renderPaper, UserError } from "examsmith";
import { bridge, reliability } from "examsmith/authoring";

const key: Key = generate({ questions: [{ generator: "bridge-reliability" }] }, { seed: "1" });
const content = `student,1\ns1,${key.variants[0]?.questions[0]?.key}`;
const score: number | undefined = grade(key, [{ name: "class.csv", content }]).students[0]?.score;
const works = reliability(bridge([1, 2, 3, 4, 5]), () => 0.5);
if (score !== 1 || works !== 0.5 || !renderPaper(key, "A").includes("<svg"))
  throw new UserError("The package does not work.");

// @ts-expect-error The types are real, and not `any`.
export const misuse = () => generate({ questions: [{ type: "essay" }] });
