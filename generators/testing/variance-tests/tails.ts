// The equal tails of an interval for a variance, or for a ratio of two.
import { z } from "examsmith/authoring";

export const confidence = z.literal([0.9, 0.95]).default(0.95);
export const tailOf = ({ confidence: level }: { confidence: number }): number => (1 - level) / 2;
