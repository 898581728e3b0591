export const USUAL_LISTED_SETS = 1000;
export const MOST_LISTED_SETS = 100_000;
/** Diagram nodes times components. Each is a few operations on large integers. */
export const MOST_SIGNATURE_WORK = 30_000_000;
/** Diagram nodes times evaluations of the survival function. */
export const MOST_MEAN_WORK = 600_000_000;
