import {
  at,
  blockDiagram,
  type Content,
  countFrom,
  defineGenerator,
  type Mistake,
  md,
  minimalSets,
  product,
  type SetKind,
  type Structure,
  type SystemNotation,
  sum,
  systemNotation,
  systemOf,
  type WorkedAsk,
} from "examsmith/authoring";
import { once } from "../common/once.js";
import {
  BRIDGE_SETS,
  countSets,
  isListable,
  isTangled,
  partsNeeded,
  type Slip,
  steps,
  waysToPick,
} from "./minimal-path-count/counting.js";
import { drawSystem, STYLES } from "./minimal-path-count/draw.js";
import { SET_NAMES, workCount } from "./minimal-path-count/working.js";

const KINDS = ["paths", "cuts"] as const;
const LARGEST_COUNT = 1e15;

const structureOf = once((notation: SystemNotation): Structure => systemOf(notation).structure);

function refusal(structure: Structure, kind: SetKind): string | false {
  if (!steps(structure).filter(isTangled).every(isListable)) {
    return "A network, or a block whose parts share components, is counted by listing, and this one is too large for that. Keep it to 18 components.";
  }
  return (
    countSets(structure, kind) > LARGEST_COUNT &&
    "The count is above 10^15, too large to key exactly. Use smaller blocks."
  );
}

function howManyAsk(kind: SetKind): WorkedAsk<SystemNotation, string> {
  const other = kind === "paths" ? "cuts" : "paths";
  const [multiplied, added] = kind === "paths" ? ["series", "parallel"] : ["parallel", "series"];

  /** A mistake that only arises where its rule applies to some block of the given kind. */
  const slipIn = (blockKind: string, slip: Slip, why: Content): Mistake<SystemNotation> => ({
    value(notation) {
      let arises = false;
      const total = countSets(structureOf(notation), kind, (block, counts) => {
        const slipped = block.kind === blockKind ? slip(block, counts) : undefined;
        arises ||= slipped !== undefined;
        return slipped;
      });
      return arises ? total : undefined;
    },
    why,
  });

  return {
    difficulty: kind === "paths" ? "core" : "advanced",
    refuse: (notation) => refusal(structureOf(notation), kind),
    question: () => md`Calculate the number of ${SET_NAMES[kind]}s of the system.`,
    answer: countFrom(1),
    work: (notation, w) => workCount(w, systemOf(notation), kind),
    verify: (notation) => Number(minimalSets(structureOf(notation), kind).count),
    mistakes: {
      [`counts-${other}`]: {
        value: (notation) => countSets(structureOf(notation), other),
        why: `Counts the ${SET_NAMES[other]}s instead.`,
      },
      [`adds-in-${multiplied}`]: slipIn(
        multiplied,
        (_, counts) => sum(counts),
        `Adds the counts of parts in ${multiplied}. A ${SET_NAMES[kind]} needs one set from each of them, so the counts multiply.`,
      ),
      [`multiplies-in-${added}`]: slipIn(
        added,
        (_, counts) => product(counts),
        `Multiplies the counts of parts in ${added}. A set from any one of them is enough, so the counts add.`,
      ),
      "wrong-set-size": slipIn(
        "k-out-of-n",
        (block, counts) =>
          partsNeeded(block, other) === partsNeeded(block, kind)
            ? undefined
            : waysToPick(partsNeeded(block, other), counts),
        md`Mixes up the sizes in a \(k\)-out-of-\(n\) block: its minimal path sets have \(k\) members, and its minimal cut sets have \(n - k + 1\).`,
      ),
      "ignores-cross-link": slipIn(
        "bridge",
        (_, counts) =>
          sum(BRIDGE_SETS[kind].slice(0, 2).map((set) => product(set.map((i) => at(counts, i))))),
        "Misses the two sets of the bridge that contain its cross link.",
      ),
    },
    hint: (notation) =>
      steps(structureOf(notation)).some(isTangled)
        ? "In a network, or where parts share a component, counts neither add nor multiply. List the sets there, and drop each that contains another."
        : `Count for the innermost blocks first. Counts multiply for parts in ${multiplied} and add for parts in ${added}.`,
  };
}

export default defineGenerator({
  id: "minimal-path-count",
  title: "Counting minimal path sets and cut sets",
  topic: "structures",
  stories: [
    "a system",
    "a cooling system",
    "an aircraft's fuel system",
    "a railway signaling system",
    "a hospital's power system",
  ],
  params: systemNotation,
  draw: (rng, { asks, shared }) =>
    drawSystem(
      rng,
      shared.pick(STYLES),
      KINDS.filter((kind) => asks.includes(kind)),
    ),
  context(notation, story) {
    const system = systemOf(notation);
    const hasBridge = steps(system.structure).some((block) => block.kind === "bridge");
    return md`
      The figure is the reliability block diagram of ${story}. The system works when there is an unbroken route from one end to the other through parts that work.${hasBridge ? " A route may use the cross link of a bridge in either direction." : ""}

      ${blockDiagram(system)}`;
  },
  asks: { paths: howManyAsk("paths"), cuts: howManyAsk("cuts") },
});
