import { at, integrate, md, type Statement } from "examsmith/authoring";
import { type Ageing, ageingOfSurvival, logGrid } from "../common/ageing-by-grid.js";
import { atLeast, atMost, coherentSystems, reliabilityOf, type SmallSystem } from "./small-systems.js";

export const CLOSURE_TERMS = md`A lifetime with hazard rate \(h\) is IFR if \(h\) never decreases, DFR if \(h\) never increases, and IFRA if the average of \(h\) over \((0, t)\) never decreases with \(t\). Components start new, and their lifetimes are independent.`;

type Survival = (t: number) => number;
type Property = (ageing: Ageing) => boolean;

const exponential =
  (rate: number): Survival =>
  (t) =>
    Math.exp(-rate * t);
const weibull =
  (shape: number, scale: number): Survival =>
  (t) =>
    Math.exp(-((t / scale) ** shape));
const pareto =
  (shape: number, scale: number): Survival =>
  (t) =>
    (1 + t / scale) ** -shape;

const EXPONENTIAL = [exponential(1), exponential(3)];
const IFR = [...EXPONENTIAL, weibull(2, 1), weibull(3, 2)];
const DFR = [...EXPONENTIAL, weibull(0.5, 1), pareto(2, 1)];
/** The last has the hazard rates 0.1, 2 and 1.5, which change at 1 and 2. */
const IFRA = [
  ...IFR,
  (t: number) => Math.exp(-0.1 * t - 1.9 * Math.max(0, t - 1) + 0.5 * Math.max(0, t - 2)),
];

const TIMES = logGrid(0.02, 20, 1.3);
const [SERIES, PARALLEL] = [atLeast(2, 2), atLeast(1, 2)];

const ifr: Property = (ageing) => ageing.ifr;
const dfr: Property = (ageing) => ageing.dfr;
const ifra: Property = (ageing) => ageing.ifra;
const constant: Property = (ageing) => ageing.ifr && ageing.dfr;

const has = (property: Property, survival: Survival): boolean => property(ageingOfSurvival(survival, TIMES));
const lifeOf =
  (system: SmallSystem, laws: readonly Survival[]): Survival =>
  (t) =>
    reliabilityOf(
      system,
      laws.map((law) => law(t)),
    );
const ofThree = (): SmallSystem[] => coherentSystems().filter(({ n }) => n === 3);

/** Whether joining any two of the laws gives a lifetime with the property. */
const closed =
  (laws: readonly Survival[], join: (a: Survival, b: Survival) => Survival, property: Property) =>
  (): boolean =>
    laws.every((a, i) => laws.slice(i).every((b) => has(property, join(a, b))));

const inSeries = (a: Survival, b: Survival): Survival => lifeOf(SERIES, [a, b]);
const inParallel = (a: Survival, b: Survival): Survival => lifeOf(PARALLEL, [a, b]);
const mixed =
  (a: Survival, b: Survival): Survival =>
  (t) =>
    0.3 * a(t) + 0.7 * b(t);

/** A spare with an exponential lifetime of rate 2 goes first, and the other lifetime follows it. */
const afterExponential =
  (law: Survival): Survival =>
  (t) =>
    Math.exp(-2 * t) + integrate((u) => 2 * Math.exp(-2 * u) * law(t - u), [0, t]);

