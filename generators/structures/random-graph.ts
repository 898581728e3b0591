import {
  choose,
  defineGenerator,
  kOutOf,
  listed,
  md,
  product,
  range,
  reliability,
  type SelectionAsk,
  type SetKind,
  sum,
  z,
} from "examsmith/authoring";
import { chanceAsk, countAsk, wrong } from "../common/asks.js";
import { drawUntil } from "../common/draws.js";
import { diagramOf, familyOf, modelOf, overStates, refuseWithoutReliabilities } from "../common/model.js";
import { reporting, SYSTEM_FIELDS, systemFault } from "../common/notation.js";
import { contains, type Members, SET_WORD, without } from "../common/sets.js";
import { minimalSetAsk } from "./common/minimal-set-ask.js";
import { drawLinks } from "./common/shapes.js";
import {
  fatalSets,
  graphOf,
  harmlessCounts,
  joins,
  spareLinks,
  splitsOf,
  treeCount,
} from "./random-graph/graph.js";
import {
  failuresIn,
  graphFault,
  linkChance,
  type Params,
  STORIES,
  type Story,
  suits,
} from "./random-graph/scenario.js";
import { explainSet, workConnected, workCuts, workGivenFailures, workTrees } from "./random-graph/working.js";

const countByDiagram = (params: Params, kind: SetKind): number =>
  familyOf(modelOf(params).structure, kind).length;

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
      md`Determine which of these sets of ${link}s would count as a minimal ${SET_WORD[kind]} of the ${network}.`,
    hint: (_, { node, link }) =>
      kind === "paths"
        ? md`Draw only the ${link}s of the set. Is every ${node} reached, and could a ${link} be spared?`
        : md`Erase the ${link}s of the set. Is some ${node} cut off, and would fewer have done that?`,
    method: (params) =>
      kind === "paths"
        ? md`A minimal path set is a spanning tree: it joins all ${graphOf(params).nodes.length} nodes and closes no cycle.`
        : "A minimal cut set is made of all the links between two groups of nodes, each of which stays connected.",
    explain: (params, set, story) => explainSet(graphOf(params), kind, set, story),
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
      work: workTrees,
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
    }),

    "cut-count": countAsk({
      difficulty: "advanced",
      question: (_, { network }) => md`Calculate the number of minimal cut sets of the ${network}.`,
      work: workCuts,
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
    }),

    "given-failures": chanceAsk({
      difficulty: "advanced",
      refuse: (params) =>
        failuresIn(params) > spareLinks(graphOf(params)) &&
        'That many failures always split this network. Lower "failures", or add links.',
      question: (params, { network, link }) =>
        md`Suppose that exactly ${failuresIn(params)} of the ${link}s ${failuresIn(params) === 1 ? "has" : "have"} failed, and that all sets of that size are equally likely. Calculate the probability that the ${network} works.`,
      work: workGivenFailures,
      verify(params) {
        const model = { ...modelOf(params), p: () => 0.5 };
        const isGiven = (isUp: (name: string) => boolean): boolean =>
          model.names.filter((name) => !isUp(name)).length === failuresIn(params);
        return (
          overStates(model, (isJoined, isUp) => isJoined && isGiven(isUp)) /
          overStates(model, (_, isUp) => isGiven(isUp))
        );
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
        "single-nodes": wrong(
          "Counts only the failures that isolate one node. A group of nodes can be cut off too.",
          (params) => {
            const [graph, lost] = [graphOf(params), failuresIn(params)];
            const isolating = fatalSets(graph, lost).filter((set) =>
              splitsOf(graph).some(({ side, cut }) => side.length === 1 && contains(set, cut)),
            );
            return 1 - isolating.length / choose(graph.links.length, lost);
          },
        ),
      },
      hint: () => "Count the sets of that size which contain a minimal cut set.",
    }),

    connected: chanceAsk({
      difficulty: "mastery",
      refuse: (params) =>
        refuseWithoutReliabilities(params) ||
        (new Set(modelOf(params).names.map(modelOf(params).p)).size > 1 &&
          'This ask counts sets of links, so all links need one reliability. Give only "default" in "components".'),
      question: (params, { network, link }) =>
        md`Suppose that each ${link} works with probability ${linkChance(params)}, independently of the others. Calculate the probability that the ${network} works.`,

      work: workConnected,
      verify: (params) => reliability(modelOf(params).structure, modelOf(params).p),
      mistakes: {
        "enough-links": {
          value: (params) =>
            reliability(kOutOf(graphOf(params).nodes.length - 1, graphOf(params).links), modelOf(params).p),
          why: "Takes the network to be connected whenever enough links work, wherever they are.",
        },
        "trees-only": {
          value(params) {
            const [graph, p] = [graphOf(params), linkChance(params)];
            return treeCount(graph) * p ** (graph.nodes.length - 1) * (1 - p) ** spareLinks(graph);
          },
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
    }),
  },
});
