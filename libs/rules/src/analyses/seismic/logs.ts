// The rows of the boring log sheet, as slices of ground under each pipe.
import { type Analysis, type Context, isBlank, NotChecked } from '@pipeaudit/audit/kit';
import { type Deposit, type Design, type Pipe, type RowIn, rowsOf, type Text, text } from '@pipeaudit/design';
import { depositIn, type SoilKind, soilKindOf } from './soil-names';

export type LogRow = RowIn<'borings'>;

export interface Log {
  name: string;
  rows: LogRow[];
}

/** The ground that one row stands for. Depths are in m. */
export interface Slice {
  row: LogRow;
  top: number;
  bottom: number;
  /** The log leaves out the ground from this depth to `top`. */
  gapFrom?: number;
}

/** In m: depths that differ by less are the same, rounded. */
const ROUNDING = 0.051;

const ONLY_LOG = text(
  '適用ボーリングが未記入の管路には、ただ 1 本の柱状図を用いました。',
  'A pipe that names no boring takes the only log.',
);

export function logRowsOf(design: Design): LogRow[] {
  return rowsOf(design, 'borings');
}

/** B-1, b1 and Ｂ－１ are one boring. */
function keyOf(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<!\d)[\s.\p{Pd}−ー_]+|\s/gu, '');
}

export const allLogs: Analysis<ReadonlyMap<string, Log>> = (c) => {
  const logs = new Map<string, Log>();
  let name = '';
  for (const row of logRowsOf(c.design)) {
    name = c.readable(row, 'boring').boring ?? name;
    if (!logs.get(keyOf(name))?.rows.push(row)) logs.set(keyOf(name), { name: name || '1', rows: [row] });
  }
  return logs;
};

export function hasLog(design: Design, pipe: Pipe): boolean {
  return logRowsOf(design).length > 0 || !isBlank(pipe, 'boring');
}

export function logOf(c: Context, pipe: Pipe): Log {
  const logs = c.use(allLogs);
  if (logs.size === 0) {
    const { gaps } = c.missingTable('borings', 'bottom', 'soilName', 'nValue');
    throw new NotChecked({ gaps: gaps.map((gap) => ({ ...gap, isWholeTable: true })) });
  }
  const name = c.given(pipe, 'boring');
  if (name === undefined) {
    if (logs.size > 1) throw c.missing(pipe, 'boring');
    c.assume(ONLY_LOG, pipe, 'boring');
    return [...logs.values()][0];
  }
  const log = logs.get(keyOf(name)) ?? (logs.size === 1 ? logs.get('') : undefined);
  if (log) return log;
  throw new NotChecked({
    cells: [pipe.source.cells.boring],
    reason: text(`ボーリング「${name}」の柱状図がありません。`, `There is no log of the boring "${name}".`),
    remedy: text(
      '柱状図を追加するか、適用ボーリングを柱状図の番号に合わせてください。',
      'Add its log, or name the boring as the log does.',
    ),
  });
}

export function faultIn({ name }: Log, { source: { cells } }: LogRow, fault: Text, remedy: Text): NotChecked {
  return new NotChecked({
    cells: [cells.bottom, cells.thickness, cells.testDepth].filter(Boolean),
    reason: text(`柱状図「${name}」${fault.ja}`, `The log "${name}" ${fault.en}`),
    remedy,
  });
}

const DISORDERED = text(
  'の深度と層厚が、上の行と整合しません。',
  'has a depth or thickness that does not follow the row above.',
);
const REORDER = text(
  '地表から浅い順に、重なりのないように記入してください。',
  'List the layers from the surface down, with no overlap.',
);

function bottomOf(row: LogRow, next: LogRow | undefined, top: number): number | undefined {
  const { bottom, thickness, testDepth } = row;
  const halfway = testDepth && next?.testDepth && (testDepth + next.testDepth) / 2;
  // Several tests in one layer each take the ground that is nearest to them.
  if (bottom !== undefined) return halfway && next.testDepth! < bottom ? halfway : bottom;
  if (thickness === undefined) return halfway ?? (testDepth && testDepth + Math.min(0.5, testDepth - top));
  return testDepth && testDepth > top + thickness + ROUNDING ? testDepth + thickness / 2 : top + thickness;
}

export const slicesOf: Analysis<Slice[], Log> = (c, log) => {
  const rows = log.rows.map((row) => c.readable(row, 'bottom', 'thickness', 'testDepth'));
  let reached = 0;
  return rows.map((row, index) => {
    const [from, next, above] = [reached, rows.at(index + 1), rows[index - 1] as LogRow | undefined];
    // The base under the last layer needs no thickness.
    const bottom = bottomOf(row, next, from) ?? (next || !above ? undefined : from);
    if (bottom === undefined) throw c.missing(row, 'bottom');
    const isFurther = row.bottom !== undefined && row.bottom === above?.bottom;
    const stated = row.thickness === undefined || isFurther ? from : (row.bottom ?? bottom) - row.thickness;
    const top = stated > from + ROUNDING ? stated : from;
    const { testDepth = bottom } = row;
    if (
      bottom < top ||
      stated < from - ROUNDING ||
      testDepth < top - ROUNDING ||
      testDepth > bottom + ROUNDING
    )
      throw faultIn(log, row, DISORDERED, REORDER);
    reached = bottom;
    return { row, top, bottom, gapFrom: top > from ? from : undefined };
  });
};

export function gapIn(log: Log, { row, gapFrom, top }: Slice): NotChecked {
  const [from, to] = [gapFrom!, top].map((depth) => depth.toFixed(2));
  return faultIn(
    log,
    row,
    text(`に深さ ${from}～${to} m の土層がありません。`, `has no layer from ${from} to ${to} m.`),
    text('地表から連続するように土層を記入してください。', 'List every layer from the surface down.'),
  );
}

export function kindOf(c: Context, row: LogRow): SoilKind | undefined {
  return soilKindOf(c.readable(row, 'soilName').soilName ?? '');
}

export function depositOf(c: Context, row: LogRow): Deposit | undefined {
  const { deposit, soilName = '' } = c.readable(row, 'deposit', 'soilName');
  return deposit ?? depositIn(soilName);
}
