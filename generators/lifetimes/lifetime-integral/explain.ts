import { type Content, equals, listed, md, paragraphs, tex } from "examsmith/authoring";
import type { Setting } from "../common/settings.js";
import { nameSurvivals } from "../common/system-context.js";
import type { Model } from "../common/system-model.js";
import { explainPolynomial, survivalSymbol } from "../common/system-polynomial.js";
import { termsShown } from "../common/terms.js";
import { decimalSum, differenceShown, working } from "../common/working.js";
import { antiderivative, areaUnder, endValues, type Piece, piecesOf, termsOfLaw } from "./pieces.js";

function heading({ from, to }: Piece): Content {
  return to === Infinity ? md`**From ${from} on.**` : md`**From ${from} to ${to}.**`;
}

function explainArea(piece: Piece): Content {
  const [lower = 0, upper = 0] = endValues(piece);
  const difference = tex`G(${piece.to === Infinity ? tex`\infty` : piece.to}) - G(${piece.from})`;
  const numbers = lower === 0 || upper === 0 ? [] : [differenceShown(upper, lower)];
  return md`
    ${working(tex`G(t)`, tex`= ${termsShown(antiderivative(piece.terms))}`)}
    So this piece gives
    ${working(tex`A`, tex`= ${difference}`, ...numbers, equals(upper - lower))}`;
}

export function explainStructure(model: Model, setting: Setting): Content {
  const last = piecesOf(model).at(-1)?.to ?? Infinity;
  const end = last < Infinity ? md`The ${setting.system} cannot outlive \(t = ${last}\). ` : "";
  return md`
    ${nameSurvivals(model, setting)} ${explainPolynomial(model)}
    ${end}`;
}

/** The survival function on each of the pieces, and the area under it. */
export function explainPieces(model: Model, pieces: readonly Piece[]): Content {
  return paragraphs(
    pieces.map((piece) => {
      const survivals = model.kinds.map(
        ({ symbol }) =>
          tex`${survivalSymbol(symbol)} = ${termsShown(termsOfLaw(model.lawOf(symbol), piece.from))}`,
      );
      return md`
        ${heading(piece)} Here ${listed(survivals)}, so
        ${working(tex`R(t)`, tex`= ${termsShown(piece.terms)}`)}
        An antiderivative is
        ${explainArea(piece)}`;
    }),
  );
}

export function explainSecondMoment(weighted: readonly Piece[]): Content {
  return paragraphs(
    weighted.map(
      (piece) => md`
        ${heading(piece)} An antiderivative of \(2t\,R(t)\) is
        ${explainArea(piece)}`,
    ),
  );
}

export function explainTotal(name: Content, pieces: readonly Piece[]): Content {
  const total = equals(areaUnder(pieces));
  if (pieces.length === 1) return md`That is the only piece, so \(${name} ${total}\).`;
  return md`
    In all,
    ${working(name, tex`\approx ${decimalSum(pieces.map((piece) => areaUnder([piece])))}`, total)}`;
}
