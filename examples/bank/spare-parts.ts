// Where formulas are not enough, a question can be TypeScript. It is code, and runs with your rights.
import {
  chiSquareCdf,
  defineGenerator,
  equals,
  md,
  probability,
  product,
  range,
  sum,
} from "examsmith/authoring";

const poisson = (k: number, mean: number): number => (Math.exp(-mean) * mean ** k) / product(range(1, k));

export default defineGenerator({
  id: "spare-parts",
  title: "Enough spare parts",
  topic: "probability",
  draw: (rng) => ({ failures: rng.grid(1.1, 4.9, 0.1), spares: rng.int(2, 5) }),
  context: ({ failures, spares }) => md`
    Seals on a ship fail as a Poisson process, ${failures} times per voyage on average. The ship
    sets out with ${spares} spare seals.`,
  asks: {
    enough: {
      difficulty: "core",
      question: () => "Calculate the probability that every seal that fails on the voyage can be replaced.",
      answer: probability,
      leastWidth: 0.002,
      solve: ({ failures, spares }) => sum(range(0, spares).map((k) => poisson(k, failures))),
      // The first failure that finds no spare comes after the voyage, and its time is gamma.
      verify: ({ failures, spares }) => 1 - chiSquareCdf(2 * failures, 2 * (spares + 1)),
      mistakes: {
        exactly: {
          value: ({ failures, spares }) => poisson(spares, failures),
          why: "Uses up all the spares.",
        },
      },
      hint: () => "How many failures can the ship bear?",
      solution: ({ failures, spares }, answer) => md`
        There may be up to ${spares} failures:
        \[\sum_{k=0}^${spares} e^{-${failures}} \frac{${failures}^k}{k!} ${equals(answer)}.\]`,
    },
  },
});
