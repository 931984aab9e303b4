import { type EpanetModel, type TableName, type Text, text, tidy, type Unsupported } from '@pipeaudit/design';
import { Item } from '../assemble/item';
import { type Reading } from '../layout/field';
import { type Notes } from '../notes';
import { excerpt } from '../words/fold';
import { type InpFile, type Statement } from './file';
import { numberIn, Settings } from './settings';

const MOST_POINTS = 100;

/** The bores that a workbook may hold, in m. */
const [LEAST_BORE, MOST_BORE] = [0.005, 10];

/** Reads the fields of a file's statements, and reports the bad ones. */
export class Fields {
  readonly settings: Settings;
  readonly model: EpanetModel = {
    roughness: [],
    emitters: [],
    emptyTanks: [],
    fullTanks: [],
    pumpOutputs: [],
    valveLosses: [],
    unsupported: [],
  };
  /** OPEN or CLOSED, for each link that starts plainly as one or the other. */
  readonly states = new Map<string, string>();
  /** By cell, the bores that EPANET accepts and no real pipe has. */
  readonly dummyBores = new Map<string, number>();
  private readonly curves = new Map<string, Statement[]>();

  constructor(
    private readonly file: InpFile,
    readonly notes: Notes,
  ) {
    this.settings = new Settings(file);
    for (const point of this.section('CURVES'))
      if (!this.curves.get(point.fields[0])?.push(point)) this.curves.set(point.fields[0], [point]);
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

  /** Models use a huge bore for a link with no loss, and a tiny one for a pipe not yet built. Neither is a fault. */
  readBore(item: Item, key: string, statement: Statement, index: number): void {
    const reading = this.number(statement, index, this.settings.diameter);
    const bore = Number(reading.value);
    const isDummy = bore > 0 && (bore < LEAST_BORE || bore > MOST_BORE);
    if (isDummy) this.dummyBores.set(reading.cell, bore);
    item.readings.set(key, isDummy ? { cell: reading.cell } : reading);
  }

  /** The points of the curve that a field names. Without them, the table loses the row. */
  curve(statement: Statement, index: number, table: TableName): Statement[] | undefined {
    const points = this.curves.get(statement.fields[index]);
    if (!points) this.bad(statement, index, text('定義された曲線', 'a defined curve'), table);
    else if (points.length <= MOST_POINTS) return points;
    else
      this.unsupported(
        statement,
        text(`${MOST_POINTS} 点を超える曲線`, `A curve of over ${MOST_POINTS} points`),
      );
    return undefined;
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

  /** Something that changes the hydraulics, always or only `when`, and is not calculated. The network is then not solved. */
  unsupported(statement: Statement, what: Text, when?: Unsupported['when']): void {
    const cell = statement.cell(0);
    const reason = text(`${what.ja}には対応していません。`, `${what.en} is not supported.`);
    const remedy = text(
      '設計の誤りではありません。対応している要素に置き換えるか、EPANET の計算結果で確認してください。',
      "This is no fault of the design. Replace it with supported elements, or review EPANET's own results.",
    );
    this.model.unsupported.push({ cell, reason, remedy, when });
    if (!when) this.notes.problem({ kind: 'unclear', cells: [cell], cause: reason, remedy });
  }
}

/** A value worked out from several fields, which bears the cell of the first. */
export function combine(readings: Reading[], formula: (...values: number[]) => number): Reading {
  const { cell } = readings[0];
  if (readings.some(({ bad }) => bad)) return { cell, bad: true };
  if (readings.some(({ value }) => value === undefined)) return { cell };
  return { cell, value: tidy(formula(...readings.map(({ value }) => Number(value)))) };
}
