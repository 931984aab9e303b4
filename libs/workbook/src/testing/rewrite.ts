import {
  type Column,
  columnLetters,
  CONDITIONS,
  type Draft,
  type Lang,
  type Table,
  TABLES,
  tidy,
} from '@pipeaudit/design';
import { type Book, type Grid, type Page, type Typed } from './books';

/** A whole number below the bound. */
export type Dice = (bound: number) => number;
type Values = Record<string, string | number | undefined>;

/** Other units, with how many of each make one of the template's. Worked out by hand. */
const OTHER_UNITS: Record<string, [string, number][]> = {
  m: [
    ['cm', 100],
    ['ｍ', 1],
  ],
  mm: [
    ['cm', 0.1],
    ['㎜', 1],
  ],
  'm3/s': [
    ['ℓ/s', 1000],
    ['m³/min', 60],
    ['㎥/h', 3600],
  ],
  MPa: [
    ['kPa', 1000],
    ['kgf/cm²', 1 / 0.0980665],
  ],
  'kN/m3': [['tf/m³', 1 / 9.80665]],
};
const OTHER_HEADERS: Record<string, string[]> = {
  length: ['延長', '管路長'],
  cover: ['土被り'],
  from: ['上流節点'],
  to: ['下流節点'],
  demand: ['分水量'],
  centreLevel: ['管心高'],
  c: ['C値'],
  compaction: ['締固め程度'],
};
const OTHER_CHOICES: Record<string, Typed[]> = {
  'ductile-iron': ['DCIP', 'ﾀﾞｸﾀｲﾙ鋳鉄管'],
  pvc: ['塩ビ管', '硬質塩化ビニル管'],
  frpm: ['ＦＲＰＭ'],
  I: ['I', 1, '１'],
  II: ['II', 2],
  closed: ['ｸﾛｰｽﾞﾄﾞ'],
};
const SYMBOLS: Record<string, string> = { length: 'L', size: 'φ', flow: 'Q', c: 'C', groundLevel: 'GL' };

const fullWidth = (typed: string) =>
  typed.replace(/[!-~]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0));

/** Writes a design as some consultant might have, by a random mix of layouts and ways of typing. */
export class Rewriter {
  private readonly lang: Lang;

  constructor(private readonly dice: Dice) {
    this.lang = this.pick(['ja', 'ja', 'en']);
  }

  book(draft: Draft): Book {
    const pipes = (draft.pipes as object[]).map((pipe) => this.withTradeName(pipe as Values));
    const keys = this.shuffle([...new Set(pipes.flatMap(Object.keys))].filter((key) => key !== 'id'));
    const cut = this.one(2) ? keys.length : 1 + this.dice(keys.length - 1);
    const nodes = draft.nodes as object[] as Values[];
    const pages = [
      this.conditions(draft.conditions as Values),
      this.table(TABLES.nodes, [...new Set(nodes.flatMap(Object.keys))], nodes),
      ...[keys.slice(0, cut), keys.slice(cut)].flatMap((part) =>
        part.length > 0 ? this.table(TABLES.pipes, ['id', ...part], pipes) : [],
      ),
    ];
    return Object.fromEntries(this.shuffle(pages).map((page, index) => [`Sheet${index + 1}`, page]));
  }

  private one = (odds: number) => this.dice(odds) === 0;
  private pick = <T>(options: readonly T[]): T => options[this.dice(options.length)];

