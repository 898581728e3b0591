import {
  at,
  chancesAt,
  counted,
  defineGenerator,
  md,
  probability,
  product,
  series,
  table,
  tex,
  times,
  z,
} from "examsmith/authoring";
import { amountAsk, wrong } from "../common/asks.js";
import { capitalised } from "../common/capitalised.js";
import { drawAged } from "./aged-components/draw.js";
import {
  byEnumeration,
  labelled,
  type Params,
  partSurvival,
  SURVIVAL_RULE,
  systemSurvival,
  workFurther,
  workPart,
  workUntil,
} from "./aged-components/further-life.js";
import { furtherSurvivalFormula, hazardAt, hazardInWords } from "./common/hazards.js";
import { type Fault, refusing, time, tooLate } from "./common/parameter-faults.js";
import { SETTINGS, type Setting } from "./common/settings.js";
import { describeArrangement } from "./common/system-context.js";
import { entriesFault, entryFor, modelOf, SYSTEM_FIELDS, systemFault } from "./common/system-model.js";
import { chanceOfWorking, polynomialOf } from "./common/system-polynomial.js";

function agesFault(params: Params): Fault {
  const { names, lawOf } = modelOf(params);
  const fault = entriesFault("ages", params.ages, names);
  if (fault) return fault;
  const spent = names.find((name) => chancesAt(lawOf(name), entryFor(params.ages, name)).up < 1e-12);
  if (spent !== undefined)
    return `Component ${spent} has next to no chance of reaching its age. Lower it in "ages".`;
  return (
    (params.until ?? Infinity) <= params.t && '"until" ends the window that "t" opens. Make it more than "t".'
  );
}

const firstPart = (params: Params): string => at(modelOf(params).names, 0);
const asNew = (params: Params): Params => ({ ...params, ages: { default: 0 } });
const inWindow = (params: Params): number => systemSurvival(params) - systemSurvival(params, params.until);
const allSurvive = (params: Params): number =>
  product(modelOf(params).names.map((name) => partSurvival(params, name)));

type PartChance = (params: Params, name: string) => number;

const fromBirth: PartChance = (params, name) =>
  partSurvival(asNew(params), name, entryFor(params.ages, name) + params.t);
const atPresentHazard: PartChance = (params, name) =>
  Math.exp(-params.t * hazardAt(modelOf(params).lawOf(name), entryFor(params.ages, name)));

function systemWith(params: Params, chance: PartChance): number {
  return chanceOfWorking(polynomialOf(labelled(params)), (name) => chance(params, name));
}

const AS_NEW =
  "Integrates the hazard rate from age 0, as for a new component. It must start at the present age.";
const FROM_BIRTH =
  "Uses the chance that a new component reaches the final age, although the present age has already been reached.";
const FROZEN = "Holds the hazard rate at its present value. It changes with age, and must be integrated.";

