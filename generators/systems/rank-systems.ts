import {
  defineGenerator,
  drawSeriesParallel,
  listed,
  md,
  paragraphs,
  range,
  tex,
  z,
} from "examsmith/authoring";
import { chanceAsk, countAsk, keepsCount, wrong } from "../common/asks.js";
import { drawUntil } from "../common/draws.js";
import { modelOf, STORIES, showDiagram } from "../common/model.js";
import { reporting, SYSTEM_FIELDS, systemNode } from "../common/notation.js";
import { anyOf } from "../common/reduction.js";
import { rankingAsk } from "./common/ranking.js";
import { drawReliabilities, showReliabilities } from "./common/reliabilities.js";
import { allOf, byRules, RULES } from "./common/series-parallel.js";
import {
  byDiagram,
  designsIn,
  drawDesigns,
  SYMBOLS,
  showDesigns,
  workDesigns,
} from "./rank-systems/designs.js";
import { byBuilding, workOfComponents, workOfSystems, workOriginal } from "./rank-systems/redundancy.js";
import {
  components,
  copiedIn,
  eachComponent,
  matching,
  needsSystem,
  type Params,
  paramsFault,
  plain,
  systems,
  wholeSystem,
} from "./rank-systems/scenario.js";

const ON_REDUNDANCY = ["system-redundancy", "component-redundancy", "advantage", "copies-to-match"];
const MOST_COPIES = 40;
/** Rounding moves the ratio of logarithms, so it must not lie near a whole number. */
const NEAR_WHOLE = 0.03;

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
      question: () =>
        md`Let ${listed(SYMBOLS)} be the reliabilities of the three designs. Determine their order.`,
      symbols: () => SYMBOLS,
      idea: () =>
        md`The same components can give very different reliabilities, so reduce each design to one number. ${RULES} Write \(p_i\) for the reliability of component \(i\).`,
      values: workDesigns,
      checks: byDiagram,
      decoy: {
        id: "swaps-rules",
        why: "This is the order that comes of exchanging the rules for series and parallel.",
        values: (params) =>
          designsIn(params).map((one) => byRules(modelOf(one).structure, modelOf(one).p, anyOf, allOf)),
      },
      hint: () => "Reduce each diagram to one number. Four decimals are enough to tell them apart.",
    }),

    "system-redundancy": chanceAsk({
      difficulty: "core",
      refuse: needsSystem,
      question: (params, story) =>
        md`Suppose that ${wholeSystem(params, story)}. Calculate the probability that at least one of them works.`,
      work: (params, w) => workOfSystems(w, copiedIn(params)),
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
    }),

    "component-redundancy": chanceAsk({
      difficulty: "core",
      refuse: needsSystem,
      question: (params, story) =>
        md`Suppose that, in a single ${story}, ${eachComponent(params)}. Calculate the probability that this ${story} works.`,
      work: (params, w) => workOfComponents(w, copiedIn(params)),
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
    }),

    advantage: chanceAsk({
      difficulty: "advanced",
      refuse: needsSystem,
      question: (params, story) =>
        md`Under one plan, ${eachComponent(params)}. Under another, ${wholeSystem(params, story)}. Calculate by how much the reliability under the better plan exceeds that under the other.`,
      work(params, w) {
        const whole = workOfSystems(w, copiedIn(params), true);
        const each = workOfComponents(w, copiedIn(params), true);
        return w.step(
          "Copies of components are never the worse plan, as a route may then use any copy in each place.",
          tex`R_{\text{comp}} - R_{\text{sys}} = ${each} - ${whole}`,
          each - whole,
        );
      },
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
        relative: wrong(
          "Gives the excess as a share of the poorer plan's reliability, and not as a difference.",
          (params) => components(params) / systems(params) - 1,
        ),
      },
      hint: () => "One plan applies the parallel rule before the diagram is reduced, and the other after.",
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
      work(params, w) {
        const [one, wanted] = [
          workOriginal(w, copiedIn(params), true),
          workOfComponents(w, copiedIn(params), true),
        ];
        const least = w.step(
          md`With \(m\) whole systems, all fail with probability \((1 - R)^m\), which must be at most \(1 - R_{\text{comp}}\). Take logarithms; they are negative, so dividing turns the inequality into \(m \ge m_0\).`,
          tex`m_0 = \frac{\ln(1 - ${wanted})}{\ln(1 - ${one})}`,
          Math.log(1 - wanted) / Math.log(1 - one),
        );
        return w.step(
          "Round up, as one copy fewer would fall short.",
          tex`m = \lceil ${least} \rceil`,
          Math.ceil(least),
        );
      },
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
    }),
  },
});
