// A density in two straight pieces, whose distribution function has to be found first.
import { given, integrate, md, positiveRoot, tex, z } from "examsmith/authoring";
import { amountAsk } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { divide } from "../../common/steps.js";
import { INVERSION, INVERSION_IDEA, REVERSED, uniformNumber } from "../common/uniforms.js";

const params = z
  .strictObject({ peak: z.int().min(1), end: z.int().max(1000), u: uniformNumber })
  .refine(({ peak, end }) => peak < end, { error: '"peak" must be less than "end".' });
type Params = z.infer<typeof params>;

const rising = ({ peak, end }: Params, u: number): number => Math.sqrt(u * peak * end);
const falling = ({ peak, end }: Params, u: number): number => end - Math.sqrt((1 - u) * end * (end - peak));
const isRising = ({ peak, end }: Params, u: number): boolean => u <= peak / end;
const inverse = (draw: Params, u: number): number => (isRising(draw, u) ? rising : falling)(draw, u);

export const triangle = scenario<Params, string>({
  stories: ["settle a claim", "repair a roof", "deliver a spare part"],
  params,
  draw(rng) {
    const peak = rng.int(2, 6);
    return { peak, end: peak + rng.int(5, 14), u: rng.grid(0.55, 0.96, 0.01) };
  },
  context: ({ peak, end }, task) =>
    given([
      md`The time to ${task}, in days, has the density \[f(x) = \begin{cases} 2x/${peak * end}, & 0 \le x < ${peak} \\ 2(${end} - x)/${end * (end - peak)}, & ${peak} \le x \le ${end}. \end{cases}\]`,
      INVERSION,
    ]),
  asks: {
    "from-density": amountAsk({
      difficulty: "advanced",
      question: ({ u }) => md`Calculate the time that is simulated from the uniform number ${u}.`,
      hint: () =>
        "Find the distribution function where the two pieces meet. On which side does the number fall?",
      work(draw, w) {
        const { peak, end, u } = draw;
        w.say(INVERSION_IDEA);
        divide(
          w,
          md`It is \(F\) that is inverted, so integrate the density. Up to \(x = ${peak}\), that gives \(F(x) = x^2/${peak * end}\). Its value where the pieces meet shows which of them holds the answer.`,
          tex`F(${peak})`,
          peak ** 2,
          peak * end,
        );
        if (isRising(draw, u))
          return w.step(
            md`The number ${u} is no more than that, so solve \(x^2/${peak * end} = ${u}\).`,
            tex`x = \sqrt{${u} \times ${peak * end}}`,
            rising(draw, u),
          );
        return w.step(
          md`The number ${u} is above that, so \(x\) lies in the second piece. There it is quicker to work from the right. The area beyond \(x\) is a triangle with base \(${end} - x\) and height \(f(x)\), so \(1 - F(x) = (${end} - x)^2/${end * (end - peak)}\). Set that equal to \(1 - ${u}\), and take the root that lies below ${end}.`,
          tex`x = ${end} - \sqrt{(1 - ${u}) \times ${end * (end - peak)}}`,
          falling(draw, u),
        );
      },
      verify({ peak, end, u }) {
        const density = (x: number): number => (2 / end) * Math.min(x / peak, (end - x) / (end - peak));
        return positiveRoot((x) => u - integrate(density, [0, Math.min(x, peak), Math.min(x, end)]));
      },
      mistakes: {
        reversed: { value: (draw) => inverse(draw, 1 - draw.u), why: REVERSED },
        "wrong-piece": {
          value: (draw) => (isRising(draw, draw.u) ? falling : rising)(draw, draw.u),
          why: "Inverts the wrong piece of the distribution function.",
        },
      },
    }),
  },
});
