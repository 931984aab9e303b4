// How a boring log is told from other tables, and what the lines above it say of it.
import { TABLES } from '@pipeaudit/design';
import { addressOf, type Line, ownCells, type Sheet, shown } from '../bytes/grid';
import { plain } from '../words/fold';
import { nameIn } from '../words/header';
import { type Target } from '../words/vocabulary';
import { type Block } from './block';
import { type Reading } from './field';
import { type Heading } from './headings';

/** Symbols that mean other things in other tables. */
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
  /(?:ボーリング(?:番号|名|孔名?)|孔番号?|孔名|調査地点名?|boring(?: id| name)?|borehole|ボーリング(?!柱状))\s*:?\s*(\S*(?: ?\d+)?)/i;
const WATER =
  /(?:孔内水位|地下水位|water table(?: depth)?|groundwater(?: level| depth)?)\s*(?:\(.{1,6}\))?\s*[:=]?\s*(.*)/i;
/** A level such as EL 12.3 is no depth, and is left unread. */
const DEPTH = /^(?:G\.?L\.?)?\s*-?\s*(\d+(?:\.\d+)?)\s*m?$/i;

const titles = new WeakMap<Block, Map<string, Reading>>();

export function titlesOfLog(block: Block): ReadonlyMap<string, Reading> {
  return titles.get(block) ?? new Map();
}

function takeFrom(line: Line, sheet: string, found: Map<string, Reading>): void {
  const cells = ownCells(line).filter(({ struck }) => !struck);
  cells.forEach((cell, index) => {
    if (typeof cell.value !== 'string' || cell.value.length > 100) return;
    for (const [key, pattern] of [
      ['boring', NAME],
      ['waterDepth', WATER],
    ] as const) {
      const inline = pattern.exec(plain(cell.value))?.[1];
      if (inline === undefined) continue;
      const beside = cells
        .slice(index + 1, index + 3)
        .find(({ value }) => !/^G\.?L\.?\s*-?$/i.test(plain(shown(value))));
      const holder = inline ? cell : beside;
      const typed = inline || plain(shown(holder?.value ?? ''));
      const value = key === 'boring' ? /\d/.test(typed) && typed : Number(DEPTH.exec(typed)?.[1]);
      if (!holder || value === false || Number.isNaN(value)) continue;
      found.set(key, { cell: addressOf(sheet, holder), value });
      // Left on the sheet, they would be read as conditions of every pipe.
      for (const { col } of [cell, holder]) line.cells.delete(col);
    }
  });
}

/** Takes each log's name and water table off the few lines above its header. */
export function takeLogTitles({ lines, name }: Sheet, blocks: readonly Block[]): void {
  for (const block of blocks) {
    if (block.kind !== 'borings') continue;
    const found = new Map<string, Reading>();
    const end = lines.findIndex(({ row }) => row >= block.row);
    for (const line of lines.slice(Math.max(0, end - 8), end)) takeFrom(line, name, found);
    titles.set(block, found);
  }
}
