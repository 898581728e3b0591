// Tokens as a function of the numbers in them. What could be read in two ways is not read at all.
import { gamma, normalCdf } from "../../engine/distributions/special-functions.js";
import { choose, product, range } from "../../engine/numerics/arithmetic.js";
import type { Token } from "./tokens.js";

export type Expression = (numbers: readonly number[]) => number;

const FUNCTIONS: Readonly<Record<string, (...values: number[]) => number>> = {
  ...{ ln: Math.log, exp: Math.exp, sqrt: Math.sqrt, min: Math.min, max: Math.max },
  ...{ abs: Math.abs, ceil: Math.ceil, floor: Math.floor, choose, Phi: normalCdf, Gamma: gamma },
  root: (x, n) => x ** (1 / n),
};

const factorial = (n: number): number =>
  Number.isInteger(n) && n < 171 ? product(range(1, n)) : gamma(n + 1);

class Unreadable extends Error {}

const both =
  (a: Expression, b: Expression, combine: (x: number, y: number) => number): Expression =>
  (numbers) =>
    combine(a(numbers), b(numbers));

class Reader {
  private next = 0;
  private openBars = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  whole(): Expression {
    const expression = this.sum();
    if (this.next < this.tokens.length) throw new Unreadable();
    return expression;
  }

  private take(token: Token): boolean {
    return this.tokens[this.next] === token && ++this.next > 0;
  }

  private expect(token: Token): void {
    if (!this.take(token)) throw new Unreadable();
  }

  private sum(): Expression {
    let left = this.term();
    for (;;) {
      if (this.take("+")) left = both(left, this.term(), (x, y) => x + y);
      else if (this.take("-")) left = both(left, this.term(), (x, y) => x - y);
      else return left;
    }
  }

  private term(): Expression {
    let left = this.signed();
    for (;;) {
      if (this.take("*") || this.isJuxtaposed()) left = both(left, this.signed(), (x, y) => x * y);
      else if (this.take("/")) {
        left = both(left, this.signed(), (x, y) => x / y);
        // 1/2(3) is a sixth to some and three halves to others.
        if (this.isJuxtaposed()) throw new Unreadable();
      } else return left;
    }
  }

  private isJuxtaposed(): boolean {
    const token = this.tokens[this.next];
    if (typeof token === "number") return typeof this.tokens[this.next - 1] !== "number";
    if (token === "|") return this.openBars === 0;
    return token !== undefined && (["(", "e", "pi"].includes(token) || token in FUNCTIONS);
  }

  private signed(): Expression {
    if (this.take("+")) return this.signed();
    if (!this.take("-")) return this.power();
    const size = this.signed();
    return (numbers) => -size(numbers);
  }

  private power(): Expression {
    let base = this.atom();
    for (;;) {
      const own = base;
      if (this.take("^")) base = both(own, this.atom(), (x, y) => x ** y);
      else if (this.take("!")) base = (numbers) => factorial(own(numbers));
      else if (this.take("%")) base = (numbers) => own(numbers) / 100;
      else return base;
    }
  }

  private atom(): Expression {
    const [before, token] = [this.tokens[this.next - 1], this.tokens[this.next++]];
    if (typeof token === "number") return (numbers) => numbers[token] ?? Number.NaN;
    // Alone, these two letters are as often a residual and a probability.
    if (token === "e" && (this.tokens[this.next] === "^" || before === "/" || typeof before === "number"))
      return () => Math.E;
    if (token === "pi" && typeof before === "number" && this.tokens.includes("(")) return () => Math.PI;
    if (token === "(") return this.closedBy(")");
    if (token === "|") {
      this.openBars++;
      const inner = this.closedBy("|");
      this.openBars--;
      return (numbers) => Math.abs(inner(numbers));
    }
    const apply = FUNCTIONS[token ?? ""];
    if (!apply) throw new Unreadable();
    const values = this.take("(") ? this.listed() : [this.power()];
    return (numbers) => apply(...values.map((value) => value(numbers)));
  }

  private closedBy(token: Token): Expression {
    const inner = this.sum();
    this.expect(token);
    return inner;
  }

  private listed(): Expression[] {
    const values = [this.sum()];
    while (this.take(",")) values.push(this.sum());
    this.expect(")");
    return values;
  }
}

/** Nothing where the tokens are not arithmetic alone. */
export function expressionOf(tokens: readonly Token[]): Expression | undefined {
  try {
    return new Reader(tokens).whole();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
