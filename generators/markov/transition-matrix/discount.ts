// A no-claims discount scale, told in words.
import {
  aligned,
  at,
  type Content,
  given,
  listed,
  md,
  range,
  rounded,
  type SelectionAsk,
  sum,
  table,
  tex,
  z,
} from "examsmith/authoring";
import { amountAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { addsToOne, openChance } from "../../common/shares.js";
import { matrixTex, vectorTex } from "../common/chains.js";
import { workMoves, workWeighted } from "../common/moves.js";

const params = z
  .strictObject({
    /** By level, from the most expensive. */
    premiums: z.array(z.number().positive()).min(4).max(5),
    /** The chances of no claim, one claim and more. */
    claims: z
      .tuple([openChance, openChance, openChance])
      .refine(addsToOne, { error: "The chances must add up to 1." }),
    /** The levels lost by one claim. */
    drop: z.int().min(1).max(2),
    level: z.int().min(1),
  })
  .refine(({ level, premiums }) => level <= premiums.length, { error: 'There is no such "level".' });
type Params = z.infer<typeof params>;

/** Where each number of claims leads, with levels from 0. */
function movesFrom({ premiums, drop }: Params, level: number): number[] {
  return [Math.min(level + 1, premiums.length - 1), Math.max(level - drop, 0), 0];
}

function rowOf({ premiums, claims }: Params, moves: readonly number[]): number[] {
  return premiums.map((_, j) => sum(claims.filter((_, k) => moves[k] === j)));
}

const chainOf = (drawn: Params): number[][] =>
  drawn.premiums.map((_, i) => rowOf(drawn, movesFrom(drawn, i)));
const ownRow = (drawn: Params): number[] => at(chainOf(drawn), drawn.level - 1);

/** E[g(level)] some years on, by following the rules through every history of claims. */
function overHistories(drawn: Params, level: number, years: number, g: (level: number) => number): number {
  if (years === 0) return g(level);
  const branches = drawn.claims.map((chance, count) => {
    const next = count === 0 ? level + 1 : count === 1 ? level - drawn.drop : 1;
    return chance * overHistories(drawn, Math.min(drawn.premiums.length, Math.max(1, next)), years - 1, g);
  });
  return sum(branches);
}

const sameRow = (a: readonly number[], b: readonly number[]): boolean =>
  a.every((chance, j) => Math.abs(chance - at(b, j)) < 1e-12);
const rowText = (row: readonly number[]): Content => `(${aligned(row).join(", ")})`;

const levelsDown = (drop: number): string => (drop === 1 ? "one level" : "two levels");

function slipTo(drawn: Params, level: number, drop: number): { id: string; why: Content } | undefined {
  if (drop === drawn.drop) return { id: "other-level", why: md`Gives the row for level ${level}.` };
  return level === drawn.level
    ? { id: "other-drop", why: md`Moves down ${levelsDown(drop)} after one claim.` }
    : undefined;
}

export const discount = scenario<Params, string>({
  stories: ["An auto", "A pet", "A boat"],
  params,
  draw(rng, { asks, shared }) {
    const [levels, top, saving] = [shared.int(4, 5), rng.grid(800, 1500, 100), rng.grid(100, 150, 10)];
    const [one, more] = [rng.grid(0.15, 0.3, 0.01), rng.grid(0.03, 0.12, 0.01)];
    return {
      premiums: range(0, levels - 1).map((i) => top - saving * i),
      claims: [rounded(1 - one - more), one, more],
      drop: shared.int(1, 2),
      level: rng.int(asks.includes("premium") ? 2 : 1, levels),
    };
  },
  context: ({ premiums, claims, drop }, line) =>
    given([
      md`${line} insurer has discount levels 1 to ${premiums.length}.`,
      md`After a year with no claims, a policyholder moves up one level, but not above level ${premiums.length}.`,
      md`After a year with one claim, the policyholder moves down ${levelsDown(drop)}, but not below level 1.`,
      "After a year with two or more claims, the policyholder goes to level 1.",
      md`Each year, independently, the probabilities of no claims, one claim, and two or more claims are ${listed(claims)}.`,
    ]),
  asks: {
    row: {
      kind: "selection",
      difficulty: "core",
      question: ({ level }) =>
        md`The states of a Markov chain are the levels, in increasing order. Determine row ${level} of its transition matrix.`,
      // Each choice is the right row for some level and rule, so that none can be told by its look.
      candidates(drawn) {
        const rows = [drawn.drop, 3 - drawn.drop].flatMap((drop) =>
          chainOf({ ...drawn, drop }).map((value, i) => ({ value, mistake: slipTo(drawn, i + 1, drop) })),
        );
        return rows
          .filter(({ value }, i) => rows.findIndex((other) => sameRow(value, other.value)) === i)
          .map((row) => ({ ...row, text: rowText(row.value) }));
      },
      solve: (drawn, row: readonly number[]) => sameRow(row, ownRow(drawn)),
      verify: (drawn, row: readonly number[]) =>
        sameRow(
          row,
          row.map((_, j) => overHistories(drawn, drawn.level, 1, (level) => Number(level === j + 1))),
        ),
      hint: () => "Find where each number of claims leads. Outcomes that lead to the same level are added.",
      solution(drawn) {
        const [none = 0, one = 0] = movesFrom(drawn, drawn.level - 1);
        return md`Row ${drawn.level} holds the probabilities of next year's level for a policyholder now at level ${drawn.level}. From there, a claim-free year leads to level ${none + 1}, one claim to level ${one + 1}, and two or more to level 1. Put each probability in the column of its level, and add any that share a column.`;
      },
      reason(drawn, { value, isRight }) {
        const own = ownRow(drawn);
        if (isRight)
          return md`The rules send the policyholder ${listed(own.flatMap((chance, j) => (chance > 0 ? [md`to level ${j + 1} with probability ${chance}`] : [])))}.`;
        const j = value.findIndex((chance, k) => chance > at(own, k) + 1e-12);
        const truth =
          at(own, j) > 0 ? md`that move has probability ${at(own, j)}` : "that move is impossible";
        return md`It gives level ${j + 1} the probability ${at(value, j)}, but from level ${drawn.level} ${truth}.`;
      },
    } satisfies SelectionAsk<Params, string, readonly number[]>,

    premium: amountAsk({
      difficulty: "advanced",
      question: ({ premiums, level }) => md`
        ${table(["Level", ...premiums.map((_, i) => i + 1)], [["Annual premium", ...premiums]])}

        A policyholder is at level ${level} in year 1. Calculate the expected premium in year 3.`,
      hint: () => "Write down the transition matrix, and make two moves.",
      work(drawn, w) {
        const [chain, start] = [chainOf(drawn), ownRow(drawn)];
        w.say(
          md`The level \(X_t\) in year \(t\) is a Markov chain. In each row, put the three claim probabilities in the columns that they lead to: \[P = ${matrixTex(chain)}.\] From year 1 to year 3 there are two moves. After the first, the probabilities are row ${drawn.level}, ${vectorTex(start)}.`,
        );
        const third = workMoves(w, { chain, start, from: 2, to: 3 });
        return workWeighted(
          w,
          "Weight each level's premium by its probability in year 3.",
          tex`E[\text{premium}]`,
          third,
          drawn.premiums,
        );
      },
      verify: (drawn) => overHistories(drawn, drawn.level, 2, (level) => at(drawn.premiums, level - 1)),
      mistakes: {
        "one-move": wrong("Makes one move. From year 1 to year 3 there are two.", (drawn) =>
          overHistories(drawn, drawn.level, 1, (level) => at(drawn.premiums, level - 1)),
        ),
        "claim-free": wrong(
          "Follows only the most likely path, with no claim in either year.",
          ({ premiums, level }) => at(premiums, Math.min(level + 1, premiums.length - 1)),
        ),
      },
    }),
  },
});
