import { readFileSync } from "node:fs";
import { generate } from "../../src/index.js";

export const file = (name, content) => ({ name, content });
export const example = (name) => file(name, readFileSync(new URL(`../../examples/${name}`, import.meta.url)));

/** Questions 1 (range, 2 points), 2a and 2b (choice), 3 (numeric) and 4 (a typed count). */
export const QUIZ = {
  title: "Quiz",
  minutes: 30,
  variants: 2,
  questions: [
    { generator: "bridge-reliability", ask: "reliability", points: 2 },
    { generator: "censored-exponential-test", ask: ["total-time", "mean"], type: "choice" },
    { generator: "k-out-of-n-lifetime", ask: "survival", type: "numeric" },
    { generator: "minimal-path-count", ask: "paths", type: "numeric" },
  ],
};

export const quiz = (options = {}, changes = {}) =>
  generate({ ...QUIZ, ...changes }, { seed: "quiz-seed-7f3a", ...options });

export const rightAnswers = (variant) =>
  Object.fromEntries(variant.questions.map(({ question, key }) => [question, key]));
export const wrongLetter = ({ key }) => (key === "A" ? "B" : "A");
