// Every coherent system of up to four components, as a testing ground for claims.
// A state, and a set of components, is a number whose bit i stands for component i.
import { at, type Content, md, product, range, setsOf, sum } from "examsmith/authoring";

export interface SmallSystem {
  readonly n: number;
  /** The state in which every component works. */
  readonly all: number;
  readonly states: readonly number[];
  /** One set for each component, holding it alone. */
  readonly singles: readonly number[];
  phi(state: number): number;
}

export function lazily<T>(make: () => T): () => T {
  let made: { readonly value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

export function systemFrom(n: number, phi: (state: number) => number): SmallSystem {
  const states = range(0, 2 ** n - 1);
  const table = states.map(phi);
  return {
    n,
    all: 2 ** n - 1,
    states,
    singles: range(0, n - 1).map((i) => 1 << i),
    phi: (state) => at(table, state),
  };
}

/** The truth tables, as bits, of all nondecreasing functions from n binary variables to one. */
export function monotoneTables(n: number): number[] {
  if (n === 0) return [0, 1];
  const halves = monotoneTables(n - 1);
  return halves.flatMap((low) =>
    halves.filter((high) => (low & high) === low).map((high) => low | (high << (2 ** (n - 1)))),
  );
}

export function isCoherent({ states, singles, phi }: SmallSystem): boolean {
  return singles.every((one) => {
    const gains = states.map((state) => phi(state | one) - phi(state & ~one));
    return Math.min(...gains) >= 0 && Math.max(...gains) > 0;
  });
}

export const coherentSystems = lazily(() =>
  range(1, 4).flatMap((n) =>
    monotoneTables(n)
      .map((table) => systemFrom(n, (state) => (table >> state) & 1))
      .filter(isCoherent),
  ),
);

export const forAllSystems = (claim: (system: SmallSystem) => boolean) => (): boolean =>
  coherentSystems().every(claim);

export function sizeOf(set: number): number {
  return set === 0 ? 0 : (set & 1) + sizeOf(set >> 1);
}

export function atLeast(k: number, n: number): SmallSystem {
  return systemFrom(n, (state) => Number(sizeOf(state) >= k));
}

function minimal({ states, singles }: SmallSystem, decides: (set: number) => boolean): number[] {
  return states.filter((set) => decides(set) && singles.every((one) => !(set & one) || !decides(set ^ one)));
}

export const pathsOf = (system: SmallSystem): number[] => minimal(system, (set) => system.phi(set) === 1);
export const cutsOf = (system: SmallSystem): number[] =>
  minimal(system, (set) => system.phi(system.all ^ set) === 0);

/** "2 components in series", or else the system by its minimal path sets. */
export function systemWords(system: SmallSystem): Content {
  const { n, singles } = system;
  const paths = pathsOf(system);
  if (n === 1) return "a single component";
  if (paths.length === 1) return md`${n} components in series`;
  if (cutsOf(system).length === 1) return md`${n} components in parallel`;
  const named = paths.map((path) => singles.flatMap((one, i) => (path & one ? [`${i + 1}`] : [])));
  return md`the system with the minimal path sets ${setsOf(named)}`;
}

/** The chance of each state, for independent components. */
export function independent(p: readonly number[]): number[] {
  return range(0, 2 ** p.length - 1).map((state) =>
    product(p.map((chance, i) => (state & (1 << i) ? chance : 1 - chance))),
  );
}

export function chanceThat(law: readonly number[], event: (state: number) => boolean | number): number {
  return sum(law.filter((_, state) => event(state)));
}

export function reliabilityOf({ phi }: SmallSystem, p: readonly number[]): number {
  return chanceThat(independent(p), phi);
}

const RELIABILITIES = [
  [0.1, 0.1, 0.1, 0.1],
  [0.5, 0.5, 0.5, 0.5],
  [0.95, 0.95, 0.95, 0.95],
  [0.2, 0.9, 0.6, 0.7],
  [0.85, 0.3, 0.05, 0.4],
];

/** Whether a claim holds for every system at several sets of reliabilities. */
export const forAllReliabilities = (
  claim: (system: SmallSystem, p: readonly number[]) => boolean,
): (() => boolean) =>
  forAllSystems((system) => RELIABILITIES.every((p) => claim(system, p.slice(0, system.n))));

export const atMost = (a: number, b: number): boolean => a <= b + 1e-10;
export const equal = (a: number, b: number): boolean => atMost(a, b) && atMost(b, a);
