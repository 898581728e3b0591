import { given, md, range, tex, z } from "examsmith/authoring";
import { countAsk, wrong } from "../../common/asks.js";
import { datum, toPlaces } from "../../common/model-data.js";
import { columnTable } from "../../common/model-working.js";
import { portfolioScenario } from "../../common/portfolios.js";

const pairParams = z.strictObject({
  k: z.int().min(1).max(50),
  extra: z.int().min(1).max(10),
  smallerAic: datum,
  largerAic: datum,
});
type Pair = z.infer<typeof pairParams>;
const gainOf = ({ smallerAic, largerAic, extra }: Pair): number => smallerAic - largerAic + 2 * extra;
const evenOf = (stated: Pair): number => Math.exp(gainOf(stated) / stated.extra);

export const pair = portfolioScenario(pairParams, {
  draw(rng) {
    const [extra, largerAic] = [rng.int(2, 4), rng.grid(200, 700, 0.1)];
    return {
      k: rng.int(3, 7),
      extra,
      largerAic,
      smallerAic: toPlaces(largerAic + extra * rng.grid(1.8, 3.6, 0.01), 1),
    };
  },
  refuse: (stated) =>
    !(
      evenOf(stated) > stated.k + stated.extra &&
      evenOf(stated) < 1000 &&
      Math.abs((evenOf(stated) % 1) - 0.5) < 0.45
    ) && "The break-even size must be below 1,000, above the number of parameters, and not nearly whole.",
  context: ({ k, extra, smallerAic, largerAic }, { y, units }) => [
    given([
      md`Two models for ${y} are fitted by maximum likelihood to the same \(n\) ${units}.`,
      "The BIC prefers the smaller model.",
    ]),
    columnTable(
      ["Model", "Parameters", "AIC"],
      [
        ["Smaller", "Larger"],
        [k, k + extra],
        [smallerAic, largerAic],
      ],
    ),
  ],
  asks: {
    "sample-size": countAsk({
      difficulty: "mastery",
      question: () => md`Calculate the least possible value of \(n\).`,
      work({ k, extra, smallerAic, largerAic }, w) {
        const why = md`Both criteria start from \(-2\ell\). The AIC adds 2 for each parameter, and the BIC adds \(\ln n\). So take off the AIC's penalties first.`;
        const smaller = w.step(why, tex`-2\ell_0 = ${smallerAic} - 2 \times ${k}`, smallerAic - 2 * k);
        const larger = w.step(
          "",
          tex`-2\ell_1 = ${largerAic} - 2 \times ${k + extra}`,
          largerAic - 2 * (k + extra),
        );
        const even = w.step(
          md`The BIC prefers the smaller model when the extra penalty, \(${extra} \ln n\), outweighs the larger model's better fit. Find where they break even.`,
          tex`n^* = \exp\Big(\frac{${smaller} - ${larger}}{${extra}}\Big)`,
          Math.exp((smaller - larger) / extra),
        );
        return w.step(
          md`The penalty grows with \(n\), so round up.`,
          tex`n = \lceil ${even} \rceil`,
          Math.ceil(even),
        );
      },
      verify({ k, extra, smallerAic, largerAic }) {
        const bic = (aic: number, count: number, n: number): number => aic + count * (Math.log(n) - 2);
        return 1 + range(1, 1000).findIndex((n) => bic(smallerAic, k, n) < bic(largerAic, k + extra, n));
      },
      mistakes: {
        "aic-gap": wrong(
          md`Takes the gap between the AICs for the gap in \(-2\ell\), without removing their penalties.`,
          (stated) => Math.ceil(evenOf(stated) / Math.E ** 2),
        ),
        halved: wrong(md`Sets the penalty against the gain in \(\ell\), and not in \(2\ell\).`, (stated) =>
          Math.ceil(Math.sqrt(evenOf(stated))),
        ),
      },
      hint: () => md`Recover \(-2\ell\) for each model first.`,
    }),
  },
});
