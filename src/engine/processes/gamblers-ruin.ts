// A walk that goes up one unit with chance p and down one otherwise, until it reaches 0 or the goal.

/** (1 − rⁱ)/(1 − rᴺ) with r = (1 − p)/p, or i/N in a fair game. */
export function chanceOfGoal(p: number, start: number, goal: number): number {
  const ratio = (1 - p) / p;
  return p === 0.5 ? start / goal : (1 - ratio ** start) / (1 - ratio ** goal);
}
