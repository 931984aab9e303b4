import { text } from '@pipeaudit/design';
import { addressOf, type Line, type Sheet, shown } from '../bytes/grid';
import { excerpt, fold } from '../words/fold';
import { type Lexicon } from '../words/lexicon';
import { choiceOf, SPECIAL } from '../words/vocabulary';
import { type Choice, chooseKind, type TableKind } from './choose-kind';
import { type Context, Field } from './field';
import { type Band, bandAt, type Heading, mayBeginHeader, runsAt } from './headings';
import { labelIn } from './labels';
import { doubtRow, idColumnOf, readsAsRow } from './membership';

/** A header and the rows under it. A table printed over several pages is several blocks. */
export interface Block {
  kind: TableKind;
  sheet: string;
  row: number;
  left: number;
  right: number;
  headings: Heading[];
  fields: Map<number, Field>;
  /** The lines that may hold its rows. */
  body: Line[];
}

/** No table of a design has as many columns. */
const WIDEST = 300;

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
  return (
    isChosen ||
    label.inline !== undefined ||
    (table === 'conditions' && Object.keys(label.header.meanings).length === 1)
  );
}

/** The tables whose headers take in one line. Empty columns part two tables, but may also lie within one. */
function headersAt(sheet: Sheet, index: number, { lexicon, cells }: Context): Found[] {
  const { lines, name } = sheet;
  const attempt = (left: number, right: number): Found | undefined => {
    if (right - left >= WIDEST) return undefined;
    cells.spend(4 + right - left);
    const band = bandAt(lines, index, left, right, lexicon);
    const choice = chooseKind(band.headings, name, lines[band.last + 1], lexicon);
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
    const isApart =
      alone && (alone.choice.kind !== previous?.choice.kind || new Set(keys).size < keys.length);
    if (isOne && !isApart) found[found.length - 1] = joined;
    else if (!previous && joined && joined.choice.targets.size > (alone?.choice.targets.size ?? 0))
      found.push(joined);
    else if (alone) found.push(alone);
    start ??= left;
  }
  return found;
}

/** Of two lines that could each begin the header, the upper is a title or conditions unless the lower needs it. */
function headersFrom(sheet: Sheet, index: number, context: Context): Found[] {
  const { lines } = sheet;
  if (!mayBeginHeader(lines, index, context.lexicon)) return [];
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

function fieldsOf({ choice }: Found, sheet: string, context: Context): Map<number, Field> {
  const fields = new Map<number, Field>();
  const targets = [...choice.targets];
  for (const [heading, target] of targets) {
    const rivals = targets.filter(([other, { column }]) => other !== heading && column === target.column);
    // 流速 outranks 許容 over 流速, and a header merged over two columns is one column.
    if (heading.group !== undefined && rivals.some(([{ group }]) => group === undefined)) continue;
    const place = { cell: addressOf(sheet, heading), typed: heading.typed, group: heading.group };
    const field = new Field(target, heading.header!, place, context);
    const rival = rivals.find(
      ([other]) =>
        other.group !== undefined && heading.group !== undefined && fold(other.group) !== fold(heading.group),
    );
    if (rival && target.column !== SPECIAL.lossPart) {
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

/** A value or a remark may be a header's word, as "no" is. It starts no table in the midst of another. */
function liesIn(block: Block, { left, right, choice }: Found, line: Line): boolean {
  if (left < block.left || right > block.right) return false;
  return (choice.targets.size === 1 && block.fields.size > 1) || readsAsRow(block, line);
}

/** A header that covers only part of a table ends it. Rows that go on beside the new table must not vanish. */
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
      const fields = fieldsOf(found, name, context);
      const { headings } = band;
      const block: Block = {
        kind: choice.kind,
        sheet: name,
        row: lines[band.first].row,
        left,
        right,
        headings,
        fields,
        body: [],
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
