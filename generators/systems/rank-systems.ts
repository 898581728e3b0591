import {
  type Content,
  componentsOf,
  defineGenerator,
  drawSeriesParallel,
  equals,
  listed,
  md,
  paragraphs,
  range,
  rounded,
  type SystemNode,
  z,
} from "examsmith/authoring";
import { drawUntil } from "../common/draws.js";
import { modelOf, refuseWithoutReliabilities, STORIES, showDiagram } from "../common/model.js";
import {
  type Fault,
  nameFault,
  namesIn,
  reporting,
  SYSTEM_FIELDS,
  type SystemParams,
  structureFault,
  systemNode,
} from "../common/notation.js";
import { chanceAsk, countAsk, keepsCount } from "../common/number-asks.js";
import { once } from "../common/once.js";
import { rankingAsk } from "./common/ranking.js";
import { drawReliabilities, showReliabilities } from "./common/reliabilities.js";
import { allOf, anyOf, byRules, seriesParallelFault } from "./common/series-parallel.js";
import {
  byDiagram,
  byProductRules,
  type Designs,
  designsIn,
  drawDesigns,
  explainDesigns,
  SYMBOLS,
  showDesigns,
} from "./rank-systems/designs.js";
import {
  byBuilding,
  type Copied,
  explainOfComponents,
  explainOfSystems,
  explainOriginal,
  ofComponents,
  ofSystems,
  original,
} from "./rank-systems/redundancy.js";

/** Three `designs` to be ranked, or one `system` to be made redundant. */
interface Params extends Designs {
  readonly system?: SystemNode | undefined;
  readonly blocks?: SystemParams["blocks"];
  /** How many there are to be of the system, or of each component. By default 2. */
  readonly copies?: number | undefined;
}

const ON_REDUNDANCY = ["system-redundancy", "component-redundancy", "advantage", "copies-to-match"];
const MOST_COPIES = 40;
/** Rounding moves the ratio of logarithms, so it must not lie near a whole number. */
const NEAR_WHOLE = 0.03;

const copiedIn = once(
  ({ system = "", blocks, components, copies = 2 }: Params): Copied => ({
    base: { system, blocks, components },
    copies,
  }),
);

function paramsFault(params: Params): Fault {
  if ((params.system === undefined) === (params.designs === undefined))
    return 'Give either "designs", a list of three systems to rank, or "system", one to make redundant.';
  if (params.designs && (params.blocks || params.copies))
    return '"blocks" and "copies" go with "system". Leave them out.';
  const systems = params.designs ? designsIn(params) : [copiedIn(params).base];
  const faults = systems.map(
    (one) =>
      structureFault(one) || seriesParallelFault(modelOf(one).structure) || refuseWithoutReliabilities(one),
  );
  return (
    faults.find(Boolean) ||
    nameFault(
      [...new Set(systems.flatMap((one) => componentsOf(modelOf(one).structure)))],
      namesIn(params.components),
    )
  );
}

const needsSystem = ({ designs }: Params): Fault =>
  designs && 'This ask is about one system. Give "system" in place of "designs".';
const systems = (params: Params): number => ofSystems(copiedIn(params));
const components = (params: Params): number => ofComponents(copiedIn(params));
const plain = (params: Params): number => original(copiedIn(params));
/** The number of whole systems, not yet rounded up, that match the copies of components. */
const matching = (params: Params): number => Math.log(1 - components(params)) / Math.log(1 - plain(params));

const eachComponent = ({ copies = 2 }: Params): Content =>
  md`each component is replaced by ${copies} independent copies of itself in parallel`;
const wholeSystem = ({ copies = 2 }: Params, story: string): Content =>
  md`${copies} independent copies of the whole ${story} are put in parallel`;

