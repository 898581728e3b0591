import { describe, expect, it } from "vitest";
import { GENERATORS } from "../../generators/index.generated.js";
import { cardFaults, lessonFaults } from "../../src/check/lesson-faults.js";
import { renderingFault } from "../../src/check/text-faults.js";
import { readCards } from "../../src/questions/lessons/read-cards.js";
import { isLesson, readLesson } from "../../src/questions/lessons/read-lesson.js";
import { renderPassage } from "../../src/render/markdown.js";

const around = { file: "l.md", bank: GENERATORS, isOwn: false, readImage: () => new Uint8Array() };
const read = (text) => readLesson("l", text, around);
/** The body starts on line 4. */
const lesson = (body) => read(`---\ncovers: poisson-counts\n---\n${body}`);
const plot = (curve) =>
  `\`\`\`plot\ndescription: A line.\nx: {label: x, max: 1}\ny: {label: y, max: 1}\ncurves: [${curve}]\n\`\`\``;

describe("a lesson", () => {
  it("is read into text, figures, examples and traps, with its topic from what it covers", () => {
    const { topic, blocks } = lesson(
      `Half is $1/2 = {{1/2}}$.\n${plot("{y: x^2}")}\n{{ Example poisson-counts/joint }}\n- {{trap poisson-counts/from-zero}} Starts\n  too early.\n\nEnd.`,
    );
    expect(topic).toBe("poisson");
    expect(blocks).toMatchObject([
      { kind: "text", passage: ["Half is \\(1/2 = 0.5\\)."] },
      { kind: "text", passage: [{ description: "A line." }] },
      { kind: "example", generator: "poisson-counts", ask: "joint", line: 11 },
      { kind: "trap", mistakes: ["poisson-counts/from-zero"], passage: ["Starts\n  too early."] },
      { kind: "text", passage: ["End."] },
    ]);
  });

  it("needs no fields, and then takes its title from its heading", () => {
    expect(read("# Notation\n\nText.")).toMatchObject({
      title: "Notation",
      covers: [],
      blocks: [{ passage: ["Text."] }],
    });
  });

  it("keeps code as it is typed, and finds no fault in it", () => {
    const coded = lesson('Run `cat("\\n")`:\n```r\nx <- df$a + df$b # 1 + 1 = 3\n\n{{y}}\n```');
    expect(coded.blocks[1].passage[0]).toContain("x <- df$a + df$b # 1 + 1 = 3\n\n{{y}}");
    expect(lessonFaults(coded, GENERATORS)).toEqual([]);
    // In a question, TeX between backticks is still a slip.
    expect(renderingFault("The rate `\\lambda`.")).toContain("Markup shows as text");
  });

  it("loses no heading or footnote, and takes a word processor's bullets and tables", () => {
    const { blocks } = read(
      "---\ntitle: '**One**'\n---\n# Two\n\n•\tfirst\n•\tsecond\n\nn\tR\n2\t0.9\n\n[^1]: Ross",
    );
    const html = blocks.flatMap(({ passage }) => renderPassage(passage).map((piece) => piece.html)).join("");
    expect(html).toMatch(/<h2>Two.*<li>second.*<th>R.*<td>0.9.*Ross/s);
  });

  it("is told from a question, also from one whose name ends as a lesson's", () => {
    expect(isLesson("a.lesson.md", "Text.")).toBe(true);
    expect(isLesson("a.md", "---\ncovers: [b]\n---\nText.")).toBe(true);
    expect(isLesson("a.lesson.md", "---\nanswer: 1\n---\n## Question\nText.")).toBe(false);
    expect(isLesson("notes.md", "This course\ncovers much.")).toBe(false);
  });

  it.each([
    ["{{example poisson-count}}", /^l\.md, line 4: .*Did you mean "poisson-counts"/],
    ["A\n\n{{example poisson-counts/joints}}", /line 6: .*Did you mean "joint"/],
    ["{{exmple poisson-counts/joint}}", /line 4: .*Did you mean "example"/],
    ["See {{example poisson-counts/joint}}", /Start a line with it/],
    ["{{trap poisson-counts}} Text.", /Name a question and its mistake/],
    ["A\n\\(\\frak{\\)", /line 5: The formula .* cannot be typeset/],
    ["```plot\nx: 1", /line 4: This block never ends/],
    [plot("{y: x + 5}"), /line 8: This curve lies outside the plot/],
    [plot("{points: [[0, 0], [2, 1]]}"), /line 5: 2 is off the axis "x"/],
    ["So $x^{{a}}$.", /line 4: .*double braces/],
    ["", /has no text/],
  ])("with %j is refused at its line", (body, message) => {
    expect(() => lesson(body)).toThrow(message);
  });

  it.each([
    ["A\n\nSo \\(3 \\times 20/60 = 1.5\\).", "equation", 6],
    ["Right.\n\n$$1 + 1 = 3$$", "equation", 6],
    ["In all, 2 + 2 = 5.", "equation", 4],
    ["A\nB\n\nBare \\lambda here.", "text", 7],
    ["{{trap poisson-counts/from-one}} Text.", "lesson", 4],
  ])("with %j fails the check", (body, rule, line) => {
    expect(lessonFaults(lesson(body), GENERATORS)).toMatchObject([
      { severity: "error", rule, file: "l.md", line },
    ]);
  });
});

describe("a user's cards", () => {
  const cards = (list) => readCards(`topic: poisson\ncards:\n${list}`, "cards.yaml", GENERATORS);

  it("take mathematics as a question does, and have their arithmetic checked", () => {
    const [card] = cards("  - {id: 1.10, front: What is $x$?, back: It is $2^3 = 9$.}");
    expect(card).toMatchObject({ id: "poisson/1.10", front: "What is \\(x\\)?", importance: "useful" });
    expect(cardFaults(card, card, true)).toMatchObject([{ rule: "equation", file: "cards.yaml", line: 3 }]);
  });

  it.each([
    ["  - {id: a, front: F, back: B}\n  - {id: a, front: F, back: B}", /line 4: Two cards have the id "a"/],
    ["  - id: a\n    front: F\n    back: The # of parts", /line 5: All after this "#" would be lost/],
    ["  - {id: a, title: $x^2$, front: F, back: B}", /A title is plain text/],
    ['  - {id: a, front: F, back: "$\\lambda$"}', /line 3: .*single quotes/],
    ["  - {id: a, front: F}", /line 3: .*"back" is missing/],
    ["  - {id: a, front: F, back: B, topic: poison}", /Did you mean "poisson"/],
    ['  - {id: a, front: F, back: "$\\frac12$"}', /a backslash is lost/],
  ])("with %j are refused", (list, message) => {
    expect(() => cards(list)).toThrow(message);
  });
});
