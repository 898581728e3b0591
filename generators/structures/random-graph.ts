import {
  at,
  type Content,
  choose,
  counted,
  defineGenerator,
  equals,
  kOutOf,
  listed,
  md,
  product,
  range,
  reliability,
  rounded,
  type SelectionAsk,
  type SetKind,
  setOf,
  setsOf,
  sum,
  table,
  tex,
  works,
  z,
} from "examsmith/authoring";
import { drawUntil } from "../common/draws.js";
import { diagramOf, familyOf, modelOf, refuseWithoutReliabilities } from "../common/model.js";
import { reporting, SYSTEM_FIELDS, systemFault } from "../common/notation.js";
import { chanceAsk, countAsk } from "../common/number-asks.js";
import { type Family, type Members, SET_WORD, subsetsOfSize, without } from "../common/sets.js";
import { brokenSum, complement } from "../common/symbols.js";
import { minimalSetAsk } from "./common/minimal-set-ask.js";
import { drawLinks } from "./common/shapes.js";
import {
  fatalSets,
  graphOf,
  harmlessCounts,
  joins,
  setsWithCycle,
  spareLinks,
  splitsOf,
  treeCount,
} from "./random-graph/graph.js";
import { graphFault, type Params, STORIES, type Story, suits } from "./random-graph/scenario.js";

const MOST_LISTED = 24;

const linkChance = (params: Params): number => modelOf(params).p(at(modelOf(params).names, 0));
const failuresIn = ({ failures = 2 }: Params): number => failures;
const countByDiagram = (params: Params, kind: SetKind): number =>
  familyOf(modelOf(params).structure, kind).length;

/** The chance of each number of lost links with the network still connected. */
function connectedTerms(params: Params): number[] {
  const [graph, p] = [graphOf(params), linkChance(params)];
  return harmlessCounts(graph).map((ways, lost) => ways * p ** (graph.links.length - lost) * (1 - p) ** lost);
}

function someOf(family: Family): Content {
  return family.length > 0 && family.length <= MOST_LISTED ? md`: ${setsOf(family)}` : "";
}

function smallCuts(params: Params, most: number): Content {
  const cuts = splitsOf(graphOf(params)).flatMap(({ cut }) => (cut.length <= most ? [cut] : []));
  return md`A set of failures splits the network exactly when it contains a minimal cut set. The number of minimal cut sets with at most ${counted(most, "member")} is ${cuts.length}${someOf(cuts)}.`;
}

function whichAsk(kind: SetKind): SelectionAsk<Params, Story, Members> {
  return minimalSetAsk({
    difficulty: "core",
    types: ["multiple", "choice"],
    subject(params) {
      const graph = graphOf(params);
      const decides = (set: Members): boolean =>
        kind === "paths" ? joins(graph, set) : !joins(graph, without(graph.links, set));
      return { ...modelOf(params), kind, decides };
    },
    question: (_, { network, link }) =>
      md`Determine which of these sets of ${link}s is a minimal ${SET_WORD[kind]} of the ${network}.`,
    hint: (_, { node, link }) =>
      kind === "paths"
        ? md`Draw only the ${link}s of the set. Is every ${node} reached, and could a ${link} be spared?`
        : md`Rub out the ${link}s of the set. Is some ${node} cut off, and would fewer have done that?`,
    method: (params) =>
      kind === "paths"
        ? md`A minimal path set is a spanning tree: it joins all ${graphOf(params).nodes.length} nodes and closes no cycle.`
        : "A minimal cut set is made of all the links between two groups of nodes, each of which stays connected.",
  });
}

