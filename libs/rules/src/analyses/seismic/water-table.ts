// The depth of the water in a boring, however the log gives it.
import { type Analysis, type Context, exceeds, NotChecked, num } from '@pipeaudit/audit/kit';
import { type Pipe, text, tidy } from '@pipeaudit/design';
import { type Log, type LogRow, slicesOf } from './logs';

const AS_LEVEL = text(
  '柱状図の下端より深い孔内水位は標高とみなし、孔口標高から深さを求めました。',
  "A water table deeper than its log is taken as an elevation, and measured from the boring's ground level.",
);
const DRY = text(
  '水位のない柱状図では、地下水位を柱状図の下端としました。',
  'In a boring that met no water, the water table is taken to be at the end of the log.',
);

/** In m: water may stand this far above the ground. */
const ARTESIAN = 2;

const endOf = (c: Context, log: Log): number => c.use(slicesOf, log).at(-1)!.bottom;

function outside(c: Context, log: Log, value: number, cell: string): NotChecked {
  const [water, end] = [num(value), num(endOf(c, log))];
  return new NotChecked({
    cells: [cell],
    reason: text(
      `地下水位 ${water} m は、柱状図「${log.name}」（深さ ${end} m まで）の範囲にありません。標高と深さの取り違えの可能性があります。`,
      `The water table, ${water} m, lies outside the log "${log.name}", which is ${end} m deep. An elevation and a depth may have been confused.`,
    ),
    remedy: text(
      '地表からの深さを記入するか、孔口標高を添えてください。水位がなかった場合は、柱状図に「水位なし」と記入してください。',
      'Give its depth below the surface, or add the ground level of the boring. If the boring met no water, write "none" in the log.',
    ),
  });
}

function depthsIn(c: Context, log: Log, row: LogRow, top: () => number | undefined): number[] {
  const [depth, level] = [c.given(row, 'waterDepth'), c.given(row, 'waterLevel')];
  const isInside = (one: number): boolean => one >= -ARTESIAN && !exceeds(one, endOf(c, log));
  const below = (elevation: number, cell: string): number => {
    const found = tidy((top() ?? NaN) - elevation);
    if (!isInside(found)) throw outside(c, log, elevation, cell);
    return Math.max(0, found);
  };
  const depths: number[] = [];
  if (depth !== undefined) {
    depths.push(isInside(depth) ? depth : below(depth, row.source.cells.waterDepth));
    if (!isInside(depth)) c.assume(AS_LEVEL, row, 'waterDepth');
  }
  if (level !== undefined && top() !== undefined) depths.push(below(level, row.source.cells.waterLevel));
  else if (level !== undefined && depth === undefined) {
    const { gaps } = c.missing(log.rows[0], 'topLevel');
    const reason = text(
      `柱状図「${log.name}」の地下水位は標高で記載されており、孔口標高がないため深さが分かりません。`,
      `The log "${log.name}" gives its water table as an elevation, but no ground level to measure it from.`,
    );
    throw new NotChecked({ gaps, reason, cells: [row.source.cells.waterLevel] });
  }
  if (c.given(row, 'waterFound') === 'no') {
    c.assume(DRY, row, 'waterFound');
    depths.push(endOf(c, log));
  }
  return depths;
}

/** The highest water table that the log states. */
export const waterIn: Analysis<number | undefined, Log> = (c, log) => {
  const levelled = log.rows.find((row) => c.readable(row, 'topLevel').topLevel !== undefined);
  const depths = log.rows.flatMap((row) =>
    depthsIn(c, log, row, () => levelled && c.given(levelled, 'topLevel')),
  );
  return depths.length > 0 ? depths.reduce((a, b) => Math.min(a, b)) : undefined;
};

/** The higher of the log's water table and the pipe's. */
export function waterAt(c: Context, pipe: Pipe, log: Log): number {
  const [own, stated] = [c.use(waterIn, log), c.given(pipe, 'groundwaterDepth')];
  if (own !== undefined) return Math.min(own, stated ?? own);
  if (stated === undefined) throw c.missing(log.rows[0], 'waterDepth');
  if (exceeds(stated, endOf(c, log))) throw outside(c, log, stated, pipe.source.cells.groundwaterDepth);
  return stated;
}
