// Facts about finite chains, each tried on every pattern of possible moves among three states.
import { at, md, range, type Statement, sum } from "examsmith/authoring";
import {
  communicatingClasses,
  entry,
  periodOf,
  statesOf,
  stationaryDistribution,
  step,
  successors,
  type Transitions,
  trajectory,
} from "../../../src/engine/processes/markov-chain.js";
import { statementScenario } from "../../common/scenarios.js";
import { reachability } from "../common/second-methods.js";

/** A row for each nonempty set of targets, with equal chances. */
const ROWS = range(1, 7)
  .map((bits) => [1, 2, 4].map((bit) => Math.sign(bits & bit)))
  .map((row) => row.map((one) => one / sum(row)));

const always = (claim: (chain: Transitions) => boolean) => (): boolean =>
  ROWS.every((first) => ROWS.every((second) => ROWS.every((third) => claim([first, second, third]))));
const ifIrreducible = (claim: (chain: Transitions) => boolean) =>
  always((chain) => communicatingClasses(chain).length > 1 || claim(chain));

/** Tries a claim on every two states, knowing which reach which and which are recurrent. */
const forPairs = (claim: (from: boolean, to: boolean, forth: boolean, back: boolean) => boolean) =>
  always((chain) => {
    const [reaches, states] = [reachability(chain), statesOf(chain)];
    const recurrent = states.map((i) => states.every((j) => !reaches(i, j) || reaches(j, i)));
    return states.every((i) =>
      states.every((j) => claim(at(recurrent, i), at(recurrent, j), reaches(i, j), reaches(j, i))),
    );
  });

const isStationary = (chain: Transitions, pi: readonly number[]): boolean =>
  step(chain, pi).every((share, j) => Math.abs(share - at(pi, j)) < 1e-9);
const staysPut = (chain: Transitions): boolean => chain.some((row, i) => at(row, i) > 0);

