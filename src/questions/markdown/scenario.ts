// All that a question file names: its draws, its derived values and its system.
import type { Path } from "../../input/schema.js";
import { quoted, UserError } from "../../input/user-error.js";
import { blockDiagram } from "../../item/figures/block-diagram.js";
import type { Rng } from "../../item/random.js";
import { carried } from "../../item/working.js";
import { asIs, type Formula, formulaOf } from "../formula/formula.js";
import { asTruth, Display, type SystemValue, type Value } from "../formula/value.js";
import { SourceFault } from "../source-fault.js";
import { type Draw, drawOf } from "./draws.js";
import type { QuestionSource } from "./front-matter.js";
import { type AskFields, frontMatterSchema } from "./schema.js";
import { type Derived, type Params, Scope } from "./scope.js";
import { systemOf } from "./system.js";

export interface Scenario {
  readonly known: ReadonlySet<string>;
  readonly draws: ReadonlyMap<string, Draw>;
  /** Draws until all of the tests hold. */
  draw(rng: Rng, tests: readonly Formula[]): Params;
  scopeOf(params: Params): Scope;
  /** The draw as a student has it, who rounds the derived numbers that are intermediate results. */
  carrying(params: Params, isIntermediate: (name: string) => boolean): Scope;
  /** The names that these are computed from, and these themselves. */
  sourcesOf(names: Iterable<string>): Set<string>;
}

const RESERVED =
  "answer system diagram and or not xor mod to in end true false null undefined NaN Infinity".split(" ");
const MOST_TRIES = 20_000;

/** Why a value cannot have this name, if it cannot. */
export function nameFault(name: string): string | false {
  if (!/^[a-zA-ZÀ-ÖØ-öø-ʯΑ-ορ-ω][\wÀ-ÖØ-öø-ʯΑ-ορ-ω]*$/.test(name))
    return "cannot be a name. Start with a letter, and use letters, digits and _.";
  return (
    RESERVED.includes(name) &&
    `has a meaning of its own. Use another name${name in frontMatterSchema.shape ? ", or do not indent it" : ""}.`
  );
}

function requireNames({ fields, locate }: QuestionSource): void {
  const seen = new Set<string>();
  for (const field of ["draw", "derive"] as const)
    for (const name of Object.keys(fields[field] ?? {})) {
      const fault = nameFault(name) || (seen.has(name) && "is both drawn and derived. Rename one.");
      if (fault) throw new UserError(`${quoted(name)} ${fault}`, locate([field, name]));
      seen.add(name);
    }
}

function derivedOf(source: QuestionSource, known: ReadonlySet<string>): Map<string, Derived> {
  const derived = new Map<string, Derived>();
  for (const [name, typed] of Object.entries(source.fields.derive ?? {})) {
    const place = source.locate(["derive", name]);
    const formula = formulaOf(Array.isArray(typed) ? `[${typed.join(", ")}]` : typed, known, place);
    derived.set(name, { ...formula, value: (scope) => formula.read(scope, asIs) });
  }
  const system = systemOf(source, known);
  if (!system) return derived;
  const value = (scope: Scope): Value =>
    new Display(blockDiagram((scope.get("system") as SystemValue).system));
  return derived.set("system", system).set("diagram", { line: system.line, uses: system.shows, value });
}

/** The tests of a field `require`. */
export function testsOf(
  typed: AskFields["require"],
  path: Path,
  source: QuestionSource,
  known: ReadonlySet<string>,
): Formula[] {
  return [typed ?? []]
    .flat()
    .map((test, i) => formulaOf(test, known, source.locate([...path, "require", i])));
}

export function scenarioOf(source: QuestionSource): Scenario {
  const { file, fields, locate } = source;
  requireNames(source);
  const draws = new Map<string, Draw>();
  for (const [name, typed] of Object.entries(fields.draw ?? {}))
    draws.set(
      name,
      drawOf(name, typed, new Set(draws.keys()), (path) => locate(["draw", name, ...path])),
    );
  const known = new Set([
    ...draws.keys(),
    ...Object.keys(fields.derive ?? {}),
    ...(fields.system === undefined ? [] : ["system", "diagram"]),
  ]);
  const derived = derivedOf(source, known);

  const sourcesOf = (names: Iterable<string>, isDrawing = false): Set<string> => {
    const found = new Set(names);
    for (const name of found)
      for (const used of name === "diagram" && isDrawing ? ["system"] : (derived.get(name)?.uses ?? []))
        found.add(used);
    return found;
  };
  for (const [name, { uses, line }] of derived)
    if (sourcesOf(uses, true).has(name))
      throw new UserError(`${quoted(name)} is computed from itself. Break the cycle.`, { file, line });

  const scopes = new WeakMap<Params, Scope>();
  return {
    known,
    draws,
    sourcesOf,
    scopeOf(params) {
      const scope = scopes.get(params) ?? new Scope(params, derived);
      scopes.set(params, scope);
      return scope;
    },
    carrying(params, isIntermediate) {
      const rounding = [...derived].map(([name, own]): [string, Derived] => {
        const value = (scope: Scope): Value => {
          const exact = own.value(scope);
          return typeof exact === "number" && isIntermediate(name) ? carried(exact) : exact;
        };
        return [name, { ...own, value }];
      });
      return new Scope(params, new Map(rounding));
    },
    draw(rng, tests) {
      const work = { steps: 0 };
      let [params, deepest]: [Record<string, Value>, number] = [{}, 0];
      try {
        for (let tries = 0; tries < MOST_TRIES; tries++) {
          params = {};
          const scope = new Scope(params, derived, work);
          for (const [name, draw] of draws) params[name] = draw.value(rng, scope);
          const unmet = tests.findIndex((test) => !test.read(scope, asTruth));
          if (unmet < 0) return params;
          deepest = Math.max(deepest, unmet);
        }
        throw new SourceFault(
          `"require" is not met in ${MOST_TRIES.toLocaleString("en")} draws. Loosen it, or widen the draws${tests.length > 1 ? ". All tests must hold at once, for every part of the question" : ""}`,
          tests[deepest]?.line,
        );
      } catch (error) {
        if (error instanceof SourceFault) error.params = params;
        throw error;
      }
    },
  };
}
