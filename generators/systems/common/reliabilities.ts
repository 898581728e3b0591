// Components' reliabilities: drawn, and told.
import { aligned, at, type Content, md, type Rng, range, table } from "examsmith/authoring";
import { capitalised } from "../../common/capitalised.js";
import { drawUntil } from "../../common/draws.js";
import { modelOf, refuseWithoutReliabilities, showSystem } from "../../common/model.js";
import type { ComponentLaws, SystemParams } from "../../common/notation.js";
import type { Members } from "../../common/sets.js";

/** More than this side by side do not fit a phone. */
const MOST_COLUMNS = 6;

export type Reliabilities = (name: string) => number;

/** For the components 1 to `n`: one reliability on a fine grid, or one each on a coarse one. A common 0.5 would hide a mix-up of p and q. */
export function drawReliabilities(
  rng: Rng,
  n: number,
  equal: boolean,
  [least, most] = [0.55, 0.95],
): ComponentLaws {
  if (equal)
    return {
      default: {
        reliability: drawUntil(
          () => rng.grid(least, most - 0.03, 0.01),
          (p) => p !== 0.5,
        ),
      },
    };
  return Object.fromEntries(range(1, n).map((name) => [name, { reliability: rng.grid(least, most, 0.05) }]));
}

/** `p`, but for one component. */
export function except(p: Reliabilities, changed: string, value: number): Reliabilities {
  return (name) => (name === changed ? value : p(name));
}

function reliabilityTable(names: Members, p: Reliabilities, part: string): Content {
  const heading = capitalised(part);
  const values = aligned(names.map(p));
  return names.length <= MOST_COLUMNS
    ? table([heading, ...names], [["Probability", ...values]])
    : table(
        [heading, "Probability"],
        names.map((name, i) => [name, at(values, i)]),
      );
}

export function showReliabilities(names: Members, p: Reliabilities, part = "component"): Content {
  const first = p(at(names, 0));
  if (names.every((name) => p(name) === first))
    return md`The ${part}s work independently of one another, each with probability ${first}.`;
  return md`
    The ${part}s work independently of one another, with these probabilities:

    ${reliabilityTable(names, p, part)}`;
}

/** The system, and its components' reliabilities if it has them. */
export function showSystemAndReliabilities(params: SystemParams, story: string): Content {
  const { names, p } = modelOf(params);
  return md`
    ${showSystem(params, story)}

    ${refuseWithoutReliabilities(params) ? "" : showReliabilities(names, p)}`;
}
