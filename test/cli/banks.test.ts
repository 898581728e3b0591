import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { FUNCTION_NAMES } from "../../src/questions/formula/compile.js";
import { inProject, workspace } from "../support/command.js";
import { questionText } from "../support/questions.js";

const GOOD = questionText(
  "draw: {n: {from: 11, to: 99}}\nanswer: n / 7",
  "## Question\nCafé “{{n}}” costs €5.",
);
const CODE = readFileSync(inProject("examples/bank/spare-parts.ts"), "utf8");

it("runs the tutorial, step by step, and grades its exam", () => {
  const { run, write, read, filesIn } = workspace();
  const steps = readFileSync(inProject("docs/authoring.md"), "utf8").matchAll(
    /(?:`([^`\n]+)`:\n\n)?```(\w+)\n(.*?)```/gs,
  );
  let commands = 0;
  for (const [, path, language, text] of steps) {
    if (language !== "sh") write(path, text);
    for (const line of language === "sh" ? text.trim().split("\n") : []) {
      const words = line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ""));
      const { status, stdout, stderr } = run(
        ...words.slice(1),
        ...(words[1] === "check" ? ["-n", "200"] : []),
      );
      expect([status, stderr, /^(warning|error):/m.test(stdout) && stdout], line).toEqual([0, "", false]);
      commands++;
    }
  }
  expect(commands).toBeGreaterThan(5);

  const key = `out/${filesIn("out").find((name) => /^exam-2.*key\.json$/.test(name))}`;
  const { questions } = JSON.parse(read(key)).variants[0];
  write(
    "a.csv",
    `student,variant,${questions.map(({ question }) => question)}\ns1,A,${questions.map((item) => item.key)}`,
  );
  expect(JSON.parse(run("grade", key, "a.csv", "--json").stdout).students).toMatchObject([
    { score: 6, maxScore: 6 },
  ]);
}, 120_000);

it("documents every function", () => {
  const manual = readFileSync(inProject("docs/question-files.md"), "utf8");
  expect(FUNCTION_NAMES.filter((name) => !new RegExp(`\`${name}[\`(]`).test(manual))).toEqual([]);
});

it("init changes no file that is there", () => {
  const { run, write, read, filesIn } = workspace();
  write("b/two-pumps.md", "mine");
  expect(run("init", "b")).toMatchObject({ status: 2, stderr: expect.stringContaining("two-pumps.md") });
  expect([filesIn("b"), read("b/two-pumps.md")]).toEqual([["two-pumps.md"], "mine"]);
});

it("reads a question saved on Windows as a clean one", () => {
  const { run, write } = workspace();
  const windows = GOOD.replaceAll("\n", "\r\n");
  const legacy = Buffer.from(
    windows.replace("“", "\x93").replace("”", "\x94").replace("€", "\x80"),
    "latin1",
  );
  const samples = [GOOD, `\uFEFF${windows}`, Buffer.from(`\uFEFF${windows}`, "utf16le"), legacy].map(
    (content) => {
      write("b/q.md", content);
      return run("sample", "q", "--bank", "b", "--seed", "1", "--json").stdout;
    },
  );
  expect(samples[0]).toContain("Café “");
  expect(new Set(samples).size).toBe(1);
});

it("names both files of one id, but takes one bank twice", () => {
  const { run, write } = workspace();
  write("a/q.md", GOOD);
  write("b/sub/Q.md", GOOD);
  expect(run("generate", "--bank", "a", "--bank", "b")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/b.sub.Q\.md.*a.q\.md/),
  });
  expect(run("generate", "--bank", "a", "--bank", "./a/").stdout).toContain(
    "1 question. No second method verifies q.",
  );
});

it("checks the rest beside a broken file, and prints a command that repeats a fault", () => {
  const { run, write } = workspace();
  write("b/broken.md", GOOD.replace("{{n}}", "{{m}}"));
  write("b/rare.md", GOOD.replace("n / 7", "7 / (n - 50)"));
  write("b/_draft.md", "---");
  write("b/notes.md", "Some notes.");
  const { status, stdout } = run("check", "b", "-n", "400");
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/broken\.md, line 6.*rare\.md, line 3.*\{"n":50\}.*2 faults/s),
  ]);
  const again = run(.../last of: .*?(sample .*)/.exec(stdout)[1].split(" "));
  expect(again).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/line 3.*divides by zero.*\{"n":50\}/),
  });
  expect(run("generate", "--bank", "b").status).toBe(2);
});

it("embeds no file from outside the bank", () => {
  const { run, write } = workspace();
  write("secret.svg", '<svg width="9" height="9"></svg>');
  write("b/q.md", `${GOOD}![A plot](../secret.svg)`);
  expect(run("generate", "--bank", "b").stderr).toContain("outside the bank's folder");
});

it.each([
  [
    "does not compile",
    (code) => code.replace("asks: {", "asks {"),
    /q\.ts, line \d+: This code cannot be loaded/,
  ],
  [
    "throws",
    (code) =>
      `const fail = () => {\n  throw new Error("no seals");\n};\n${code.replace("rng.int(2, 5)", "fail()")}`,
    /q\.ts, line 2: .*no seals/,
  ],
  ["lacks a field", (code) => code.replace("work(", "wrok("), /ask enough: "work" is missing/],
  [
    "draws from elsewhere",
    (code) => code.replace("rng.int(2, 5)", "rng.int(2, 5), luck: Math.random()"),
    /two different items/,
  ],
  ["exports nothing", (code) => code.replace("export default ", ""), /export default/],
  [
    "never ends",
    (code) => code.replace("rng.int(2, 5)", "(() => { for (;;); })()"),
    /stopped after 5 seconds/,
  ],
])(
  "says so when a TypeScript generator %s",
  (_, spoil, message) => {
    const { run, write } = workspace();
    write("b/q.ts", spoil(CODE));
    expect(run("check", "b", "-n", "5")).toMatchObject({
      status: 1,
      stderr: "",
      stdout: expect.stringMatching(message),
    });
  },
  60_000,
);

it("lets a user's question take the place of a built-in generator with its id", () => {
  const { run, write } = workspace();
  write("bank/anova.md", GOOD);
  const { status, stdout, stderr } = run("sample", "anova", "--bank", "bank", "--json");
  expect([status, JSON.parse(stdout)[0].stem]).toEqual([0, expect.stringContaining("Café")]);
  expect(stderr).toContain('takes the place of the built-in "anova"');
  const listed = JSON.parse(run("list", "--bank", "bank", "--json").stdout);
  expect(listed.filter(({ id }) => id === "anova")).toMatchObject([{ domain: null }]);
  expect(run("generate", "--bank", "bank", "--generator", "anova", "--count", "1").status).toBe(0);
  expect(run("practice", "--bank", "bank").status).toBe(0);
});
