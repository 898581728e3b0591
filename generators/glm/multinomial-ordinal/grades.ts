// What the proportional odds models share.
import { integrate } from "examsmith/authoring";

export const GRADES = "Claims are graded by severity, from 1, the least severe, to 4.";

/** The chance that a logistic variable, less `shift`, lies between two points. It is the model's latent form. */
export function latentChance(from: number, to: number, shift: number): number {
  return integrate(
    (t) => 1 / (4 * Math.cosh((t + shift) / 2) ** 2),
    [Math.max(from, -45 - shift), Math.min(to, 45 - shift)],
  );
}
