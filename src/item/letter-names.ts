/** A, B, …, Z, AA, AB, … for 0, 1, 2, … */
export function letterName(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : letterName(Math.floor(index / 26) - 1) + letter;
}
