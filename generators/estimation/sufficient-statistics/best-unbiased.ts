// What the scenarios on minimum variance unbiased estimates all say.
export const BEST = "Calculate the minimum variance unbiased estimate of";
export const PLUG_IN = "Gives the maximum likelihood estimate, which is biased.";
export const LEHMANN_SCHEFFE =
  "By the Lehmann–Scheffé theorem, an unbiased function of a complete sufficient statistic has the least variance of all unbiased estimators.";
export const RAO_BLACKWELL =
  "Take any unbiased estimator, and find its expected value given a complete sufficient statistic. By the Rao–Blackwell and Lehmann–Scheffé theorems, the result is unbiased and has the least variance.";
