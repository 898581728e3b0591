/** Up to here a power of ten is exact as a double, so one product or quotient with it is rightly rounded. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** `Number(x.toPrecision(digits))` for up to 12 digits, without the text where arithmetic is sure to agree. */
export function toDigits(x: number, digits: number): number {
  const power = POWERS_OF_TEN[digits - 1 - Math.floor(Math.log10(Math.abs(x)))];
  if (power !== undefined) {
    const scaled = x * power;
    const units = Math.round(scaled);
    if (Math.abs(scaled - units) < 0.499) return units / power;
  }
  return Number(x.toPrecision(digits));
}

/** Removes floating-point dust: 0.1 + 0.2 gives 0.3. Anything far below `scale` is dust too. */
export function tidy(x: number, scale = 0): number {
  if (Math.abs(x) < scale * 1e-9) return 0;
  return Number.isInteger(x) ? x : toDigits(x, 12);
}

/** `tidy`, and also without the dust of a subtraction from 1: in binary, 1 − 0.999999 is 0.00000100000000003. */
export function printable(x: number): number {
  if (Number.isInteger(x)) return x;
  const short = toDigits(x, 6);
  return Math.abs(x) > 1e-10 && Math.abs(short - x) < 2e-16 ? short : tidy(x);
}

/**
 * Six significant digits, and enough more that a probability just under 1 does not become 1. A final 5
 * in the seventh place is kept, as it would go up in one line and down in the next.
 */
export function rounded(x: number): number {
  if (Number.isInteger(x)) return x;
  if (x > 0.999 && x < 1) return tidy(1 - toDigits(1 - x, 3));
  const [exact, short] = [tidy(x), toDigits(x, 6)];
  const hasSeven = exact !== short && exact === toDigits(exact, 7);
  return hasSeven && exact.toExponential().includes("5e") ? exact : short;
}

/** The digits of a positive number that has at most nine, found with whole numbers, which print far faster. */
function shortDigits(x: number): string | undefined {
  for (let places = 1, power = 10; places <= 12 && x * power < 1e9; places++, power *= 10) {
    const units = Math.round(x * power);
    if (units / power !== x) continue;
    const digits = String(units).padStart(places + 1, "0");
    return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
  }
  return undefined;
}

/** Plain decimal digits, never an exponent: 2.5e-7 gives "0.00000025". */
export function plainDigits(x: number): string {
  if (!Number.isFinite(x)) throw new RangeError(`Cannot print ${x} as a number.`);
  const short = x > 0 && !Number.isInteger(x) && shortDigits(x);
  if (short) return short;
  if (x === 0 || (Math.abs(x) >= 1e-6 && Math.abs(x) < 1e21)) return String(x);
  const [mantissa = "", exponent] = Math.abs(x).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const point = Number(exponent) + 1;
  const sign = x < 0 ? "-" : "";
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits}`;
  if (point >= digits.length) return sign + digits.padEnd(point, "0");
  return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** As a paper prints it, "−1,250.50", padded with zeros to at least `decimals` places. */
export function formatNumber(x: number, decimals = 0): string {
  const digits = plainDigits(Math.abs(x));
  const places = placesIn(digits);
  const whole = places > 0 ? digits.slice(0, -places - 1) : digits;
  const grouped =
    whole.length > 3 ? whole.replace(/\B(?=(\d{3})+$)/g, ",") + digits.slice(whole.length) : digits;
  const padding = decimals > places ? (places > 0 ? "" : ".") + "0".repeat(decimals - places) : "";
  return (x < 0 ? "−" : "") + grouped + padding;
}

/** The numbers that a text or its TeX prints, without signs and thousands commas. */
export function digitsIn(text: string): string[] {
  return text.replace(/(\d)(?:\{,\}|,)(?=\d{3})/g, "$1").match(/\d+(?:\.\d+)?/g) ?? [];
}

function placesIn(digits: string): number {
  const point = digits.indexOf(".");
  return point < 0 ? 0 : digits.length - point - 1;
}

/** The decimal places that print all of the numbers exactly. */
export function decimalsOf(numbers: readonly number[]): number {
  return Math.max(...numbers.map((x) => placesIn(plainDigits(x))));
}

const TEN_TO = Array.from({ length: 61 }, (_, i) => Number(`1e${i - 30}`));

/** Ten to a whole power. `10 ** -4` is slow, and is 0.0001 only from Node 24 on. */
export function tenTo(exponent: number): number {
  return TEN_TO[exponent + 30] ?? Number(`1e${exponent}`);
}

/** The double nearest to `units` × 10^`exponent`, which is the one that prints as that decimal. */
export function decimal(units: number, exponent: number): number {
  const power = POWERS_OF_TEN[Math.abs(exponent)];
  if (power === undefined || !Number.isSafeInteger(units)) return Number(`${units}e${exponent}`);
  return (exponent < 0 ? units / power : units * power) + 0;
}

/** A round step, 1, 2 or 5 times a power of ten, written so that half of it is whole units too. */
export interface RoundStep {
  readonly units: number;
  readonly exponent: number;
  readonly size: number;
}

const ROUND_UNITS = [10, 20, 50, 100, 200, 500, 1000];

/** The round steps from `least` up to, but not including, ten times that. */
export function roundStepsFrom(least: number): RoundStep[] {
  const exponent = Math.floor(Math.log10(least)) - 1;
  const smallest = tidy(least);
  const steps: RoundStep[] = [];
  for (const units of ROUND_UNITS) {
    const size = decimal(units, exponent);
    if (size >= smallest && steps.length < 3) steps.push({ units, exponent, size });
  }
  return steps;
}

/** "1 point", "1,250 points" */
export function withUnit(amount: number, unit: string): string {
  return `${formatNumber(tidy(amount))} ${unit}${amount === 1 ? "" : "s"}`;
}
