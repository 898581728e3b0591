import {
  at,
  type Content,
  defineGenerator,
  drawSeriesParallel,
  fromPaths,
  md,
  type Rng,
  range,
  type SelectionAsk,
  type SetKind,
  type SystemNode,
  setOf,
  z,
} from "examsmith/authoring";
import { drawUntil, substitute } from "../common/draws.js";
import { diagramOf, familyOf, modelOf, named, STORIES, showDiagram, theSetsAre } from "../common/model.js";
import {
  componentName,
  type Fault,
  type Name,
  reporting,
  SYSTEM_FIELDS,
  type SystemParams,
  systemFault,
} from "../common/notation.js";
import { contains, type Family, type Members, meets, SET_WORD, union, without } from "../common/sets.js";
import { decidesIn, minimalSetAsk } from "./common/minimal-set-ask.js";
import { drawLinks } from "./common/shapes.js";

interface Params extends SystemParams {
  /** For `last-straw` and `cuts-after-failure`: the components that are already down. */
  readonly failed?: readonly Name[] | undefined;
}

const STYLES = ["plain", "voter", "bridge", "network"] as const;

/** The components are numbered at random. In reading order, a set such as {1, 2} would be a good guess. */
function drawNode(rng: Rng, style: (typeof STYLES)[number]): { system: SystemNode; size: number } {
  if (style === "network") {
    const size = rng.int(6, 7);
    return { system: { network: { links: drawLinks(rng, 5, size), terminals: ["A", "E"] } }, size };
  }
  const [places, extra] = {
    plain: [rng.int(7, 8), 0] as const,
    voter: [rng.int(4, 5), 2] as const,
    bridge: [rng.int(2, 3), 4] as const,
  }[style];
  const special = style === "plain" ? 0 : rng.int(1, places);
  const names = rng.shuffle(range(1, places + extra));
  const system = substitute(drawSeriesParallel(rng, places), (place) => {
    if (place !== special) return at(names.splice(0, 1), 0);
    return style === "bridge" ? { bridge: names.splice(0, 5) } : { k: 2, of: names.splice(0, 3) };
  });
  return { system, size: places + extra };
}

const failedOf = ({ failed = [] }: Params): Members => union([], failed.map(String));

function pathsLeft(params: Params, failed: Members): Family {
  return familyOf(modelOf(params).structure, "paths").filter((path) => !meets(path, failed));
}

/** The components that every remaining route uses. */
function bottlenecks(params: Params, failed: Members): Members {
  const paths = pathsLeft(params, failed);
  return modelOf(params).names.filter((name) => paths.every((path) => path.includes(name)));
}

function suits(params: Params, asks: readonly string[]): boolean {
  const { structure, names } = modelOf(params);
  const failed = failedOf(params);
  // Most draws fail on these tests, which need no list of sets.
  const stops = decidesIn(structure, "cuts");
  const fatalAfter = (down: Members): number => names.filter((name) => stops([...down, name])).length;
  if (asks.includes("single-cut") && fatalAfter([]) !== 1) return false;
  if (asks.includes("last-straw") && (fatalAfter(failed) !== 1 || fatalAfter([]) > 0)) return false;
  const isRich = (family: Family): boolean => family.filter((set) => set.length > 1).length >= 3;
  const paths = familyOf(structure, "paths");
  return (
    isRich(paths) &&
    contains(paths.flat(), names) &&
    pathsLeft(params, failed).length >= 2 &&
    isRich(familyOf(structure, "cuts"))
  );
}

function refuseFailed(params: Params): Fault {
  if (!params.failed) return 'This ask needs the components that are already down. Add "failed".';
  return (
    pathsLeft(params, failedOf(params)).length === 0 &&
    'The components in "failed" already stop the system. Name fewer, or others.'
  );
}

function haveFailed(params: Params): Content {
  const failed = failedOf(params);
  return md`${named(failed)} ${failed.length === 1 ? "has" : "have"} failed`;
}

function setAsk(kind: SetKind): SelectionAsk<Params, string, Members> {
  const test =
    kind === "paths"
      ? "A path set keeps the system working when all other components have failed."
      : "A cut set stops the system by failing, even when all other components work.";
  return minimalSetAsk({
    difficulty: kind === "paths" ? "core" : "advanced",
    types: kind === "paths" ? ["choice", "multiple"] : ["multiple", "choice"],
    subject(params) {
      const { structure, names } = modelOf(params);
      return { structure, kind, names, decides: decidesIn(structure, kind) };
    },
    question: (_, story) =>
      md`Determine which of these sets would count as a minimal ${SET_WORD[kind]} of the ${story}.`,
    hint: () => md`${test} Test each set for that, and then see whether a member can be left out.`,
    method: () => md`${test} It is minimal if that is no longer so once any member is left out.`,
  });
}

