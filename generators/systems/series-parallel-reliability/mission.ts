// Components that are given by a lifetime, and must last a mission.
import {
  type Content,
  chancesAt,
  counted,
  exactly,
  lifetimeOf,
  md,
  table,
  tex,
  type Working,
} from "examsmith/authoring";
import { modelOf } from "../../common/model.js";
import { type ComponentLaw, type Fault, lawOf, type Name, type SystemParams } from "../../common/notation.js";
import { once } from "../../common/once.js";
import type { Members } from "../../common/sets.js";
import { indexed } from "../../common/symbols.js";
import { type Known, reliabilityOf } from "../common/by-hand.js";
import { type Reliabilities, showReliabilities } from "../common/reliabilities.js";

export interface Params extends SystemParams {
  /** The length of the mission in hours, where some component has a lifetime. */
  readonly t?: number | undefined;
  /** The component that `given-failed`, `failed-posterior` and `required` are about. */
  readonly component?: Name | undefined;
  /** For `required`: the reliability that the system must reach. */
  readonly target?: number | undefined;
}

const lawIn = (params: Params, name: string): ComponentLaw => lawOf(params.components, name) ?? {};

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

/** A lifetime as the question gives it. */
function lifetimeWords(notation: ComponentLaw): Content {
  const [law, rate] = [lifetimeOf(notation), notation.exponential?.rate];
  switch (law.law) {
    case "exponential":
      return rate
        ? md`Exponential, with failure rate ${rate} per hour`
        : md`Exponential, with mean ${counted(law.mean, "hour")}`;
    case "uniform":
      return md`Uniform between ${law.min} and ${counted(law.max, "hour")}`;
    case "weibull":
      return md`Longer than \(t\) hours with probability \(\exp[-(t/${law.scale})^${law.shape}]\)`;
    case "pareto":
      return md`Longer than \(t\) hours with probability \([${law.scale}/(t + ${law.scale})]^${law.shape}\)`;
  }
}

/** A component's chance of lasting beyond `t`. */
function workSurvival(w: Working, name: string, notation: ComponentLaw, t: number): number {
  const [law, rate, p] = [lifetimeOf(notation), notation.exponential?.rate, indexed(tex`p`, name)];
  const stated = md`For component ${name}, put the length of the run into its survival function.`;
  switch (law.law) {
    case "exponential": {
      const why = md`Component ${name} works if its exponential lifetime exceeds the run.`;
      return rate
        ? w.step(why, tex`${p} = e^{-\lambda t} = e^{-${rate} \times ${t}}`, Math.exp(-rate * t))
        : w.step(why, tex`${p} = e^{-t/\mu} = e^{-${t}/${law.mean}}`, Math.exp(-t / law.mean));
    }
    case "uniform": {
      const { min, max } = law;
      const why = md`Component ${name} works with the share of its uniform range that lies beyond the run.`;
      if (t <= min || t >= max) return w.note(why, tex`${p}`, Number(t <= min));
      return w.step(why, tex`${p} = \frac{${max} - ${t}}{${max - min}}`, (max - t) / (max - min));
    }
    case "weibull":
      return w.step(
        stated,
        tex`${p} = \exp[-(${t}/${law.scale})^${law.shape}]`,
        Math.exp(-((t / law.scale) ** law.shape)),
      );
    case "pareto":
      return w.step(
        stated,
        tex`${p} = [${law.scale}/(${t} + ${law.scale})]^${law.shape}`,
        (law.scale / (t + law.scale)) ** law.shape,
      );
  }
}

/** The same system with each lifetime turned into its chance of lasting the mission. */
export function workMission(params: Params, w: Working): SystemParams {
  if (timedIn(params).length === 0) return params;
  const entries = modelOf(params).names.map((name) => {
    const law = lawIn(params, name);
    return [name, { reliability: law.reliability ?? workSurvival(w, name, law, params.t ?? 0) }];
  });
  return { ...params, components: Object.fromEntries(entries) };
}

const atMissionEnd = once((params: Params) => exactly((w) => workMission(params, w)));

export function showComponents(params: Params, story: string): Content {
  const { names, p } = modelOf(params);
  const timed = timedIn(params);
  if (timed.length === 0) return showReliabilities(names, p);
  const rows = names.map((name) => [
    name,
    timed.includes(name) ? lifetimeWords(lawIn(params, name)) : md`Lasts the run with probability ${p(name)}`,
  ]);
  return md`
    The ${story} is needed for a run of ${counted(params.t ?? 0, "hour")}, and to work means to last the whole run. The components start new, fail independently of one another and are not repaired.

    ${table(["Component", "Lifetime"], rows)}`;
}

export const structureIn = (params: Params) => modelOf(params).structure;

export const chancesIn = (params: Params): Reliabilities => modelOf(atMissionEnd(params)).p;

export const chosen = ({ component }: Params): string => String(component);

export const state = (params: Params, isUp: boolean): Known => ({ name: chosen(params), isUp });

export const overall = (params: Params): number => reliabilityOf(atMissionEnd(params));

export const given = (params: Params, isUp: boolean): number =>
  reliabilityOf(atMissionEnd(params), state(params, isUp));

/** The components' chances by the engine's own lifetime laws. */
export function byEngine(params: Params): Reliabilities {
  return (name) =>
    lawIn(params, name).reliability ?? chancesAt(lifetimeOf(lawIn(params, name)), params.t ?? 0).up;
}
