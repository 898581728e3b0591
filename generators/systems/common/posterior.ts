// "Given that the system has failed, what is the chance that this component has?"
import { exactly, md, tex, type WorkedAsk, type Working } from "examsmith/authoring";
import { chanceAsk, wrong } from "../../common/asks.js";
import { modelOf, overStates } from "../../common/model.js";
import type { Fault, SystemParams } from "../../common/notation.js";
import { once } from "../../common/once.js";
import { complement } from "../../common/symbols.js";
import { methodFor, reliabilityOf, workCases } from "./by-hand.js";
import type { Reliabilities } from "./reliabilities.js";

const RAREST_FAILURE = 1e-6;

export function posteriorAsk<Params extends SystemParams>(options: {
  /** The same system, with a reliability for every component. Finding those may take steps. */
  readonly system: (params: Params, w: Working) => SystemParams;
  /** Those reliabilities by a second method. */
  readonly chances: (params: Params) => Reliabilities;
  readonly component: (params: Params) => string;
  readonly refuse: (params: Params) => Fault;
}): WorkedAsk<Params, string> {
  const { component } = options;
  const system = once((params: Params) => exactly((w) => options.system(params, w)));
  const prior = (params: Params): number => 1 - modelOf(system(params)).p(component(params));
  const fails = (params: Params): number => 1 - reliabilityOf(system(params));
  const failsWithout = (params: Params): number =>
    1 - reliabilityOf(system(params), { name: component(params), isUp: false });
  return chanceAsk({
    difficulty: "mastery",
    refuse: (params) =>
      options.refuse(params) ||
      (fails(params) < RAREST_FAILURE &&
        "This system all but never fails, so that cannot be given. Lower the reliabilities."),
    question: (params, story) =>
      md`Calculate the probability that component ${component(params)} has failed, given that the ${story} has failed.`,
    hint: () =>
      "Use Bayes' theorem. You need the system's chance of failing, both with that component working and with it failed.",
    work(params, w) {
      const [known, name] = [options.system(params, w), component(params)];
      w.say(
        md`Bayes' theorem needs the system's chance of failing in each state of component ${name}. ${methodFor(known)}`,
      );
      const { up, down } = workCases(w, known, name);
      const p = modelOf(known).p(name);
      const both = w.step(
        md`The system can fail in two ways: \(a\), with component ${name} failed, and \(b\), with it working. Each is the chance of that state times the chance of failing in it.`,
        tex`a = ${complement(p)} (1 - ${down})`,
        complement(p) * (1 - down),
      );
      const alone = w.step("", tex`b = ${p} (1 - ${up})`, p * (1 - up));
      return w.step(
        md`Given a failure, the answer is the first way's share of the two. It cannot be below ${complement(p)}, the component's own chance of failing.`,
        tex`\frac{a}{a + b} = \frac{${both}}{${both} + ${alone}}`,
        both / (both + alone),
      );
    },
    verify(params) {
      const model = { ...modelOf(params), p: options.chances(params) };
      return (
        overStates(model, (works, isUp) => !works && !isUp(component(params))) /
        overStates(model, (works) => !works)
      );
    },
    mistakes: {
      prior: wrong(
        "Gives the component's own chance of failing. A failed system makes that more likely.",
        prior,
      ),
      joint: wrong(
        "Gives the chance that the component and the system both fail, without dividing by the chance that the system fails.",
        (params) => prior(params) * failsWithout(params),
      ),
      reversed: wrong(
        "Reverses the condition, and gives the chance that the system has failed given that the component has.",
        failsWithout,
      ),
    },
  });
}
