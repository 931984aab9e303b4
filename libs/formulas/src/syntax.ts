import { type AstExpression, parse, parseA1Ref, type Token, tokenize } from '@borgar/fx';
import { columnLetters } from '@pipeaudit/design';
import {
  type Axis,
  type Book,
  type Box,
  type Formula,
  LAST,
  type Ref,
  type Sheet,
  type Skeleton,
} from './book';
import { FORMULA_LIMITS } from './limits';

/** The first and the last edge of a box along each axis. */
export const EDGES = { row: ['top', 'bottom'], col: ['left', 'right'] } as const satisfies Record<
  Axis,
  unknown
>;

export const isOneCell = ({ top, left, bottom, right }: Box): boolean => top === bottom && left === right;

export function holds(ref: Ref, { sheet, row, col }: { sheet: Sheet; row: number; col: number }): boolean {
  return ref.sheet === sheet && row >= ref.top && row <= ref.bottom && col >= ref.left && col <= ref.right;
}

export function refText(ref: Ref): string {
  if (ref.name !== undefined) return ref.name;
  const edge = (key: keyof Box): string =>
    (ref.fixed[key] ? '$' : '') +
    (key === 'top' || key === 'bottom' ? ref[key] : columnLetters(ref[key] - 1));
  if (ref.top === 1 && ref.bottom === LAST.row) return `${ref.prefix}${edge('left')}:${edge('right')}`;
  if (ref.left === 1 && ref.right === LAST.col) return `${ref.prefix}${edge('top')}:${edge('bottom')}`;
  const first = ref.prefix + edge('left') + edge('top');
  return isOneCell(ref) ? first : `${first}:${edge('right')}${edge('bottom')}`;
}

export function formulaText({ skeleton, refs }: Formula): string {
  return skeleton.parts.map((part, at) => part + (at < refs.length ? refText(refs[at]) : '')).join('');
}

const isRange = ({ type }: Token): boolean => type === 'range' || type === 'range_beam';
const isSpace = ({ type }: Token): boolean => type === 'whitespace' || type === 'newline';
const bracket = (value: string): Token => ({ type: 'operator', value });

/** Turns the text of formulas into trees and references. Nothing in them is ever run as code. */
export class Parser {
  private readonly skeletons = new Map<string, Skeleton | undefined>();
  private readonly definitions = new Map<string, Token[]>();

  constructor(
    private readonly book: Book,
    private readonly spend: (tokens: number) => void,
  ) {}

  /** Undefined if it is not understood. */
  parse(text: string, sheet: Sheet): Formula | undefined {
    const tokens = this.withoutNames(tokenize(text.replace(/^\+/, '')), sheet, 0);
    const refs: Ref[] = [];
    let key = '';
    for (const token of tokens) {
      if (isRange(token)) {
        const ref = this.refOf(token, sheet);
        if (!ref) return undefined;
        refs.push(ref);
        key += '\0';
      } else if (!isSpace(token)) key += token.type === 'string' ? token.value : token.value.toUpperCase();
    }
    if (!this.skeletons.has(key)) this.skeletons.set(key, this.skeletonOf(tokens));
    const skeleton = this.skeletons.get(key);
    return skeleton && { skeleton, refs };
  }

  private withoutNames(tokens: Token[], sheet: Sheet, depth: number): Token[] {
    this.spend(tokens.length);
    if (!tokens.some(({ type }) => type === 'range_named')) return tokens;
    return tokens.flatMap((token) => {
      const text = token.type === 'range_named' && sheet.source.names?.get(token.value.toUpperCase());
      if (!text || depth >= FORMULA_LIMITS.nameDepth) return token;
      if (!this.definitions.has(text)) this.definitions.set(text, tokenize(text));
      const inner = this.withoutNames(this.definitions.get(text)!, sheet, depth + 1);
      if (inner.length === 1 && isRange(inner[0])) return { ...inner[0], name: token.value };
      return [bracket('('), ...inner, bracket(')')];
    });
  }

  private refOf({ value, name }: Token, from: Sheet): Ref | undefined {
    const parsed = parseA1Ref(value);
    if (!parsed || !('range' in parsed)) return undefined;
    const { range, context = [] } = parsed;
    const tab = context.at(-1);
    return {
      sheet: tab === undefined ? from : this.book.sheetFor(from, tab, context.at(-2)),
      prefix: value.slice(0, value.lastIndexOf('!') + 1),
      top: (range.top ?? 0) + 1,
      left: (range.left ?? 0) + 1,
      bottom: (range.bottom ?? LAST.row - 1) + 1,
      right: (range.right ?? LAST.col - 1) + 1,
      fixed: { top: !!range.$top, left: !!range.$left, bottom: !!range.$bottom, right: !!range.$right },
      name: name as string | undefined,
    };
  }

  private skeletonOf(tokens: Token[]): Skeleton | undefined {
    this.spend(tokens.length * 4);
    const parts = [''];
    const numbered = tokens.map((token): Token => {
      if (isRange(token)) return { type: 'range', value: `A${parts.push('') - 1}` };
      parts[parts.length - 1] += token.value;
      return token;
    });
    try {
      return { parts, tree: parse(numbered) };
    } catch {
      // A deleted reference, as in Sheet!#REF!, is no syntax that the parser knows.
      return undefined;
    }
  }
}

/** The reference that a node of a formula's tree stands for, if it is one. */
export function refAt(node: AstExpression | null, { refs }: Formula): Ref | undefined {
  return node?.type === 'ReferenceIdentifier' && node.kind === 'range'
    ? refs[Number(node.value.slice(1)) - 1]
    : undefined;
}
