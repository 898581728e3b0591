// How a system and its components' lifetimes are put to a student.
import {
  aligned,
  at,
  blockDiagram,
  type Content,
  counted,
  type LifetimeNotation,
  lifetimeOf,
  listed,
  md,
  systemOf,
  table,
} from "examsmith/authoring";
import { capitalised } from "../../common/capitalised.js";
import { describeLaw } from "./laws.js";
import type { Setting } from "./settings.js";
import { type Model, modelOf, type SystemParams } from "./system-model.js";
import { survivalSymbol } from "./system-polynomial.js";

function lawInBrief(lifetime: LifetimeNotation, unit: string): Content {
  const law = lifetimeOf(lifetime);
  const rate = lifetime.exponential?.rate;
  switch (law.law) {
    case "exponential":
      return rate === undefined
        ? md`Exponential, with mean ${counted(law.mean, unit)}`
        : md`Exponential, with failure rate ${rate} per ${unit}`;
    case "uniform":
      return md`Uniform between ${law.min} and ${counted(law.max, unit)}`;
    case "weibull":
      return md`Weibull, with \(S(t) = \exp[-(t/${law.scale})^${law.shape}]\)`;
    case "pareto":
      return md`Pareto, with \(S(t) = [${law.scale}/(t + ${law.scale})]^${law.shape}\)`;
  }
}

/** The sentence "Their lifetimes are independent…", and the table that it may need. */
export function describeLifetimes({ kinds }: Pick<Model, "kinds">, { part, unit }: Setting): Content {
  if (kinds.length === 1)
    return md`Their lifetimes are independent and ${describeLaw(at(kinds, 0).lifetime, unit)}`;
  for (const field of ["rate", "mean"] as const) {
    const values = kinds.flatMap(({ lifetime }) => lifetime.exponential?.[field] ?? []);
    if (values.length < kinds.length) continue;
    const heading = field === "rate" ? `Failure rate per ${unit}` : `Mean, in ${unit}s`;
    const header = [capitalised(part), ...kinds.map(({ names }) => names.join(", "))];
    return md`
      Their lifetimes are independent and exponentially distributed:

      ${table(header, [[heading, ...aligned(values)]])}`;
  }
  const hasFormula = kinds.some(({ lifetime }) => lifetime.weibull ?? lifetime.pareto);
  const rows = kinds.map(({ names, lifetime }) => [names.join(", "), lawInBrief(lifetime, unit)]);
  return md`
    Their lifetimes are independent${hasFormula ? md`. Below, \(S\) is the survival function and \(t\) is in ${unit}s` : ""}:

    ${table([capitalised(part), "Lifetime"], rows)}`;
}

export function describeArrangement(params: SystemParams, { system, part }: Setting): Content {
  return md`
    A ${system} has ${counted(modelOf(params).names.length, part)}, arranged as in this reliability block diagram.

    ${blockDiagram(systemOf(params))}`;
}

export function systemContext(params: SystemParams, setting: Setting): Content {
  return md`
    ${describeArrangement(params, setting)}

    The ${setting.part}s all start new at time 0 and run at the same time, and none is repaired. ${describeLifetimes(modelOf(params), setting)}`;
}

/** Introduces the symbols of a solution. */
export function nameSurvivals({ kinds }: Model, { system, part }: Setting): Content {
  const shared = kinds
    .filter(({ names }) => names.length > 1)
    .map(
      ({ symbol, names }) => md` ${capitalised(part)}s ${listed(names)} share \(${survivalSymbol(symbol)}\).`,
    );
  return md`Let \(S_i\) be the chance that ${part} \(i\) outlives time \(t\), and \(R\) the chance that the ${system} does.${shared}`;
}