export const CLOSURE: readonly Statement[] = [
  {
    id: "series-keeps-ifr",
    subject: "series",
    text: "A series system of IFR components is always IFR.",
    isTrue: true,
    reason: "Its hazard rate is the sum of theirs, and a sum of nondecreasing functions is nondecreasing.",
    holds: closed(IFR, inSeries, ifr),
  },
  {
    id: "series-keeps-dfr",
    subject: "series",
    text: "A series system of DFR components is always DFR.",
    isTrue: true,
    reason: "Its hazard rate is the sum of theirs, and a sum of nonincreasing functions is nonincreasing.",
    holds: closed(DFR, inSeries, dfr),
  },
  {
    id: "parallel-keeps-ifr",
    subject: "ifr-systems",
    text: "A parallel system of IFR components is always IFR.",
    isTrue: false,
    reason:
      "For two exponential components with unequal rates, the hazard rate overshoots the smaller rate and then falls back to it.",
    holds: closed(IFR, inParallel, ifr),
  },
  {
    id: "like-exponentials-are-ifr",
    subject: "ifr-systems",
    text: "A coherent system of exponential components with equal rates is always IFR.",
    isTrue: false,
    reason:
      "One component in parallel with a series pair is a parallel system of two unequal exponential branches, whose hazard rate rises and then falls.",
    holds: () => ofThree().every((system) => has(ifr, lifeOf(system, [1, 1, 1].map(exponential)))),
  },
  {
    id: "k-out-of-n-keeps-ifr",
    subject: "k-out-of-n",
    text: md`A \(k\)-out-of-\(n\) system of components with one and the same IFR distribution is always IFR.`,
    isTrue: true,
    reason: md`With \(r(p)\) the system's reliability, its hazard rate is that of one component times \(p\,r'(p)/r(p)\), and this factor does not decrease as the survival probability \(p\) falls.`,
    holds: () =>
      IFR.every((law) => [1, 2, 3, 4].every((k) => has(ifr, lifeOf(atLeast(k, 4), [law, law, law, law])))),
  },
  {
    id: "parallel-keeps-dfr",
    subject: "parallel",
    text: "A parallel system of DFR components is always DFR.",
    isTrue: false,
    reason: "Exponential components are DFR, but the hazard rate of two in parallel starts at 0 and rises.",
    holds: closed(DFR, inParallel, dfr),
  },
  {
    id: "parallel-keeps-exponential",
    subject: "parallel",
    text: "A parallel system of exponential components with equal rates always has a constant hazard rate.",
    isTrue: false,
    reason: md`One failure cannot stop it, so its hazard rate starts at 0. It then rises toward the rate of one component, as it becomes likely that only one is left.`,
    holds: () => EXPONENTIAL.every((law) => has(constant, inParallel(law, law))),
  },
  {
    id: "coherent-keeps-ifra",
    subject: "ifra-systems",
    text: "A coherent system of IFRA components is always IFRA.",
    isTrue: true,
    reason: md`This is the IFRA closure theorem. It follows from \(r(\mathbf{p}^\alpha) \ge r(\mathbf{p})^\alpha\) for the reliability function \(r\) and \(0 < \alpha \le 1\).`,
    holds: () =>
      ofThree().every((system) =>
        IFRA.every((_, first) =>
          has(
            ifra,
            lifeOf(
              system,
              [0, 1, 2].map((i) => at(IFRA, (first + i) % IFRA.length)),
            ),
          ),
        ),
      ),
  },
  {
    id: "mixture-keeps-dfr",
    subject: "mixtures",
    text: "A component that is picked at random from two batches, each with a DFR lifetime, always has a DFR lifetime.",
    isTrue: true,
    reason:
      "The survivors come more and more from the batch with the lower hazard rate, which only adds to the fall.",
    holds: closed(DFR, mixed, dfr),
  },
  {
    id: "mixture-keeps-ifr",
    subject: "mixtures",
    text: "A component that is picked at random from two batches, each with an IFR lifetime, always has an IFR lifetime.",
    isTrue: false,
    reason:
      "With two exponential batches of unequal rates, the weak ones fail first, so the hazard rate falls.",
    holds: closed(IFR, mixed, ifr),
  },
  {
    id: "mixture-keeps-ifra",
    subject: "mixtures",
    text: "A component that is picked at random from two batches, each with an IFRA lifetime, always has an IFRA lifetime.",
    isTrue: false,
    reason:
      "With two exponential batches of unequal rates, the hazard rate falls from the start, and so does its average.",
    holds: closed(IFRA, mixed, ifra),
  },
  {
    id: "ifr-implies-ifra",
    subject: "implication",
    text: "Every IFR lifetime is IFRA.",
    isTrue: true,
    reason:
      "A hazard rate that never falls is never below its own average so far, so that average never falls.",
    holds: () => IFR.every((law) => has(ifra, law)),
  },
  {
    id: "ifra-implies-ifr",
    subject: "implication",
    text: "Every IFRA lifetime is IFR.",
    isTrue: false,
    reason: md`Let the hazard rate be 1 in the first year, 5 in the second and 4 from then on. It falls, so the lifetime is not IFR. But its average is only 3 after two years and never passes 4, so the average keeps rising.`,
    holds: () => IFRA.every((law) => has(ifr, law)),
  },
  {
    id: "sum-keeps-ifr",
    subject: "sums",
    text: "The sum of an exponential lifetime and an independent IFR lifetime is always IFR.",
    isTrue: true,
    reason: md`An exponential lifetime is IFR, and the IFR class is closed under sums of independent lifetimes. For instance, two exponential lifetimes with rate 1 add up to one with the rising hazard rate \(t/(1 + t)\).`,
    holds: () => IFR.every((law) => has(ifr, afterExponential(law))),
  },
  {
    id: "sum-keeps-dfr",
    subject: "sums",
    text: "The sum of an exponential lifetime and an independent DFR lifetime is always DFR.",
    isTrue: false,
    reason: md`An exponential lifetime is DFR. The sum of two with rate 1 has the hazard rate \(t/(1 + t)\), which starts at 0 and rises, as both stages must end before it fails.`,
    holds: () => DFR.every((law) => has(dfr, afterExponential(law))),
  },
  {
    id: "ifra-new-is-better",
    subject: "used",
    text: "A used component with an IFRA lifetime is never more likely than a new one to last a given further time.",
    isTrue: true,
    reason: md`Let \(H\) be the integral of \(h\), and \(c = H(s + t)/(s + t)\). The average never decreases, so \(H(s) \le cs\) and \(H(t) \le ct\), which add up to \(H(s) + H(t) \le H(s + t)\). For the survival function \(S = e^{-H}\), that says \(S(s + t)/S(s) \le S(t)\).`,
    holds: () =>
      IFRA.every((law) => TIMES.every((s) => TIMES.every((t) => atMost(law(s + t), law(s) * law(t))))),
  },
];
