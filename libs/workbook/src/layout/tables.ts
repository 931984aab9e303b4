import { text } from '@pipeaudit/design';
import { addressOf, type Line, type Sheet, shown, tabName } from '../bytes/grid';
import { excerpt, fold } from '../words/fold';
import { type Header } from '../words/header';
import { type Lexicon } from '../words/lexicon';
import { choiceOf, SPECIAL } from '../words/vocabulary';
import { type Block } from './block';
import { type Choice, chooseKind } from './choose-kind';
import { type Context, Field } from './field';
import { type Band, bandAt, type Heading, mayBeginHeader, runsAt } from './headings';
import { labelIn } from './labels';
import { doubtRow, idColumnOf, readsAsRow } from './membership';

/** The most columns that a table may have. Real tables have far fewer. */
const WIDEST = 300;

const NO_HEADER: Header = { meanings: {}, units: [], remarks: [] };

interface Found {
  band: Band;
  choice: Choice;
  left: number;
  right: number;
}

/** A label with its value, beside a header rather than part of it. */
function holdsCondition({ cells }: Line, col: number, lexicon: Lexicon): boolean {
  const [cell, next] = [cells.get(col), cells.get(col + 1)];
  const label = cell && labelIn(cell, lexicon);
  if (!label) return false;
  const { column, table } = label.header.meanings.conditions!;
  const isChosen = next !== undefined && choiceOf(column, shown(next.value)) !== undefined;
  // 余裕水頭 is a condition, but it may also head a table's first column.
  const headsRow = [1, 2, 3].every((by) => lexicon.header(shown(cells.get(col + by)?.value ?? '')));
  const isOnly = table === 'conditions' && Object.keys(label.header.meanings).length === 1;
  return isChosen || label.isInline || (isOnly && !headsRow);
}

/**
 * Merges the first rows under a header into one sample row. A single row may leave columns blank, as the first
 * station of a line does, and as staggered rows do.
 */
function fullest(lines: Line[]): Line | undefined {
  return lines[0] && { ...lines[0], cells: new Map(lines.toReversed().flatMap(({ cells }) => [...cells])) };
}

/** 区間 may head two cells, one for each end, perhaps with ～ in a third between them. */
function withEnds(headings: Heading[], row: Line | undefined, lexicon: Lexicon): Heading[] {
  const first = headings.find(({ header }) =>
    ['section', 'station', 'nodeId'].includes(header?.keys?.[0] ?? ''),
  );
  if (!first || !row) return headings;
  const own = (col: number): string =>
    row.cells.get(col)?.col === col ? shown(row.cells.get(col)!.value) : '';
  const isUnder = (col: number): boolean =>
    [first.typed, undefined].includes(headings.find((other) => other.col === col)?.typed);
  const isMarked = /^\s*[~～〜→－-]\s*$/.test(own(first.col + 1));
  const last = first.col + (isMarked ? 2 : 1);
  const isPair =
    isMarked ||
    (first.header?.keys?.[0] !== 'station' &&
      headings.some(({ col, typed }) => col === last && typed === first.typed));
  if (!isPair || !own(first.col) || !own(last) || !isUnder(last)) return headings;
  const end = (col: number, word: string): Heading => ({
    ...first,
    col,
    at: { ...first.at, col },
    header: lexicon.header(word),
  });
  return [
    ...headings.filter(({ col }) => col < first.col || col > last),
    end(first.col, 'From'),
    end(last, 'To'),
  ].sort((a, b) => a.col - b.col);
}

/** The header that takes in a line, with a reviewer's corrections, and a sample of the rows below it. */
export function bandIn(
  sheet: Sheet,
  index: number,
  left: number,
  right: number,
  { lexicon, teacher }: Context,
): { band: Band; below?: Line } {
  const band = bandAt(sheet.lines, index, left, right, lexicon);
  const below = fullest(sheet.lines.slice(band.last + 1, band.last + 4));
  const headings = withEnds(band.headings, below, lexicon);
  return { band: { ...band, headings: teacher?.columns(headings, sheet) ?? headings }, below };
}

/** The tables whose headers include this line. An empty column may separate two tables, or lie inside one. */
function headersAt(sheet: Sheet, index: number, context: Context): Found[] {
  const { lines } = sheet;
  const { lexicon, cells } = context;
  const named = {
    name: tabName(sheet),
    kind: context.kindOf(sheet),
    isTold: context.correctionOf(sheet) !== undefined,
  };
  const attempt = (left: number, right: number): Found | undefined => {
    if (right - left >= WIDEST) return undefined;
    cells.spend(4 + right - left);
    const { band, below } = bandIn(sheet, index, left, right, context);
    const choice = chooseKind(band.headings, named, below);
    return choice && { band, choice, left, right };
  };
  const found: Found[] = [];
  let start: number | undefined;
  for (const [left, right] of runsAt(lines, index).slice(0, 64)) {
    if (holdsCondition(lines[index], left, lexicon)) continue;
    const [alone, previous] = [attempt(left, right), found.at(-1)];
    const joined = attempt(previous?.left ?? start ?? left, right);
    const keys = [...(joined?.choice.targets.values() ?? [])].map(({ column }) => column.key);
    const isOne = previous && joined?.choice.kind === previous.choice.kind;
    const hasId = [...(alone?.choice.targets.values() ?? [])].some(({ column }) => column.kind === 'id');
    const isApart =
      alone && hasId && (alone.choice.kind !== previous?.choice.kind || new Set(keys).size < keys.length);
    if (isOne && !isApart) found[found.length - 1] = joined;
    else if (!previous && joined && joined.choice.targets.size > (alone?.choice.targets.size ?? 0))
      found.push(joined);
    else if (alone) found.push(alone);
    start ??= left;
  }
  return found;
}

