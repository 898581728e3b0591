// For verifiers, which look for a bound among laws that age, and do not derive it.

/** Weibull shapes from no ageing at all to a life that is all but certain. Each law is IFR, and so IFRA. */
export const AGEING_SHAPES = [1, 1.02, 1.5, 3, 10, 1000];
