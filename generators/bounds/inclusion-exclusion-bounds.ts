import {
  type Ask,
  type Content,
  choose,
  defineGenerator,
  drawMinimalSets,
  enumerateReliability,
  equals,
  md,
  paragraphs,
  probability,
  product,
  type Rng,
  range,
  rounded,
  type SetKind,
  setOf,
  setsOf,
  sum,
  table,
  z,
} from "examsmith/authoring";
import { brokenSum } from "../common/symbols.js";
import {
  describeReliabilities,
  drawReliabilities,
  GIVEN_SETS_FIELDS,
  type GivenSets,
  givenSetsOf,
  kindOf,
  reliabilityOf,
  type Sets,
  setChance,
  setFormula,
  sizeOf,
  structureOf,
  withSetRules,
} from "./common/given-sets.js";
import { STORIES, type Story } from "./common/stories.js";

/** Every way to take `count` of the sets. */
function combinations(sets: Sets, count: number): Sets[] {
  if (count === 0) return [[]];
  return sets.flatMap((set, i) => combinations(sets.slice(i + 1), count - 1).map((rest) => [set, ...rest]));
}

const unionOf = (sets: Sets): number[] => [...new Set(sets.flat())].sort((a, b) => a - b);

/** The sum over every `order` sets of the chance that they all occur. */
function termOf(given: GivenSets, order: number): number {
  return sum(
    combinations(givenSetsOf(given), order).map((sets) => setChance(given, kindOf(given), unionOf(sets))),
  );
}

/** The sums bound the chance of working where they come from paths, and of failing where they come from cuts. */
const asReliability = (given: GivenSets, union: number): number => (given.paths ? union : 1 - union);

function boundOf(given: GivenSets, terms: number): number {
  return asReliability(
    given,
    sum(range(1, terms).map((order) => (-1) ** (order + 1) * termOf(given, order))),
  );
}

/** Verifies over all states, with no unions: the sum of order j is E[C(N, j)], where N of the sets occur. */
function boundByStates(given: GivenSets, terms: number): number {
  const components = range(1, sizeOf(given));
  const shares = range(0, 2 ** components.length - 1).map((state) => {
    const isUp = (component: number): boolean => (state >> (component - 1)) % 2 === 1;
    const occurring = givenSetsOf(given).filter((set) =>
      set.every((member) => isUp(member) === Boolean(given.paths)),
    ).length;
    const weight = product(
      components.map((i) => (isUp(i) ? reliabilityOf(given, i) : 1 - reliabilityOf(given, i))),
    );
    return weight * (occurring - (terms > 1 ? choose(occurring, 2) : 0));
  });
  return asReliability(given, sum(shares));
}

const errorOf = (given: GivenSets): number =>
  Math.abs(boundOf(given, givenSetsOf(given).length) - boundOf(given, 2));

function drawSystem(rng: Rng, kind: SetKind, count: number, areEqual: boolean, forError: boolean): GivenSets {
  const n = rng.int(4, 6);
  const spans = forError
    ? ({ paths: [0.4, 0.7], cuts: [0.3, 0.6] } as const)
    : ({ paths: [0.2, 0.55], cuts: [0.6, 0.9] } as const);
  const given = {
    [kind]: drawMinimalSets(rng, n, count),
    p: drawReliabilities(rng, n, areEqual, spans[kind]),
  };
  const isTelling =
    termOf(given, 1) < 0.95 && termOf(given, 2) > 0.01 && (!forError || errorOf(given) > 0.03);
  return isTelling ? given : drawSystem(rng, kind, count, areEqual, forError);
}