export default defineGenerator<Params, Setting>({
  id: "aged-components",
  title: "Components that have already aged",
  topic: "lifetimes",
  stories: SETTINGS,
  params: z
    .strictObject({ ...SYSTEM_FIELDS, ages: z.record(z.string(), time), t: time, until: time.optional() })
    .superRefine(refusing((params) => systemFault(params) || agesFault(params))),
  draw: (rng, { asks, shared }) => drawAged(rng, shared, asks),
  context(params, setting, asks) {
    const { names, lifetimeOf } = modelOf(params);
    const { part, unit } = setting;
    if (asks.every((ask) => ask === "part-survival")) {
      const name = firstPart(params);
      return md`${capitalised(part)} ${name} of a ${setting.system} is working now, at the age of ${counted(entryFor(params.ages, name), unit)}. At age \(x\), its hazard rate per ${unit} is ${hazardInWords(lifetimeOf(name), tex`x`)}.`;
    }
    const rows = names.map((name) => [
      name,
      entryFor(params.ages, name),
      hazardInWords(lifetimeOf(name), tex`x`),
    ]);
    return md`
      ${describeArrangement(params, setting)}

      Every ${part} is working now. The table gives its present age, in ${unit}s, and its hazard rate at age \(x\), per ${unit}. Each runs until it fails, independently of the others, and none is repaired.

      ${table([capitalised(part), "Age", "Hazard rate"], rows)}`;
  },
  asks: {
    "part-survival": amountAsk({
      difficulty: "core",
      answer: probability,
      question: (params, { part, unit }) =>
        md`Calculate the probability that ${part} ${firstPart(params)} is still working ${counted(params.t, unit)} from now.`,
      hint: () => "Integrate the hazard rate over the ages that lie ahead.",
      work(params, w, setting) {
        const name = firstPart(params);
        w.say(SURVIVAL_RULE);
        const chance = workPart(w, params, name, setting);
        const fresh = w.carry(partSurvival(asNew(params), name));
        const formula = furtherSurvivalFormula(modelOf(params).lifetimeOf(name), 0, params.t);
        if (fresh !== chance)
          w.say(
            md`As a check, a new one would have the chance \(${formula} \approx ${fresh}\). This hazard rate ${fresh > chance ? "rises with age, so the used one does worse" : "falls with age, so the used one does better"}.`,
          );
        return chance;
      },
      verify: (params) => byEnumeration(params, params.t, series([firstPart(params)])),
      mistakes: {
        "as-new": wrong(AS_NEW, (params) => partSurvival(asNew(params), firstPart(params))),
        "from-birth": wrong(FROM_BIRTH, (params) => fromBirth(params, firstPart(params))),
        "frozen-hazard": wrong(FROZEN, (params) => atPresentHazard(params, firstPart(params))),
      },
    }),

    survival: amountAsk({
      difficulty: "advanced",
      answer: probability,
      question: ({ t }, { system, unit }) =>
        md`Calculate the probability that the ${system} is still working ${counted(t, unit)} from now.`,
      hint: (_, { part }) =>
        md`Find each ${part}'s chance of lasting that much longer, given its age, and then follow the diagram.`,
      work: (params, w, setting) => workFurther(w, params, setting).system,
      verify: (params) => byEnumeration(params, params.t),
      mistakes: {
        "as-new": wrong(AS_NEW, (params) => systemSurvival(asNew(params))),
        "from-birth": wrong(FROM_BIRTH, (params) => systemWith(params, fromBirth)),
        "frozen-hazard": wrong(FROZEN, (params) => systemWith(params, atPresentHazard)),
        "needs-all": wrong(
          "Requires every component to survive. The system can outlive some failures.",
          allSurvive,
        ),
      },
    }),

    window: amountAsk({
      difficulty: "advanced",
      answer: probability,
      refuse: (params) =>
        params.until === undefined
          ? 'This ask needs the end of the window, as a time from now. Add "until".'
          : inWindow(params) < 1e-5 &&
            'There is next to no chance of failing in this window. Move "t" or "until".',
      question: ({ t, until = t }, { system, unit }) =>
        md`Calculate the probability that the ${system} fails between ${t} and ${counted(until, unit)} from now.`,
      hint: (_, { system }) => md`The ${system} must outlive the start of the window, but not its end.`,
      work(params, w, setting) {
        const { t, until = t } = params;
        const early = workFurther(w, params, setting).system;
        const late = workUntil(w, params, until, setting);
        return w.step(
          "To fail in the window is to outlive its start but not its end.",
          tex`R(${t}) - R(${until}) = ${early} - ${late}`,
          early - late,
        );
      },
      verify: (params) => byEnumeration(params, params.t) - byEnumeration(params, params.until ?? params.t),
      mistakes: {
        "as-new": wrong(AS_NEW, (params) => inWindow(asNew(params))),
        "by-the-end": wrong(
          "Gives the chance of failing at any time before the window ends, also before it opens.",
          (params) => 1 - systemSurvival(params, params.until),
        ),
        conditional: wrong(
          "Takes it as given that the system reaches the start of the window. It is only known to be working now.",
          (params, chance) => chance / systemSurvival(params),
        ),
      },
    }),

    "all-working": amountAsk({
      difficulty: "mastery",
      answer: probability,
      refuse: (params) => tooLate(systemSurvival(params)),
      question: ({ t }, { system, part, unit }) =>
        md`Given that the ${system} is still working ${counted(t, unit)} from now, calculate the probability that none of its ${part}s has failed by then.`,
      hint: (_, { system, part }) =>
        md`If every ${part} works, so does the ${system}. What does that make of the conditional probability?`,
      work(params, w, setting) {
        const { parts, system } = workFurther(w, params, setting);
        return w.step(
          md`If every ${setting.part} works, so does the ${setting.system}. So the chance of both events is just the product of the \(S_i\). Divide it by the chance of the condition.`,
          tex`P(\text{all} \mid \text{works}) = \frac{${times(parts)}}{${system}}`,
          product(parts) / system,
        );
      },
      verify: (params) =>
        byEnumeration(params, params.t, series(modelOf(params).names)) / byEnumeration(params, params.t),
      mistakes: {
        unconditional: wrong(
          "Gives the chance that all survive, without dividing by the chance that the system does.",
          allSurvive,
        ),
        "as-new": wrong(AS_NEW, (params) => allSurvive(asNew(params)) / systemSurvival(asNew(params))),
        complement: wrong(
          "Gives the chance that the working system has lost a component.",
          (_, chance) => 1 - chance,
        ),
      },
    }),
  },
});
