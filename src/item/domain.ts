/** The values that a quantity can take. No choice offers anything outside them. */
export interface Domain {
  readonly min: number;
  readonly max: number;
  /** A count: whole, and compared exactly. */
  readonly whole: boolean;
}

export const probability: Domain = { min: 0, max: 1, whole: false };
export const positive: Domain = { min: 0, max: Infinity, whole: false };
export const real: Domain = { min: -Infinity, max: Infinity, whole: false };

/** A count that is never below `least`. */
export function countFrom(least: number): Domain {
  return { min: least, max: Infinity, whole: true };
}

export function contains({ min, max, whole }: Domain, value: number): boolean {
  return value >= min && value <= max && (whole ? Number.isSafeInteger(value) : Number.isFinite(value));
}

/** An answer that choices are to be fitted around. */
export interface Target {
  readonly value: number;
  readonly domain: Domain;
  /** Ten times the most that fair rounding can move the answer. */
  readonly leastWidth: number;
  /** What wrong methods give. */
  readonly mistakes: readonly number[];
  /** There will be no other draw, so choices must be found for this one. */
  readonly final: boolean;
}

/** An answer's distance from 0 or from the nearer edge, so that 0.99997 is told apart as finely as 0.00003. */
export function scaleOf(value: number, domain: Domain): number {
  const size = Math.abs(value);
  const room = domain.whole ? size : Math.min(size, value - domain.min, domain.max - value);
  return room > 0 ? room : Math.min(1, (domain.max - domain.min) / 4);
}

/** The finest step between choices: a fiftieth of the answer's scale. */
export function finestStep({ value, domain, leastWidth }: Target): number {
  const [size, scale] = [Math.abs(value), scaleOf(value, domain)];
  // The last two terms keep the choices within the digits, and the range, of a double.
  return Math.max(scale / 50, leastWidth, domain.whole ? 1 : 0, size * 1e-10, 1e-290);
}
