import { given, md, sum, table, tex, z } from "examsmith/authoring";
import { amountAsk } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { modelFact } from "../common/models.js";
import { maximumBySearch } from "../common/second-methods.js";
import {
  amount,
  drawLosses,
  estimateQuestion,
  exactLoss,
  hazardModel,
  type Loss,
  lossMistakes,
  workFromLosses,
} from "./losses.js";

const claim = z
  .strictObject({ deductible: z.number().min(0), cap: amount, paid: amount })
  .refine(({ cap, paid }) => paid <= cap, { error: '"paid" cannot be more than "cap".' });
const params = z
  .strictObject({ model: hazardModel, claims: z.array(claim).min(3).max(10) })
  .refine(({ claims }) => claims.filter(({ cap, paid }) => paid < cap).length > 1, {
    error: "At least two payments must be below their caps.",
  });
type Params = z.infer<typeof params>;

const lossesOf = ({ claims }: Params): Loss[] =>
  claims.map(({ deductible, cap, paid }) => ({
    ...exactLoss(deductible + paid, deductible),
    isCensored: paid === cap,
  }));

/**
 * The maximum of the likelihood of the payments themselves. A payment runs on as far as it did with the
 * chance that the loss does so beyond the deductible, and one that stops short of its cap adds the hazard rate there.
 */
function estimateFromPayments({ model, claims }: Params): number {
  const sizes = claims.map(({ deductible, paid }) => deductible + paid);
  return maximumBySearch(model, sizes, ({ logDensity, survival }) => {
    const runs = claims.map(({ deductible, paid }) =>
      Math.log(survival(deductible + paid) / survival(deductible)),
    );
    const stops = claims
      .filter(({ cap, paid }) => paid < cap)
      .map(({ deductible, paid }) => logDensity(deductible + paid) - Math.log(survival(deductible + paid)));
    return sum(runs) + sum(stops);
  });
}

const roundAbove = (x: number): number => 250 * Math.floor(x / 250 + 1);

export const payments = scenario<Params, string>({
  stories: ["Ground-up fire losses", "Ground-up flood losses", "Ground-up theft losses"],
  params,
  draw(rng, { shared }) {
    const { model, losses, near } = drawLosses(rng, shared.pick(["exponential", "pareto"]), 6);
    const claims = losses.slice(1).map((loss, i) => {
      const [deductible, cap] = [near(rng.pick([0.2, 0.4])), roundAbove(near(rng.pick([0.7, 0.85])))];
      // The last two claims reach their caps, and the others stop short of theirs.
      return i < 3
        ? { deductible, cap: Math.max(cap, roundAbove(loss)), paid: loss }
        : { deductible, cap, paid: cap };
    });
    return { model, claims: rng.shuffle(claims) };
  },
  context: ({ model, claims }, subject) => md`
    ${given([
      modelFact(model, subject),
      "Each policy pays the part of a loss above its deductible, up to its maximum payment.",
      "Losses below the deductible are never reported.",
      md`The table shows ${claims.length} independent claims.`,
    ])}
    ${table(
      ["Deductible", "Maximum payment", "Amount paid"],
      claims.map(({ deductible, cap, paid }) => [deductible, cap, paid]),
    )}`,
  asks: {
    payments: amountAsk({
      difficulty: "mastery",
      question: ({ model }) => estimateQuestion(model),
      hint: () => "Add the deductible back to find each loss. A payment at its maximum is censored.",
      work(drawn, w) {
        const losses = lossesOf(drawn);
        w.say(
          md`The model is for ground-up losses, so add the deductible \(d\) to each payment. A payment at its maximum shows only that the loss was at least that large, so it contributes \(S\) in place of \(f\). Each claim was seen only because it exceeded \(d\), so divide by \(S(d)\).`,
        );
        const rows = losses.map(({ value, above, isCensored }) => [
          value - above,
          isCensored ? md`at least ${value}` : value,
          tex`${isCensored ? tex`S` : tex`f`}(${value})/S(${above})`,
        ]);
        w.say(table(["Amount paid", md`Loss \(x\)`, "Contribution"], rows));
        return workFromLosses(w, drawn.model, losses);
      },
      verify: estimateFromPayments,
      mistakes: lossMistakes(lossesOf),
    }),
  },
});
