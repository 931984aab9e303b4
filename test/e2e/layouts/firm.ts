import { columnLetters } from '@pipeaudit/design';
import { type Grid, type Page, type Typed } from '../../../libs/workbook/src/testing/books';
import { type Dice } from '../../../libs/workbook/src/testing/rewrite';

/** How firms write one quantity. A unit comes with how many of it make one of the first, and its decimals. */
export interface Wording {
  names: string[];
  symbol?: string;
  units?: [name: string, scale: number, decimals: number][];
  /** Its arithmetic shows what it is, so a firm may call it anything. */
  isResult?: boolean;
}

export type Values = Record<string, string | number | undefined>;

interface Style {
  name: string;
  symbol?: string;
  unit?: string;
  scale: number;
  decimals: number;
}

/** One made-up firm, with its own words, units and habits. It remembers where it puts each value. */
export class Firm {
  readonly cells = new Map<Values, Record<string, string>>();
  private readonly styles = new Map<string, Style>();
  private readonly isPasted: boolean;

  constructor(
    readonly dice: Dice,
    wordings: Record<string, Wording>,
  ) {
    this.isPasted = this.one(2);
    const results = Object.keys(wordings).filter((key) => wordings[key].isResult);
    const odd = this.one(2) ? this.pick(results) : undefined;
    for (const [key, { names, symbol, units }] of Object.entries(wordings)) {
      const [unit, scale, decimals] = units ? this.pick(units) : [undefined, 1, 0];
      const name = key === odd ? this.pick(['甲', '算定量イ', 'Col7']) : this.pick(names);
      const spaced = this.one(5) && !/[a-z]/i.test(name) ? [...name].join('　') : name;
      this.styles.set(key, { name: spaced, symbol: this.one(2) ? symbol : undefined, unit, scale, decimals });
    }
  }

  one = (odds: number) => this.dice(odds) === 0;
  pick = <T>(options: readonly T[]): T => options[this.dice(options.length)];

  private typed(key: string, value: Values[string]): Typed {
    if (typeof value !== 'number') return value ?? null;
    const { scale, decimals } = this.styles.get(key)!;
    const scaled = Number((value * scale).toPrecision(12));
    const format = decimals > 0 ? `0.${'0'.repeat(decimals)}` : '0';
    return { value: this.isPasted ? Number(scaled.toFixed(decimals)) : scaled, format };
  }

  private place(record: Values, key: string, sheet: string, row: number, col: number): Typed {
    if (record[key] !== undefined)
      this.cells.set(record, {
        ...this.cells.get(record),
        [key]: `${sheet}!${columnLetters(col)}${row + 1}`,
      });
    return this.typed(key, record[key]);
  }

  /** A row for each record. With `upper`, those keys go on a row of their own above the rest. */
  rows(sheet: string, above: Grid, keys: string[], records: Values[], upper: string[] = []): Page {
    const indent = this.dice(2);
    const styles = keys.map((key) => this.styles.get(key)!);
    const bracket = this.pick([(unit) => `(${unit})`, (unit) => `[${unit}]`, (unit) => `（${unit}）`]);
    const header = this.pick([
      [
        styles.map(({ name, symbol, unit }) =>
          [name, symbol, unit && bracket(unit)].filter(Boolean).join('\n'),
        ),
      ],
      [
        styles.map(({ name }) => name),
        styles.map(({ symbol, unit }) => [symbol, unit && bracket(unit)].filter(Boolean).join(' ')),
      ],
      [styles.map(({ name }) => name), styles.map(({ symbol }) => symbol), styles.map(({ unit }) => unit)],
    ]).filter((row) => row.some(Boolean));
    const margin = Array<Typed>(indent).fill(null);
    const rows: Grid = [...above, ...header.map((row) => [...margin, ...row.map((cell) => cell || null)])];
    for (const record of records) {
      for (const isUpper of [true, false]) {
        const has = (key: string) => upper.includes(key) === isUpper && record[key] !== undefined;
        if (!keys.some(has)) continue;
        rows.push([
          ...margin,
          ...keys.map((key, at) =>
            has(key) ? this.place(record, key, sheet, rows.length, indent + at) : null,
          ),
        ]);
      }
    }
    return { rows };
  }

  /** A column for each record. */
  columns(sheet: string, above: Grid, keys: string[], records: Values[]): Page {
    const rows: Grid = [...above];
    for (const key of keys) {
      const { name, symbol, unit } = this.styles.get(key)!;
      const side = key === 'id' ? ['項目', '記号', '単位'] : [name, symbol ?? null, unit ?? null];
      rows.push([
        ...side,
        ...records.map((record, at) => this.place(record, key, sheet, rows.length, 3 + at)),
      ]);
    }
    return { rows };
  }

  /** A line for each value, on graph paper. */
  prose(sheet: string, above: Grid, keys: string[], record: Values): Page {
    const rows: Grid = [...above];
    const style = this.dice(3);
    for (const key of keys) {
      const { name, symbol, unit } = this.styles.get(key)!;
      const isText = typeof record[key] === 'string';
      if (style === 2 && !isText) rows.push([null, name]);
      const lead =
        style === 0 || isText
          ? [null, name, null, symbol ?? null, '＝']
          : style === 1
            ? [`${name} ${symbol ?? ''} =`]
            : [null, null, symbol ?? null, '='];
      rows.push([
        ...lead,
        null,
        this.place(record, key, sheet, rows.length, lead.length + 1),
        null,
        unit ?? null,
      ]);
    }
    return { rows };
  }
}
