// Each case prepares its input, and returns the work that is timed.
import { bridge, kOutOf, minimalSets, range, reliability, series } from "../dist/authoring.js";
import { generate, grade, list, renderPaper, renderSolutions, sample } from "../dist/index.js";

const exam = (variants) => generate({ variants, questions: [{ count: 45 }] }, { seed: "bench" });

export const CASES = {
  ...Object.fromEntries(
    list().map(({ id }) => [
      `1,000 verified items of \`${id}\``,
      () => () => sample(id, { seed: "bench", count: 1000 }),
    ]),
  ),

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

  "Counting the minimal paths of 40 bridges in series": () => () =>
    minimalSets(series(range(0, 39).map((i) => bridge(range(5 * i, 5 * i + 4)))), "paths").count,

  "Reliability of 100-out-of-200, unequal components": () => () =>
    reliability(kOutOf(100, 200), (name) => 0.3 + Number(name) / 500),
};