const BANK: readonly Statement[] = [
  {
    id: "some-recurrent",
    subject: "existence",
    text: "At least one state is recurrent.",
    isTrue: true,
    reason: md`A transient state is visited only finitely often. The chain runs forever among finitely many states, so they cannot all be transient.`,
    holds: always((chain) => communicatingClasses(chain).some(({ isRecurrent }) => isRecurrent)),
  },
  {
    id: "one-recurrent-class",
    subject: "existence",
    text: "There is exactly one recurrent class.",
    isTrue: false,
    reason: md`There is at least one, but there can be more. In the gambler's ruin, ruin and the goal are both absorbing, and each is a recurrent class by itself.`,
    holds: always(
      (chain) => communicatingClasses(chain).filter(({ isRecurrent }) => isRecurrent).length === 1,
    ),
  },
  {
    id: "recurrence-spreads",
    subject: "access",
    text: "A state that can be reached from a recurrent state is recurrent.",
    isTrue: true,
    reason: md`The chain is certain to return to the recurrent state, so there must be a way back from wherever it can go. The two states therefore communicate, and recurrence is shared by a class.`,
    holds: forPairs((from, to, forth) => !(from && forth) || to),
  },
  {
    id: "transience-spreads",
    subject: "access",
    text: "A state that can be reached from a transient state is transient.",
    isTrue: false,
    reason: md`The chain must end up somewhere. In the gambler's ruin, every fortune in between is transient, yet leads to ruin, which is absorbing and so recurrent.`,
    holds: forPairs((from, to, forth) => from || !forth || !to),
  },
  {
    id: "transience-is-shared",
    subject: "communication",
    text: "A state that communicates with a transient state is transient.",
    isTrue: true,
    reason: md`If it were recurrent, the chain would visit it infinitely often, each time with the same positive probability of going on to the other state. That state would then be recurrent too.`,
    holds: forPairs((from, to, forth, back) => !(forth && back) || from === to),
  },
  {
    id: "recurrent-communicate",
    subject: "communication",
    text: "Any two recurrent states communicate.",
    isTrue: false,
    reason: md`They can lie in different closed classes. Two absorbing states are both recurrent, and neither can be reached from the other.`,
    holds: forPairs((from, to, forth, back) => !(from && to) || (forth && back)),
  },
  {
    id: "loop-is-aperiodic",
    subject: "period",
    text: "If the chain is irreducible and its matrix has a positive entry on the diagonal, it is aperiodic.",
    isTrue: true,
    reason:
      "That state can return in one step, so its period is 1, and all states of a class share a period.",
    holds: ifIrreducible((chain) => !staysPut(chain) || periodOf(chain) === 1),
  },
  {
    id: "no-loop-is-periodic",
    subject: "period",
    text: "If the chain is irreducible and its matrix has only zeros on the diagonal, it is periodic.",
    isTrue: false,
    reason: md`The period is a greatest common divisor, and not the shortest return. Let each of three states move to either of the others. Returns are possible in both 2 and 3 moves, so the period is 1.`,
    holds: ifIrreducible((chain) => staysPut(chain) || periodOf(chain) > 1),
  },
  {
    id: "positive-shares",
    subject: "irreducible",
    text: "If the chain is irreducible, it spends a positive long-run proportion of time in every state.",
    isTrue: true,
    reason: md`In a finite irreducible chain every state has a finite mean return time, and its long-run proportion is the reciprocal of that time.`,
    holds: ifIrreducible((chain) => stationaryDistribution(chain).every((share) => share > 1e-9)),
  },
  {
    id: "always-converges",
    subject: "irreducible",
    text: "If the chain is irreducible, the powers of its transition matrix converge.",
    isTrue: false,
    reason: md`It must also be aperiodic. If a chain alternates between two states, each entry of the powers swings between 0 and 1 forever, though the long-run proportions are both one half.`,
    holds: ifIrreducible((chain) => isStationary(chain, at(trajectory(chain, [1, 0, 0], 100), 100))),
  },
  {
    id: "doubly-stochastic",
    subject: "uniform",
    text: "If every column of the matrix adds up to 1, the uniform distribution is stationary.",
    isTrue: true,
    reason: md`With \(m\) states, put \(\pi_i = 1/m\) into the balance equation. Then \(\sum_i \pi_i P_{ij}\) is the sum of column \(j\) divided by \(m\), which is \(1/m\) again.`,
    holds: always(
      (chain) =>
        step(chain, [1, 1, 1]).some((total) => Math.abs(total - 1) > 1e-9) ||
        isStationary(chain, [1 / 3, 1 / 3, 1 / 3]),
    ),
  },
  {
    id: "equal-shares",
    subject: "uniform",
    text: "If all states communicate, the chain spends the same long-run proportion of time in each.",
    isTrue: false,
    reason: md`Communication makes the proportions positive, but not equal. If both rows of a two-state matrix are (0.9, 0.1), the chain spends 90% of its time in state 1.`,
    holds: ifIrreducible((chain) => isStationary(chain, [1 / 3, 1 / 3, 1 / 3])),
  },
  {
    id: "absorbing-is-a-class",
    subject: "absorbing",
    text: "An absorbing state forms a communicating class by itself.",
    isTrue: true,
    reason: md`To communicate, two states must each be reachable from the other. No other state can be reached from an absorbing one, even if many lead into it.`,
    holds: always((chain) =>
      communicatingClasses(chain).every(
        ({ states }) => states.length === 1 || states.every((i) => entry(chain, i, i) < 1),
      ),
    ),
  },
  {
    id: "lone-state-absorbs",
    subject: "absorbing",
    text: "A state that forms a communicating class by itself is absorbing.",
    isTrue: false,
    reason: md`Let state 1 always move to state 2, which is absorbing. No other state communicates with the first, so it is a class by itself, but it is transient.`,
    holds: always((chain) =>
      communicatingClasses(chain).every(
        ({ states }) => states.length > 1 || successors(chain, at(states, 0)).every((j) => j === states[0]),
      ),
    ),
  },
];

export const statements = statementScenario("statements", {
  difficulty: "advanced",
  bank: BANK,
  lead: "A statement counts as true only if it holds for every Markov chain with finitely many states.",
  hint: "Try each statement on chains with two or three states, some of them absorbing.",
});
