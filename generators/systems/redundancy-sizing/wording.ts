import { at, type Content, equals, listed, md, rounded, tex } from "examsmith/authoring";
import { complement } from "../../common/symbols.js";
import { bestFirst, failing, type Params, type PartType, takenInTurn } from "./sizing.js";

export const STORIES = [
  { system: "system", part: "component", works: "works" },
  { system: "glacier survey", part: "data logger", works: "survives the winter" },
  { system: "volcano watch", part: "sensor", works: "survives the season" },
  { system: "deep-sea mooring", part: "beacon", works: "lasts until recovery" },
  { system: "leak alarm", part: "detector", works: "responds to a small leak" },
];
export type Story = (typeof STORIES)[number];

const letterOf = ({ parts }: Params, type: PartType): string => (type === parts[0] ? "A" : "B");

export function onlyOf(params: Params, type: PartType): Content {
  const supply = type.stock === undefined ? "" : ", and that any number can be had";
  if (params.parts.length > 1) return md`Suppose that only type ${letterOf(params, type)} is used${supply}. `;
  return supply && "Suppose that any number can be had. ";
}

export function stockOf(params: Params): Content {
  const limits = params.parts.map((type) => {
    const amount = type.stock === undefined ? "any number" : md`up to ${type.stock}`;
    return params.parts.length > 1 ? md`${amount} of type ${letterOf(params, type)}` : amount;
  });
  return md`The supplier can deliver ${listed(limits)}${params.parts.length > 1 ? ", and the types may be mixed" : ""}.`;
}

/** Solves from × qᵐ ≤ 1 − target for m. */
export function explainLogarithm(type: PartType, target: number, from = 1): Content {
  const [q, allowed] = [failing(type), complement(target)];
  const ratio = from === 1 ? tex`${allowed}` : tex`(${allowed}/${rounded(from)})`;
  return md`\(${from === 1 ? "" : tex`${rounded(from)} \times `}${q}^m \le ${allowed}\), that is
    \[m \ge \frac{\ln ${ratio}}{\ln ${q}} ${equals(Number((Math.log(allowed / from) / Math.log(q)).toPrecision(12)))}.\]`;
}

export function explainFewest(params: Params, answer: number, { part }: Story): Content {
  const { target } = params;
  const types = bestFirst(params);
  const [best, [taken = 0, extra = 0]] = [at(types, 0), takenInTurn(types, target) ?? []];
  const lead = md`The chances of failing multiply, and their product must be at most ${complement(target)}.${types.length > 1 ? md` A more reliable ${part} lowers it more, so use type ${letterOf(params, best)} first.` : ""}`;
  if (extra === 0)
    return md`${lead} With \(m\) of these, ${explainLogarithm(best, target)} So the fewest is ${answer}.`;
  const left = failing(best) ** taken;
  return md`
    ${lead} The whole stock of it fails with probability \(${failing(best)}^${taken} ${equals(left)}\), which is too much.

    With \(m\) of type ${letterOf(params, at(types, 1))} as well, ${explainLogarithm(at(types, 1), target, left)} So \(m = ${extra}\), and the total is \(${taken} + ${extra} = ${answer}\).`;
}
