import { type Column, columnsOf, CONDITIONS, LANGS, type Table } from '@pipeaudit/design';
import { TABLE_NAMES, type TableName, TABLES, tabOf, text } from '@pipeaudit/design';
import { type Special, synonyms } from './data';
import { fold } from './fold';

/** Where a header can stand: in one of the model's tables, on a station form, or among the conditions. */
export type Kind = TableName | 'stations' | 'conditions';

type Owner = TableName | 'conditions';

/** A column as the reader fills it. On a station form, a row feeds both a node and a pipe. */
export interface Target {
  column: Column;
  /** `none`: a step of the calculation, or a remark, which the model does not keep. */
  table: Owner | 'none';
}

/** What one header means in each place where it can stand. */
export type Meanings = Partial<Record<Kind, Target>>;

const like = (table: Table, key: string, own: Partial<Column>): Column => ({
  ...table.columns.get(key)!,
  ...own,
});

/** Columns that the reader turns into others. */
export const SPECIAL = {
  diameter: like(TABLES.pipes, 'innerDiameter', { key: 'diameter', label: text('管径', 'Diameter') }),
  lossPart: like(TABLES.pipes, 'lossCoefficient', {
    key: 'lossPart',
    label: text('損失係数', 'Loss coefficient'),
  }),
  centreDepth: like(TABLES.pipes, 'cover', { key: 'centreDepth', label: text('管心深さ', 'Centre depth') }),
  station: { key: 'station', kind: 'id', label: text('測点', 'Station'), required: true },
  line: { key: 'line', kind: 'text', label: text('路線名', 'Line') },
  anyId: { key: 'anyId', kind: 'id', label: text('番号', 'ID') },
} satisfies Record<Special, Column>;

const HEADERS = new Map<string, Meanings>();

function learn(names: readonly string[], kinds: readonly Kind[], target: Target): void {
  for (const name of names.map(fold)) {
    const meanings = HEADERS.get(name) ?? {};
    for (const kind of kinds) meanings[kind] ??= target;
    HEADERS.set(name, meanings);
  }
}

export function placesOf(table: Owner, column: Column): Kind[] {
  if (column.kind === 'id') return [table];
  if (table === 'pipes') return [table, 'stations', 'conditions'];
  return table === 'nodes' ? [table, 'stations'] : [table];
}

export function tableOf(name: Owner): Table {
  return name === 'conditions' ? CONDITIONS : TABLES[name];
}

// The first to claim a word keeps it: the template's own names, then the synonyms.
const OWNERS = ['conditions', ...TABLE_NAMES] as const;
for (const namesOf of [
  (_: string, column: Column): string[] => LANGS.map((lang) => column.label[lang]),
  (table: string, column: Column): string[] => synonyms.columns[table]?.[column.key] ?? [],
]) {
  for (const table of OWNERS) {
    for (const column of tableOf(table).columns.values()) {
      learn(namesOf(table, column), placesOf(table, column), { table, column });
    }
  }
}
for (const [key, table, kinds] of [
  ['diameter', 'pipes', ['pipes', 'stations', 'conditions']],
  ['lossPart', 'pipes', ['pipes', 'stations']],
  ['centreDepth', 'nodes', ['nodes', 'stations']],
  ['station', 'nodes', ['stations']],
  ['line', 'pipes', ['stations', 'conditions']],
  ['anyId', 'pipes', ['nodes', 'pipes']],
] as const) {
  learn(synonyms.special[key], kinds, { table, column: SPECIAL[key] });
}

export function meaningsOf(folded: string): Meanings | undefined {
  return HEADERS.get(folded);
}

/** The terms by which a calculation knows what the template's header means. */
export function keysIn({ stations, pipes, nodes, fittings, conditions }: Meanings): string[] {
  const ids = Object.entries({ pipeId: pipes, nodeId: nodes, fittingId: fittings });
  const [id] = ids.find(([, target]) => target?.column.key === 'id') ?? [];
  const key = id ?? (stations ?? pipes ?? nodes ?? fittings ?? conditions)?.column.key;
  return key === undefined ? [] : [key];
}

const SHEETS = new Map<string, Kind>();
for (const kind of [...OWNERS, 'stations'] as const) {
  const own =
    kind === 'stations' ? [] : [tableOf(kind).label, tabOf(tableOf(kind))].flatMap(Object.values<string>);
  for (const name of [...own, ...(synonyms.sheets[kind] ?? [])]) SHEETS.set(fold(name), kind);
}

export function kindNamed(name: string): Kind | undefined {
  return SHEETS.get(fold(name));
}

/** The kinds that a sheet's name hints at, as 管路入力データ does. */
export function kindsHinted(name: string): Kind[] {
  const folded = fold(name);
  return [...SHEETS].filter(([word]) => folded.includes(word)).map(([, kind]) => kind);
}

const wordSet = (words: readonly string[]): ReadonlySet<string> => new Set(words.map(fold));
const groups = OWNERS.flatMap((table) => tableOf(table).groups).filter(
  (group) => columnsOf(group).length > 0,
);

export const WORDS = {
  filler: wordSet(synonyms.words.filler),
  groups: wordSet([...synonyms.words.groups, ...groups.flatMap(({ title }) => Object.values(title))]),
  symbols: wordSet(synonyms.words.symbols),
  notSymbols: wordSet(synonyms.words.notSymbols),
  blank: wordSet(synonyms.words.blank),
  ditto: wordSet(synonyms.words.ditto),
  total: wordSet(synonyms.words.total),
  item: wordSet(synonyms.words.item),
  value: wordSet(synonyms.words.value),
};

/** 計, 幹線小計 or 損失水頭 計, but not 流量計, which is a meter. */
export function isTotalWord(typed: string): boolean {
  if (typed.length > 30) return false;
  const word = fold(typed.replace(/[(（].*[)）]\s*$|(?<=計)\s*[Σ\w]{1,4}\s*$/, ''));
  return (
    WORDS.total.has(word) ||
    /([小合総の線路間失頭]|[^量圧位設]\s)計$/.test(/\s計$/.test(typed) ? typed : word) ||
    typed.trim() === 'Σ'
  );
}

const choiceNames = new WeakMap<Column, Map<string, string>>();

/** The key of the choice that a word names. */
export function choiceOf(column: Column, typed: string): string | undefined {
  let names = choiceNames.get(column);
  if (!names) {
    const choices = Object.entries(column.choices ?? {});
    const others = (key: string): string[] => [
      key,
      ...['any', column.key].flatMap((owner) => synonyms.choices[owner]?.[key] ?? []),
    ];
    names = new Map([
      ...choices.flatMap(([key]) => others(key).map((name) => [fold(name), key] as const)),
      ...choices.flatMap(([key, label]) => LANGS.map((lang) => [fold(label[lang]), key] as const)),
    ]);
    choiceNames.set(column, names);
  }
  return names.get(fold(typed));
}
