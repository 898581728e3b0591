export interface Setting {
  readonly system: string;
  readonly part: string;
  readonly unit: string;
}

/** In each, a part may plausibly last from a few units of time to a few dozen. */
export const SETTINGS: readonly Setting[] = [
  { system: "system", part: "component", unit: "year" },
  { system: "pumping station", part: "pump", unit: "month" },
  { system: "satellite payload", part: "module", unit: "year" },
  { system: "quarry conveyor", part: "motor", unit: "month" },
  { system: "furnace monitor", part: "probe", unit: "week" },
];