/**
 * Two lines may each look like the start of a header. The upper one is then taken for a title or for conditions,
 * unless the lower one is incomplete without it.
 */
function headersFrom(sheet: Sheet, index: number, context: Context): Found[] {
  const { lines } = sheet;
  if (!mayBeginHeader(lines, index, context.lexicon)) {
    const isCorrected = ({ band }: Found): boolean => band.headings.some(({ header }) => header?.correction);
    return context.teacher?.mayBegin(lines[index])
      ? headersAt(sheet, index, context).filter(isCorrected)
      : [];
  }
  const found = headersAt(sheet, index, context);
  if (!found.some(({ band }) => band.last > index) || !mayBeginHeader(lines, index + 1, context.lexicon))
    return found;
  const lower = headersAt(sheet, index + 1, context);
  return found.filter(
    ({ band, left, right, choice }) =>
      band.last === index ||
      !lower.some(
        (other) =>
          other.left <= right && other.right >= left && other.choice.targets.size >= choice.targets.size,
      ),
  );
}

export function fieldsOf(choice: Choice, sheet: string, context: Context): Map<number, Field> {
  const fields = new Map<number, Field>();
  const targets = [...choice.targets];
  for (const [heading, target] of targets) {
    const rivals = targets.filter(([other, { column }]) => other !== heading && column === target.column);
    // A plain header such as 流速 is preferred to the same word under a group such as 許容. A header that is merged
    // over two columns counts as one column.
    if (
      heading.group !== undefined &&
      target.table !== 'none' &&
      !(choice.discipline && /Loss/.test(target.column.key)) &&
      rivals.some(([{ group }]) => group === undefined)
    )
      continue;
    const place = { cell: addressOf(sheet, heading.at), typed: heading.typed, group: heading.group };
    const bySymbol =
      choice.kind === 'borings' ? (heading.loose ?? context.lexicon.anyHeader(heading.typed)) : undefined;
    const field = new Field(
      target,
      heading.header ?? bySymbol ?? NO_HEADER,
      place,
      context,
      heading.header ? 'word' : bySymbol ? 'symbol' : 'position',
    );
    const rival = rivals.find(
      ([other]) =>
        other.group !== undefined && heading.group !== undefined && fold(other.group) !== fold(heading.group),
    );
    if (
      rival &&
      target.column !== SPECIAL.lossPart &&
      target.table !== 'none' &&
      !(choice.discipline && target.column.result)
    ) {
      const [one, other] = [heading, rival[0]].map(({ group = '' }) => excerpt(group));
      const { ja, en } = target.column.label;
      field.refuse(
        text(
          `${ja} の列が「${one}」と「${other}」の両方にあり、どちらを用いるか判断できません。`,
          `${en} stands under both "${one}" and "${other}", and it is unclear which to use.`,
        ),
      );
    }
    fields.set(heading.col, field);
  }
  return fields;
}

/** Removes the cells of some columns from a line, so that nothing else reads them. */
export function take({ cells }: Line, left: number, right: number): void {
  for (const col of cells.keys()) if (col >= left && col <= right) cells.delete(col);
}

/**
 * Whether what looks like a header is really a row of an open table. A value such as "no" is also a header's word.
 */
function liesIn(block: Block, { left, right, choice }: Found, line: Line): boolean {
  if (left < block.left || right > block.right) return false;
  return (choice.targets.size === 1 && block.fields.size > 1) || readsAsRow(block, line);
}

/**
 * A new header ends a table even if it covers only some of its columns. This reports rows that continue beside the
 * new table, so that they are not lost silently.
 */
function reportStray(ended: Block, line: Line, open: Block[], { lexicon, notes }: Context): void {
  const id = line.cells.get(idColumnOf(ended) ?? ended.left);
  if (!id || open.some(({ left, right }) => id.col >= left && id.col <= right)) return;
  if (readsAsRow(ended, line) && !labelIn(id, lexicon)) doubtRow(ended, id, notes);
}

/** Finds a sheet's tables by their headers, and takes the headers off the sheet. */
export function findBlocks(sheet: Sheet, context: Context): Block[] {
  const { lines, name } = sheet;
  const blocks: Block[] = [];
  let open: Block[] = [];
  let ended: Block | undefined;
  lines.forEach((line, index) => {
    for (const found of headersFrom(sheet, index, context)) {
      if (open.some((block) => liesIn(block, found, line))) continue;
      const { band, choice, left, right } = found;
      const fields = fieldsOf(choice, name, context);
      const { headings } = band;
      const block: Block = {
        kind: choice.kind,
        discipline: choice.discipline,
        layout: 'rows',
        sheet: name,
        row: lines[band.first].row,
        left,
        right,
        headings,
        fields,
        body: [],
        totals: [],
      };
      for (const taken of lines.slice(band.first, band.last + 1)) take(taken, left, right);
      ended = open.find((other) => other.left < left && other.right >= left) ?? ended;
      open = [...open.filter((other) => other.right < left || other.left > right), block];
      blocks.push(block);
      context.tables.spend(1);
    }
    context.cells.spend(Math.max(0, open.length - 1) * line.cells.size);
    for (const block of open) block.body.push(line);
    if (ended) reportStray(ended, line, open, context);
  });
  return blocks;
}