  private shuffle<T>(items: T[]): T[] {
    return items
      .map((item) => ({ item, rank: this.dice(1000) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  }

  private withTradeName({ pipeClass, ...pipe }: Values): Values {
    if (pipeClass === undefined || !this.one(3)) return { ...pipe, pipeClass };
    const name = this.pick(OTHER_CHOICES[pipe.material!]);
    return {
      ...pipe,
      material: this.pick([`${name} ${pipeClass}`, `${name}（${pipeClass}）`, `${name}\n${pipeClass}`]),
    };
  }

  private name(column: Column): string {
    if (this.lang === 'en') return this.pick([column.label.en, column.label.en.toUpperCase()]);
    const name = this.pick([column.label.ja, ...(OTHER_HEADERS[column.key] ?? [])]);
    return this.one(3) ? [...name].join(this.pick([' ', '　'])) : name;
  }

  private unit({ unit }: Column): [string, number] {
    return this.pick([[unit ?? '', 1], ...(OTHER_UNITS[unit ?? ''] ?? [])]);
  }

  private cell(column: Column, value: string | number | undefined, scale: number): Typed {
    if (value === undefined) return this.pick([null, null, '-', '―', '－']);
    if (column.refers) return this.one(4) ? fullWidth(String(value)) : value;
    if (typeof value === 'string')
      return this.pick([
        column.choices?.[value]?.[this.lang] ?? value,
        ...((column.choices && OTHER_CHOICES[value]) ?? []),
      ]);
    const number = tidy(value * scale);
    const [unit, ownScale] = this.unit(column);
    const forms: Typed[] = [
      number,
      String(number),
      fullWidth(String(number)),
      String(number).replace('-', '▲'),
      number.toLocaleString('en-US', { maximumFractionDigits: 20 }),
      { formula: `0+${number}`, result: number },
      `${tidy(value * ownScale)} ${unit}`,
    ];
    return this.pick(column.key === 'size' ? [...forms, `φ${value}`, `${value}A`] : forms);
  }

  private conditions(values: Values): Page {
    const rows: Grid = this.one(2) ? [['設計条件一覧'], []] : [];
    for (const key of this.shuffle(Object.keys(values))) {
      const column = CONDITIONS.columns.get(key)!;
      const [unit, scale] = this.unit(column);
      const [name, cell] = [this.name(column), this.cell(column, values[key], scale)];
      const label = unit ? `${name}(${unit})` : name;
      const forms = [
        [label, cell],
        [null, `${rows.length + 1}. ${label}：`, null, cell],
        [name, cell, unit || null],
      ];
      rows.push(this.pick(typeof cell === 'object' ? forms : [...forms, [`${label}：${cell}`]]));
    }
    return { rows };
  }

  private table({ columns: all }: Table, keys: string[], values: Values[]): Page {
    const columns = this.shuffle(keys).map((key) => all.get(key)!);
    const [names, units] = [
      columns.map((column) => this.name(column)),
      columns.map((column) => this.unit(column)),
    ];
    const brackets = units.map(([unit]) =>
      unit ? this.pick([`(${unit})`, `（${unit}）`, `[${unit}]`]) : null,
    );
    const header = this.pick<Grid>([
      [names.map((name, at) => `${name}${brackets[at] ?? ''}`)],
      [names, brackets],
      [names, columns.map(({ key }) => SYMBOLS[key] ?? null), brackets],
    ]).filter((row) => row.some(Boolean));
    const [indent, isMerged, perPage] = [this.dice(3), this.one(2), this.pick([2, 3, 100])];
    const page = { rows: [] as Grid, merges: [] as string[], hiddenRows: [] as number[] };
    const add = (row: Typed[]) => page.rows.push([...Array<null>(indent).fill(null), ...row]);
    values.forEach((row, index) => {
      if (index % perPage === 0) {
        if (this.one(2))
          this.pick([[['水理計算書']], [['○○地区 第1号'], []], [[], ['[計画最大流量]']]]).forEach(add);
        const top = page.rows.length + 1;
        header.forEach(add);
        columns.forEach((_, at) => {
          const letters = columnLetters(indent + at);
          if (isMerged && header.length > 1 && header.slice(1).every((line) => !line[at]))
            page.merges.push(`${letters}${top}:${letters}${page.rows.length}`);
        });
      } else if (this.one(6)) add([]);
      const number = add(
        columns.map((column, at) => {
          const isSame = row[column.key] !== undefined && row[column.key] === values[index - 1]?.[column.key];
          return isSame && this.one(2)
            ? this.pick(['〃', '同上'])
            : this.cell(column, row[column.key], units[at][1]);
        }),
      );
      if (this.one(8)) page.hiddenRows.push(number);
    });
    if (this.one(2)) add(columns.map(({ key }) => ({ id: '合 計', length: 9999, demand: 1 })[key] ?? null));
    if (this.one(2)) this.pick([[['注) 数値は四捨五入している。']], [[], ['※ 別紙参照']]]).forEach(add);
    return page;
  }
}
