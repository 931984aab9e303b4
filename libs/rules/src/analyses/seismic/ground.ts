// The surface layers above the seismic base, and how fast shear waves travel in them.
import { type Analysis, type Context, numberParameter, parameter, parameterSet } from '@pipeaudit/audit/kit';
import { type GroundType, text } from '@pipeaudit/design';
import { naturalPeriod, type SurfaceGround, surfaceGround } from '@pipeaudit/engine';
import { z } from 'zod';
import { depositOf, faultIn, gapIn, kindOf, type Log, type LogRow, type Slice, slicesOf } from './logs';

const positive = z.number().positive();

const BASE = parameter(
  'seismic.base',
  text(
    '基盤面とみなす N 値とせん断波速度(m/s)',
    'The N values and shear wave velocity (m/s) of the seismic base',
  ),
  '',
  z.strictObject({ clay: positive, sand: positive, velocity: positive }),
);
const VELOCITY = parameterSet(
  'seismic.velocity',
  ['alluvial-clay', 'alluvial-sand', 'diluvial-clay', 'diluvial-sand'],
  text('せん断波速度 Vs = a·N^b の係数', 'Shear wave velocity, Vs = a·N^b'),
  'm/s',
  z.strictObject({ surface: positive, base: positive, exponent: positive }),
);
const SOFTEST = numberParameter(
  'seismic.velocity-at-zero',
  text('N 値 0 の土層のせん断波速度', 'Shear wave velocity where N is 0'),
  'm/s',
);
const TYPE_VELOCITY = parameter(
  'seismic.ground-type.velocity',
  text('地盤種別に用いる Vs = a·N^(1/3) の係数', 'For the ground type: a in Vs = a·N^(1/3)'),
  'm/s',
  z.strictObject({ clay: positive, sand: positive }),
);
const TYPE_PERIODS = parameter(
  'seismic.ground-type.periods',
  text('Ⅱ種・Ⅲ種地盤となる固有周期', 'The periods from which ground is of types II and III'),
  's',
  z.strictObject({ II: positive, III: positive }),
);

const UNNAMED_AS_SAND = text(
  '盛土・表土など、砂質土か粘性土か分からない土層のせん断波速度は、小さい方の砂質土の式で求めました。',
  'A layer whose name does not tell sand from clay, such as fill, takes the lower shear wave velocity of sand.',
);

function groupOf(c: Context, row: LogRow): 'clay' | 'sand' {
  const kind = kindOf(c, row);
  if (!kind) {
    c.need(row, 'soilName');
    c.assume(UNNAMED_AS_SAND, row, 'soilName');
  }
  return kind === 'clay' ? 'clay' : 'sand';
}

function isFirm(c: Context, row: LogRow): boolean {
  const [{ shearVelocity, nValue }, base] = [c.readable(row, 'shearVelocity', 'nValue'), c.read(BASE)];
  if (shearVelocity !== undefined) return shearVelocity >= base.velocity;
  const kind = kindOf(c, row);
  return nValue === undefined ? kind === 'rock' : nValue >= base[kind === 'clay' ? 'clay' : 'sand'];
}

/** The base is the firm ground that goes on to the end of the log. A firm layer over a soft one is not. */
function aboveBase(c: Context, log: Log): { layers: Slice[]; base: Slice } {
  const slices = c.use(slicesOf, log);
  const count = slices.findLastIndex(({ row }) => !isFirm(c, row)) + 1;
  if (count === slices.length) {
    const { clay, sand, velocity } = c.read(BASE);
    throw faultIn(
      log,
      slices[count - 1].row,
      text('は耐震設計上の基盤面に達していません。', 'does not reach the seismic base.'),
      text(
        `基盤（粘性土で N ≥ ${clay}、砂質土で N ≥ ${sand}、又は Vs ≥ ${velocity} m/s）までの土層を記入してください。`,
        `List the layers down to clay of N ≥ ${clay}, sand of N ≥ ${sand}, or any ground of Vs ≥ ${velocity} m/s.`,
      ),
    );
  }
  const gap = slices.slice(0, count + 1).find(({ gapFrom }) => gapFrom !== undefined);
  if (gap) throw gapIn(log, gap);
  return { layers: slices.slice(0, count), base: slices[count] };
}

export interface Layer extends Slice {
  thickness: number;
  velocity: number;
}

function withVelocities(c: Context, slices: Slice[], byBlows: (row: LogRow, N: number) => number): Layer[] {
  return c.each(slices, (slice) => {
    const { row, top, bottom } = slice;
    const fromN = (N: number): number => (N < 1 ? c.read(SOFTEST) : byBlows(row, N));
    const velocity = c.given(row, 'shearVelocity') ?? fromN(c.need(row, 'nValue').nValue);
    return { ...slice, thickness: bottom - top, velocity };
  });
}

export function groundTypeOf(c: Context, log: Log): GroundType {
  const byBlows = (row: LogRow, N: number): number => c.read(TYPE_VELOCITY)[groupOf(c, row)] * Math.cbrt(N);
  const period = naturalPeriod(withVelocities(c, aboveBase(c, log).layers, byBlows));
  const { II, III } = c.read(TYPE_PERIODS);
  return period < II ? 'I' : period < III ? 'II' : 'III';
}

export interface Ground extends SurfaceGround {
  log: Log;
  layers: Layer[];
  baseVelocity: number;
}

/** With no surface layers its depth is 0, and its other numbers mean nothing. */
export const groundOf: Analysis<Ground, Log> = (c, log) => {
  const byBlows = (row: LogRow, N: number, at: 'surface' | 'base'): number => {
    const deposit = depositOf(c, row) ?? (at === 'base' ? 'diluvial' : 'alluvial');
    const formula = c.read(VELOCITY(`${deposit}-${groupOf(c, row)}`));
    return formula[at] * N ** formula.exponent;
  };
  const { layers: slices, base } = aboveBase(c, log);
  const layers = withVelocities(c, slices, (row, N) => byBlows(row, N, 'surface'));
  const most = c.read(BASE).sand;
  const baseVelocity =
    c.given(base.row, 'shearVelocity') ??
    byBlows(base.row, Math.min(most, c.given(base.row, 'nValue') ?? most), 'base');
  return { ...surfaceGround(layers, baseVelocity), log, layers, baseVelocity };
};
