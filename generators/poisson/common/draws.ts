/** A count within one of what is expected, kept between `least` and `most`. */
export function near(expected: number, shift: number, least: number, most = Infinity): number {
  return Math.max(least, Math.min(most, Math.round(expected) + shift));
}