export default defineGenerator<Params, Story>({
  id: "random-graph",
  title: "Connectedness of a random graph",
  topic: "structures",
  stories: STORIES,
  params: z
    .strictObject({ ...SYSTEM_FIELDS, failures: z.int().min(1).optional() })
    .superRefine(reporting((params: Params) => systemFault(params) || graphFault(params))),
  draw(rng, { asks, shared }) {
    // Four nodes allow so few graphs that all students would have the same counts.
    const isSmall = shared.chance(0.4) && asks.every((ask) => ask === "connected");
    const [nodes, links] = isSmall
      ? [4, shared.int(5, 6)]
      : shared.pick([
          [5, 6],
          [5, 7],
          [6, 7],
        ]);
    const params = drawUntil(
      (): Params => ({ system: { network: { links: drawLinks(rng, nodes, links) } } }),
      (drawn) => suits(rng, drawn, asks),
    );
    return {
      ...params,
      ...(asks.includes("connected") && {
        components: { default: { reliability: rng.grid(0.5, 0.85, 0.01) } },
      }),
      ...(asks.includes("given-failures") && { failures: links - nodes + 1 }),
    };
  },
  context(params, { network, node, link }) {
    const { nodes, links } = graphOf(params);
    return md`
      A ${network} joins the ${node}s ${listed(nodes)} by the ${links.length} two-way ${link}s shown. The ${link}s are its components, and the ${node}s never fail. It works when every ${node} can be reached from every other along working ${link}s.

      ${diagramOf(params)}`;
  },
  asks: {
    paths: whichAsk("paths"),
    cuts: whichAsk("cuts"),

    "path-count": countAsk({
      difficulty: "advanced",
      question: (_, { network }) => md`Calculate the number of minimal path sets of the ${network}.`,
      solve: (params) => treeCount(graphOf(params)),
      verify: (params) => countByDiagram(params, "paths"),
      mistakes: {
        "keeps-cycles": {
          value: (params) => choose(graphOf(params).links.length, graphOf(params).nodes.length - 1),
          why: "Counts every set of the right size. Those that close a cycle leave some node out.",
        },
        "not-minimal": {
          value: (params) => sum(harmlessCounts(graphOf(params))),
          why: "Counts all the sets that connect the network, and not only the minimal ones.",
        },
        "counts-cuts": {
          value: (params) => splitsOf(graphOf(params)).length,
          why: "Counts the minimal cut sets instead.",
        },
      },
      hint: (_, { node, link }) =>
        md`How few ${link}s can join all the ${node}s? Count the sets of that size, and take away those that do not.`,
      solution(params, count) {
        const graph = graphOf(params);
        const [m, n, cyclic] = [graph.links.length, graph.nodes.length, setsWithCycle(graph)];
        return md`
          A minimal path set is a spanning tree: ${counted(n - 1, "link")} with no cycle. The number of sets of that size is \(\binom{${m}}{${n - 1}} = ${choose(m, n - 1)}\).

          Counting those that contain a cycle gives ${cyclic.length}${someOf(cyclic)}.

          That leaves \(${choose(m, n - 1)} - ${cyclic.length} = ${count}\).`;
      },
    }),

    "cut-count": countAsk({
      difficulty: "advanced",
      question: (_, { network }) => md`Calculate the number of minimal cut sets of the ${network}.`,
      solve: (params) => splitsOf(graphOf(params)).length,
      verify: (params) => countByDiagram(params, "cuts"),
      mistakes: {
        "single-nodes": {
          value: (params) => splitsOf(graphOf(params)).filter(({ side }) => side.length === 1).length,
          why: "Counts only the cuts that isolate one node. A group of nodes can be cut off too.",
        },
        "all-splits": {
          value: (params) => 2 ** (graphOf(params).nodes.length - 1) - 1,
          why: "Counts every split of the nodes in two. The cut is minimal only if each group stays connected.",
        },
        "counts-paths": {
          value: (params) => treeCount(graphOf(params)),
          why: "Counts the minimal path sets instead.",
        },
      },
      hint: (_, { node, link }) =>
        md`Split the ${node}s into two groups. When are the ${link}s between the groups a minimal cut set?`,
      solution: (params, count) => md`
        A minimal cut set is made of all the links between two groups of nodes, each of which stays connected. Go through the splits by their smaller group, and keep those in which both groups are connected:

        ${table(
          ["Nodes cut off", "Minimal cut set"],
          splitsOf(graphOf(params)).map(({ side, cut }) => [listed(side), setOf(cut)]),
        )}

        The number of minimal cut sets is ${count}.`,
    }),

    "given-failures": chanceAsk({
      difficulty: "advanced",
      refuse: (params) =>
        failuresIn(params) > spareLinks(graphOf(params)) &&
        'That many failures always split this network. Lower "failures", or add links.',
      question: (params, { network, link }) =>
        md`Suppose that exactly ${failuresIn(params)} of the ${link}s ${failuresIn(params) === 1 ? "has" : "have"} failed, and that all sets of that size are equally likely. Calculate the probability that the ${network} works.`,
      solve(params) {
        const [graph, lost] = [graphOf(params), failuresIn(params)];
        return 1 - fatalSets(graph, lost).length / choose(graph.links.length, lost);
      },
      verify(params) {
        const { structure, names } = modelOf(params);
        const cases = subsetsOfSize(names, failuresIn(params));
        return cases.filter((lost) => works(structure, (name) => !lost.includes(name))).length / cases.length;
      },
      mistakes: {
        complement: {
          value: (params) =>
            fatalSets(graphOf(params), failuresIn(params)).length /
            choose(graphOf(params).links.length, failuresIn(params)),
          why: "Gives the probability that the network is split.",
        },
        "minimal-cuts-only": {
          value(params) {
            const [graph, lost] = [graphOf(params), failuresIn(params)];
            return (
              1 -
              splitsOf(graph).filter(({ cut }) => cut.length === lost).length /
                choose(graph.links.length, lost)
            );
          },
          why: "Counts only the minimal cut sets of that size. A set that contains a smaller cut set splits the network too.",
        },
      },
      hint: () => "Count the sets of that size which contain a minimal cut set.",
      solution(params, answer) {
        const [graph, lost] = [graphOf(params), failuresIn(params)];
        const [ways, fatal] = [choose(graph.links.length, lost), fatalSets(graph, lost)];
        return md`
          ${smallCuts(params, lost)}

          There are \(\binom{${graph.links.length}}{${lost}} = ${ways}\) equally likely sets of failures. Counting those that split the network gives ${fatal.length}${someOf(fatal)}. So it works with probability
          \[1 - \frac{${fatal.length}}{${ways}} ${equals(answer)}.\]`;
      },
    }),

    connected: chanceAsk({
      difficulty: "mastery",
      refuse: (params) =>
        refuseWithoutReliabilities(params) ||
        (new Set(modelOf(params).names.map(modelOf(params).p)).size > 1 &&
          'This ask counts sets of links, so all links need one reliability. Give only "default" in "components".'),
      question: (params, { network, link }) =>
        md`Suppose that each ${link} works with probability ${linkChance(params)}, independently of the others. Calculate the probability that the ${network} works.`,
      // A power that is rounded to four decimals is multiplied by its count.
      leastWidth: (params) => 5e-4 * sum(harmlessCounts(graphOf(params))),
      solve: (params) => sum(connectedTerms(params)),
      verify: (params) => reliability(modelOf(params).structure, modelOf(params).p),
      mistakes: {
        "enough-links": {
          value: (params) =>
            reliability(kOutOf(graphOf(params).nodes.length - 1, graphOf(params).links), modelOf(params).p),
          why: "Takes the network to be connected whenever enough links work, wherever they are.",
        },
        "trees-only": {
          value: (params) => connectedTerms(params).at(-1),
          why: "Counts only the cases in which the working links are exactly a spanning tree. More links will also do.",
        },
        "independent-paths": {
          value(params) {
            const graph = graphOf(params);
            return (
              1 -
              product(
                range(1, treeCount(graph)).map(() => 1 - linkChance(params) ** (graph.nodes.length - 1)),
              )
            );
          },
          why: "Treats the spanning trees as independent. They share links, so this is only an upper bound.",
        },
      },
      hint: (_, { link }) =>
        md`For each number of failed ${link}s, count the sets of that size whose loss leaves everything connected.`,
      solution(params, answer) {
        const [graph, p] = [graphOf(params), linkChance(params)];
        const [m, spare, counts] = [graph.links.length, spareLinks(graph), harmlessCounts(graph)];
        const rows = counts.map((ways, lost) => [lost, choose(m, lost), choose(m, lost) - ways, ways]);
        const terms = counts.map((ways, lost) => ({
          text: lost === 0 ? tex`${p}^${m}` : tex`${ways}(${p})^${m - lost}(${complement(p)})^${lost}`,
        }));
        const values = connectedTerms(params).map((term) => ({ text: rounded(term) }));
        return md`
          It takes ${counted(m - spare, "link")} to join the nodes, so at most ${spare} can fail. ${smallCuts(params, spare)}

          ${table(["Failures", "Sets", "Split", "Connected"], rows)}

          Add the probabilities of the connected cases:
          \[\begin{aligned} &${brokenSum(terms, 2)} \\ &\approx ${brokenSum(values, 2)} \\ &${equals(answer)}. \end{aligned}\]`;
      },
    }),
  },
});
