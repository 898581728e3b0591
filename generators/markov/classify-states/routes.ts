// Possible paths through a chain, in words.
import { at } from "examsmith/authoring";
import { successors, type Transitions } from "../../../src/engine/processes/markov-chain.js";

/** "1 → 4 → 2" */
export const routeText = (states: readonly number[]): string => states.map((state) => state + 1).join(" → ");

/** A shortest path from `from` to each state that it can reach, itself included. */
export function routesFrom(chain: Transitions, from: number): Map<number, number[]> {
  const routes = new Map([[from, [from]]]);
  for (const [state, route] of routes)
    for (const next of successors(chain, state)) if (!routes.has(next)) routes.set(next, [...route, next]);
  return routes;
}

/** A path through all of the states of one class, and back to the first. */
export function roundTrip(chain: Transitions, states: readonly number[]): number[] {
  const extend = (trip: number[], to: number): number[] => [
    ...trip,
    ...(routesFrom(chain, at(trip, trip.length - 1)).get(to) ?? []).slice(1),
  ];
  const first = at(states, 0);
  return extend(
    states.reduce((trip, state) => (trip.includes(state) ? trip : extend(trip, state)), [first]),
    first,
  );
}
