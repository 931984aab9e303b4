import { closestTo } from '@pipeaudit/audit';
import { type Analysis, bandOf, bands, type Context, NotChecked, num, parameter } from '@pipeaudit/audit/kit';
import { fromSi, type Text, text, toSi } from '@pipeaudit/design';
import { frostDepthCm } from '@pipeaudit/engine';
import { z } from 'zod';

const COEFFICIENT = parameter(
  'frost.coefficient',
  text('凍結指数ごとの係数 C', 'The coefficient C by freezing index'),
  '',
  bands({ c: z.number().positive() }),
);

export const STATIONS = parameter(
  'frost.stations',
  text('観測所ごとの凍結指数と凍結深', 'Freezing index and frost depth by station'),
  'cm',
  z.array(
    z.strictObject({
      names: z.array(z.string().min(1)).min(1),
      index: z.number().nonnegative(),
      depth: z.number().nonnegative(),
    }),
  ),
);

export interface FrostDepth {
  /** In m. */
  depth: number;
  /** The cell that it follows from. */
  cell?: string;
  working: Text;
}

/**
 * A station's name for matching, without regard to character width, case, spaces, macrons or a final 市, 町 or
 * 村.
 */
function plain(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[\s-]|\u0304|(?:市|町|村|観測所)$/g, '')
    .toLowerCase();
}

export function depthByIndex(c: Context, F: number): Omit<FrostDepth, 'cell'> {
  const C = bandOf(c.read(COEFFICIENT), F)?.c;
  if (C === undefined) throw c.missing(c.design.conditions, 'frostDepth');
  // To the centimetre, as the table of stations is.
  const Z = Math.round(frostDepthCm(C, F));
  const formula = `Z = C·√F = ${C} × √${num(F)} = ${Z} cm`;
  return { depth: toSi(Z, 'cm'), working: text(formula, formula) };
}

/** A station of the pack's table, with its depth in m. */
export function stationOf(c: Context, typed: string): { names: string[]; index: number; depth: number } {
  const stations = c.read(STATIONS);
  const station = stations.find(({ names }) => names.some((name) => plain(name) === plain(typed)));
  if (!station) {
    const closest = closestTo(
      typed,
      stations.flatMap(({ names }) => names),
    );
    throw new NotChecked({
      reason: text(
        `観測所「${typed}」は凍結深の表にありません${closest ? `（「${closest}」ではありませんか）` : ''}。`,
        `The table of frost depths has no station "${typed}"${closest ? `: did you mean "${closest}"?` : '.'}`,
      ),
      remedy: text(
        '表の観測所名にするか、凍結深または凍結指数を記入してください。',
        'Name a station of the table, or give the frost depth or the freezing index.',
      ),
      cells: [c.design.conditions.source.cells.weatherStation],
    });
  }
  return { ...station, depth: toSi(station.depth, 'cm') };
}

function byStation(c: Context, typed: string): Omit<FrostDepth, 'cell'> {
  const { names, index, depth } = stationOf(c, typed);
  const cm = fromSi(depth, 'cm');
  return {
    depth,
    working: text(
      `${names[0]}: 凍結指数 F = ${index}、凍結深 Z = ${cm} cm`,
      `${names[1] ?? names[0]}: freezing index F = ${index}, frost depth Z = ${cm} cm`,
    ),
  };
}

/** A stated frost depth is used first, then the site's freezing index, then the weather station's depth. */
export const frostDepth: Analysis<FrostDepth> = (c) => {
  const { conditions } = c.design;
  const { cells } = conditions.source;
  const stated = c.given(conditions, 'frostDepth');
  if (stated !== undefined) {
    const working = text(
      `凍結深（設計条件）Z = ${num(stated)} m`,
      `Frost depth, as stated: Z = ${num(stated)} m`,
    );
    return { depth: stated, cell: cells.frostDepth, working };
  }
  const index = c.given(conditions, 'freezingIndex');
  if (index !== undefined) return { ...depthByIndex(c, index), cell: cells.freezingIndex };
  const station = c.given(conditions, 'weatherStation');
  if (station !== undefined) return { ...byStation(c, station), cell: cells.weatherStation };
  throw new NotChecked({
    reason: text(
      '凍結深を決められません。凍結深、凍結指数、観測所のいずれか一つが必要です。',
      'The frost depth is unknown. One of the depth, the freezing index and the station is enough.',
    ),
    gaps: c.missing(conditions, 'frostDepth', 'freezingIndex', 'weatherStation').gaps,
  });
};
