// The class of a system, from standard results about the blocks that stand in series in it.
import {
  at,
  type Content,
  componentsOf,
  type Lifetime,
  listed,
  md,
  rounded,
  type Structure,
  sum,
} from "examsmith/authoring";
import { partsOf } from "../../../src/engine/structures/structure.js";
import { type Ageing, ageingOfSurvival, logGrid } from "../common/ageing-by-grid.js";
import { timeScaleOf } from "../common/parameter-faults.js";
import { byEngine, type Model, modelOf, type SystemParams } from "../common/system-model.js";
import { type AgeingClass, ALWAYS, type Course, TOO_CLOSE, type Verdict } from "./classes.js";

const NO_RESULT =
  "No standard result settles the class of this system. Put in series single components, like exponentials in a k-out-of-n block, or a parallel pair, with each component in one place.";

/** A hazard rate's course by its class. Of the two that are neither, only the bathtub has another. */
const COURSES: Readonly<Record<AgeingClass, Course>> = {
  constant: {},
  ifr: { rises: ALWAYS },
  dfr: { falls: ALWAYS },
  ifra: { rises: "from the start", falls: "at high ages" },
  neither: { rises: "from the start", falls: "at high ages", sinks: "at high ages" },
};
const BATHTUB: Course = { rises: "at high ages", falls: "from the start", sinks: "from the start" };

function saying(is: AgeingClass, text: () => Content): Verdict {
  return { is, course: () => COURSES[is], work: (w) => w.say(text()) };
}

function inSeries(node: Structure): Structure[] {
  return node.kind === "series" || partsOf(node).length === 1 ? partsOf(node).flatMap(inSeries) : [node];
}

function judgeComponent(name: string, law: Lifetime): Verdict | undefined {
  const its = (is: AgeingClass, text: Content): Verdict => saying(is, () => md`Component ${name} ${text}`);
  switch (law.law) {
    case "exponential":
      return its("constant", "is exponential, so its hazard rate is constant.");
    case "pareto":
      return its("dfr", md`has the hazard rate \(${law.shape}/(t + ${law.scale})\), which falls.`);
    case "weibull": {
      if (law.shape === 1) return its("constant", "is Weibull with shape 1, so its hazard rate is constant.");
      const course = law.shape > 1 ? "rises from 0 without limit" : "falls from infinity toward 0";
      const verdict = its(
        law.shape > 1 ? "ifr" : "dfr",
        md`is Weibull, and its scale of ${law.scale} only stretches time. It has a hazard rate in proportion to \(t^{${law.shape - 1}}\), which ${course}.`,
      );
      return { ...verdict, fault: Math.abs(law.shape - 1) < 0.05 && TOO_CLOSE };
    }
    case "uniform":
      return undefined;
  }
}

/** The rate of a branch of exponential components in series. */
function branchRate(branch: Structure, { lawOf }: Model): number {
  const laws = inSeries(branch).map((node) => node.kind === "component" && lawOf(node.name));
  return sum(laws.map((law) => (law && law.law === "exponential" ? 1 / law.mean : Number.NaN)));
}

function judgeExponentials(
  block: Structure,
  rates: readonly number[],
  subject: Content,
): Verdict | undefined {
  const [low, high] = [Math.min(...rates), Math.max(...rates)];
  if (block.kind === "k-out-of-n" && block.k === rates.length)
    return saying(
      "constant",
      () => md`${subject} needs all of its exponential branches, so its hazard rate is constant.`,
    );
  if (high - low <= 1e-13 * high) {
    return saying(
      "ifr",
      () =>
        md`${subject} has ${rates.length} exponential branches, each with a total rate of ${rounded(low)}, and outlives the first failure. Its lifetime is a sum of independent exponential waits, so it is IFR. Its hazard rate is not constant, as it starts at 0.`,
    );
  }
  if (rates.length > 2) return undefined;
  const verdict = saying(
    "ifra",
    () =>
      md`${subject} has two exponential branches in parallel, with the unequal total rates \(a = ${rounded(low)}\) and \(b = ${rounded(high)}\). Its survival function is \[R(t) = e^{-at} + e^{-bt} - e^{-(a + b)t}.\] Its hazard rate, \(h = -R'/R\), starts at 0 and tends to \(a\), as the better branch becomes the likely survivor. Subtracting that limit gives \[h(t) - a = \frac{e^{-bt}\,(b - a - b\,e^{-at})}{R(t)},\] which is positive for large \(t\). So the hazard rate overshoots and must fall back, and the block is not IFR. It is IFRA, like every coherent system of independent IFRA components.`,
  );
  return { ...verdict, fault: high < 1.1 * low && TOO_CLOSE };
}

