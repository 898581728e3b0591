// A formula's text to a tree of constants, references and calls. @borgar/fx knows Excel's grammar.
import { type AstExpression, isWhitespace, parse, tokenize } from "@borgar/fx";
import { type Area, readArea } from "./address.js";
import { FUNCTIONS, signatureOf } from "./functions/catalogue.js";
import { type SheetFunction, takes } from "./functions/define.js";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "./functions/operators.js";
import { caught, Fault, finite, isBlock, type Operand, type Value } from "./value.js";

type Expression =
  | { readonly constant: Operand }
  | { readonly area: Area }
  | { readonly callee: SheetFunction; readonly operands: readonly Expression[] };

export interface Formula {
  readonly expression: Expression;
  /** All that it refers to. */
  readonly areas: readonly Area[];
}

/** No tree of a formula this long is too deep for the stack. */
export const LONGEST_FORMULA = 2000;

const UNREADABLE = new Fault("causeSyntax");

function constantOf(node: AstExpression): Value {
  if (node.type === "ErrorLiteral" && node.value === "#REF!") return new Fault("causeOffSheet");
  if (node.type !== "Literal") return UNREADABLE;
  return typeof node.value === "number" ? finite(node.value) : node.value;
}

/** An argument that was left out, as in `IF(A1,,2)`, comes as null. */
function expressionOf(node: AstExpression | null, areas: Area[]): Expression {
  const call = (callee: SheetFunction | undefined, operands: readonly AstExpression[]): Expression =>
    callee ? { callee, operands: operands.map((one) => expressionOf(one, areas)) } : { constant: UNREADABLE };
  switch (node?.type) {
    case undefined:
      return { constant: null };
    case "ReferenceIdentifier": {
      if (node.kind === "name" || node.kind === "table")
        return { constant: new Fault("causeName", node.value) };
      const area = readArea(node.value);
      if (area) areas.push(area);
      return area ? { area } : { constant: new Fault("causeOffSheet") };
    }
    case "UnaryExpression":
      return call(UNARY_OPERATORS[node.operator], node.arguments);
    case "BinaryExpression":
      return call(BINARY_OPERATORS[node.operator], node.arguments);
    case "CallExpression": {
      if (node.callee.type !== "Identifier") return { constant: UNREADABLE };
      const name = node.callee.name.toUpperCase();
      const callee = FUNCTIONS.get(name);
      if (!callee) return { constant: new Fault("causeName", name) };
      if (!takes(callee, node.arguments.length))
        return { constant: new Fault("causeArguments", signatureOf(name)) };
      return call(callee, node.arguments);
    }
    case "ArrayExpression": {
      const isRagged = new Set(node.elements.map(({ length }) => length)).size > 1;
      return { constant: isRagged ? UNREADABLE : node.elements.map((row) => row.map(constantOf)) };
    }
    default:
      return { constant: constantOf(node as AstExpression) };
  }
}

function treeOf(text: string): AstExpression | undefined {
  try {
    return text.length > LONGEST_FORMULA
      ? undefined
      : parse(tokenize(text).filter((token) => !isWhitespace(token)));
  } catch {
    return undefined;
  }
}

export const isReadable = (text: string): boolean => treeOf(text) !== undefined;

export function readFormula(text: string): Formula {
  const tree = treeOf(text);
  const areas: Area[] = [];
  return { expression: tree ? expressionOf(tree, areas) : { constant: UNREADABLE }, areas };
}

export function evaluate(expression: Expression, read: (area: Area) => Operand): Operand {
  if ("constant" in expression) return expression.constant;
  if ("area" in expression) return read(expression.area);
  const operands = expression.operands.map((operand) => evaluate(operand, read));
  const result = caught(() => expression.callee.run(...operands));
  if (!isBlock(result)) return result;
  return result.map((row) => row.map((value) => (typeof value === "number" ? finite(value) : value)));
}
