// Counting the sets of links that keep a network connected.
import {
  at,
  type Content,
  choose,
  counted,
  listed,
  md,
  plus,
  type SetKind,
  setOf,
  setsOf,
  sum,
  table,
  tex,
  type Working,
} from "examsmith/authoring";
import { capitalised } from "../../common/capitalised.js";
import { contains, type Family, type Members, without } from "../../common/sets.js";
import { add } from "../../common/steps.js";
import { complement } from "../../common/symbols.js";
import {
  cyclesOf,
  fatalSets,
  type Graph,
  graphOf,
  groupsOf,
  harmlessCounts,
  setsWithCycle,
  spareLinks,
  splitsOf,
} from "./graph.js";
import { failuresIn, linkChance, type Params, type Story } from "./scenario.js";

const MOST_LISTED = 24;

function someOf(family: Family): Content {
  return family.length > 0 && family.length <= MOST_LISTED ? md`: ${setsOf(family)}` : "";
}

function smallCuts(graph: Graph, most: number, { network }: Story): Content {
  const cuts = splitsOf(graph).flatMap(({ cut }) => (cut.length <= most ? [cut] : []));
  const found =
    cuts.length === 0
      ? md`No minimal cut set has ${most} or fewer members`
      : md`Only those with at most ${counted(most, "member")} matter here${someOf(cuts)}`;
  return md`Failures split the ${network} exactly when they include a minimal cut set. ${found}.`;
}

export function workTrees(params: Params, w: Working, { node, link }: Story): number {
  const graph = graphOf(params);
  const [m, n, cyclic] = [graph.links.length, graph.nodes.length, setsWithCycle(graph)];
  const all = w.step(
    md`A minimal path set is a spanning tree: it joins the ${n} ${node}s by ${counted(n - 1, link)}, with no cycle. Start from all the sets of that size.`,
    tex`\text{Sets} = \binom{${m}}{${n - 1}}`,
    choose(m, n - 1),
  );
  const cycles = cyclesOf(graph).filter(({ length }) => length < n);
  const spoiled = cycles.map(
    (cycle) => cyclic.filter((set) => cycles.find((one) => contains(set, one)) === cycle).length,
  );
  const rows = cycles.map((cycle, i) => [setOf(cycle), at(spoiled, i)]);
  if (rows.length === 0)
    return w.note(
      "No cycle is short enough to fit in such a set, so each is a tree.",
      tex`\text{Trees}`,
      all,
    );
  w.say(
    md`A set that closes a cycle wastes a ${link}, and so leaves some ${node} out. Complete each short cycle to ${counted(n - 1, link)} in every way, and count no set twice.`,
  );
  w.say(table(["Cycle", "New sets that contain it"], rows));
  return w.step(
    "All the other sets are trees.",
    tex`\text{Trees} = ${all} - ${spoiled.length > 1 ? tex`(${plus(spoiled)})` : spoiled}`,
    all - sum(spoiled),
  );
}

export function workCuts(params: Params, w: Working, { node, link }: Story): number {
  const splits = splitsOf(graphOf(params));
  w.say(
    md`A minimal cut set is all the ${link}s between two groups of ${node}s, each of which stays connected. If a group fell apart too, fewer failures would have done. So go through the splits by their smaller group, and keep those in which both groups are connected.`,
  );
  w.say(
    table(
      [`${capitalised(node)}s cut off`, "Minimal cut set"],
      splits.map(({ side, cut }) => [listed(side), setOf(cut)]),
    ),
  );
  const sizes = splits.map(({ side }) => side.length);
  const counts = [...new Set(sizes)].map((size) => sizes.filter((one) => one === size).length);
  return add(
    w,
    md`Count the rows${counts.length > 1 ? md`: those that cut off one ${node}, and then the larger groups` : ""}.`,
    tex`\text{Number}`,
    counts,
  );
}

export function workGivenFailures(params: Params, w: Working, story: Story): number {
  const [graph, lost] = [graphOf(params), failuresIn(params)];
  const ways = w.step(
    "The sets of failures are equally likely, so the probability is a ratio of counts. First count them all.",
    tex`\text{Sets} = \binom{${graph.links.length}}{${lost}}`,
    choose(graph.links.length, lost),
  );
  const sets = fatalSets(graph, lost);
  const areMinimal = splitsOf(graph).every(({ cut }) => cut.length >= lost);
  const counting = areMinimal
    ? "Count them."
    : md`Count, once each, the sets of ${lost} that include one${someOf(sets)}.`;
  const fatal = w.note(
    md`${smallCuts(graph, lost, story)}${sets.length > 0 ? md` ${counting}` : ""}`,
    tex`\text{Splitting sets}`,
    sets.length,
  );
  return w.step(
    md`After any other set, the ${story.network} still works.`,
    tex`P = 1 - \frac{${fatal}}{${ways}}`,
    1 - fatal / ways,
  );
}

export function workConnected(params: Params, w: Working, story: Story): number {
  const [graph, p, { node, link }] = [graphOf(params), linkChance(params), story];
  const [m, spare, counts] = [graph.links.length, spareLinks(graph), harmlessCounts(graph)];
  w.say(
    md`All states with \(j\) failed ${link}s have the same chance, so count those that stay connected. It takes ${counted(m - spare, link)} to join the ${node}s, so at most ${spare} can fail. ${smallCuts(graph, spare, story)}`,
  );
  w.say(
    table(
      [md`Failures, \(j\)`, "Sets", "Split", md`Connected, \(c_j\)`],
      counts.map((ways, lost) => [lost, choose(m, lost), choose(m, lost) - ways, ways]),
    ),
  );
  const terms = counts.map((ways, lost) =>
    lost === 0
      ? w.step(
          md`The chance of being connected with exactly \(j\) failures is \(P_j = c_j\,p^{${m} - j} (1 - p)^j\), where \(p = ${p}\).`,
          tex`P_0 = ${p}^{${m}}`,
          p ** m,
        )
      : w.step(
          "",
          tex`P_{${lost}} = ${ways}(${p})^{${m - lost}}(${complement(p)})${lost > 1 ? tex`^{${lost}}` : ""}`,
          ways * p ** (m - lost) * complement(p) ** lost,
        ),
  );
  return add(w, "These cases exclude one another, so their chances add.", tex`P`, terms);
}

/** Why a set of links is, or is not, a minimal set of this kind, in terms of the picture. */
export function explainSet(graph: Graph, kind: SetKind, set: Members, { node, link }: Story): Content {
  const groups = groupsOf(graph, kind === "paths" ? set : without(graph.links, set));
  const parted = md`the ${node}s fall into the groups ${setsOf(groups)}`;
  if (kind === "paths") {
    if (groups.length > 1) return md`With only these ${link}s, ${parted}, so it is no path set.`;
    const cycle = cyclesOf(graph).find((one) => contains(set, one));
    return cycle
      ? md`It joins every ${node}, but is not minimal: any ${link} of the cycle ${setOf(cycle)} could be spared.`
      : md`It joins all ${graph.nodes.length} ${node}s with no cycle, so none of its ${link}s can be spared.`;
  }
  if (groups.length === 1)
    return md`The other ${link}s, ${setOf(without(graph.links, set))}, still join every ${node}.`;
  const smaller = splitsOf(graph).find(({ cut }) => cut.length < set.length && contains(set, cut));
  return smaller
    ? md`It is a cut set, but not minimal: ${setOf(smaller.cut)} alone cuts off ${listed(smaller.side)}.`
    : md`Without these ${link}s, ${parted}, and any one of them would join the two again.`;
}
