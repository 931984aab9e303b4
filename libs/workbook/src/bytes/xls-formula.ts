import { columnLetters } from '@pipeaudit/design';
import { LONGEST_FORMULA } from './formula';
import { attempt, Cursor } from './xls-cursor';
import { FUNCTIONS } from './xls-functions';

// An .xls file holds a formula as tokens, each operator after its operands. See [MS-XLS] 2.5.198.

export const ERRORS: Record<number, string | undefined> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

/** What the numbers in a sheet's tokens stand for. */
export interface Targets {
  /** As in Sheet!, or #REF! for a sheet that was deleted. */
  prefix(link: number): string | undefined;
  name(number: number, link?: number): string | undefined;
}

export interface Tokens {
  /** The tokens, and after them the contents of their arrays. */
  bytes: Buffer;
  /** Of the tokens alone. */
  length: number;
  /** The cell that uses a shared formula, counted from 0. */
  sharedBy?: { row: number; col: number };
}

/** How tightly an operator binds. */
const RANK = { union: 7, sign: 6, percent: 5, operand: 10 };
/** The tokens from 0x03 to 0x11. */
const BINARY: [operator: string, rank: number][] = [
  ['+', 2],
  ['-', 2],
  ['*', 3],
  ['/', 3],
  ['^', 4],
  ['&', 1],
  ...['<', '<=', '=', '>=', '>', '<>'].map((operator): [string, number] => [operator, 0]),
  [' ', 8],
  [',', RANK.union],
  [':', 9],
];
const NAMED_FUNCTION = 255;
const [CHOOSE_JUMPS, SUM_OF_ONE] = [0x04, 0x10];
const [RELATIVE_ROW, RELATIVE_COLUMN] = [0x8000, 0x4000];
const [LAST_ROW, LAST_COLUMN] = [0xffff, 0xff];

function known<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('the formula cannot be read');
  return value;
}

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
const digits = (number: number): string =>
  known(Number.isFinite(number) ? `${number}` : undefined).toUpperCase();
const truth = (byte: number): string => (byte ? 'TRUE' : 'FALSE');

class Decoder {
  private readonly stack: { text: string; rank: number }[] = [];
  private readonly tokens: Cursor;
  private readonly extra: Cursor;

  constructor(
    private readonly source: Tokens,
    private readonly targets: Targets,
  ) {
    this.extra = new Cursor(source.bytes);
    this.tokens = new Cursor(this.extra.bytes(source.length));
  }

  decode(): string {
    while (!this.tokens.isAtEnd) {
      const token = this.tokens.byte();
      // From 0x20 on, each token comes in three classes, which are written alike.
      this.step(token >= 0x40 && token < 0x80 ? 0x20 + (token & 0x1f) : token);
    }
    return this.stack.length === 1 ? this.pop() : '';
  }

  private push(text: string, rank = RANK.operand): void {
    this.stack.push({ text: known(text.length <= LONGEST_FORMULA ? text : undefined), rank });
  }

  /** In brackets, if it binds less tightly than `least`. */
  private pop(least = 0): string {
    const { text, rank } = known(this.stack.pop());
    return rank < least ? `(${text})` : text;
  }

