// Works out every cell, each after those that it refers to. No call recurs from cell to cell, so a chain can be any length.
import {
  type Area,
  areaFrom,
  areaName,
  type Cells,
  COLUMNS,
  endOf,
  holds,
  indexOf,
  mapArea,
  placeOf,
  placesIn,
  ROWS,
  WHOLE_SHEET,
} from "./address.js";
import { constantIn, isFormula } from "./entry.js";
import { evaluate, type Formula, readFormula } from "./formula.js";
import { type Block, blockOf, columnsIn, Fault, type Operand, type Value, valuesIn } from "./value.js";

export interface Results {
  /** By index, with nothing for a blank cell. An array, as a running total reads it a million times. */
  readonly values: readonly (Value | undefined)[];
  /** For each cell that an array has spilled into, the cell of its formula. */
  readonly spilledFrom: ReadonlyMap<number, number>;
}

interface Contents {
  readonly constants: ReadonlyMap<number, Value>;
  readonly formulas: ReadonlyMap<number, Formula>;
}

/** One round of the sheet. Where arrays spill is known only afterwards, so it goes by the round before. */
class Round implements Results {
  readonly values = Array<Value | undefined>(ROWS * COLUMNS).fill(undefined);
  readonly spilledFrom = new Map<number, number>();
  private readonly blocks = new Map<string, Block>();

  constructor(
    private readonly contents: Contents,
    private readonly expectedSpills: Results["spilledFrom"],
    /** Shared by the rounds: an array that spills into its own input would otherwise come and go for ever. */
    private readonly circular: Set<number>,
    private readonly mustStop: () => boolean,
  ) {
    for (const [index, constant] of contents.constants) this.values[index] = constant;
    for (const [index, formula] of contents.formulas)
      if (this.values[index] === undefined) this.settle(index, formula);
  }

  /** Depth first, on a stack of its own. */
  private settle(first: number, firstFormula: Formula): void {
    const visit = (index: number, formula: Formula) => ({ index, formula, inputs: this.inputsOf(formula) });
    const path = [visit(first, firstFormula)];
    const open = new Set([first]);
    for (let last = path.at(-1); last; last = path.at(-1)) {
      const { done, value: input } = last.inputs.next();
      const formula = done ? undefined : this.contents.formulas.get(input);
      if (done || !formula || this.circular.has(last.index)) {
        this.store(last.index, this.resultOf(last.index, last.formula));
        open.delete(last.index);
        path.pop();
      } else if (open.has(input)) {
        for (const { index } of path.slice(path.findLastIndex(({ index }) => index === input)))
          this.circular.add(index);
      } else {
        open.add(input);
        path.push(visit(input, formula));
      }
    }
  }

  /** The formulas that are still to be worked out before this one can be. */
  private *inputsOf({ areas }: Formula): Generator<number, void> {
    for (const area of areas) {
      if (this.blocks.has(areaName(area)) || this.mustStop()) continue;
      for (let row = area.top; row <= area.bottom; row++) {
        for (let column = area.left; column <= area.right; column++) {
          const index = indexOf({ row, column });
          if (this.values[index] !== undefined) continue;
          const source = this.expectedSpills.get(index) ?? index;
          if (this.contents.formulas.has(source) && this.values[source] === undefined) yield source;
        }
      }
    }
  }

  private resultOf(index: number, { expression }: Formula): Operand {
    if (this.circular.has(index)) return new Fault("causeCircle");
    return this.mustStop() ? new Fault("causeWork") : evaluate(expression, (area) => this.read(area));
  }

  private read(area: Area): Block {
    const name = areaName(area);
    const block = this.blocks.get(name) ?? mapArea(area, (place) => this.values[indexOf(place)] ?? null);
    this.blocks.set(name, block);
    return block;
  }

  private store(index: number, result: Operand): void {
    const block = blockOf(result);
    const area = areaFrom(placeOf(index), block.length, columnsIn(block));
    const targets = placesIn(area).map(indexOf);
    const isTaken = (target: number): boolean =>
      target !== index && (this.values[target] !== undefined || this.contents.formulas.has(target));
    if (!holds(WHOLE_SHEET, endOf(area)) || targets.some(isTaken)) {
      this.values[index] = new Fault("causeSpill", areaName(area), index);
      return;
    }
    const values = valuesIn(block);
    for (const [i, target] of targets.entries()) {
      const value = values[i] ?? 0;
      const isNew = value instanceof Fault && value.origin === undefined;
      this.values[target] = isNew ? new Fault(value.cause, value.subject, target) : value;
      if (target !== index) this.spilledFrom.set(target, index);
    }
  }
}

/** Each round settles at least one more array that feeds another. */
const MOST_ROUNDS = 200;

/** Keeps what it has read of the last cells, as an edit changes few of them. */
export class Calculator {
  private meanings = new Map<string, { formula: Formula } | { constant: Value }>();

  private contentsOf(cells: Cells): Contents {
    const [constants, formulas] = [new Map<number, Value>(), new Map<number, Formula>()];
    const earlier = this.meanings;
    this.meanings = new Map();
    // In the order of reading, which settles which of two arrays gets a cell.
    for (const [index, entry] of [...cells].sort(([a], [b]) => a - b)) {
      const meaning =
        this.meanings.get(entry) ??
        earlier.get(entry) ??
        (isFormula(entry) ? { formula: readFormula(entry) } : { constant: constantIn(entry) });
      this.meanings.set(entry, meaning);
      if ("formula" in meaning) formulas.set(index, meaning.formula);
      else constants.set(index, meaning.constant);
    }
    return { constants, formulas };
  }

  /** Once `milliseconds` have passed, the formulas that are left give an error, so that the page never freezes. */
  calculate(cells: Cells, milliseconds = Number.POSITIVE_INFINITY): Results {
    const contents = this.contentsOf(cells);
    const deadline = Date.now() + milliseconds;
    const circular = new Set<number>();
    let expected: Results["spilledFrom"] = new Map();
    for (let count = 1; ; count++) {
      const round: Results = new Round(
        contents,
        expected,
        circular,
        () => count === MOST_ROUNDS || Date.now() >= deadline,
      );
      const isSettled = [...round.spilledFrom].every(([index, source]) => expected.get(index) === source);
      if (isSettled) return round;
      expected = round.spilledFrom;
    }
  }
}
