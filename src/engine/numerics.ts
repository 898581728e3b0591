import { at, range, sum } from "./arithmetic.js";

type RealFunction = (x: number) => number;

/** Clenshaw–Curtis weights on [-1, 1] for the nodes cos(iπ/n), i = 0…n, with n even. */
function clenshawCurtisWeights(n: number): number[] {
  return range(0, n).map((i) => {
    const cosines = range(1, n / 2).map(
      (j) => ((j === n / 2 ? 1 : 2) * Math.cos((2 * j * i * Math.PI) / n)) / (4 * j * j - 1),
    );
    return ((i === 0 || i === n ? 1 : 2) * (1 - sum(cosines))) / n;
  });
}

// A closed rule sees the ends of a panel, so a steep fall of a survival curve cannot hide there.
const ORDER = 24;
const NODES = range(0, ORDER).map((i) => Math.cos((i * Math.PI) / ORDER));
const FINE_WEIGHTS = clenshawCurtisWeights(ORDER);
const COARSE_WEIGHTS = clenshawCurtisWeights(ORDER / 2);
const RELATIVE_ERROR = 1e-10;
const MOST_SPLITS = 5000;

interface Panel {
  readonly from: number;
  readonly to: number;
  readonly area: number;
  readonly error: number;
}

function measure(f: RealFunction, from: number, to: number): Panel {
  const half = (to - from) / 2;
  let fine = 0;
  let coarse = 0;
  for (let i = 0; i <= ORDER; i++) {
    const height = f(from + half * (1 + at(NODES, i)));
    fine += at(FINE_WEIGHTS, i) * height;
    if (i % 2 === 0) coarse += at(COARSE_WEIGHTS, i / 2) * height;
  }
  return { from, to, area: half * fine, error: Math.abs(half * (fine - coarse)) };
}

/** ∫ f from the first of the increasing `points` to the last. Put f's kinks among the points. */
export function integrate(f: RealFunction, points: readonly number[]): number {
  const panels = points.slice(1).map((to, i) => measure(f, at(points, i), to));
  for (let splits = 0; splits < MOST_SPLITS; splits++) {
    const area = sum(panels.map((panel) => panel.area));
    // Not the area itself, which is 0 where the parts cancel.
    const size = sum(panels.map((panel) => Math.abs(panel.area)));
    if (sum(panels.map((panel) => panel.error)) <= RELATIVE_ERROR * size) return area;
    const worst = panels.reduce((a, b) => (b.error > a.error ? b : a));
    const middle = (worst.from + worst.to) / 2;
    const halves = [measure(f, worst.from, middle), measure(f, middle, worst.to)];
    panels.splice(panels.indexOf(worst), 1, ...halves);
  }
  throw new RangeError("The integral does not converge.");
}

/** The x > 0 at which `f` passes from positive to negative, by bisection from a bracket near 1. */
export function positiveRoot(f: RealFunction): number {
  let low = 1;
  let high = 1;
  while (f(high) > 0 && high < Infinity) [low, high] = [high, high * 2];
  while (!(f(low) > 0) && low > 0) [low, high] = [low / 2, low];
  if (low === 0 || high === Infinity) throw new RangeError("The function has no positive root.");
  for (let bit = 0; bit < 53; bit++) {
    const middle = (low + high) / 2;
    if (f(middle) > 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The x > 0 that maximises a smooth `f` with one peak, to about nine digits. */
export function positiveMaximiser(f: RealFunction): number {
  // The root of a central difference keeps more digits than comparing heights at a flat top.
  const step = 1e-5;
  return positiveRoot((x) => f(x * (1 + step)) - f(x * (1 - step)));
}
