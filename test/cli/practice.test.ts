import { existsSync, statSync } from "node:fs";
import { expect, it } from "vitest";
import { workspace } from "../support/command.js";

const dataOf = (html) => JSON.parse(/id="page-data">(.*?)<\/script>/.exec(html)[1]);

it("writes one file of under 3 MB that names its format, the same each time", () => {
  const { run, read, at, filesIn } = workspace();
  const { out, bytes } = JSON.parse(run("practice", "--json").stdout);
  const first = read(out);
  expect([filesIn("out"), statSync(at(out)).size]).toEqual([["practice.html"], bytes]);
  expect(bytes).toBeLessThan(3_000_000);
  expect(first).toContain('content="examsmith-practice/1"');
  run("practice");
  expect(read(out) === first).toBe(true);
});

it("keeps to the named topics, and offers an exam that they can fill", () => {
  const { run, read } = workspace();
  const { topics } = JSON.parse(
    run("practice", "--topic", "bounds", "--topic", "life-testing", "--out", "p.html", "--json").stdout,
  );
  expect(topics).toEqual(["bounds", "life-testing"]);
  expect(dataOf(read("p.html")).exams.map(({ course, blueprint }) => [course, blueprint.title])).toEqual([
    ["mas-i", "Mixed exam"],
    ["reliability", "Mixed exam"],
  ]);
  expect(run("practice", "--topic", "bonds")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"bounds"'),
  });
});

it("holds a bank alone with --syllabus bank, and stays under 3 MB beside the built-in one", () => {
  const { run } = workspace();
  run("init", "bank");
  const page = (...flags) => JSON.parse(run("practice", "--bank", "bank", "--json", ...flags).stdout);
  expect(page("--syllabus", "bank")).toMatchObject({ syllabi: ["bank"], generators: 6, lessons: 1 });
  expect(page()).toMatchObject({
    syllabi: ["mas-i", "reliability", "bank"],
    bytes: expect.toSatisfy((bytes) => bytes < 3e6),
  });
  expect(run("practice", "--syllabus", "bank").stderr).toContain("Name a folder of them with --bank");
});

it("has a bank's lessons and cards checked, also where it has no questions", () => {
  const { run, write } = workspace();
  write("bank/counts.lesson.md", "---\ncovers: poisson-counts\n---\nText.\n\nSo $2 \\times 3 = 7$.");
  write("bank/cards.yaml", "topic: poisson\ncards:\n  - {id: a, front: F, back: B}");
  expect(JSON.parse(run("check", "bank", "--json").stdout)).toMatchObject({
    ...{ ok: true, lessons: 1, cards: 1 },
    warnings: [{ rule: "equation", line: 6 }],
  });
  expect(run("check", "bank", "--strict")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("counts.lesson.md, line 6: The equation"),
  });
});

it("says when a lesson or cards are misnamed, doubled or left out, and refuses a template with no data", () => {
  const { run, write } = workspace();
  for (const name of ["a.lesson.md", "b.lesson.md"])
    write(`bank/${name}`, "---\ncovers: ihr-bounds\n---\nText.");
  write("bank/c.lessons.md", "Text.");
  write("bank/flashcards.yaml", "cards: []");
  expect(run("practice", "--bank", "bank", "--topic", "poisson").stderr).toMatch(
    /c\.lessons\.md: This was passed over.*flashcards\.yaml: This was passed over.*covers "ihr-bounds" too.*a\.lesson\.md: .*left out/s,
  );
  write("look/practice.hbs", '<div id="practice"></div>');
  expect(run("practice", "--templates", "look")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("page-data"),
  });
});

it("leaves somebody else's page alone", () => {
  const { run, read, write } = workspace();
  write("index.html", "<h1>Course</h1>");
  expect(run("practice", "--out", "index.html")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("left alone"),
  });
  expect(read("index.html")).toBe("<h1>Course</h1>");
});

it.each([
  [
    "imports from Node",
    "spare-parts.ts",
    (text) => `import "node:fs";\n${text}`,
    /spare-parts\.ts, line 1: This code cannot run in a browser/,
  ],
  [
    "uses Node's globals",
    "spare-parts.ts",
    (text) => `${text}\nBuffer.from("a");`,
    /spare-parts\.ts: This code cannot run in a browser/,
  ],
  ["has TeX that fails", "two-pumps.md", (text) => `${text}\n\\(\\frak{\\)`, /two-pumps\.md.*typeset/],
  [
    "is missing from its lesson",
    "redundancy.lesson.md",
    (text) => text.replace("example two-pumps", "example two-pump"),
    /redundancy\.lesson\.md, line \d+: .*"two-pumps"/,
  ],
  ["cannot be read", "two-pumps.md", (text) => text.replace("title", "titel"), /two-pumps\.md, line \d/],
])("writes nothing where a question %s", (_, name, change, message) => {
  const { run, read, write, at } = workspace();
  run("init", "bank");
  write(`bank/${name}`, change(read(`bank/${name}`)));
  expect(run("practice", "--bank", "bank")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(at("out"))).toBe(false);
});
