import type { z } from "examsmith/authoring";
import { type Scenario, scenario } from "./scenarios.js";

/** A setting for a statistical model. */
export interface Portfolio {
  readonly unit: string;
  readonly units: string;
  /** A quantity that predicts, and an amount that is predicted. */
  readonly x: string;
  readonly y: string;
  /** Five numeric predictors, as printed output names them. */
  readonly predictors: readonly string[];
  readonly factor: string;
  /** Five of them. The first is the base level. */
  readonly levels: readonly string[];
  /** What a unit may have in a year, after "a". */
  readonly event: string;
}

const PORTFOLIOS: readonly Portfolio[] = [
  {
    unit: "vehicle",
    units: "vehicles",
    x: "age",
    y: "repair cost",
    predictors: ["Age", "Mileage", "Value", "Power", "Weight"],
    factor: "Territory",
    levels: ["Urban", "Suburban", "Rural", "Coastal", "Mountain"],
    event: "collision",
  },
  {
    unit: "warehouse",
    units: "warehouses",
    x: "floor area",
    y: "property loss",
    predictors: ["Area", "Height", "Age", "Stock", "Staff"],
    factor: "Construction",
    levels: ["Brick", "Concrete", "Steel", "Timber", "Stone"],
    event: "theft",
  },
  {
    unit: "business",
    units: "businesses",
    x: "payroll",
    y: "injury cost",
    predictors: ["Payroll", "Turnover", "Overtime", "Tenure", "Sites"],
    factor: "Industry",
    levels: ["Retail", "Farming", "Transport", "Building", "Mining"],
    event: "lawsuit",
  },
  {
    unit: "home",
    units: "homes",
    x: "roof age",
    y: "storm loss",
    predictors: ["Roof age", "Size", "Altitude", "Rainfall", "Value"],
    factor: "Region",
    levels: ["Central", "North", "South", "East", "West"],
    event: "leak",
  },
  {
    unit: "ship",
    units: "ships",
    x: "tonnage",
    y: "hull loss",
    predictors: ["Tonnage", "Age", "Crew", "Speed", "Distance"],
    factor: "Type",
    levels: ["Ferry", "Tanker", "Trawler", "Freighter", "Tug"],
    event: "breakdown",
  },
  {
    unit: "farm",
    units: "farms",
    x: "planted area",
    y: "crop loss",
    predictors: ["Area", "Rainfall", "Altitude", "Yield", "Frost days"],
    factor: "Crop",
    levels: ["Wheat", "Barley", "Maize", "Soy", "Oats"],
    event: "fire",
  },
];

interface Definition<Params>
  extends Pick<Parameters<typeof scenario<Params, Portfolio>>[0], "draw" | "context" | "asks"> {
  /** Why none of its asks can be put, or nothing. */
  readonly refuse?: (params: Params) => string | false | undefined;
}

function refuseZero<Params>(ask: Definition<Params>["asks"][string], params: Params): string | false {
  return (
    ask.kind !== "selection" &&
    !ask.work &&
    Math.abs(ask.solve(params)) < 1e-9 &&
    "The answer is 0, which makes no question."
  );
}

/** A scenario that is told of each portfolio in turn, with its parameters' type taken from their schema. */
export function portfolioScenario<Schema extends z.ZodObject>(
  schema: Schema,
  { refuse, asks, ...definition }: Definition<z.infer<Schema>>,
): Scenario {
  const guarded = Object.entries(asks).map(([id, ask]): [string, typeof ask] => [
    id,
    {
      ...ask,
      refuse: (params: z.infer<Schema>) =>
        refuse?.(params) || ask.refuse?.(params) || refuseZero(ask, params),
    },
  ]);
  return scenario({
    ...definition,
    params: schema as Schema & z.ZodType<z.infer<Schema>>,
    stories: PORTFOLIOS,
    asks: Object.fromEntries(guarded),
  });
}
