// Each case prepares its input, and returns the work that is timed.
import { range } from "../dist/authoring.js";
import { generate, grade, list, renderPaper, renderSolutions, sample, solve } from "../dist/index.js";
import { bridgesInSeries, grid, halfOf } from "./systems.mjs";

/** Everything that `solve` gives, checks included. A wrong count stops the benchmark. */
const solving = (system, paths) => () => () => {
  const { pathCount, meanLifetime, signature, birnbaum } = solve(system, { at: 50 });
  if (BigInt(pathCount) !== paths || !meanLifetime || !signature || !birnbaum)
    throw new Error(`A figure is missing, or ${pathCount} minimal paths is wrong.`);
};
const factorial = (n) => range(1, n).reduce((total, i) => total * BigInt(i), 1n);

const exam = (variants) =>
  generate({ variants, questions: [{ count: 45, type: "range" }] }, { seed: "bench" });

export const CASES = {
  "100 verified items of each generator": () => () => {
    for (const { id } of list()) sample(id, { seed: "bench", count: 100 });
  },

  "20 variants of 45 questions, with papers and solutions": () => () => {
    const key = exam(20);
    for (const { id } of key.variants) {
      renderPaper(key, id);
      renderSolutions(key, id);
    }
  },

  "Marking 1,000 students on 45 questions, without reports": () => {
    const key = exam(4);
    const rows = range(1, 1000).map((s) => [
      `s${s}`,
      "ABCD"[s % 4],
      ...range(1, 45).map((q) => "ABCDE"[(s * q) % 5]),
    ]);
    const content = [["student", "variant", ...range(1, 45)], ...rows].join("\n");
    return () => grade(key, [{ name: "class.csv", content }]);
  },

  "`solve`: 40 bridges in series": solving(bridgesInSeries(40), 4n ** 40n),
  "`solve`: 100-out-of-200": solving(halfOf(200), factorial(200) / factorial(100) ** 2n),
  "`solve`: a 6×6 grid, corner to corner": solving(grid(6), 1_262_816n),
};
