export interface Story {
  readonly item: string;
  readonly setting: string;
  readonly unit: string;
}

export const STORIES: readonly Story[] = [
  { item: "insulator", setting: "put on test at high voltage", unit: "hour" },
  { item: "bearing", setting: "run on test rigs", unit: "week" },
  { item: "seal", setting: "put on test in a hot oil bath", unit: "day" },
  { item: "lamp", setting: "switched on for a life test", unit: "month" },
  { item: "cutting tool", setting: "put on test at full load", unit: "hour" },
];

/** For times in the hundreds, which would be absurd in months. */
export const LONG_STORIES: readonly Story[] = STORIES.map((story) => ({
  ...story,
  unit: story.unit === "hour" ? "hour" : "day",
}));
