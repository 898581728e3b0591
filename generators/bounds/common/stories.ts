export interface Story {
  readonly system: string;
  readonly part: string;
  /** Of time. */
  readonly unit: string;
}

export const STORIES: readonly Story[] = [
  { system: "system", part: "component", unit: "hour" },
  { system: "cooling plant", part: "pump", unit: "month" },
  { system: "radio network", part: "repeater", unit: "month" },
  { system: "control circuit", part: "relay", unit: "week" },
  { system: "ventilation system", part: "fan", unit: "week" },
];
