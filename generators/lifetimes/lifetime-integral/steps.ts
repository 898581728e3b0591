// The area under a survival function, one piece at a time.
import { at, type Content, listed, md, sum, type Tex, tex, type Working } from "examsmith/authoring";
import { add } from "../../common/steps.js";
import type { Setting } from "../common/settings.js";
import { nameSurvivals } from "../common/system-context.js";
import type { Model } from "../common/system-model.js";
import { explainFormula, survivalSymbol } from "../common/system-polynomial.js";
import { termAt, termsShown } from "../common/terms.js";
import { antiderivative, type Piece, piecesOf, termsOfLaw } from "./pieces.js";

export function sayStructure(w: Working, model: Model, setting: Setting): void {
  w.say(md`${nameSurvivals(model, setting)} ${explainFormula(model)}`);
  if (!model.kinds.some(({ lifetime }) => lifetime.uniform)) return;
  const last = piecesOf(model).at(-1)?.to ?? Infinity;
  const end = last < Infinity ? md` The ${setting.system} cannot outlive \(t = ${last}\).` : "";
  w.say(
    md`A uniform lifetime's \(S_i\) falls in a straight line from 1 to 0 across its interval, so \(R\) changes its formula at the ends of each interval.${end}`,
  );
}

const heading = ({ from, to }: Piece): Content =>
  to === Infinity ? md`**From ${from} on.**` : md`**From ${from} to ${to}.**`;

/** G(to) − G(from), for an antiderivative G. `lead` ends with the integrand. */
function workPiece(w: Working, lead: Content, name: Tex, G: Tex, piece: Piece): number {
  const { from, to } = piece;
  const integral = antiderivative(piece.terms);
  const byParts = piece.terms.some(({ power, rate }) => power > 0 && rate > 0);
  w.say(
    md`${heading(piece)} ${lead} ${byParts ? "Integrating by parts gives the antiderivative" : "An antiderivative is"} \[${G}(t) = ${termsShown(integral)}.\]`,
  );
  const evaluate = (why: Content, left: Tex, t: number): number => {
    const value = sum(integral.map((term) => termAt(term, t)));
    const terms = termsShown(integral, t);
    // A lone number needs no arithmetic.
    const isBare = /^[-\s]*[\d.]+\s*$/.test(tex`${terms}`.source);
    return isBare ? w.note(why, left, value) : w.step(why, tex`${left} = ${terms}`, value);
  };
  if (to === Infinity) {
    const start = evaluate(
      md`\(${G}\) tends to 0 as \(t\) grows, so only the lower end counts.`,
      tex`${G}(${from})`,
      from,
    );
    return w.step("", tex`${name} = 0 - ${start}`, -start);
  }
  if (from === 0 && integral.every(({ power }) => power > 0))
    return evaluate(md`As \(${G}(0) = 0\), only the upper end counts.`, tex`${name} = ${G}(${to})`, to);
  const upper = evaluate(
    md`The area is the rise in \(${G}\) from one end to the other.`,
    tex`${G}(${to})`,
    to,
  );
  const lower = evaluate("", tex`${G}(${from})`, from);
  return w.step("", tex`${name} = ${upper} - ${lower}`, upper - lower);
}

function workPieces(
  w: Working,
  name: Tex,
  [letter, G]: readonly [area: Tex, antiderivative: Tex],
  pieces: readonly Piece[],
  leadOf: (piece: Piece) => Content,
): number {
  if (pieces.length === 1) return workPiece(w, leadOf(at(pieces, 0)), name, G, at(pieces, 0));
  const areas = pieces.map((piece, i) => workPiece(w, leadOf(piece), tex`${letter}_${i + 1}`, G, piece));
  return add(w, "The pieces make up the whole area.", name, areas);
}

/** The area under R on the pieces. */
export function workArea(w: Working, name: Tex, model: Model, pieces: readonly Piece[]): number {
  return workPieces(w, name, [tex`A`, tex`G`], pieces, ({ from, terms }) => {
    const survivals = model.kinds.map(
      ({ symbol }) => tex`${survivalSymbol(symbol)} = ${termsShown(termsOfLaw(model.lawOf(symbol), from))}`,
    );
    return md`Here ${listed(survivals)}, so \[R(t) = ${termsShown(terms)}.\]`;
  });
}

/** `weighted` are the pieces of 2t·R(t). */
export function workSecondMoment(w: Working, weighted: readonly Piece[]): number {
  w.say(md`The second moment is the area under \(2t\,R(t)\), over the same range.`);
  return workPieces(
    w,
    tex`E[T^2]`,
    [tex`B`, tex`K`],
    weighted,
    ({ terms }) => md`Here \[2t\,R(t) = ${termsShown(terms)}.\]`,
  );
}
