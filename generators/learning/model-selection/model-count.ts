import { choose, given, md, range, sum, tex, z } from "examsmith/authoring";
import { countAsk, wrong } from "../../common/asks.js";
import { subtract } from "../../common/model-steps.js";
import { portfolioScenario } from "../../common/portfolios.js";
import { add } from "../../common/steps.js";

const searchParams = z.strictObject({
  p: z.int().min(2).max(40),
  method: z.enum(["best-subset", "forward"]),
  /** Predictors that every model keeps. */
  forced: z.int().min(0).default(0),
  /** The most predictors that a model may have. */
  most: z.int().min(1).optional(),
});
type Search = z.infer<typeof searchParams>;

const freeOf = ({ p, forced }: Search): number => p - forced;
const stepsOf = ({ p, forced, most = p }: Search): number => most - forced;
/** The models that are fitted at each size, from the smallest. */
const countsOf = (stated: Search): number[] =>
  range(0, stepsOf(stated)).map((k) =>
    stated.method === "best-subset" ? choose(freeOf(stated), k) : k === 0 ? 1 : freeOf(stated) - k + 1,
  );

function countByWalking(stated: Search): number {
  if (stated.method === "best-subset") {
    // Each predictor in turn is taken or left. The entries count the models by size.
    const bySize = range(1, freeOf(stated)).reduce(
      (ways: number[]) => [...ways, 0].map((count, k) => count + (ways[k - 1] ?? 0)),
      [1],
    );
    return sum(bySize.slice(0, stepsOf(stated) + 1));
  }
  const fitted = new Set([""]);
  const kept: number[] = [];
  for (const winner of range(1, stepsOf(stated))) {
    for (const j of range(1, freeOf(stated))) if (!kept.includes(j)) fitted.add([...kept, j].join());
    kept.push(winner);
  }
  return fitted.size;
}

export const search = portfolioScenario(searchParams, {
  draw(rng, { shared }) {
    const [method, twist, p] = [
      shared.pick(["best-subset", "forward"]),
      shared.pick(["none", "forced", "most"]),
      rng.int(6, 22),
    ];
    if (twist === "most") return { p, method, forced: 0, most: rng.int(3, 4) };
    return { p, method, forced: twist === "forced" ? rng.int(2, 3) : 0 };
  },
  refuse: (stated) =>
    !(stepsOf(stated) > 0 && stepsOf(stated) <= freeOf(stated)) &&
    '"forced" must be less than "most", which cannot be more than "p".',
  context: ({ p, method, forced, most }, { y }) =>
    given([
      md`There are ${p} candidate predictors of ${y}, and ${method === "forward" ? "forward stepwise" : "best subset"} selection is used.`,
      forced > 0 && md`Every model must keep the same ${forced} of them.`,
      most === undefined
        ? "The search runs all the way to the model with every predictor."
        : md`No model with more than ${most} of them is fitted.`,
    ]),
  asks: {
    "model-count": countAsk({
      difficulty: "core",
      question: ({ forced }) =>
        md`Calculate the number of models that are fitted, counting the one with ${forced > 0 ? "only the predictors that must be kept" : "only an intercept"}.`,
      work({ p, method, forced, most = p }, w) {
        const free =
          forced > 0
            ? subtract(
                w,
                "The predictors that must be kept offer no choice, so set them aside.",
                tex`m`,
                p,
                forced,
              )
            : p;
        const steps = most - forced;
        if (method === "forward") {
          const last = free - steps + 1;
          w.say(
            md`Forward selection fits its starting model. Then each step fits one model for each predictor that is not yet in, and keeps the best. The first step has ${free} to try, and each later step one fewer, down to ${last} at step ${steps}.`,
          );
          return w.step(
            "Those counts form an arithmetic series. Add 1 for the starting model.",
            tex`N = 1 + \frac{${steps} (${free} + ${last})}{2}`,
            1 + (steps * (free + last)) / 2,
          );
        }
        w.say(
          "Best subset selection fits every allowed combination of predictors, and only then picks the best of each size. All of those fits count, and not just the winners.",
        );
        if (steps === free)
          return w.step(
            md`Each of the ${free} predictors is either in or out, whatever the others are. That includes the model with none of them.`,
            tex`N = 2^{${free}}`,
            2 ** free,
          );
        const counts = range(1, steps).map((k) =>
          w.step(
            k === 1 ? md`There are \(\binom{${free}}{k}\) ways to choose \(k\) of them.` : "",
            tex`N_${k} = \binom{${free}}{${k}}`,
            choose(free, k),
          ),
        );
        return add(w, "Add those to the one model with none.", tex`N`, [1, ...counts]);
      },
      verify: countByWalking,
      mistakes: {
        "other-method": wrong(
          "Confuses the two methods. Best subset selection fits every combination, and forward selection only those that add one predictor to its current model.",
          (stated) =>
            sum(countsOf({ ...stated, method: stated.method === "forward" ? "best-subset" : "forward" })),
        ),
        "winners-only": wrong("Counts only the best model of each size.", (stated) => stepsOf(stated) + 1),
        "no-start": wrong("Leaves out the model that the search starts from.", (_, answer) => answer - 1),
        "full-steps": wrong(
          "Tries every predictor at every step, although those already in need no trial.",
          (stated) => (stated.method === "forward" ? 1 + stepsOf(stated) * freeOf(stated) : undefined),
        ),
        "largest-only": wrong("Counts only the models of the largest size that is allowed.", (stated) =>
          stated.method === "best-subset" && stated.most !== undefined ? countsOf(stated).at(-1) : undefined,
        ),
      },
      hint: () => "Count the models of each size.",
    }),
  },
});
