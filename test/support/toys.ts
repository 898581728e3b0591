// The smallest sound generators, for tests to break one thing in.
import { blockDiagram, defineGenerator, md, probability, range, series } from "../../src/authoring.js";
import { assemble, planExam } from "../../src/exam/assemble.js";
import { checkBlueprint } from "../../src/exam/blueprint.js";

export const ECHO = {
  difficulty: "core",
  question: () => "What is it?",
  answer: probability,
  solve: ({ x }) => x,
  verify: ({ x }) => Math.sqrt(x * x),
  mistakes: {},
  hint: () => "Read.",
  solution: (_, x) => md`${x}`,
};

/** Has a table to copy, whose numbers are set in the ways that a stem sets them. */
export const TABLED = {
  ...ECHO,
  question: () => md`| Loss | Share |
| --- | --- |
| 1,250 | \(\frac{1}{4}\) |
| −3 | \(-1{,}000.5\) |`,
};

export const toyWith = (asks, draw = (rng) => ({ x: rng.grid(0.2, 0.8, 0.001) })) =>
  defineGenerator({
    id: "toy",
    title: "Toy",
    topic: "toys",
    draw,
    context: ({ x }) => md`It is ${x}.`,
    asks,
  });

export const toy = (changes, draw = undefined) => toyWith({ echo: { ...ECHO, ...changes } }, draw);

/** Offers numbers from 11 to 20, of which the drawn ones are right. */
export const PICK = {
  kind: "selection",
  difficulty: "core",
  types: ["choice", "multiple", "hotspot"],
  question: ({ drawn }) => md`Find ${drawn.join(" or ")}.`,
  figure: () => blockDiagram({ structure: series(range(11, 20)) }),
  candidates: () =>
    range(11, 20).map((value) => ({
      value,
      text: `Number ${value}`,
      spot: String(value),
      mistake: { id: `takes-${value}`, why: "It was not drawn." },
    })),
  solve: ({ drawn }, value) => drawn.includes(value),
  verify: ({ drawn }, value) => new Set(drawn).has(value),
  hint: () => "Read.",
  distractions: ["x"],
  solution: () => "They are in the question.",
};

export const drawPicks = (rng) => ({
  x: rng.grid(0.2, 0.8, 0.001),
  drawn: rng.shuffle(range(11, 20)).slice(0, 4),
});
export const picker = (changes = {}) => toyWith({ pick: { ...PICK, ...changes } }, drawPicks);

/** Matches each drawn number with its last digit, among all ten. */
export const MATCH = {
  kind: "matching",
  difficulty: "core",
  question: () => "Match each number with its last digit.",
  prompts: ({ drawn }) => drawn.map((value) => ({ value, text: `Number ${value}` })),
  candidates: () => range(0, 9).map((value) => ({ value, text: `Ends in ${value}` })),
  solve: (_, number, digit) => number % 10 === digit,
  verify: (_, number, digit) => String(number).endsWith(String(digit)),
  hint: () => "Read.",
  distractions: ["x"],
  solution: () => "Look at the right end.",
  reason: (_, number, digit) => md`${number} ends in ${digit}.`,
};

export const matcher = (changes = {}) => toyWith({ match: { ...MATCH, ...changes } }, drawPicks);

export const examOf = (generator, questions, seed = "toy") =>
  assemble(
    planExam(
      checkBlueprint({ questions }, () => ({})),
      [generator],
      { seed },
    ),
  );
