import { describe, expect, it } from "vitest";
import { equationFault } from "../../src/check/equation-faults.js";

const faultIn = (solution, stem = "") =>
  equationFault({ steps: [], context: [stem], prompt: [], hint: [], solution: [solution], value: 1 });
const stepFault = (source, result) =>
  equationFault({
    steps: [{ claim: { source, result } }],
    context: [],
    prompt: [],
    hint: [],
    solution: [],
  });
const { raw } = String;

describe("an equation is evaluated", () => {
  // Each is true with the first number in place of #, and false with the second.
  it.each([
    [raw`\(1 - (1 - 0.9)(1 - 0.8) = #\)`, "0.98", "0.97"],
    [raw`\[R = \frac{2}{3} \approx #.\]`, "0.667", "0.666"],
    [raw`\(\frac12 + \tfrac{1}{4} = #\)`, "0.75", "0.7501"],
    [raw`\(2^3 \cdot 2^{-1} = #\)`, "4", "5"],
    [raw`\(-2^2 = #\)`, "-4", "4"],
    [raw`\(1{,}200 \times 1.5 = #\)`, "1{,}800", "1{,}801"],
    [raw`\(1,200 \div 4 = #\)`, "300", "50"],
    [raw`\(e^{-2}\,\frac{2^3}{3!} \approx #\)`, "0.1804", "0.1805"],
    [raw`\(\binom{5}{2} (0.5)^2 (0.5)^{3} = #\)`, "0.3125", "0.625"],
    [raw`\(-500 \ln 0.25 \approx #\)`, "693.1", "301"],
    [raw`\(\sqrt{9 + 16} + \sqrt[3]{8} = #\)`, "7", "9"],
    [raw`\(\left[1 - \left(\frac{1}{2}\right)^{2}\right] = #\)`, "0.75", "0.25"],
    [raw`\(|2 - 5| + \lvert -1 \rvert + \lceil 0.2 \rceil = #\)`, "5", "4"],
    [raw`\(\max(0,\ 3 - 5) + \min\{2, 1\} = #\)`, "1", "2"],
    [raw`\(1 - \Phi(1.96) = #\)`, "0.025", "0.05"],
    [raw`\(\Phi(4) = #\)`, "1", "0"],
    [raw`\(100\,\Gamma(1.5) \approx #\)`, "88.62", "133"],
    [raw`\(1/\sqrt{2\pi} \approx #\)`, "0.3989", "0.5"],
    [raw`\(3/12 = #\%\)`, "25", "30"],
    [raw`\(1.5 \times 60 = # \text{ minutes}\)`, "90", "80"],
    [raw`\(P(N = 2) = 0.5 \times 0.4 = p = #\)`, "0.2", "0.3"],
    [raw`\(a = 1 + 1 = 2, \quad b = 2 + 2 = #\)`, "4", "2"],
    [raw`\[\begin{aligned} A &= 1 + 2 \\ &\quad {} + 3 \\ &= # \\ B &= 7 \end{aligned}\]`, "6", "3"],
    [raw`\(1/3 \approx 0.33\), so \(0.33 \times 10 \approx #\)`, "3.3333", "3.5"],
    ["So the mean is 12 × (3 + 2) = #, in hours.", "60", "38"],
    ["It is 3² x 4 ÷ 2 = #.", "18", "72"],
    ["So 40 + 2 = #.", "42", "140"],
    ["- Total = $1,200 × 0.5 = **$#**\n\n4 + 1 = 5", "600", "1,200"],
    ["| one | 30 × 0.5 = # |", "15", "30"],
    [raw`\[\begin{align} E &= 30 \times 2 && \text{(one policy)} \\ &= # \tag{1} \end{align}\]`, "60", "30"],
    [raw`\(3 \times 4 = #\,\mathrm{h}\)`, "12", "7"],
    [raw`\(85/7 \approx #\), rounding up`, "13", "14"],
    ["It is 1 − 0.1^2 = #.", "0.99", "0.81"],
  ])("in %s", (text, right, wrong) => {
    expect(faultIn(text.replace("#", right))).toBeUndefined();
    expect(faultIn(text.replace("#", wrong))).toContain("is false");
  });

  it("with a datum as exact, and a long intermediate as rounded", () => {
    const text = raw`\(1000 \times 0.123 = 123.4\)`;
    expect(faultIn(text)).toBeUndefined();
    expect(faultIn(text, "The rate is 0.123.")).toContain("one side comes to 123, and the next to 123.4");
  });
});

it.each([
  raw`\(2x = 6\)`,
  raw`\(x_1 + x_2 = 1\)`,
  raw`\(1 : 2 = 3 : 6\)`,
  raw`\(\pi/(1 - \pi) = 3\)`,
  raw`\(60 \text{ minutes} = 1 \text{ hour}\)`,
  raw`\(0{,}5 \cdot 4 = 2\)`,
  raw`\(1/2(3) = 1.5\)`,
  raw`\(\log 100 = 2\)`,
  raw`\(\sum_{k=0}^{2} 2^k = 7\)`,
  raw`\(0 < 1 + 1 = 2 \le 3\)`,
  raw`\(2 \text{ and } 3 = 3\)`,
  raw`\(1 + 2 + ... + 9 = 45\)`,
  raw`\(7/2 = 3\frac{1}{2}\)`,
  raw`\(4000 \times 1000 = 4 \text{ million}\)`,
  "The cost of years 1-3 = 900, the mean + 2 = 7, and sqrt(4) + 1 = 3.",
  "One minus 0.3 × 2 = 0.4.",
  "Here grade 1 = 10 points.",
  "Half of 10 = 5, and x + 2 = 7 for component 1 = A.",
])("nothing is held against %s, which is not arithmetic with one reading", (text) => {
  expect(faultIn(text)).toBeUndefined();
});

it("holds a step to its value in full, and to having its numbers put in", () => {
  expect(stepFault(raw`I = n/\theta^2 = 65/24.5^2`, 65 / 24.5 ** 2)).toBeUndefined();
  expect(stepFault(raw`I = 65/24.5^2`, 0.10829)).toContain("but its value is 0.10829");
  expect(stepFault(raw`1/8 \times 100\%`, 12.5)).toBeUndefined();
  expect(stepFault(raw`I = n/\theta^2`, 0.1)).toContain("does not end in arithmetic");
});