export default defineGenerator<Params, string>({
  id: "rank-systems",
  title: "Comparing designs, and where to put redundancy",
  topic: "systems",
  stories: STORIES,
  params: z
    .strictObject({
      ...SYSTEM_FIELDS,
      system: systemNode.optional(),
      designs: z.array(systemNode).length(3).optional(),
      copies: z.int().min(2).max(5).optional(),
    })
    .superRefine(reporting(paramsFault)),
  draw(rng, { asks, shared }) {
    const [equal, n, copies] = [shared.chance(0.4), shared.int(4, 5), shared.pick([2, 2, 3])];
    if (asks.includes("order")) return drawDesigns(rng, n, equal);
    const isMatched = asks.includes("copies-to-match");
    return drawUntil(
      (): Params => ({
        system: drawSeriesParallel(rng, n),
        components: drawReliabilities(rng, n, equal, [0.4, 0.85]),
        // Against pairs of components, three or four systems would nearly always be the answer.
        copies: isMatched ? 3 : copies,
      }),
      (params) =>
        components(params) < 0.98 &&
        components(params) - systems(params) > 0.04 &&
        (!isMatched || keepsCount(rng, Math.ceil(matching(params)))),
    );
  },
  context(params, story) {
    if (params.designs) return showDesigns(params, story);
    const { base } = copiedIn(params);
    return paragraphs([showDiagram(base, story), showReliabilities(modelOf(base).names, modelOf(base).p)]);
  },
  asks: {
    order: rankingAsk<Params>({
      difficulty: "advanced",
      notWith: ON_REDUNDANCY,
      refuse: ({ designs }) =>
        !designs && 'This ask ranks three systems. Give "designs" in place of "system".',
      question: () => md`Determine the order of the designs' reliabilities ${listed(SYMBOLS)}.`,
      symbols: () => SYMBOLS,
      values: byProductRules,
      checks: byDiagram,
      decoy: {
        id: "swaps-rules",
        why: "This is the order that comes of exchanging the rules for series and parallel.",
        values: (params) =>
          designsIn(params).map((one) => byRules(modelOf(one).structure, modelOf(one).p, anyOf, allOf)),
      },
      hint: () => "Reduce each diagram to one number. Four decimals are enough to tell them apart.",
      explain: explainDesigns,
    }),

    "system-redundancy": chanceAsk({
      difficulty: "core",
      refuse: needsSystem,
      question: (params, story) =>
        md`Suppose that ${wholeSystem(params, story)}. Calculate the probability that at least one of them works.`,
      solve: systems,
      verify: (params) => byBuilding(copiedIn(params), "system"),
      mistakes: {
        "other-level": {
          value: components,
          why: "Puts the copies in parallel component by component. Here one copy must work by itself.",
        },
        "in-series": {
          value: (params) => plain(params) ** copiedIn(params).copies,
          why: "Requires every copy to work, as if they were in series.",
        },
        "one-copy": { value: plain, why: "Gives the reliability of a single copy." },
      },
      hint: () => "Find the reliability of one copy, and then treat each copy as one component.",
      solution: (params) => explainOfSystems(copiedIn(params)),
    }),

    "component-redundancy": chanceAsk({
      difficulty: "core",
      refuse: needsSystem,
      question: (params, story) =>
        md`Suppose that, in a single ${story}, ${eachComponent(params)}. Calculate the probability that this ${story} works.`,
      solve: components,
      verify: (params) => byBuilding(copiedIn(params), "components"),
      mistakes: {
        "other-level": {
          value: systems,
          why: "Puts whole systems in parallel. Here a route may use any copy of each component.",
        },
        "in-series": {
          value(params) {
            const { base, copies } = copiedIn(params);
            return byRules(modelOf(base).structure, (name) => modelOf(base).p(name) ** copies);
          },
          why: "Requires every copy of a component to work, as if they were in series.",
        },
        "one-copy": { value: plain, why: "Gives the reliability of the system as it was." },
      },
      hint: () => "Each place in the diagram is now a small parallel group. Find its reliability first.",
      solution: (params) => explainOfComponents(copiedIn(params)),
    }),

    advantage: chanceAsk({
      difficulty: "advanced",
      refuse: needsSystem,
      question: (params, story) =>
        md`Under one plan, ${eachComponent(params)}. Under another, ${wholeSystem(params, story)}. Calculate by how much the reliability under the better plan exceeds that under the other.`,
      leastWidth: 0.004,
      solve: (params) => components(params) - systems(params),
      verify: (params) => byBuilding(copiedIn(params), "components") - byBuilding(copiedIn(params), "system"),
      mistakes: {
        "against-original": {
          value: (params) => components(params) - plain(params),
          why: "Compares the better plan with the system as it was, and not with the other plan.",
        },
        "gain-of-systems": {
          value: (params) => systems(params) - plain(params),
          why: "Gives what copies of the whole system gain over a single one.",
        },
        "no-difference": {
          value: () => 0,
          why: "Takes the plans to be equally good because they use the same parts.",
        },
      },
      hint: () => "One plan applies the parallel rule before the diagram is reduced, and the other after.",
      solution: (params, answer) => md`
        ${explainOfSystems(copiedIn(params))}

        ${explainOfComponents(copiedIn(params))}

        Redundancy of components is the better plan, by \(${rounded(components(params))} - ${rounded(systems(params))} ${equals(answer)}\).`,
    }),

    "copies-to-match": countAsk({
      difficulty: "mastery",
      refuse(params) {
        if (params.designs) return needsSystem(params);
        const ratio = matching(params);
        if (!(ratio > 0 && ratio < MOST_COPIES && components(params) < 1 - 1e-6))
          return "The reliabilities are too near 0 or 1 for the copies to be counted. Use less extreme ones.";
        return (
          Math.abs(ratio - Math.round(ratio)) < NEAR_WHOLE &&
          "Some number of systems ties with the other plan, or nearly, so rounding would decide. Change a reliability."
        );
      },
      question: (params, story) =>
        md`Under one plan, ${eachComponent(params)}. Calculate the smallest number of independent copies of the whole original ${story} that, in parallel, are at least as reliable as that plan.`,
      solve: (params) => Math.ceil(matching(params)),
      verify(params) {
        const copied = copiedIn(params);
        const [wanted, one] = [
          byBuilding(copied, "components"),
          byBuilding({ ...copied, copies: 1 }, "system"),
        ];
        let reached = 0;
        return (
          range(1, MOST_COPIES).find(() => {
            reached += (1 - reached) * one;
            return reached >= wanted;
          }) ?? Infinity
        );
      },
      mistakes: {
        "rounds-down": {
          value: (params) => Math.floor(matching(params)),
          why: "Rounds down, which leaves the copies just short of the other plan.",
        },
        "same-parts": {
          value: (params) => copiedIn(params).copies,
          why: "Takes the plans to be equally good when they use the same parts.",
        },
        "adds-chances": {
          value: (params) => Math.ceil(components(params) / plain(params)),
          why: "Adds the copies' reliabilities, as if no two could work at once.",
        },
      },
      hint: () =>
        "Find the plan's chance of failing, and the power of one system's chance of failing that gets below it.",
      solution(params, answer) {
        const [one, allowed] = [rounded(1 - plain(params)), rounded(1 - components(params))];
        return md`
          ${explainOriginal(copiedIn(params))}

          ${explainOfComponents(copiedIn(params))}

          With \(m\) whole systems, all fail with probability \(${one}^m\), which must be at most ${allowed}:
          \[m \ge \frac{\ln ${allowed}}{\ln ${one}} \approx ${Number(matching(params).toFixed(3))}.\]
          So the fewest is ${answer}.`;
      },
    }),
  },
});
