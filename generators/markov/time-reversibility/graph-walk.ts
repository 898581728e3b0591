import { at, given, md, range, sum, table, tex, z } from "examsmith/authoring";
import { communicatingClasses } from "../../../src/engine/processes/markov-chain.js";
import { probabilityAsk, wrong } from "../../common/asks.js";
import { scenario } from "../../common/scenarios.js";
import { add } from "../../common/steps.js";
import { stateNumber } from "../common/chains.js";
import { longRunShares } from "../common/second-methods.js";

const link = z.strictObject({ a: stateNumber, b: stateNumber, weight: z.number().positive() });
type Link = z.infer<typeof link>;

const nodesOf = (links: readonly Link[]): number[] =>
  range(1, Math.max(...links.flatMap(({ a, b }) => [a, b])));
const touching = (links: readonly Link[], node: number): Link[] =>
  links.filter(({ a, b }) => a === node || b === node);

/** The walk's matrix, from the weight between each two nodes. */
function chainOf(links: readonly Link[]): number[][] {
  const between = (i: number, j: number): number =>
    sum(links.map(({ a, b, weight }) => ((a === i && b === j) || (a === j && b === i) ? weight : 0)));
  const rows = nodesOf(links).map((i) => nodesOf(links).map((j) => between(i, j)));
  return rows.map((row) => row.map((weight) => weight / sum(row)));
}

const params = z
  .strictObject({ links: z.array(link).min(2).max(10), node: stateNumber })
  .refine(
    ({ links, node }) =>
      links.every(({ a, b }) => a !== b) &&
      nodesOf(links).includes(node) &&
      communicatingClasses(chainOf(links)).length === 1,
    {
      error: 'The links must join different nodes and connect them all, "node" included.',
    },
  );
type Params = z.infer<typeof params>;

export const graphWalk = scenario<Params, { walker: string; node: string; link: string }>({
  stories: [
    { walker: "courier", node: "depot", link: "road" },
    { walker: "data packet", node: "server", link: "cable" },
  ],
  params,
  draw(rng, { shared }) {
    const nodes = range(1, shared.int(4, 5));
    const pairs = nodes.flatMap((a) => nodes.slice(a).map((b) => ({ a, b })));
    const extra = rng.shuffle(pairs.filter(({ a, b }) => b > a + 1)).slice(0, 2);
    const links = pairs.filter((pair) => pair.b === pair.a + 1 || extra.includes(pair));
    return { links: links.map((pair) => ({ ...pair, weight: rng.int(1, 9) })), node: rng.pick(nodes) };
  },
  context: ({ links }, { walker, node, link: way }) => md`
    ${given([
      md`A ${walker} moves among ${nodesOf(links).length} ${node}s, along the two-way ${way}s in the table.`,
      md`At each step the ${walker} takes one of the ${way}s from the current ${node}, with probability proportional to its weight.`,
    ])}
    ${table(
      [`Joins ${node}s`, "Weight"],
      links.map(({ a, b, weight }) => [`${a} and ${b}`, weight]),
    )}`,
  asks: {
    "graph-walk": probabilityAsk({
      difficulty: "core",
      question: ({ node }, story) =>
        md`Calculate the long-run proportion of steps that end at ${story.node} ${node}.`,
      hint: () =>
        "The walk is reversible. Which proportions make the flows along each link equal in both directions?",
      work({ links, node }, w, story) {
        w.say(
          md`Let \(W_i\) be the total weight of the ${story.link}s at ${story.node} \(i\), so that \(P_{ij} = w_{ij}/W_i\). If \(\pi_i\) is proportional to \(W_i\), then \(\pi_i P_{ij}\) is proportional to \(w_{ij}\), which is the same in both directions. So those proportions balance, and no equations need solving.`,
        );
        const weights = (some: readonly Link[]): number[] => some.map(({ weight }) => weight);
        const own = add(
          w,
          md`Add the weights that touch ${story.node} ${node}.`,
          tex`W_${node}`,
          weights(touching(links, node)),
        );
        const all = add(
          w,
          md`Each ${story.link} has two ends, so all of the \(W_i\) add up to twice the total weight \(w\).`,
          tex`w`,
          weights(links),
        );
        return w.step(
          "",
          tex`\pi_${node} = \frac{W_${node}}{2w} = \frac{${own}}{2 \times ${all}}`,
          own / (2 * all),
        );
      },
      verify: ({ links, node }) => at(longRunShares(chainOf(links)), node - 1),
      mistakes: {
        "one-end": wrong(
          "Divides by the total weight. Each link has two ends, so the total is counted twice.",
          (_, share) => 2 * share,
        ),
        unweighted: wrong(
          "Counts the links, and ignores their weights.",
          ({ links, node }) => touching(links, node).length / (2 * links.length),
        ),
      },
    }),
  },
});
