// A system's reliability as a polynomial in those of its components.

import {
  at,
  type Content,
  componentsOf,
  enumerateMinimalSets,
  join,
  md,
  product,
  range,
  type Structure,
  setsOf,
  sum,
  type Tex,
  tex,
  type Working,
  works,
} from "examsmith/authoring";
import { partsOf } from "../../../src/engine/structures/structure.js";
import { once } from "../../common/once.js";
import { multiple, raised, signedSum } from "./sums.js";

/** A structure in which components with one symbol are equally reliable. */
export interface Labelled {
  readonly structure: Structure;
  symbolOf(name: string): string;
}

export interface Monomial {
  readonly coefficient: number;
  /** Symbols, each as often as its power. */
  readonly factors: readonly string[];
}

/** Inclusion–exclusion, done as the Möbius transform of φ. Each component is its own symbol. */
const expansionOf = once((structure: Structure): Monomial[] => {
  const names = componentsOf(structure);
  const states = range(0, 2 ** names.length - 1);
  const coefficients = states.map((state) =>
    Number(works(structure, (name) => (state & (1 << names.indexOf(name))) !== 0)),
  );
  for (const bit of names.map((_, i) => 1 << i)) {
    for (const state of states) {
      if (state & bit) coefficients[state] = at(coefficients, state) - at(coefficients, state ^ bit);
    }
  }
  return coefficients.flatMap((coefficient, state) =>
    coefficient === 0 ? [] : [{ coefficient, factors: names.filter((_, i) => state & (1 << i)) }],
  );
});

/** Lowest degree first. */
export const polynomialOf = once(({ structure, symbolOf }: Labelled): readonly Monomial[] => {
  const merged = new Map<string, Monomial>();
  for (const { coefficient, factors: names } of expansionOf(structure)) {
    const factors = names.map(symbolOf).sort();
    const key = factors.join("\n");
    merged.set(key, { factors, coefficient: coefficient + (merged.get(key)?.coefficient ?? 0) });
  }
  return [...merged.values()]
    .filter(({ coefficient }) => coefficient !== 0)
    .sort((a, b) => a.factors.length - b.factors.length);
});

export function chanceOfWorking(polynomial: readonly Monomial[], p: (symbol: string) => number): number {
  return Math.min(
    1,
    sum(polynomial.map(({ coefficient, factors }) => coefficient * product(factors.map(p)))),
  );
}

/** S₁, or a plain S where all components are alike and the symbol is empty. */
export function survivalSymbol(symbol: string): Tex {
  return symbol === "" ? tex`S` : tex`S_${symbol}`;
}

/** How a formula is written: in symbols, or in numbers, which need a sign between them. */
export interface Script {
  show(symbol: string): Content;
  readonly between: Content;
}

export const IN_SYMBOLS: Script = { show: survivalSymbol, between: "" };
export const inNumbers = (show: (symbol: string) => number): Script => ({ show, between: tex` \times ` });

/** A product, with equal factors as powers. */
function gathered(factors: readonly Content[], between: Content): Content {
  const keys = factors.map((factor) => JSON.stringify(factor));
  const powers = [...new Set(keys)].map((key) =>
    raised(at(factors, keys.indexOf(key)), keys.filter((other) => other === key).length),
  );
  return join(powers, between);
}

export function monomialShown({ factors }: Monomial, { show, between }: Script): Content {
  return gathered(factors.map(show), between);
}

function expanded(system: Labelled, script: Script): Content {
  return signedSum(
    polynomialOf(system).map((monomial) => ({
      coefficient: monomial.coefficient,
      show: (size: number) => multiple(size, monomialShown(monomial, script), script.between),
    })),
  );
}

/** The formula of the product rules, if they cover the structure. */
function factorised({ structure, symbolOf }: Labelled, { show, between }: Script): Content | undefined {
  const seen = new Set<string>();
  const isCovered = (node: Structure): boolean =>
    node.kind === "component"
      ? !seen.has(node.name) && Boolean(seen.add(node.name))
      : (node.kind === "series" || node.kind === "parallel") && partsOf(node).every(isCovered);
  const formula = (node: Structure, isFactor: boolean): Content => {
    if (node.kind === "component") return show(symbolOf(node.name));
    const parts = partsOf(node);
    if (parts.length === 1) return formula(at(parts, 0), isFactor);
    if (node.kind === "series") {
      const flat = (part: Structure): readonly Structure[] =>
        part.kind === "series" ? part.parts.flatMap(flat) : [part];
      return gathered(
        flat(node).map((part) => formula(part, true)),
        between,
      );
    }
    const either = tex`1 - ${gathered(
      parts.map((part) => tex`(1 - ${formula(part, true)})`),
      "",
    )}`;
    return isFactor ? tex`[${either}]` : either;
  };
  return isCovered(structure) ? formula(structure, false) : undefined;
}

function explain(system: Labelled, name: Tex, isExpanded: boolean): Content {
  const polynomial = expanded(system, IN_SYMBOLS);
  if (polynomialOf(system).length === 1) {
    const reason =
      componentsOf(system.structure).length > 1
        ? "There is no redundancy, so the chances of all the parts multiply"
        : "It lasts as long as its one part";
    return md`${reason}: \[${name} = ${polynomial}.\]`;
  }
  const formula = factorised(system, IN_SYMBOLS);
  if (!formula)
    return md`The whole works as long as every member of some minimal path set does. Those sets are ${setsOf(enumerateMinimalSets(system.structure, "paths"))}. Inclusion–exclusion over them, with each member counted once in a product, gives \[${name} = ${polynomial}.\]`;
  const { structure } = system;
  const isParallel =
    structure.kind === "parallel" && structure.parts.every(({ kind }) => kind === "component");
  const rules = isParallel
    ? "In parallel, the whole fails only if all of its parts do"
    : "A series block needs all of its parts, and a parallel block fails only if all of its parts do";
  return md`${rules}: \[${name} = ${formula}${isExpanded ? tex` = ${polynomial}` : ""}.\]`;
}

/** How the reliability, called `name`, comes to be its polynomial. */
export const explainPolynomial = (system: Labelled, name = tex`R`): Content => explain(system, name, true);

/** The same, but not multiplied out where that is not needed. */
export const explainFormula = (system: Labelled): Content => explain(system, tex`R`, false);

/** The reliability, with each symbol's value put into the formula that was explained. */
export function workReliability(
  w: Working,
  why: Content,
  name: Tex,
  system: Labelled,
  p: (symbol: string) => number,
): number {
  const script = inNumbers(p);
  const formula = factorised(system, script) ?? expanded(system, script);
  return w.step(why, tex`${name} = ${formula}`, chanceOfWorking(polynomialOf(system), p));
}