function judgeBlock(block: Structure, model: Model): Verdict | undefined {
  if (block.kind === "component") return judgeComponent(block.name, model.lawOf(block.name));
  if (block.kind !== "parallel" && block.kind !== "k-out-of-n") return undefined;
  const names = componentsOf(block);
  const subject = md`The block of components ${listed(names)}`;
  const rates = block.parts.map((branch) => branchRate(branch, model));
  if (!rates.some(Number.isNaN)) return judgeExponentials(block, rates, subject);
  const isParetoPair =
    block.kind === "parallel" &&
    names.length === 2 &&
    names.every((name) => model.lawOf(name).law === "pareto");
  if (!isParetoPair) return undefined;
  return saying(
    "neither",
    () =>
      md`${subject} needs two failures to stop, so its hazard rate starts at 0 and rises: it is not DFR. Its survival function falls only like a power of \(t\), so \(H\) grows like \(\ln t\) and the average \(H(t)/t\) falls back to 0: it is not IFRA.`,
  );
}

/** Whether two Weibull hazard rates add up to a bathtub whose bottom lies within the life of the system. */
function isBathtub(laws: readonly Lifetime[]): boolean {
  const [early, late] = laws
    .flatMap((law) => (law.law === "weibull" ? [law] : []))
    .sort((a, b) => a.shape - b.shape);
  if (laws.length !== 2 || !early || !late) return false;
  const bend = ({ shape, scale }: typeof early, t: number): number =>
    shape * (shape - 1) * (t / scale) ** shape;
  const slopeAt = (t: number): number => bend(early, t) + bend(late, t);
  const shortest = Math.min(early.scale, late.scale);
  return slopeAt(shortest / 100) < 0 && slopeAt(1.2 * late.scale) > 0;
}

function hasRepeats(structure: Structure): boolean {
  const places = (node: Structure): number =>
    node.kind === "component" ? 1 : sum(partsOf(node).map(places));
  return places(structure) > componentsOf(structure).length;
}

export function judgeSystem(params: SystemParams): Verdict {
  const model = modelOf(params);
  const blocks = inSeries(model.structure);
  const verdicts = blocks.flatMap((block) => judgeBlock(block, model) ?? []);
  const unsettled: Verdict = { ...saying("neither", () => ""), fault: NO_RESULT };
  if (verdicts.length < blocks.length || hasRepeats(model.structure)) return unsettled;

  const scales = model.names.map((name) => timeScaleOf(model.lawOf(name)));
  const fault =
    verdicts.find((verdict) => verdict.fault)?.fault ||
    (Math.max(...scales) > 20 * Math.min(...scales) &&
      "One lifetime is over 20 times as long as another, which hides the shape of the hazard rate. Bring them closer.");
  const concluding = (is: AgeingClass, conclusion: string, course = COURSES[is]): Verdict => ({
    is,
    fault,
    course: () => course,
    work(w) {
      for (const verdict of verdicts) verdict.work(w);
      if (verdicts.length > 1) w.say(`In series, hazard rates add. ${conclusion}`);
    },
  });

  const changing = blocks.filter((_, i) => at(verdicts, i).is !== "constant");
  const classes = verdicts.map(({ is }) => is).filter((is) => is !== "constant");
  if (classes.length === 0) return concluding("constant", "A sum of constants is constant.");
  if (classes.length === 1)
    return concluding(
      at(classes, 0),
      "Adding a constant shifts the hazard rate and its average alike, and leaves the class as it is.",
    );
  if (classes.every((is) => is === "ifr")) return concluding("ifr", "None of them falls, so the sum rises.");
  if (classes.every((is) => is === "dfr")) return concluding("dfr", "None of them rises, so the sum falls.");
  const singles = changing.flatMap((block) => (block.kind === "component" ? [model.lawOf(block.name)] : []));
  return singles.length === changing.length && isBathtub(singles)
    ? concluding(
        "neither",
        "The sum falls from infinity at first, and so does its average: it is not IFRA. Later it rises without limit: it is not DFR.",
        BATHTUB,
      )
    : unsettled;
}

export function systemOnGrid(params: SystemParams): Ageing {
  const { names, lawOf } = modelOf(params);
  const scales = names.map((name) => timeScaleOf(lawOf(name)));
  return ageingOfSurvival(
    byEngine(params).survival,
    logGrid(Math.min(...scales) / 1000, Math.max(...scales) * 1000),
  );
}
