// Each case prepares its input, and returns the work that is timed.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import seedrandom from "seedrandom";
import { range } from "../dist/authoring.js";
import { generate, list, renderPaper, renderSolutions, sample, solve } from "../dist/index.js";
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

/** The whole command, from its start to its last file, on a class of mixed ability with four variants. */
const grading = (students) => () => {
  const folder = mkdtempSync(join(tmpdir(), "examsmith-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const key = generate(
    {
      variants: 4,
      shuffle: true,
      questions: [
        { count: 40, type: "range" },
        { count: 5, type: "numeric" },
      ],
    },
    { seed: "bench" },
  );
  const random = seedrandom("class");
  const rows = range(1, students).map((s) => {
    const [{ id, questions }, ability] = [key.variants[s % 4], random()];
    const guess = (item) =>
      item.type === "numeric" ? (2 * random() * item.key).toPrecision(5) : "ABCDE-"[Math.floor(6 * random())];
    const right = (item) => (item.type === "numeric" ? item.key.toPrecision(6) : item.key);
    return [
      `s${s}`,
      `Student ${s}`,
      id,
      ...questions.map((item) => (random() < ability ? right : guess)(item)),
    ];
  });
  writeFileSync(join(folder, "key.json"), JSON.stringify(key));
  writeFileSync(
    join(folder, "class.csv"),
    [["student", "name", "variant", ...range(1, 45)], ...rows].join("\n"),
  );
  return () => {
    const [probe, cli] = ["report-memory.cjs", "../dist/cli.js"].map((path) =>
      fileURLToPath(new URL(path, import.meta.url)),
    );
    const { stdout, output } = spawnSync(
      process.execPath,
      ["-r", probe, cli, "grade", "key.json", "class.csv", "--no-reports"],
      { cwd: folder, encoding: "utf8", stdio: ["ignore", "pipe", "pipe", "pipe"] },
    );
    if (!stdout.includes(`${students.toLocaleString("en")} students`)) throw new Error(output.join(""));
    return { megabytes: Number(output[3]) };
  };
};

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

  "`grade --no-reports`: 10,000 students × 45 questions": grading(10_000),
  "The same for 100,000 students": grading(100_000),

  "`solve`: 40 bridges in series": solving(bridgesInSeries(40), 4n ** 40n),
  "`solve`: 100-out-of-200": solving(halfOf(200), factorial(200) / factorial(100) ** 2n),
  "`solve`: a 6×6 grid, corner to corner": solving(grid(6), 1_262_816n),
};
