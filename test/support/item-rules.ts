// Rules 1 to 3 for a range item, judged from the printed text as a student sees it.

const numbersIn = (text) =>
  text.match(/−?[\d,]*\d(\.\d+)?/g).map((n) => Number(n.replaceAll(",", "").replace("−", "-")));

/** The rules that five ranges break. `position` is the key's, from 0. */
export function brokenRules(ranges, position, value, domain, leastWidth = 0) {
  const printed = ranges.map(({ text }) => numbersIn(text));
  const bounds = printed.slice(1).map(([min]) => min);
  const width = bounds[1] - bounds[0];
  const expected = ranges.map((_, i) => ({ min: bounds[i - 1] ?? null, max: bounds[i] ?? null }));
  const holding = expected.flatMap(({ min, max }, i) =>
    (min ?? -Infinity) <= value && value < (max ?? Infinity) ? [i] : [],
  );
  const nearest = Math.min(...bounds.map((bound) => Math.abs(bound - value)));
  const leading = width / 10 ** Math.floor(Math.log10(width * 1.001));
  const isWhole = (x) => Math.abs(x - Math.round(x)) < 1e-4 * Math.max(1, Math.abs(x) * 1e-2);
  const checks = {
    "five ranges": ranges.length === 5,
    "printed as compared": ranges.every(
      ({ min, max }, i) => String([min, max].filter((x) => x !== null)) === String(printed[i]),
    ),
    contiguous: ranges.every(({ min, max }, i) => min === expected[i].min && max === expected[i].max),
    "equally wide":
      width > 0 && bounds.slice(1).every((bound, i) => Math.abs((bound - bounds[i]) / width - 1) < 1e-4),
    round: [1, 2, 5].some((digit) => Math.abs(leading - digit) < 1e-3) && isWhole((2 * bounds[0]) / width),
    "one right choice": String(holding) === String(position),
    possible:
      bounds[0] > domain.min && bounds[3] < domain.max && (!domain.whole || bounds.every(Number.isInteger)),
    margin: domain.whole || nearest >= 0.1 * width,
    "near the open end": nearest <= width * (1 + 1e-6),
    "least width": width >= leastWidth * (1 - 1e-6),
  };
  return Object.keys(checks).filter((rule) => !checks[rule]);
}
