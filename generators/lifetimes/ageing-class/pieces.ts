// The class of a hazard rate that is made of straight pieces.
import { at, type Content, listed, md, range, rounded, tex, type Working } from "examsmith/authoring";
import { divide } from "../../common/steps.js";
import { type Ageing, ageingOnGrid } from "../common/ageing-by-grid.js";
import {
  cumulativeByQuadrature,
  cumulativeHazard,
  type HazardPiece,
  hazardOn,
  spansOf,
  workArea,
} from "../common/hazard-pieces.js";
import { TOO_CLOSE, type Verdict } from "./classes.js";

/** A slope, or a jump if it takes no time. */
interface Move {
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly end: number;
}

function movesOf(pieces: readonly HazardPiece[]): Move[] {
  return spansOf(pieces)
    .flatMap((span, i) => {
      const { from, to, rate } = span;
      const [end, next] = [hazardOn(span, to), pieces[i + 1]];
      return [
        { from, to, start: rate, end },
        ...(next ? [{ from: to, to, start: end, end: next.rate }] : []),
      ];
    })
    .filter(({ start, end }) => Math.abs(end - start) > 1e-12 * Math.min(start, end));
}

function when({ from, to }: Move): Content {
  if (from === to) return md`at \(t = ${from}\)`;
  return to === Infinity ? md`after \(t = ${from}\)` : md`from \(t = ${from}\) to \(t = ${to}\)`;
}

/** H(t) as a step, with `why` leading to it. */
export type AreaStep = (w: Working, why: Content, t: number) => number;

/** Also gives the least ratio of the hazard rate to its average at the end of a fall. */
export function judgePieces(
  pieces: readonly HazardPiece[],
  areaTo: AreaStep = (w, why, t) =>
    workArea(w, md`${why} Its average needs the area under it so far.`, tex`H(${t})`, spansOf(pieces), 0, t),
): Verdict & { readonly tightest: number } {
  const moves = movesOf(pieces);
  const rise = moves.find(({ start, end }) => end > start);
  const falls = moves
    .filter(({ start, end }) => end < start)
    .map((move) => ({
      ...move,
      ratio: move.end / (cumulativeHazard(spansOf(pieces), 0, move.to) / move.to),
    }));
  const tightest = Math.min(...falls.map(({ ratio }) => ratio));
  const isSlight = moves.some(({ start, end }) => Math.abs(end - start) < 1e-3 * start);
  const fall = falls.find(({ ratio }) => ratio === tightest);
  const course = () => ({
    rises: rise && when(rise),
    falls: fall && when(fall),
    sinks: fall && md`at \(t = ${fall.to}\)`,
  });
  const story = (): Content =>
    moves.length === 0
      ? md`Here the hazard rate is ${rounded(at(pieces, 0).rate)} at every age.`
      : md`Here the hazard rate ${listed(moves.map((move) => md`${move.end > move.start ? "rises" : "falls"} ${when(move)}`))}.`;
  if (!rise || !fall) {
    const is = rise ? "ifr" : fall ? "dfr" : "constant";
    return { tightest, is, fault: isSlight && TOO_CLOSE, course, work: (w) => w.say(story()) };
  }
  const isIfra = tightest >= 1 - 1e-12;
  return {
    tightest,
    is: isIfra ? "ifra" : "neither",
    fault: (isSlight || (!isIfra && tightest > 0.99)) && TOO_CLOSE,
    course,
    work(w) {
      w.say(
        md`${story()} It can drop below its average only in a fall, so compare the two where a fall ends.`,
      );
      for (const { to, end } of isIfra ? falls : [fall]) {
        const area = areaTo(w, md`At \(t = ${to}\) the hazard rate is down to ${w.carry(end)}.`, to);
        const average = divide(w, "", tex`H(${to})/${to}`, area, to);
        w.say(
          md`The hazard rate, ${w.carry(end)}, is ${isIfra ? "not " : ""}below this average of ${average}.`,
        );
      }
    },
  };
}

/** The grid is finest at the ends of each piece, where a jump or a corner could hide. */
const SHARES = [
  1e-8,
  1e-7,
  1e-6,
  1e-5,
  1e-4,
  1e-3,
  0.01,
  ...range(1, 4).map((i) => i / 5),
  1 - 1e-3,
  1 - 1e-6,
  1,
];

/** Times from each of `starts` to the next, and then for `beyond` after the last. */
export function gridOver(starts: readonly number[], beyond: number): number[] {
  return starts.flatMap((from, i) =>
    SHARES.map((share) => from + share * ((starts[i + 1] ?? from + beyond) - from)),
  );
}

export function piecesOnGrid(pieces: readonly HazardPiece[]): Ageing {
  const { from, rate, slope = 0 } = at(pieces, pieces.length - 1);
  const grid = gridOver(
    pieces.map((piece) => piece.from),
    from + 1 / (rate + Math.sqrt(slope)),
  );
  return ageingOnGrid(
    grid,
    grid.map((t) => cumulativeByQuadrature(pieces, 0, t)),
  );
}
