import { describe, expect, it } from "vitest";
import { grade, renderPaper, renderReport, renderSolutions } from "../../src/index.js";
import { md, toPassage } from "../../src/item/text.js";
import { renderPassage } from "../../src/render/markdown.js";
import { file, quiz, rightAnswers } from "../support/exams.js";

const html = (content) => renderPassage(toPassage(content))[0].html;
const key = quiz();

describe("Markdown with TeX", () => {
  it("sets twelve fifths as twelve over five, with MathML", () => {
    expect(html(md`\(\frac{${12}}{${5}}\)`)).toContain("<mfrac><mn>12</mn><mn>5</mn></mfrac>");
  });

  it("keeps a display whole when its lines look like a list", () => {
    expect(renderPassage(["Then\n\\[ a\n- b \\]\nfollows."])[0].html).toMatch(
      /^<p>Then<\/p>\s*<span class="katex-display".*<p>follows/s,
    );
  });

  it("shows a string as text, whatever it holds", () => {
    expect(html("<b>*a*</b> \\(x\\) [y] {{z}} &amp; $5")).toBe(
      "<p>&lt;b&gt;*a*&lt;/b&gt; \\(x\\) [y] {{z}} &amp;amp; $5</p>\n",
    );
  });

  it("stops at bad TeX", () => {
    expect(() => html(md`\(\frac{1\)`)).toThrow("cannot be typeset");
  });
});

describe("a paper", () => {
  it("is the same, byte for byte, whatever its keys, solutions and seed", () => {
    const secret = ["secret"];
    const altered = key.variants.slice(0, 1).map((variant) => ({
      ...variant,
      questions: variant.questions.map((item) => ({
        ...item,
        key: item.type === "numeric" ? -1 : "Z",
        value: -1,
        params: {},
        mistakes: [],
        hint: secret,
        solution: secret,
        generator: "x",
        ask: "x",
      })),
    }));
    expect(renderPaper({ ...key, seed: "other", variants: altered }, "A")).toBe(renderPaper(key, "A"));
    expect(renderPaper(key, "A")).not.toContain(key.seed);
  });

  it("refers to nothing outside itself", () => {
    for (const page of [renderPaper(key, "A"), renderSolutions(key, "A")]) {
      expect(page).not.toMatch(/\b(src|href)="[^#]|url\((?!data:)|@import/);
    }
  });

  it("embeds only the faces that it uses", () => {
    const faces = (page) => page.match(/(?<=@font-face\{[^}]*font-family:)KaTeX_\w+/g) ?? [];
    const bridgeOnly = quiz({}, { questions: [{ generator: "bridge-reliability", ask: "reliability" }] });
    expect(faces(renderPaper(bridgeOnly, "A"))).toEqual([]);
    expect(faces(renderSolutions(bridgeOnly, "A"))).toEqual(["KaTeX_Main", "KaTeX_Math"]);
  });
});

describe("a report", () => {
  it("has the answer, the key, the solution and the likely mistake, and nobody else", () => {
    const [{ key: letter, mistakes }] = key.variants[0].questions;
    const rows = [
      { student: "s1", variant: "A", ...rightAnswers(key.variants[0]), 1: mistakes[0].choice },
      { student: "classmate", variant: "A", 1: "A" },
    ];
    const report = renderReport(key, grade(key, [file("x.json", JSON.stringify(rows))]).students[0]);
    expect(report).toContain(`Your answer: ${mistakes[0].choice}</span> <span>Key: ${letter}`);
    expect(report).toContain("<strong>1.</strong>");
    expect(report.split("What probably went wrong")).toEqual([
      expect.any(String),
      expect.stringContaining(mistakes[0].why[0]),
    ]);
    expect(report).toContain("4 of 6 (66.7%)");
    expect(report).not.toContain("classmate");
  });
});

it("keeps users' text as text on every page", () => {
  const text = '"><img id=x>{{title}}</script>';
  const nasty = quiz({ roster: [{ id: text, name: text }] }, { title: text, instructions: text });
  const [student] = grade(nasty, [file("x.json", JSON.stringify([{ student: text, 1: text }]))]).students;
  for (const page of [renderPaper(nasty, text), renderSolutions(nasty, text), renderReport(nasty, student)]) {
    expect(page).not.toContain("<img");
    expect(page).toContain("&quot;&gt;&lt;img id&#x3D;x&gt;{{title}}&lt;/script&gt;");
  }
});
