// Bayes' theorem for the results of one check, or of several.
import { type Content, choose, md, type Tex, tex, type Working } from "examsmith/authoring";

export interface Params {
  readonly prior: number;
  readonly detection: number;
  readonly falseAlarm: number;
  /** For `several-alarms`: so many of `detectors` sound. */
  readonly alarms: number;
  readonly detectors: number;
  /** For `false-alarm-needed`. */
  readonly target: number;
}

export const STORIES = [
  { subject: "pipeline section", fault: "a leak", detector: "acoustic detector" },
  { subject: "turbine blade", fault: "a crack", detector: "ultrasonic probe" },
  { subject: "transformer", fault: "a hot spot", detector: "infrared camera" },
  { subject: "gearbox", fault: "a worn tooth", detector: "oil analyzer" },
];

export type Story = (typeof STORIES)[number];

const likelihood = (p: number, alarms: number, detectors: number): number =>
  choose(detectors, alarms) * p ** alarms * (1 - p) ** (detectors - alarms);

/** P(fault and these alarms), and P(no fault and these alarms). */
export function joints(
  { prior, detection, falseAlarm }: Params,
  alarms: number,
  detectors: number,
): [number, number] {
  return [
    prior * likelihood(detection, alarms, detectors),
    (1 - prior) * likelihood(falseAlarm, alarms, detectors),
  ];
}

export function posterior(params: Params, alarms: number, detectors: number): number {
  const [real, spurious] = joints(params, alarms, detectors);
  return real / (real + spurious);
}

/** The probabilities of these results with the fault, and without it. */
export function workJoints(
  params: Params,
  w: Working,
  alarms: number,
  detectors: number,
  { fault }: Story,
): [real: number, spurious: number] {
  const { prior, detection, falseAlarm } = params;
  const [ways, silent] = [choose(detectors, alarms), detectors - alarms];
  const power = (base: Content, count: number): Content =>
    count === 0 ? "" : count === 1 ? tex` \times ${base}` : tex` \times ${base}^${count}`;
  const joint = (why: Content, name: Tex, weight: Content, share: number, p: number): number =>
    w.step(
      why,
      tex`${name} = ${weight}${power(ways, Number(ways > 1))}${power(p, alarms)}${power(tex`(1 - ${p})`, silent)}`,
      share * likelihood(p, alarms, detectors),
    );
  const event = detectors > 1 ? "These results can" : alarms === 1 ? "An alarm can" : "Silence can";
  const rule =
    detectors > 1
      ? md` The checks are then independent, so their probabilities multiply${ways > 1 ? md`, and the alarms can fall in ${ways} ways` : ""}.`
      : "";
  return [
    joint(
      md`${event} come about in two ways. In the first, there is ${fault}: multiply its probability by that of the ${detectors > 1 ? "results" : "result"} given it.${rule}`,
      tex`a`,
      prior,
      prior,
      detection,
    ),
    joint(
      md`In the second, nothing is wrong.${alarms > 0 ? " Each alarm is then a false one." : ""}`,
      tex`b`,
      tex`(1 - ${prior})`,
      1 - prior,
      falseAlarm,
    ),
  ];
}

export function workPosterior(
  params: Params,
  w: Working,
  alarms: number,
  detectors: number,
  story: Story,
): number {
  const [real, spurious] = workJoints(params, w, alarms, detectors, story);
  const lesson =
    alarms === 0
      ? "Silence does not rule the fault out, as a check can miss it."
      : real < spurious
        ? "It is below one half: the fault is so rare that most such results are false."
        : "";
  return w.step(
    md`By Bayes' theorem, the answer is the first way's share of the two. ${lesson}`,
    tex`\frac{a}{a + b} = \frac{${real}}{${real} + ${spurious}}`,
    real / (real + spurious),
  );
}