  private step(token: number): void {
    const { tokens, extra, targets } = this;
    if (token >= 0x03 && token <= 0x11) {
      const [operator, rank] = BINARY[token - 0x03];
      const right = this.pop(rank + 1);
      return this.push(this.pop(rank) + operator + right, rank);
    }
    switch (token) {
      case 0x12:
      case 0x13:
        return this.push((token === 0x12 ? '+' : '-') + this.pop(RANK.sign), RANK.sign);
      case 0x14:
        return this.push(`${this.pop(RANK.percent)}%`, RANK.percent);
      case 0x15:
        return this.push(`(${this.pop()})`);
      case 0x16: // An argument that is left out.
        return this.push('');
      case 0x17:
        return this.push(quoted(tokens.text(tokens.byte())));
      case 0x19: {
        // Jumps and spaces, which do not change the meaning, and the short form of SUM.
        const [kind, count] = [tokens.byte(), tokens.word()];
        if (kind & CHOOSE_JUMPS) tokens.skip(2 * (count + 1));
        return kind & SUM_OF_ONE ? this.push(`SUM(${this.arguments(1)})`) : undefined;
      }
      case 0x1c:
        return this.push(known(ERRORS[tokens.byte()]));
      case 0x1d:
        return this.push(truth(tokens.byte()));
      case 0x1e:
        return this.push(digits(tokens.word()));
      case 0x1f:
        return this.push(digits(tokens.double()));
      case 0x20:
        tokens.skip(7);
        return this.push(this.array());
      case 0x21:
        return this.call(undefined, tokens.word());
      case 0x22:
        return this.call(tokens.byte(), tokens.word());
      case 0x23:
        return this.push(known(targets.name(tokens.long())));
      case 0x24:
      case 0x25:
        return this.push(this.area(token === 0x25, false));
      case 0x26: // This and the next three announce a reference that the following tokens spell out.
        extra.skip(8 * extra.word());
        return void tokens.skip(6);
      case 0x27:
      case 0x28:
      case 0x29:
        return void tokens.skip(token === 0x29 ? 2 : 6);
      case 0x2a: // A cell or a range that was deleted, on this sheet or on another.
      case 0x2b:
      case 0x3c:
      case 0x3d:
        tokens.skip((token & 1 ? 8 : 4) + (token >= 0x3c ? 2 : 0));
        return this.push('#REF!');
      case 0x2c:
      case 0x2d:
        return this.push(this.area(token === 0x2d, true));
      case 0x39: {
        const link = tokens.word();
        return this.push(known(targets.name(tokens.long(), link)));
      }
      case 0x3a:
      case 0x3b: {
        const prefix = known(targets.prefix(tokens.word()));
        const area = this.area(token === 0x3b, this.source.sharedBy !== undefined);
        return this.push(prefix === '#REF!' ? prefix : prefix + area);
      }
      default:
        known(undefined);
    }
  }

  private arguments(count: number): string {
    const last = (): string => this.pop(this.stack.at(-1)?.rank === RANK.union ? RANK.operand : 0);
    return Array.from({ length: count }, last).reverse().join(',');
  }

  private call(count: number | undefined, number: number): void {
    if (number === NAMED_FUNCTION && count) {
      const list = this.arguments(count - 1);
      return this.push(`${known(/^[\p{L}\p{N}_.]+$/u.exec(this.pop())?.[0])}(${list})`);
    }
    const builtIn = known(FUNCTIONS.get(number));
    this.push(`${builtIn.name}(${this.arguments(known(count ?? builtIn.count))})`);
  }

  /** With `byOffset`, a relative row or column is a distance from the cell, and wraps round the sheet. */
  private area(isRange: boolean, byOffset: boolean): string {
    const { tokens } = this;
    const { sharedBy } = this.source;
    const rows = isRange ? [tokens.word(), tokens.word()] : [tokens.word()];
    const corners = rows.map((savedRow) => {
      const flags = tokens.word();
      const [movesRow, movesCol] = [flags & RELATIVE_ROW, flags & RELATIVE_COLUMN];
      // Only a shared formula has distances, and all of its relative references must be distances.
      if ((movesRow || movesCol) && byOffset !== (sharedBy !== undefined)) known(undefined);
      const row = (savedRow + (movesRow ? (sharedBy?.row ?? 0) : 0)) & LAST_ROW;
      const col = (flags + (movesCol ? (sharedBy?.col ?? 0) : 0)) & LAST_COLUMN;
      const [letters, number] = [
        (movesCol ? '' : '$') + columnLetters(col),
        `${movesRow ? '' : '$'}${row + 1}`,
      ];
      return { row, col, letters, number };
    });
    const [from, to] = corners;
    if (isRange && from.col === 0 && to.col === LAST_COLUMN) return `${from.number}:${to.number}`;
    if (isRange && from.row === 0 && to.row === LAST_ROW) return `${from.letters}:${to.letters}`;
    return corners.map(({ letters, number }) => letters + number).join(':');
  }

  private array(): string {
    const { extra } = this;
    const [cols, rows] = [extra.byte() + 1, extra.word() + 1];
    const item = (): string => {
      const type = extra.byte();
      if (type === 0x01) return digits(extra.double());
      if (type === 0x02) return quoted(extra.text(extra.word()));
      const [code] = extra.bytes(8);
      return type === 0x04 ? truth(code) : known(type === 0x10 ? ERRORS[code] : undefined);
    };
    const lines: string[] = [];
    while (lines.length < rows) lines.push(Array.from({ length: cols }, item).join(','));
    return `{${lines.join(';')}}`;
  }
}

/** Empty if the tokens are damaged, or hold something that we do not know. */
export function formulaOfTokens(tokens: Tokens, targets: Targets): string {
  const formula = attempt(() => new Decoder(tokens, targets).decode()) ?? '';
  // LibreOffice saves this in place of a formula that it cannot write.
  return formula === '#N/A' ? '' : formula;
}
