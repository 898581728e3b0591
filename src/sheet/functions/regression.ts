// Statistics of pairs, and least squares.
import { inverse, Matrix, QrDecomposition } from "ml-matrix";
import { at, range, sum } from "../../engine/numerics/arithmetic.js";
import { asNumber, asTruth, type Block, columnsIn, Fault, insist, type Operand } from "../value.js";
import { elementwise, type Functions, matrixIn, pairsIn, type SheetFunction, single } from "./define.js";
import { deviations, mean, per } from "./summaries.js";

/** The count, the means, and the sums of squares and products about them. */
type Moments = Readonly<Record<"n" | "xBar" | "yBar" | "xx" | "xy" | "yy", number>>;

function momentsOf(ys: Operand, xs: Operand): Moments {
  const [y, x] = pairsIn(ys, xs);
  const [dy, dx] = [deviations(y), deviations(x)];
  const dot = (a: number[], b: number[]): number => sum(a.map((value, i) => value * at(b, i)));
  return { n: x.length, xBar: mean(x), yBar: mean(y), xx: dot(dx, dx), xy: dot(dx, dy), yy: dot(dy, dy) };
}

function ofPairs(parameters: string, compute: (moments: Moments) => number): SheetFunction {
  return { parameters, run: (ys, xs) => compute(momentsOf(ys, xs)) };
}

const slope = ({ xy, xx }: Moments): number => per(xy, xx);
const correlation = ({ xy, xx, yy }: Moments): number => per(xy, Math.sqrt(xx * yy));
const fitted = (moments: Moments, x: number): number => moments.yBar + slope(moments) * (x - moments.xBar);

/** Excel's table: the coefficients from the last to the intercept, and under them the fit's statistics. */
function linearFit(y: Matrix, predictors: Matrix, hasIntercept: boolean): Block {
  const design = hasIntercept ? predictors.clone().addColumn(0, Array(y.rows).fill(1)) : predictors;
  insist(design.rows >= design.columns, "causeTooFew");
  const qr = new QrDecomposition(design);
  const triangle = qr.upperTriangularMatrix;
  const lengthOf = (j: number): number => design.getColumnVector(j).norm("frobenius");
  insist(
    triangle.diag().every((pivot, j) => Math.abs(pivot) > 1e-11 * lengthOf(j)),
    "causeSingular",
  );
  const coefficients = qr.solve(y);
  const squares = (values: number[]): number => sum(values.map((value) => value * value));
  const residual = squares(Matrix.sub(y, design.mmul(coefficients)).to1DArray());
  const explained = squares(hasIntercept ? deviations(y.to1DArray()) : y.to1DArray()) - residual;
  const degrees = design.rows - design.columns;
  const variance = degrees > 0 ? residual / degrees : 0;
  const errors = inverse(triangle)
    .to2DArray()
    .map((row) => Math.sqrt(variance * squares(row)));
  const none = new Fault("causeNotFound");
  const rows = [
    [...coefficients.to1DArray().reverse(), 0],
    errors.reverse(),
    [explained / (explained + residual), Math.sqrt(variance)],
    [explained / predictors.columns / variance, degrees],
    [explained, residual],
  ];
  return rows.map((row) => range(0, predictors.columns).map((j) => row[j] ?? none));
}

const [ARRAYS, KNOWN] = ["array1, array2", "known_ys, known_xs"];

export const REGRESSION: Functions = {
  CORREL: ofPairs(ARRAYS, correlation),
  "COVARIANCE.S": ofPairs(ARRAYS, ({ xy, n }) => per(xy, n - 1)),
  "COVARIANCE.P": ofPairs(ARRAYS, ({ xy, n }) => xy / n),
  SLOPE: ofPairs(KNOWN, slope),
  INTERCEPT: ofPairs(KNOWN, (moments) => fitted(moments, 0)),
  RSQ: ofPairs(KNOWN, (moments) => correlation(moments) ** 2),
  STEYX: ofPairs(KNOWN, (m) => Math.sqrt(per(Math.max(0, m.yy - slope(m) * m.xy), m.n - 2))),
  "FORECAST.LINEAR": {
    parameters: `x, ${KNOWN}`,
    run(points, ys, xs) {
      const moments = momentsOf(ys, xs);
      return elementwise([points], (x) => fitted(moments, asNumber(x)));
    },
  },
  LINEST: {
    parameters: `${KNOWN}, [const], [stats]`,
    run(ys, xs, intercept = null, statistics = false) {
      const isAcross = columnsIn(matrixIn(ys)) > 1;
      const upright = (operand: Operand): Matrix => {
        const matrix = new Matrix(matrixIn(operand));
        return isAcross ? matrix.transpose() : matrix;
      };
      const [y, x] = [upright(ys), upright(xs)];
      insist(y.columns === 1 && y.rows === x.rows, "causeShape");
      const table = linearFit(y, x, asTruth(single(intercept) ?? true));
      return asTruth(single(statistics)) ? table : table.slice(0, 1);
    },
  },
};
