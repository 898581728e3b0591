import { chiSquareQuantile } from "examsmith/authoring";

/** Three decimals, as printed tables have, and more where that would be under four digits. */
export function tabulated(level: number, degrees: number): string {
  const quantile = chiSquareQuantile(level, degrees);
  return quantile < 1 ? quantile.toFixed(3 - Math.floor(Math.log10(quantile))) : quantile.toFixed(3);
}
