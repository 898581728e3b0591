import { suggest } from "../input/suggest.js";
import { quoted, UserError } from "../input/user-error.js";
import { type CheckedBlueprint, readBlueprint } from "./blueprint.js";
import { PRESETS } from "./presets.generated.js";

export const USUAL_PRESET = "reliability";

/** A blueprint that ships with examsmith. */
export function readPreset(name: string): CheckedBlueprint {
  const content = PRESETS.get(name);
  if (content !== undefined) return readBlueprint({ name: `preset ${name}`, content }, () => {});
  throw new UserError(`There is no preset or file ${quoted(name)}. ${suggest(name, [...PRESETS.keys()])}`);
}
