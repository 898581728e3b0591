import { type Content, counted, listed, md } from "examsmith/authoring";
import type { Params, PartType } from "./sizing.js";

export const STORIES = [
  { system: "system", part: "component", works: "works" },
  { system: "glacier survey", part: "data logger", works: "survives the winter" },
  { system: "volcano watch", part: "sensor", works: "survives the season" },
  { system: "deep-sea mooring", part: "beacon", works: "lasts until recovery" },
  { system: "leak alarm", part: "detector", works: "responds to a small leak" },
];
export type Story = (typeof STORIES)[number];

export const letterOf = ({ parts }: Params, type: PartType): string => (type === parts[0] ? "A" : "B");

export function onlyOf(params: Params, type: PartType): Content {
  const supply = type.stock === undefined ? "" : ", and that its supply is unlimited";
  if (params.parts.length > 1) return md`Suppose that only type ${letterOf(params, type)} is used${supply}. `;
  return supply && "Suppose that the supply is unlimited. ";
}

export function stockOf(params: Params, { part }: Story): Content {
  const isMixed = params.parts.length > 1;
  const limits = params.parts.flatMap((type) =>
    type.stock === undefined
      ? []
      : md`${counted(type.stock, part)}${isMixed ? md` of type ${letterOf(params, type)}` : ""}`,
  );
  const stock = limits.length > 0 ? md`The supplier can deliver at most ${listed(limits)}. ` : "";
  return md`${stock}${isMixed ? "The two types may be mixed. " : ""}`;
}
