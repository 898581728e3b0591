// Where formulas are not enough, a question can be TypeScript. It is code, and runs with your rights.
import {
  chiSquareCdf,
  defineGenerator,
  md,
  plus,
  probability,
  product,
  range,
  sum,
  tex,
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
      // Run exactly, this gives the key. Run with a student's rounding, it writes the solution.
      work({ failures, spares }, w) {
        const why = md`The spares suffice with up to ${spares} failures. Their number \(N\) is Poisson.`;
        const chances = range(0, spares).map((k) =>
          w.step(
            k === 0 ? why : "",
            tex`P(N = ${k}) = e^{-${failures}} \frac{${failures}^${k}}{${k}!}`,
            poisson(k, failures),
          ),
        );
        return w.step("These cases exclude one another, so add them.", plus(chances), sum(chances));
      },
      // The first failure that finds no spare comes after the voyage, and its time is gamma.
      verify: ({ failures, spares }) => 1 - chiSquareCdf(2 * failures, 2 * (spares + 1)),
      mistakes: {
        exactly: {
          value: ({ failures, spares }) => poisson(spares, failures),
          why: "Uses up all the spares.",
        },
      },
      hint: () => "How many failures can the ship bear?",
    },
  },
});