/** Which one component stops the system by failing, once those of `down` have failed. */
function fatalAsk(
  down: (params: Params) => Members,
): Omit<SelectionAsk<Params, string, string>, "difficulty" | "question" | "hint"> {
  const detour = (params: Params, name: string): Members | undefined =>
    pathsLeft(params, [...down(params), name])[0];
  return {
    kind: "selection",
    types: ["hotspot", "choice"],
    figure: diagramOf,
    candidates: (params) =>
      without(modelOf(params).names, down(params)).map((name) => ({
        value: name,
        text: md`Component ${name}`,
        spot: name,
        mistake: {
          id: "overlooks-route",
          why: md`Overlooks the path set ${setOf(detour(params, name) ?? [])}, which works without component ${name}.`,
        },
      })),
    solve: (params, name) => bottlenecks(params, down(params)).includes(name),
    verify: (params, name) => decidesIn(modelOf(params).structure, "cuts")([...down(params), name]),
    solution: (params) =>
      md`One failure stops the system exactly when that component is in every minimal path set${down(params).length > 0 ? " that still works" : ""}, as no route can then go around it. ${theSetsAre(down(params).length > 0 ? md`Now that ${haveFailed(params)}, the` : "The", "paths", pathsLeft(params, down(params)))}`,
    reason: (params, { value, isRight }) =>
      isRight
        ? md`Component ${value} is in every one of these sets, so its failure stops the system.`
        : md`Without component ${value}, the path set ${setOf(detour(params, value) ?? [])} still works.`,
  };
}

function refuseFatal(params: Params, failed: Members): Fault {
  const { names } = modelOf(params);
  const fatal = bottlenecks(params, failed).length;
  if (fatal === 0) return "No one failure stops this system, so no choice would be right. Use another ask.";
  if (names.length - failed.length - fatal < 4)
    return "This ask needs four working components that the system can do without. Use a larger system.";
  return (
    !names.every((name) => diagramOf(params).spots.has(name)) &&
    "This ask needs each component in exactly one place of the diagram. Write the system without repeats."
  );
}

export default defineGenerator<Params, string>({
  id: "identify-minimal-sets",
  title: "Recognizing minimal path sets and cut sets",
  topic: "structures",
  stories: STORIES,
  params: z
    .strictObject({ ...SYSTEM_FIELDS, failed: z.array(componentName).min(1).optional() })
    .superRefine(reporting((params: Params) => systemFault(params, params.failed))),
  draw(rng, { asks, shared }) {
    const style = shared.pick(STYLES);
    const needsFailure = asks.includes("last-straw") || asks.includes("cuts-after-failure");
    return drawUntil(
      (): Params => {
        const { system, size } = drawNode(rng, style);
        return needsFailure ? { system, failed: [rng.int(1, size)] } : { system };
      },
      (params) => suits(params, asks),
    );
  },
  context: showDiagram,
  asks: {
    paths: setAsk("paths"),
    cuts: setAsk("cuts"),

    "single-cut": {
      ...fatalAsk(() => []),
      difficulty: "core",
      // A component that is a cut set by itself would answer both.
      notWith: ["last-straw"],
      refuse: (params) => refuseFatal(params, []),
      question: (_, story) => md`Determine which component of the ${story} is a cut set by itself.`,
      hint: () => "Cover one component at a time, and look for a route that avoids it.",
    },

    "last-straw": {
      ...fatalAsk(failedOf),
      difficulty: "advanced",
      refuse: (params) => refuseFailed(params) || refuseFatal(params, failedOf(params)),
      question: (params, story) =>
        md`Suppose that ${haveFailed(params)} and that all others work. Determine which component would now stop the ${story} if it failed too.`,
      hint: () => "Strike out what has failed. What do all the remaining routes have in common?",
    },

    "cuts-after-failure": minimalSetAsk({
      difficulty: "mastery",
      types: ["multiple", "choice"],
      refuse: refuseFailed,
      subject(params) {
        const { structure, names } = modelOf(params);
        const failed = failedOf(params);
        return {
          structure: fromPaths(pathsLeft(params, failed)),
          kind: "cuts",
          names: without(names, failed),
          decides: (set) => decidesIn(structure, "cuts")([...set, ...failed]),
        };
      },
      question: (params, story) =>
        md`Suppose that ${haveFailed(params)} for good, so that the ${story} now consists of the other components. Determine which of these sets would count as a minimal cut set of what remains.`,
      hint: () =>
        "Draw the diagram again without what has failed. A cut set that was minimal may no longer be so.",
      method: (params) =>
        md`${theSetsAre(md`Now that ${haveFailed(params)}, the`, "paths", pathsLeft(params, failedOf(params)))} A cut set must have a member in every path set that is left, and is minimal if no member can be left out. A set that was a minimal cut set before may now be larger than it needs to be.`,
    }),
  },
});
