// How a boring log is told from other tables, and what the lines above it say of it.
import { TABLES } from '@pipeaudit/design';
import { addressOf, type Line, ownCells, type Sheet, shown } from '../bytes/grid';
import { elevationIn, namesElevation, waterTableIn } from '../cells/water-table';
import { plain } from '../words/fold';
import { nameIn } from '../words/header';
import { type Target } from '../words/vocabulary';
import { type Block } from './block';
import { type Reading } from './field';
import { type Heading } from './headings';

/** Symbols and words that mean other things in other tables. */
const SYMBOLS: Readonly<Record<string, string | undefined>> = {
  n: 'nValue',
  γ: 'unitWeight',
  γt: 'unitWeight',
  γsat: 'saturatedUnitWeight',
  fc: 'finesContent',
  ip: 'plasticity',
  vs: 'shearVelocity',
  σv: 'totalStress',
  pl: 'potential',
  地盤高: 'topLevel',
  地盤標高: 'topLevel',
};

/**
 * The columns of a log, with those that only a symbol names. A log has depths, and a test at each. A table of soil
 * constants has only one of the two, and a table of pipes has ids.
 */
export function asBoringLog(
  headings: readonly Heading[],
  named: ReadonlyMap<Heading, Target>,
): Map<Heading, Target> | undefined {
  const targets = new Map(named);
  const has = (...keys: string[]): boolean =>
    [...targets.values()].some(({ column }) => keys.includes(column.key));
  if (!has('bottom', 'thickness', 'testDepth') || !has('soilName', 'nValue', 'resistanceFactor'))
    return undefined;
  if (headings.some(({ header }) => ['pipeId', 'from', 'material'].includes(header?.keys?.[0] ?? '')))
    return undefined;
  for (const heading of headings) {
    const symbol = nameIn(heading.typed);
    const key = Object.hasOwn(SYMBOLS, symbol) ? SYMBOLS[symbol] : undefined;
    if (key && !targets.has(heading) && !has(key))
      targets.set(heading, { table: 'borings', column: TABLES.borings.columns.get(key)! });
  }
  return has('nValue', 'shearVelocity', 'resistanceFactor') ? targets : undefined;
}

const NAME =
  /(?:ボーリング(?:番号|名|孔名?)|(?:調査|試錐)孔(?:番号|名)?|試錐番号|孔番号?|孔名|孔(?=No)|調査(?:地点|位置)名?|地点(?:名|番号)|boring(?: id| name)?|borehole|\bBor\.?(?= ?No)|ボーリング(?!柱状))\s*(?:No\.?$)?:?\s*(\S*(?: ?\d+)?)/i;
const VALUE = String.raw`\s*(?:\(.{1,6}\))?\s*[:=]?\s*(.*)`;
const WATER = new RegExp(
  `(?:(?:孔内|地下)水位(?:標高)?|water table(?: depth| elevation)?|groundwater(?: level| depth)?)${VALUE}`,
  'i',
);
const TOP = new RegExp(
  `(?:孔口(?:地盤)?標?高|地盤標?高|地表面?標高|^標高|ground (?:level|elevation))${VALUE}`,
  'i',
);
/** It may stand in a cell of its own, before its number. */
const DATUM = /^(?:[GE]\.?L|T\.?P)\.?\s*[-+=]?$/i;
const PLAIN = /^([-+]?\s*\d+(?:\.\d+)?)\s*m?$/;

type Title = [key: string, value: string | number] | undefined;

const numberIn = (typed: string): number | undefined =>
  PLAIN.test(typed) ? Number(typed.replace(/[\sm]/g, '')) : undefined;

function waterOf(typed: string, label: string): Title {
  const number = numberIn(typed.replace(/^G\.?L\.?\s*(?=\d)/i, ''));
  if (number === undefined) return waterTableIn(typed);
  return namesElevation(label) ? ['waterLevel', number] : ['waterDepth', Math.abs(number)];
}

function topOf(typed: string): Title {
  const level = elevationIn(typed) ?? numberIn(typed.replace(/^(?:G\.?[LH]|H)\.?\s*=?\s*/i, ''));
  return level === undefined ? undefined : ['topLevel', level];
}

const TITLES: readonly (readonly [RegExp, (typed: string, label: string) => Title])[] = [
  [NAME, (typed) => (/\d/.test(typed) ? ['boring', typed] : undefined)],
  [WATER, waterOf],
  [TOP, topOf],
];
/** One cell may hold several titles. */
const BETWEEN = /(?<=[\dm])[\s,、]+(?=[\u4e00-\u9fff]{2})/;

const titles = new WeakMap<Block, Map<string, Reading>>();

export function titlesOfLog(block: Block): ReadonlyMap<string, Reading> {
  return titles.get(block) ?? new Map();
}

function takeFrom(line: Line, sheet: string, found: Map<string, Reading>): void {
  const cells = ownCells(line).filter(({ struck }) => !struck);
  cells.forEach((cell, index) => {
    if (typeof cell.value !== 'string' || cell.value.length > 100) return;
    const labels = plain(cell.value).split(BETWEEN);
    for (const [pattern, titleOf] of TITLES) {
      const label = labels.find((one) => pattern.test(one));
      if (label === undefined) continue;
      const [inline, beside] = [pattern.exec(label)![1], cells.slice(index + 1, index + 3)];
      const words = [inline, ...beside.map(({ value }) => plain(shown(value)))];
      const at = words.findIndex((one) => one !== '' && !DATUM.test(one));
      const datum = words.slice(0, at).join('');
      // After a GL of its own, a number is a depth with or without its sign.
      const typed = pattern === WATER && /^G[.L]*$/i.test(datum) ? words[at] : datum + words[at];
      const [holder, title] = [[cell, ...beside][at], at < 0 ? undefined : titleOf(typed, label)];
      if (!title) continue;
      found.set(title[0], { cell: addressOf(sheet, holder), value: title[1] });
      // Left on the sheet, they would be read as conditions of every pipe.
      for (const { col } of [cell, holder]) line.cells.delete(col);
    }
  });
}

/** Takes each log's name, ground level and water table off the few lines above its header. */
export function takeLogTitles({ lines, name }: Sheet, blocks: readonly Block[]): void {
  for (const block of blocks) {
    if (block.kind !== 'borings') continue;
    const found = new Map<string, Reading>();
    const end = lines.findIndex(({ row }) => row >= block.row);
    for (const line of lines.slice(Math.max(0, end - 8), end)) takeFrom(line, name, found);
    titles.set(block, found);
  }
}
