// What keeps a drawn question fair, and worth asking.

const MOST_TRIES = 5000;

export function drawUntil<T>(draw: () => T, isFit: (drawn: T) => boolean): T {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const drawn = draw();
    if (isFit(drawn)) return drawn;
  }
  throw new RangeError(`None of ${MOST_TRIES} draws was fit to be asked.`);
}

/** Ten times the error of a factor that is rounded to four decimals. */
export const ROUNDING = 5e-4;

/**
 * The least width for an answer that moves by `sensitivity` when its rounded factors move by 1. The
 * cap is for fixed parameters in a unit so large that nobody would stop at four decimals.
 */
export function widthFor(sensitivity: number, answer: number): number {
  return Math.min(Math.abs(answer) / 5, ROUNDING * sensitivity);
}

/** What a wrong method gives, unless the method happens to be right on this draw. */
export function unlessRight(wrong: number, right: number): number | undefined {
  return Math.abs(wrong - right) > 1e-9 * Math.abs(right) ? wrong : undefined;
}
