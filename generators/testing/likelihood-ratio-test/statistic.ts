// What the likelihood ratio tests share.
import { md, positiveMaximiser } from "examsmith/authoring";

export const peakOf = (logLikelihood: (x: number) => number): number =>
  logLikelihood(positiveMaximiser(logLikelihood));
export const NOT_DOUBLED = "Does not double the difference of the log-likelihoods.";
export const STATISTIC = md`the likelihood ratio statistic, \(-2 \ln \Lambda\),`;
