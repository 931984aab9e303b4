import { type AstExpression, type BinaryExpression, type CallExpression } from '@borgar/fx';
import { type Cell, type Formula, type Ref, type Sheet } from './book';
import { FUNCTIONS } from './functions';
import { Area, type Call, type Inputs } from './functions/call';
import { FORMULA_LIMITS } from './limits';
import { refAt } from './syntax';
import {
  compare,
  decline,
  isDeclined,
  numberOf,
  raise,
  type Scalar,
  SheetError,
  textOf,
  type Value,
} from './values';

export interface Evaluated {
  value: NonNullable<Value>;
  /** The largest number that was added or subtracted. Near 0, binary noise is a share of this. */
  scale: number;
  /** The cell whose 0, blank or text gave an error. */
  culprit?: Ref;
}

const LONGEST_TEXT = 32_767;

const COMPARISONS: Record<string, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

function checked<Result extends Scalar | Area>(result: Result): Result {
  if (typeof result === 'number' && !Number.isFinite(result)) raise('#NUM!');
  return typeof result === 'string' && result.length > LONGEST_TEXT ? raise('#VALUE!') : result;
}

class Evaluation {
  scale = 0;
  culprit?: Ref;
  private depth = 0;

  constructor(
    private readonly formula: Formula,
    private readonly place: Cell,
    private readonly inputs: Inputs,
  ) {}

  scalar(node: AstExpression | null): Scalar {
    const result = this.result(node);
    return result instanceof Area ? result.only() : result;
  }

  private result(node: AstExpression | null): Scalar | Area {
    if (!node) return undefined;
    this.inputs.spend(1);
    if (node.type === 'Literal') return checked(node.value);
    if (node.type === 'ErrorLiteral') return raise(node.value.toUpperCase());
    if (node.type === 'ReferenceIdentifier') {
      const ref = refAt(node, this.formula);
      return ref?.sheet ? new Area(ref as Ref & { sheet: Sheet }, this.inputs) : decline();
    }
    if (++this.depth > FORMULA_LIMITS.depth) decline();
    try {
      if (node.type === 'BinaryExpression') return checked(this.binary(node));
      if (node.type === 'CallExpression') return checked(this.call(node));
      if (node.type !== 'UnaryExpression') return decline();
      const [operand] = node.arguments;
      if (node.operator === '+') return this.result(operand);
      if (node.operator === '-') return -this.number(operand);
      return node.operator === '%' ? this.number(operand) / 100 : decline();
    } finally {
      this.depth--;
    }
  }

  private number(node: AstExpression | null): number {
    const value = this.scalar(node);
    if (typeof value === 'string') this.culprit = refAt(node, this.formula);
    return numberOf(value);
  }

  private binary({ operator, arguments: [left, right] }: BinaryExpression): Scalar {
    if (operator === '&') return textOf(this.scalar(left)) + textOf(this.scalar(right));
    if (operator in COMPARISONS)
      return COMPARISONS[operator](
        compare(this.scalar(left), this.scalar(right), operator === '=' || operator === '<>'),
      );
    if (!'+-*/^'.includes(operator)) return decline();
    const [a, b] = [this.number(left), this.number(right)];
    if (operator === '*') return a * b;
    if (operator === '^')
      return a === 0 && b <= 0
        ? b < 0
          ? raise('#DIV/0!')
          : decline()
        : a < 0 && b % 1 !== 0
          ? decline()
          : a ** b;
    if (operator === '/') {
      if (b !== 0) return a / b;
      this.culprit = refAt(right, this.formula);
      return raise('#DIV/0!');
    }
    const sum = operator === '+' ? a + b : a - b;
    this.scale = Math.max(this.scale, Math.abs(a));
    // Spreadsheets turn what is left of two nearly equal numbers into 0.
    return Math.abs(sum) < 2e-15 * Math.abs(a) ? 0 : sum;
  }

  private call({ callee, arguments: nodes }: CallExpression): Scalar | Area {
    const [least, most, run] = FUNCTIONS.get(callee.name.toUpperCase().replace(/^_XLFN\./, '')) ?? decline();
    if (nodes.length < least || nodes.length > most) decline();
    const call: Call = {
      count: nodes.length,
      place: this.place,
      any: (at) => this.result(nodes[at]),
      scalar: (at) => this.scalar(nodes[at]),
      number: (at, absent) => (at < nodes.length ? this.number(nodes[at]) : absent!),
      text: (at) => textOf(this.scalar(nodes[at])),
      area: (at) => {
        const result = this.result(nodes[at]);
        return result instanceof Area ? result : decline();
      },
      adds: (term) => (this.scale = Math.max(this.scale, Math.abs(term))),
    };
    return run(call);
  }
}

/** What a formula gives in a cell, or undefined where we cannot be sure. */
export function evaluate(formula: Formula, place: Cell, inputs: Inputs): Evaluated | undefined {
  const evaluation = new Evaluation(formula, place, inputs);
  try {
    return { value: evaluation.scalar(formula.skeleton.tree) ?? 0, scale: evaluation.scale };
  } catch (error) {
    if (error instanceof SheetError)
      return { value: { error: error.message }, scale: 0, culprit: evaluation.culprit };
    if (isDeclined(error)) return undefined;
    throw error;
  }
}
