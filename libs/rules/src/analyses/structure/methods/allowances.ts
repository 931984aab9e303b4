import { bandOf, bands, type Context, mm, parameterSet } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from '../../catalogue';
import { wallOf } from '../../dimensions';
import { n, type Step, step } from '../steps';

const CORROSION = parameterSet(
  'structure.corrosion',
  MATERIAL_IDS,
  text('腐食代', 'Corrosion allowance'),
  'mm',
  bands({ allowance: z.number().nonnegative() }),
);

/** By nominal size, then by the wall as bought: a length, a share of that wall, or a share added to the net one. */
const TOLERANCE = parameterSet(
  'structure.tolerance',
  MATERIAL_IDS,
  text('管厚公差', 'Wall tolerance'),
  'mm',
  bands({
    walls: bands({
      length: z.number().nonnegative().optional(),
      percent: z.number().min(0).max(50).optional(),
      percentOfNet: z.number().nonnegative().optional(),
    }),
  }),
);

/** The wall less its tolerance is wall/factor − length. */
interface Tolerance {
  factor: number;
  length: number;
}

function listedTolerance(c: Context, pipe: Pipe): Tolerance | undefined {
  const sizes = c.find(TOLERANCE(c.need(pipe, 'material').material));
  if (!sizes) return undefined;
  const walls = bandOf(sizes, c.need(pipe, 'size').size)?.walls;
  const row = walls && bandOf(walls, mm(wallOf(c, pipe)));
  if (!row) throw c.missing(pipe, 'wallTolerance');
  const { length = 0, percent = 0, percentOfNet = 0 } = row;
  return { length, factor: (1 + percentOfNet / 100) / (1 - percent / 100) };
}

/** The pack's tolerance on this pipe's wall, in mm. */
export function toleranceOf(c: Context, pipe: Pipe): number | undefined {
  const listed = listedTolerance(c, pipe);
  return listed && listed.length + mm(wallOf(c, pipe)) * (1 - 1 / listed.factor);
}

/** Between the wall that is bought and the wall that is counted on, both in mm. */
export interface Allowances {
  net: (wall: number) => number;
  gross: (t: number) => number;
  netStep(wall: number): Step;
  /** The formula, or the numbers, for the wall to buy. */
  grossOf(t: string, symbols?: boolean): string;
}

/**
 * In mm. If the allowances are more than the whole wall, it is calculated with this thickness, so that it
 * fails.
 */
const LEAST_NET = 0.01;

/** The corrosion allowance (腐食代) and the tolerance (管厚公差), for the materials that have them. */
export function allowancesOf(c: Context, pipe: Pipe): Allowances | undefined {
  const sizes = c.find(CORROSION(c.need(pipe, 'material').material));
  if (!sizes) return undefined;
  const corrosion = bandOf(sizes, c.need(pipe, 'size').size)?.allowance ?? 0;
  const stated = c.given(pipe, 'wallTolerance');
  const tolerance = stated === undefined ? listedTolerance(c, pipe) : { factor: 1, length: mm(stated) };
  if (!tolerance) throw c.missing(pipe, 'wallTolerance');
  const { factor, length } = tolerance;
  const net = (wall: number): number => Math.max(LEAST_NET, wall / factor - length - corrosion);
  const formula = (...terms: [wall: string, length: string, corrosion: string]): string =>
    `${terms[0]}${factor === 1 ? '' : n`/${factor}`}${length === 0 ? '' : ` − ${terms[1]}`} − ${terms[2]}`;
  return {
    net,
    gross: (t) => (t + corrosion + length) * factor,
    netStep: (wall) => {
      const numbers = formula(n`${wall}`, n`${length}`, n`${corrosion}`);
      const name = text('計算管厚（公差 ΔT と腐食代 tc を除く）', 'Wall less tolerance ΔT and corrosion tc');
      return step(
        name,
        't',
        formula('T', 'ΔT', 'tc'),
        net(wall) === LEAST_NET ? n`max(${numbers}, ${LEAST_NET})` : numbers,
        net(wall),
        'mm',
      );
    },
    grossOf: (t, symbols) => {
      const sum = `${t} + ${symbols ? 'tc' : n`${corrosion}`}${length === 0 ? '' : ` + ${symbols ? 'ΔT' : n`${length}`}`}`;
      return factor === 1 ? sum : n`(${sum}) × ${factor}`;
    },
  };
}
