// The two tails of a gamma variable, and the inverse of any tails. Each tail is computed for itself, as 1 less
// the other would lose a small one.
import incompleteGamma from "@stdlib/math-base-special-gammainc";
import logGamma from "@stdlib/math-base-special-gammaln";

/** Of a positive variable. */
export interface Tails {
  below(x: number): number;
  above(x: number): number;
}

/** From a shape of about 750, @stdlib's incomplete gamma function is out by up to 0.02. */
export const LARGE_SHAPE = 200;

/**
 * The tail on x's side of a large shape a. With t = xᵃe⁻ˣ/Γ(a + 1), the lower is t(1 + x/(a + 1) + …)
 * and the upper t(a/x + a(a − 1)/x² + …), as for a Poisson count.
 */
function nearTail(x: number, shape: number): number {
  let [term, total] = [1, x < shape ? 1 : 0];
  for (let k = 1; term > total * 1e-17; k++) {
    term *= x < shape ? x / (shape + k) : (shape + 1 - k) / x;
    total += term;
  }
  return total > 0 ? total * Math.exp(shape * Math.log(x) - x - logGamma(shape + 1)) : 0;
}

export function gammaTails(shape: number, scale: number): Tails {
  const tail = (x: number, isUpper: boolean): number => {
    if (shape < LARGE_SHAPE) return incompleteGamma(x, shape, true, isUpper);
    return x >= shape === isUpper ? nearTail(x, shape) : 1 - nearTail(x, shape);
  };
  return { below: (x) => tail(x / scale, false), above: (x) => tail(x / scale, true) };
}

/**
 * The point with probability p below it and q above it, by bisection of its logarithm. @stdlib's own
 * inverses fail for large shapes and far tails.
 */
export function pointBetween({ below, above }: Tails, p: number, q: number): number {
  if (p === 0 || q === 0) return p / q;
  let [low, high] = [1e-300, 1e300];
  for (let step = 0; step < 64; step++) {
    const middle = Math.sqrt(low) * Math.sqrt(high);
    if (p < q ? below(middle) < p : above(middle) > q) low = middle;
    else high = middle;
  }
  return low === 1e-300 ? 0 : high === 1e300 ? Number.POSITIVE_INFINITY : high;
}
