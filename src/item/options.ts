import { contains, type Domain, finestStep, type Target } from "./domain.js";
import { decimal, decimalsOf, formatNumber } from "./number-format.js";
import type { Rng } from "./random.js";

/** One value offered as a choice. */
export interface Option {
  readonly text: string;
  readonly value: number;
  /** Positions, in the target's list, of the mistakes that lead here. */
  readonly mistakes: readonly number[];
}

interface Scale {
  to(value: number): number;
  from(point: number): number;
}

/** A scale on which equal steps look equally plausible, and which never leaves the domain. */
function scaleFor({ min, max, whole }: Domain, step: number): Scale {
  const floor = whole ? min - 1 : min;
  if (floor === -Infinity) return { to: (x) => x / (50 * step), from: (u) => u * 50 * step };
  // Half a step of padding keeps an answer at the very edge off the infinite end of the scale.
  const [low, high] = [floor - step / 2, max + step / 2];
  if (max === Infinity) return { to: (x) => Math.log(x - low), from: (u) => low + Math.exp(u) };
  return {
    to: (x) => Math.log((x - low) / (high - x)),
    from: (u) => low + (high - low) / (1 + Math.exp(-u)),
  };
}

/** The power of ten to round to. A round answer gets round company, or it would stand out. */
function roundingExponent({ value, domain }: Target, step: number): number {
  let exponent = domain.whole ? 0 : Math.floor(Math.log10(step / 5));
  const units = Math.round(value / 10 ** exponent);
  for (let zeros = 10; units % zeros === 0 && 10 ** (exponent + 1) <= 10 * step; zeros *= 10) exponent++;
  return exponent;
}

const FILLER_TRIES = 40;

/** Five increasing values with the answer at `position` (0 for A), or nothing if none can be. */
export function fitOptions(target: Target, position: number, rng: Rng): Option[] | undefined {
  const { domain } = target;
  const step = finestStep(target);
  const exponent = roundingExponent(target, step);
  const round = (x: number): number => decimal(Math.round(x / 10 ** exponent), exponent);
  const scale = scaleFor(domain, step);
  const key = round(target.value);
  const mistakes = target.mistakes.map((mistake) => (domain.whole ? mistake : round(mistake)));
  const usable = mistakes.filter((mistake) => contains(domain, mistake) && mistake !== key);

  // Invented values are spaced as the mistakes are, so that the spacing does not show which is which.
  const gaps = usable.map((mistake) => Math.abs(scale.to(mistake) - scale.to(key)));
  const gap = (): number => Math.min(1, rng.pick([...gaps, 0.2])) * rng.grid(0.4, 1.4, 0.001);

  const values = [key];
  for (const [direction, wanted] of [
    [-1, position],
    [1, 4 - position],
  ] as const) {
    const side = [key];
    const offer = (value: number): void => {
      const fits = side.length <= wanted && (value - key) * direction > 0 && contains(domain, value);
      if (fits && side.every((other) => Math.abs(other - value) >= step)) side.push(value);
    };
    rng.shuffle(usable).forEach(offer);
    for (let tries = 0; side.length <= wanted; tries++) {
      if (tries === FILLER_TRIES) return undefined;
      const anchor = rng.pick(side);
      const way = anchor === key ? direction : rng.pick([-1, 1]);
      offer(round(scale.from(scale.to(anchor) + way * gap() * (1 + tries / 8))));
    }
    values.push(...side.slice(1));
  }

  const decimals = decimalsOf(values);
  return values
    .sort((a, b) => a - b)
    .map((value) => ({
      text: formatNumber(value, decimals),
      value,
      mistakes: value === key ? [] : mistakes.flatMap((mistake, i) => (mistake === value ? [i] : [])),
    }));
}
