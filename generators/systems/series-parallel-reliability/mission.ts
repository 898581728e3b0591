// Components that are given by a lifetime, and must last a mission.
import { type Content, counted, equals, lifetimeOf, md, paragraphs, table, tex } from "examsmith/authoring";
import { modelOf } from "../../common/model.js";
import { type ComponentLaw, type Fault, lawOf, type Name, type SystemParams } from "../../common/notation.js";
import { once } from "../../common/once.js";
import type { Members } from "../../common/sets.js";
import { indexed } from "../../common/symbols.js";
import { showReliabilities } from "../common/reliabilities.js";

export interface Params extends SystemParams {
  /** The length of the mission in hours, where some component has a lifetime. */
  readonly t?: number | undefined;
  /** The component that `given-failed`, `failed-posterior` and `required` are about. */
  readonly component?: Name | undefined;
  /** For `required`: the reliability that the system must reach. */
  readonly target?: number | undefined;
}

export const lawIn = (params: Params, name: string): ComponentLaw => lawOf(params.components, name) ?? {};

export function timedIn(params: Params): Members {
  return modelOf(params).names.filter((name) => lawIn(params, name).reliability === undefined);
}

export function missionFault(params: Params): Fault {
  const bare = modelOf(params).names.find((name) => !lawOf(params.components, name));
  if (bare !== undefined)
    return `Component ${bare} has no reliability or lifetime. Give it one in "components", such as {"default": {"reliability": 0.9}}.`;
  return (
    timedIn(params).length > 0 &&
    params.t === undefined &&
    'A component has a lifetime, so a time is needed. Add "t".'
  );
}

/** A lifetime in words, and its chance of exceeding `t` with the formula for that. */
function survival(notation: ComponentLaw, t: number): { words: Content; formula: Content; p: number } {
  const [law, rate] = [lifetimeOf(notation), notation.exponential?.rate];
  switch (law.law) {
    case "exponential":
      return {
        words: rate
          ? md`Exponential, with failure rate ${rate} per hour`
          : md`Exponential, with mean ${counted(law.mean, "hour")}`,
        formula: rate ? tex`e^{-${rate} \times ${t}}` : tex`e^{-${t}/${law.mean}}`,
        p: Math.exp(-t / law.mean),
      };
    case "uniform": {
      const { min, max } = law;
      return {
        words: md`Uniform between ${min} and ${counted(max, "hour")}`,
        formula: t > min && t < max ? tex`(${max} - ${t})/${max - min}` : tex`S(${t})`,
        p: Math.max(0, Math.min(1, (max - t) / (max - min))),
      };
    }
    case "weibull": {
      const at = (time: Content): Content => tex`\exp[-(${time}/${law.scale})^${law.shape}]`;
      return {
        words: md`Longer than \(t\) hours with probability ${at(tex`t`)}`,
        formula: at(t),
        p: Math.exp(-((t / law.scale) ** law.shape)),
      };
    }
    case "pareto": {
      const at = (time: Content): Content => tex`[${law.scale}/(${time} + ${law.scale})]^${law.shape}`;
      return {
        words: md`Longer than \(t\) hours with probability ${at(tex`t`)}`,
        formula: at(t),
        p: (law.scale / (t + law.scale)) ** law.shape,
      };
    }
  }
}

/** The same system with each lifetime turned into its chance of lasting the mission. */
export const atMissionEnd = once((params: Params): SystemParams => {
  const chanceOf = (law: ComponentLaw): number => law.reliability ?? survival(law, params.t ?? 0).p;
  const entries = modelOf(params).names.map((name) => [name, { reliability: chanceOf(lawIn(params, name)) }]);
  return { ...params, components: Object.fromEntries(entries) };
});

export function showComponents(params: Params, story: string): Content {
  const { names, p } = modelOf(params);
  const timed = timedIn(params);
  if (timed.length === 0) return showReliabilities(names, p);
  const { t = 0 } = params;
  const rows = names.map((name) => [
    name,
    timed.includes(name)
      ? survival(lawIn(params, name), t).words
      : md`Lasts the run with probability ${p(name)}`,
  ]);
  return md`
    The ${story} is needed for a run of ${counted(t, "hour")}, and to work means to last the whole run. The components start new, fail independently of one another and are not repaired.

    ${table(["Component", "Lifetime"], rows)}`;
}

export function explainSurvivals(params: Params): Content {
  return paragraphs(
    timedIn(params).map((name) => {
      const { formula, p } = survival(lawIn(params, name), params.t ?? 0);
      return md`Component ${name} lasts the run with probability \(${indexed(tex`p`, name)} = ${formula} ${equals(Number(p.toFixed(15)))}\).`;
    }),
  );
}
