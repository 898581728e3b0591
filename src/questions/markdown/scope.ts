import type { Names } from "../formula/compile.js";
import type { Value } from "../formula/value.js";

/** What was drawn, by name. Plain JSON data. */
export type Params = Readonly<Record<string, Value>>;

/** A value that follows from the draw. */
export interface Derived {
  readonly line: number | undefined;
  readonly uses: ReadonlySet<string>;
  value(scope: Scope): Value;
}

const MOST_STEPS = 5_000_000;

/** The names of one draw. A derived value waits until it is needed, so that `require` can guard it. */
export class Scope implements Names {
  private readonly results = new Map<object, unknown>();

  constructor(
    private readonly params: Params,
    private readonly derived: ReadonlyMap<string, Derived>,
    readonly work = { steps: 0 },
  ) {}

  get(name: string): Value {
    const derived = this.derived.get(name);
    const value = derived ? this.once(derived, () => derived.value(this)) : this.params[name];
    if (value === undefined) throw new RangeError(`${name} has not been drawn.`);
    return value;
  }

  spend(steps: number): void {
    this.work.steps += steps;
    if (this.work.steps > MOST_STEPS)
      throw new RangeError(`It is stopped after ${MOST_STEPS.toLocaleString("en")} steps on one draw.`);
  }

  once<T>(key: object, compute: () => T): T {
    if (!this.results.has(key)) this.results.set(key, compute());
    return this.results.get(key) as T;
  }
}

/** The same names, and one more. */
export function withName(names: Names, name: string, value: () => Value): Names {
  return {
    get: (wanted) => (wanted === name ? value() : names.get(wanted)),
    spend: (steps) => names.spend(steps),
  };
}
