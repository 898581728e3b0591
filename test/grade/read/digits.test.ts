import { expect, it } from "vitest";
import { generate } from "../../../src/index.js";
import { outcome } from "../../support/classes.js";
import { file } from "../../support/exams.js";

const blueprint = `variants: 1
questions:
  - {generator: poisson-counts, ask: joint}
  - {generator: poisson-counts, ask: probability}
  - {generator: life-table, ask: survival}
  - {generator: life-table, ask: two-lives}`;
const issued = generate(file("exam.yaml", blueprint), { seed: "digits" });
const [variant] = issued.variants;
const questions = variant.questions.map((item, i) => ({
  ...item,
  key: "CAED"[i],
  choices:
    i === 0
      ? item.choices.map((choice, j) => ({
          ...choice,
          text: ["Less than 3", "3", "4", "5", "At least 6"][j],
        }))
      : item.choices,
}));
const key = { ...issued, variants: [{ ...variant, questions }] };

it.each([
  ["a bubble, where the other answers are bubbles", "3,1,5,4"],
  ["a count, where the other answers are letters", "4,A,E,D"],
])("reads a digit that is also a choice's text as %s", (_, answers) => {
  expect(outcome(`student,variant,1,2,3,4\ns1,A,${answers}`, { key, name: "f.csv" }).scores).toEqual([
    "s1 4",
  ]);
});
