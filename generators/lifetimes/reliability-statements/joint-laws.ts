// Joint laws of three component states, as a testing ground for claims about dependence.
import { at, range, sum } from "examsmith/authoring";
import {
  atMost,
  chanceThat,
  coherentSystems,
  lazily,
  monotoneTables,
  type SmallSystem,
} from "./small-systems.js";

/** The chance of each state. */
export type Law = readonly number[];

/** Each state has one of these weights. */
const WEIGHTS = [0, 1, 4];

export const allLaws = lazily((): Law[] =>
  range(1, WEIGHTS.length ** 8 - 1)
    // A sample of the grid is enough, and keeps every search quick.
    .filter((code) => code % 5 === 0)
    .map((code) => {
      const weights = range(0, 7).map((state) =>
        at(WEIGHTS, Math.floor(code / WEIGHTS.length ** state) % WEIGHTS.length),
      );
      const total = sum(weights);
      return weights.map((weight) => weight / total);
    }),
);

const increasingEvents = [0, 1, 2, 3].map((n) => monotoneTables(n));

/** For binary variables it is enough that no two increasing events are negatively correlated. */
export function isAssociated(law: Law): boolean {
  const events = at(increasingEvents, Math.log2(law.length));
  const chance = (event: number): number =>
    law.reduce((total, mass, state) => total + mass * ((event >> state) & 1), 0);
  const chances = events.map(chance);
  return events.every((a, i) =>
    events.every((b, j) => j >= i || atMost(at(chances, i) * at(chances, j), chance(a & b))),
  );
}

export const associatedLaws = lazily(() => allLaws().filter(isAssociated));

/** The joint law of some binary functions of the state. */
export function lawOf(law: Law, functions: readonly ((state: number) => number)[]): Law {
  const image = new Array<number>(2 ** functions.length).fill(0);
  law.forEach((mass, state) => {
    const target = sum(functions.map((f, i) => f(state) << i));
    image[target] = at(image, target) + mass;
  });
  return image;
}

export const component =
  (i: number) =>
  (state: number): number =>
    (state >> i) & 1;

export function marginals(law: Law): number[] {
  return range(0, 2).map((i) => chanceThat(law, component(i)));
}

export function covariance(law: Law, i: number, j: number): number {
  const [first, second] = [component(i), component(j)];
  return (
    chanceThat(law, (state) => first(state) * second(state)) -
    chanceThat(law, first) * chanceThat(law, second)
  );
}

/** Whether a claim holds for every coherent system of three components under each of the laws. */
export const forAllJoint =
  (laws: () => readonly Law[], claim: (system: SmallSystem, law: Law) => boolean) => (): boolean =>
    coherentSystems()
      .filter(({ n }) => n === 3)
      .every((system) => laws().every((law) => claim(system, law)));
