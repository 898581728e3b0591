import { md } from "examsmith/authoring";

export const REJECTION_IDEA = md`The rejection method draws a candidate \(y\) from \(g\), and accepts it with probability \(f(y)/[c\,g(y)]\), so that the accepted values have the density \(f\). No probability may exceed 1, so the smallest valid \(c\) is the greatest value of \(f/g\).`;
export const OVERALL_ACCEPTANCE = md`Averaged over \(g\), the probability of acceptance is \(\int f(y)\,dy/c = 1/c\).`;
