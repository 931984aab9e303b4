// How a boring log is told from other tables, and what the lines above it say of it.
import { addressOf, type Line, ownCells, type Sheet, shown } from '../bytes/grid';
import { plain } from '../words/fold';
import { type Block } from './block';
import { type Reading } from './field';
import { type Heading } from './headings';

/** A log has depths, and a test at each. A table of soil constants has only one of the two, and one of pipes has ids. */
export function isBoringLog(keys: ReadonlySet<string>, headings: readonly Heading[]): boolean {
  if (headings.some(({ header }) => ['pipeId', 'from', 'material'].includes(header?.keys?.[0] ?? '')))
    return false;
  const has = (...any: string[]): boolean => any.some((key) => keys.has(key));
  return has('bottom', 'thickness', 'testDepth') && has('nValue', 'shearVelocity', 'resistanceFactor');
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
