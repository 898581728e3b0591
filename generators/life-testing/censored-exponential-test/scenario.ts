import { aligned, at, type Content, counted, listed, md, type Rng, range, z } from "examsmith/authoring";
import { type LifeTest, totalTimeOnTest } from "../../../src/engine/inference/life-test.js";
import { failureTimes, time } from "../common/failure-times.js";
import type { Story } from "../common/stories.js";

export interface Params extends LifeTest {
  /** For the ask `reliability`. */
  readonly t?: number | undefined;
  readonly confidence: number;
}

export const paramsSchema: z.ZodType<Params> = z
  .strictObject({
    n: z.int().min(1).max(10_000),
    failures: failureTimes,
    stop: z.union([z.literal("last-failure"), time], {
      error: 'must be "last-failure" or the time at which the test ends.',
    }),
    replacement: z.boolean().default(false),
    t: z.number().min(0).max(1e12).optional(),
    confidence: z.number().gt(0.5).max(0.9999).default(0.95),
  })
  .refine(({ n, failures, replacement }) => replacement || failures.length <= n, {
    error: 'There are more failures than items. Raise "n", or set "replacement" to true.',
  })
  .refine(({ failures, stop }) => stop !== "last-failure" || failures.length > 0, {
    error: 'A test cannot stop at its last failure if it has none. List the failures, or give "stop" a time.',
  })
  .refine(({ failures, stop }) => stop === "last-failure" || failures.every((failure) => failure <= stop), {
    error: 'A failure comes after the end of the test. Remove it, or make "stop" later.',
  });

// Rates stay large enough that four decimals of them are enough.
const LONGEST_MEAN = 30;

/** Simulates a test, to a tenth of the unit of time. */
export function drawTest(rng: Rng, design: { timed: boolean; replacement: boolean }): LifeTest {
  const { timed, replacement } = design;
  const [n, r, mean] = [rng.int(8, 20), rng.int(3, 6), rng.int(4, 24)];
  let tenths = 0;
  const times = range(0, r).map((failed) => {
    const wait = (-Math.log(rng.grid(0.02, 0.98, 0.001)) * mean) / (replacement ? n : n - failed);
    tenths += Math.max(1, Math.round(10 * wait));
    return tenths / 10;
  });
  const stop = timed ? Math.max(Math.floor(at(times, r - 1)) + 1, Math.floor(at(times, r))) : "last-failure";
  const test: LifeTest = { n, failures: times.slice(0, r), stop, replacement };
  return totalTimeOnTest(test) <= r * LONGEST_MEAN ? test : drawTest(rng, design);
}

export function describeTest(
  { n, failures, stop, replacement }: Params,
  { item, setting, unit }: Story,
): Content {
  const r = failures.length;
  const ending =
    stop === "last-failure"
      ? md`By design, the test stops as soon as ${r === 1 ? "one failure has" : md`${r} failures have`} occurred.`
      : md`By design, the test stops after ${counted(stop, unit)}.`;
  const [only] = failures;
  const record =
    only === undefined
      ? "No failure occurs."
      : r === 1
        ? md`The only failure occurs ${counted(only, unit)} after the start.`
        : md`${stop === "last-failure" ? "They" : "The only failures"} occur ${listed(aligned(failures))} ${unit}s after the start.`;
  return md`
    In a reliability study, ${n === 1 ? md`one new ${item} is ${setting}. The lifetimes of such ${item}s` : md`${n} new ${item}s are ${setting}, all starting together. Their lifetimes`} are independent and exponentially distributed, with the same unknown failure rate. ${replacement ? md`Each ${item} that fails is replaced at once by a new one.` : md`Failed ${item}s are not replaced.`}

    ${ending} ${record}`;
}

export function needsFailure({ failures }: Params): string | false {
  return (
    failures.length === 0 &&
    "With no failure, the likelihood has no maximum at a positive rate. List at least one."
  );
}

export function needsTypeTwo({ stop }: Params): string | false {
  return stop !== "last-failure" && 'This ask is for a Type II test. Set "stop" to "last-failure".';
}

export function lengthOfRepeat({ n, failures, replacement }: Params, { item, unit }: Story): Content {
  return md`the expected duration, in ${unit}s, of a new test of ${counted(n, `such ${item}`)}, ${replacement ? "with" : "without"} replacement, that stops at failure number ${failures.length}`;
}