function explainTerm(given: GivenSets, order: number): Content {
  const kind = kindOf(given);
  const rows = combinations(givenSetsOf(given), order).map((sets) => {
    const members = unionOf(sets);
    const chance = setChance(given, kind, members);
    return [
      setOf(members),
      members.length > 1 ? md`\(${setFormula(given, kind, members)} ${equals(chance)}\)` : rounded(chance),
    ];
  });
  const event = kind === "paths" ? "work" : "fail";
  const lead =
    order === 1
      ? md`A minimal ${kind.slice(0, -1)} set occurs when all of its members ${event}.`
      : md`Any ${order} of the sets occur together when all the members of their union ${event}.`;
  return md`
    ${lead}

    ${table([order === 1 ? "Set" : "Union", "Probability"], rows)}

    So \(S_${order} ${equals(termOf(given, order))}\).`;
}

function explainBound(given: GivenSets, terms: number): Content {
  const [first, second] = [rounded(termOf(given, 1)), rounded(termOf(given, 2))];
  const bound = boundOf(given, terms);
  const side = terms === 1 ? "at most" : "at least";
  const union =
    terms === 1
      ? md`\(S_1\)`
      : md`\(S_1 - S_2 = ${first} - ${second} ${equals(termOf(given, 1) - termOf(given, 2))}\)`;
  const conclusion = given.paths
    ? md`The system works if any path set occurs, so its reliability is ${side} ${union}.`
    : md`The system fails if any cut set occurs, which has probability ${side} ${union}. So its reliability is ${terms === 1 ? "at least" : "at most"} \(1 - ${rounded(1 - bound)} ${equals(bound)}\).`;
  return paragraphs([...range(1, terms).map((order) => explainTerm(given, order)), conclusion]);
}

const independentSets = (given: GivenSets): number[] =>
  givenSetsOf(given).map((set) => setChance(given, kindOf(given), set));

/** The second sum, as if the sets shared no component. */
function productPairs(given: GivenSets): number {
  return (sum(independentSets(given)) ** 2 - sum(independentSets(given).map((chance) => chance ** 2))) / 2;
}

const SHARED_TWICE =
  "Multiplies the probabilities of two sets. A component that they share must count only once.";

function boundAsk(kind: SetKind, terms: 1 | 2): Ask<GivenSets, Story> {
  const side = (kind === "paths") === (terms === 1) ? "upper" : "lower";
  const other = kind === "paths" ? "cuts" : "paths";
  return {
    difficulty: terms === 1 ? "core" : "advanced",
    notWith: [`${other}-upper`, `${other}-lower`],
    refuse(given) {
      if (kindOf(given) !== kind) return `This ask needs "${kind}".`;
      const bound = boundOf(given, terms);
      return (
        !(bound > 1e-6 && bound < 1 - 1e-6) &&
        `That bound is ${rounded(bound)}, which says nothing about a probability. Use the ${other}.`
      );
    },
    question: (_, { system }) =>
      md`Calculate the ${side} bound on the reliability of the ${system} that uses ${terms === 1 ? md`only \(S_1\)` : md`\(S_1\) and \(S_2\)`}.`,
    answer: probability,
    leastWidth: (_, bound) => Math.min(terms === 1 ? 0.002 : 0.005, bound / 10),
    solve: (given) => boundOf(given, terms),
    verify: (given) => boundByStates(given, terms),
    mistakes: {
      "wrong-event": {
        value: (given) => 1 - boundOf(given, terms),
        why: "Bounds the chance of failure. Path sets bound the chance of working directly, and cut sets its complement.",
      },
      ...(terms === 1
        ? {
            "product-bound": {
              value: (given) =>
                asReliability(given, 1 - product(independentSets(given).map((chance) => 1 - chance))),
              why: "Combines the sets as if they were independent. That is another bound; this one only adds.",
            },
            "second-bound": {
              value: (given) => boundOf(given, 2),
              why: "Goes on to the pairs, which gives a bound on the other side.",
            },
          }
        : {
            "shared-twice": {
              value: (given) => asReliability(given, termOf(given, 1) - productPairs(given)),
              why: SHARED_TWICE,
            },
            "adds-pairs": {
              value: (given) => asReliability(given, termOf(given, 1) + termOf(given, 2)),
              why: "Adds the second sum. The signs alternate.",
            },
            "first-bound": {
              value: (given) => boundOf(given, 1),
              why: "Stops at the first sum, which gives a bound on the other side.",
            },
          }),
    },
    hint: () =>
      terms === 1
        ? "The probability of a union is at most the sum of the probabilities. Which event is the union here?"
        : "For each pair of sets, list the components that are in either.",
    solution: (given) => explainBound(given, terms),
  };
}

