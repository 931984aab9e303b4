import { type TableName, type Text, text, tidy } from '@pipeaudit/design';
import { Item } from '../assemble/item';
import { type Reading } from '../layout/field';
import { type Notes } from '../notes';
import { excerpt } from '../words/fold';
import { type InpFile, type Statement } from './file';
import { numberIn, Settings } from './settings';

/** Reads the fields of a file's statements, and reports the bad ones. */
export class Fields {
  readonly settings: Settings;

  constructor(
    private readonly file: InpFile,
    readonly notes: Notes,
  ) {
    this.settings = new Settings(file);
  }

  section(name: string): Statement[] {
    return this.file.get(name) ?? [];
  }

  /** A row whose first fields are its id and, for a link, its ends. */
  item(statement: Statement, ...keys: string[]): Item {
    const item = new Item();
    keys.forEach((key, index) =>
      item.readings.set(key, { cell: statement.cell(index), value: statement.fields[index] }),
    );
    return item;
  }

  number(statement: Statement, index: number, unit = 1): Reading {
    const [cell, field] = [statement.cell(index), statement.fields[index]];
    if (field === undefined) return { cell };
    const value = numberIn(field);
    if (value !== undefined) return { cell, value: tidy(value * unit) };
    return this.bad(statement, index, text('数値', 'a number'));
  }

  /** The multiplier of the pattern that a field names. */
  pattern(statement: Statement, index: number, otherwise = 1): Reading {
    const id = statement.fields[index];
    const value = id === undefined ? otherwise : this.settings.multiplier(id);
    return value === undefined
      ? this.bad(statement, index, text('定義されたパターン', 'a defined pattern'))
      : { cell: statement.cell(index), value };
  }

  bad(statement: Statement, index: number, expected: Text, lostRowOf?: TableName): Reading {
    const [cell, typed] = [statement.cell(index), excerpt(statement.fields[index] ?? '')];
    this.notes.problem({
      kind: 'invalid',
      cells: [cell],
      cause: text(
        `${statement.line} 行目の「${typed}」は${expected.ja}ではありません。`,
        `"${typed}" on line ${statement.line} is not ${expected.en}.`,
      ),
      remedy: text(`${expected.ja}を記入してください。`, `Enter ${expected.en}.`),
      lostRowOf,
    });
    return { cell, bad: true };
  }

  /** Something that changes the hydraulics and that the design cannot hold. The network is then not solved. */
  unsupported(statement: Statement, what: Text, lostRowOf?: TableName): void {
    this.notes.problem({
      kind: 'unclear',
      cells: [statement.cell(0)],
      cause: text(`${what.ja}には対応していません。`, `${what.en} is not supported.`),
      remedy: text(
        '等価な管路・流出量などに置き換えてください。',
        'Replace it with its equivalent in supported elements.',
      ),
      lostRowOf,
    });
  }
}

/** A value worked out from several fields, which bears the cell of the first. */
export function combine(readings: Reading[], formula: (...values: number[]) => number): Reading {
  const { cell } = readings[0];
  if (readings.some(({ bad }) => bad)) return { cell, bad: true };
  if (readings.some(({ value }) => value === undefined)) return { cell };
  return { cell, value: tidy(formula(...readings.map(({ value }) => Number(value)))) };
}
