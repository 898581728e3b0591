// Every function that the spreadsheet offers.
import type { WordId } from "../../item/words.js";
import { ARRAYS } from "./arrays.js";
import { CONDITIONS } from "./conditions.js";
import type { Functions, SheetFunction } from "./define.js";
import { DISTRIBUTIONS, OLDER_DISTRIBUTIONS } from "./distributions.js";
import { MATHEMATICS } from "./mathematics.js";
import { REGRESSION } from "./regression.js";
import { SUMMARIES } from "./summaries.js";

const OLDER_NAMES: Readonly<Record<string, string>> = {
  "MODE.SNGL": "MODE",
  "RANK.EQ": "RANK",
  "PERCENTILE.INC": "PERCENTILE",
  "QUARTILE.INC": "QUARTILE",
  "VAR.S": "VAR",
  "VAR.P": "VARP",
  "STDEV.S": "STDEV",
  "STDEV.P": "STDEVP",
  CORREL: "PEARSON",
  "COVARIANCE.P": "COVAR",
  "FORECAST.LINEAR": "FORECAST",
  "NORM.S.INV": "NORMSINV",
  "NORM.DIST": "NORMDIST",
  "NORM.INV": "NORMINV",
  "T.INV.2T": "TINV",
  "CHISQ.DIST.RT": "CHIDIST",
  "CHISQ.INV.RT": "CHIINV",
  "F.DIST.RT": "FDIST",
  "F.INV.RT": "FINV",
  "BINOM.DIST": "BINOMDIST",
  "BINOM.INV": "CRITBINOM",
  "POISSON.DIST": "POISSON",
  "EXPON.DIST": "EXPONDIST",
  "GAMMA.DIST": "GAMMADIST",
  "GAMMA.INV": "GAMMAINV",
  "WEIBULL.DIST": "WEIBULL",
  "LOGNORM.INV": "LOGINV",
  "BETA.INV": "BETAINV",
};

const renamed = Object.entries({ ...SUMMARIES, ...REGRESSION, ...DISTRIBUTIONS }).flatMap(
  ([name, definition]) => {
    const older = OLDER_NAMES[name];
    return older ? [[older, definition] as const] : [];
  },
);

export const FUNCTION_GROUPS: readonly { readonly title: WordId; readonly functions: Functions }[] = [
  { title: "mathematicalFunctions", functions: MATHEMATICS },
  { title: "statisticalFunctions", functions: { ...SUMMARIES, ...REGRESSION } },
  { title: "distributionFunctions", functions: DISTRIBUTIONS },
  { title: "logicalFunctions", functions: CONDITIONS },
  { title: "arrayFunctions", functions: ARRAYS },
  { title: "olderFunctions", functions: { ...Object.fromEntries(renamed), ...OLDER_DISTRIBUTIONS } },
];

export const FUNCTIONS: ReadonlyMap<string, SheetFunction> = new Map(
  FUNCTION_GROUPS.flatMap(({ functions }) => Object.entries(functions)),
);

export const signatureOf = (name: string): string => `${name}(${FUNCTIONS.get(name)?.parameters})`;