export default defineGenerator<GivenSets, Story>({
  id: "inclusion-exclusion-bounds",
  title: "Inclusion–exclusion bounds",
  topic: "bounds",
  stories: STORIES,
  params: withSetRules(z.strictObject(GIVEN_SETS_FIELDS)),
  draw(rng, { asks, shared }) {
    const usual = shared.pick(["paths", "cuts"]);
    const kind = (["paths", "cuts"] as const).find((one) => asks.some((ask) => ask.startsWith(one))) ?? usual;
    const areEqual = shared.chance(0.5);
    return drawSystem(rng, kind, areEqual ? shared.int(3, 4) : 3, areEqual, asks.includes("error"));
  },
  context(given, story) {
    const [name, event] = given.paths ? ["path", "work"] : ["cut", "fail"];
    return md`
      A ${story.system} has ${sizeOf(given)} independent ${story.part}s. Its minimal ${name} sets are ${setsOf(givenSetsOf(given))}. ${describeReliabilities(given, story)}

      Let \(E_i\) be the event that all the ${story.part}s in minimal ${name} set \(i\) ${event}. The inclusion–exclusion formula for the union of these events begins with the sums \(S_1 = \sum_i P(E_i)\) and \(S_2 = \sum_{i<j} P(E_i \cap E_j)\).`;
  },
  asks: {
    "paths-upper": boundAsk("paths", 1),
    "paths-lower": boundAsk("paths", 2),
    "cuts-lower": boundAsk("cuts", 1),
    "cuts-upper": boundAsk("cuts", 2),
    error: {
      difficulty: "mastery",
      refuse: (given) =>
        (givenSetsOf(given).length < 3 ||
          givenSetsOf(given).length > 5 ||
          errorOf(given) < 1e-6 ||
          Math.abs(boundOf(given, 2) - 0.5) >= 0.5) &&
        "This ask needs three to five sets, and a bound between 0 and 1 that is off by a millionth or more.",
      question: (_, { system }) =>
        md`Calculate the absolute difference between the exact reliability of the ${system} and the bound that uses \(S_1\) and \(S_2\).`,
      answer: probability,
      leastWidth: (_, error) => Math.min(0.005, error / 8),
      solve: errorOf,
      verify: (given) =>
        Math.abs(
          enumerateReliability(structureOf(given), (name) => reliabilityOf(given, Number(name))) -
            boundByStates(given, 2),
        ),
      mistakes: {
        "between-bounds": {
          value: (given) => termOf(given, 2),
          why: "Gives the distance between the first two bounds.",
        },
        "first-bound": {
          value: (given) => termOf(given, 2) - errorOf(given),
          why: "Gives the error of the first bound.",
        },
        "third-sum": {
          value: (given) => (givenSetsOf(given).length > 3 ? termOf(given, 3) : undefined),
          why: "Stops at the third sum, although there is a fourth.",
        },
      },
      hint: () => "The full formula is exact. Which of its sums does the bound leave out?",
      solution(given, answer) {
        const orders = range(3, givenSetsOf(given).length);
        const signed = orders.map((order) => ({
          negative: order % 2 === 0,
          text: rounded(termOf(given, order)),
        }));
        return paragraphs([
          "The full formula is exact, so the difference is what its later sums come to.",
          ...orders.map((order) => explainTerm(given, order)),
          orders.length > 1
            ? md`With their alternating signs, they come to \(${brokenSum(signed, signed.length)} ${equals(answer)}\).`
            : "With three sets there is no further sum, so that is the difference.",
        ]);
      },
    },
  },
});
