// The wave in the ground at a pipe, at one level of earthquake.
import {
  type Context,
  exceeds,
  NotChecked,
  num,
  numberParameter,
  parameter,
  parameterSet,
} from '@pipeaudit/audit/kit';
import { type Pipe, type QuakeLevel, schemaMessage, text } from '@pipeaudit/design';
import { groundDisplacement, spectrumAt, type Springs, type Wave } from '@pipeaudit/engine';
import { z } from 'zod';
import { soilUnitWeight } from '../soil';
import { given, KN_M2, n, type Step, step, type Worked } from '../structure/steps';
import { GRAVITY } from '../water';
import { type Ground, groundOf } from './ground';
import { spectrumKey } from './importance';
import { logOf } from './logs';

const positive = z.number().positive();

const SPECTRUM = parameterSet(
  'seismic.spectrum',
  ['1', '2'],
  text(
    '地震動レベルごとの速度応答スペクトル（周期 s）',
    'The velocity response spectrum of a level, by period (s)',
  ),
  'm/s',
  z
    .array(z.strictObject({ period: positive, velocity: positive }))
    .min(1)
    .refine(
      (points) => points.every(({ period }, i) => i === 0 || period > points[i - 1].period),
      schemaMessage('周期は小さい順に並べてください', 'the periods must rise'),
    ),
);
const BASE_COEFFICIENT = numberParameter(
  'seismic.base-coefficient',
  text('レベル1の基盤面の標準設計水平震度', 'The usual seismic coefficient at the base, for level 1'),
);
const SPRINGS = parameter(
  'seismic.springs',
  text(
    '地盤の剛性係数の定数（管軸方向、管軸直角方向）',
    "The constants of the ground's springs, along and across the pipe",
  ),
  '',
  z.strictObject({ axial: positive, transverse: positive }),
);

const UNIFORM = text(
  '不均一度係数が未記入の管路は、均一な地盤（η = 1.0）として耐震計算しました。',
  'A blank non-uniformity factor is taken as uniform ground, η = 1.0.',
);
const VELOCITY = text('速度応答スペクトル', 'Response velocity');

function baseCoefficient(c: Context): number {
  const { conditions } = c.design;
  const stated = c.given(conditions, 'baseCoefficient');
  if (stated !== undefined) return stated;
  const region = c.given(conditions, 'regionFactor');
  if (region === undefined) throw c.missing(conditions, 'baseCoefficient');
  return region * c.read(BASE_COEFFICIENT);
}

/** The higher of the workbook's Sv and the pack's, for a period. */
function spectrumOf(c: Context, pipe: Pipe, level: QuakeLevel): (period: number) => number {
  const [stated, listed] = [c.given(pipe, spectrumKey(level)), c.find(SPECTRUM(level))];
  if (stated === undefined && !listed) throw c.missing(pipe, spectrumKey(level));
  return (period) => Math.max(stated ?? 0, listed ? spectrumAt(listed, period) : 0);
}

/** Level 2 is the stronger earthquake, so a weaker one is a slip, perhaps of its unit. */
function needAboveLevel1(c: Context, pipe: Pipe, velocity: number): void {
  const lower = c.attempt(() => inputMotion(c, pipe, '1').response.value);
  if (lower === undefined || !exceeds(lower, velocity)) return;
  const { spectrum1, spectrum2 } = pipe.source.cells;
  throw new NotChecked({
    cells: [spectrum2, spectrum1].filter(Boolean),
    reason: text(
      `レベル2の応答速度 ${num(velocity)} m/s が、レベル1の Sv·K′h1 = ${num(lower)} m/s を下回っており、矛盾しています。`,
      `The response velocity at level 2, ${num(velocity)} m/s, is below that at level 1, Sv·K′h1 = ${num(lower)} m/s.`,
    ),
    remedy: text(
      '両レベルの速度応答スペクトルの値と単位を確認してください。',
      'Check the response velocities of both levels, and their units.',
    ),
  });
}

/** The ground under a pipe, and S, the response velocity at its base. Many pipes share these inputs. */
export function inputMotion(c: Context, pipe: Pipe, level: QuakeLevel): { ground: Ground; response: Worked } {
  const [ground, spectrum, coefficient] = c.all(
    () => c.use(groundOf, logOf(c, pipe)),
    () => spectrumOf(c, pipe, level),
    () => (level === '1' ? baseCoefficient(c) : 1),
  );
  const Sv = ground.depth > 0 ? spectrum(ground.period) : 0;
  const source =
    Sv === pipe[spectrumKey(level)] ? text('記入値', 'as stated') : text('基準パック', 'from the pack');
  const value = Sv * coefficient;
  if (level === '2') needAboveLevel1(c, pipe, value);
  const steps = (): Step[] => [
    level === '1'
      ? step(
          text('基盤面の応答速度', 'Response velocity at the base'),
          'S',
          'Sv·K′h1',
          n`${Sv} × ${coefficient}`,
          value,
          'm/s',
        )
      : given(VELOCITY, 'S', value, 'm/s', source),
  ];
  return { ground, response: { value, steps } };
}

export interface WaveAtPipe extends Wave {
  ground: Ground;
  springs: Springs;
  /** Those that are the same at both levels, and the others. */
  groundSteps(): Step[];
  steps(): Step[];
}

const NO_LAYERS = new NotChecked({
  reason: text(
    '基盤が地表にあり、応答変位法を適用できません。',
    'The seismic base is at the surface, where the method does not apply.',
  ),
});

/** `centre` is the depth of the pipe's centre. In the base, the ground moves as it does at its top: not at all. */
export function waveAt(c: Context, pipe: Pipe, level: QuakeLevel, centre: number): WaveAtPipe {
  const [{ ground, response }, w] = c.all(
    () => inputMotion(c, pipe, level),
    () => c.use(soilUnitWeight, pipe),
  );
  const { depth: H, period: TG, velocity: VDS, baseVelocity: VBS, wavelength, log } = ground;
  if (H === 0) throw NO_LAYERS;
  const z = Math.min(centre, H);
  const stated = c.given(pipe, 'nonUniformity');
  if (stated === undefined) c.assume(UNIFORM, pipe, 'nonUniformity');
  const [{ axial, transverse }, shearModulus] = [c.read(SPRINGS), (w / GRAVITY) * VDS ** 2];
  const springs = { axial: axial * shearModulus, transverse: transverse * shearModulus };
  const displacement = z < H ? groundDisplacement(ground, response.value, z) : 0;
  const source = text(`柱状図「${log.name}」`, `log "${log.name}"`);
  return {
    ground,
    springs,
    wavelength,
    displacement,
    nonUniformity: stated ?? 1,
    groundSteps: () => [
      given(text('地盤の固有周期', 'Natural period'), 'TG', TG, 's', source),
      step(
        text('表層の平均せん断波速度', 'Mean shear wave velocity'),
        'VDS',
        '4Hs/TG',
        n`4 × ${H}/${TG}`,
        VDS,
        'm/s',
      ),
      step(
        text('波長', 'Wavelength'),
        'L',
        '2TG·VDS·VBS/(VDS + VBS)',
        n`2 × ${TG} × ${VDS} × ${VBS}/(${VDS} + ${VBS})`,
        wavelength,
        'm',
      ),
      step(
        text('管軸方向の地盤剛性', 'Spring along the pipe'),
        'Kg1',
        n`${axial}·γt/g·VDS²`,
        n`${axial} × ${w}/${GRAVITY} × ${VDS}²`,
        springs.axial,
        KN_M2,
      ),
      step(
        text('管軸直角方向の地盤剛性', 'Spring across the pipe'),
        'Kg2',
        n`${transverse}·γt/g·VDS²`,
        n`${transverse} × ${w}/${GRAVITY} × ${VDS}²`,
        springs.transverse,
        KN_M2,
      ),
    ],
    steps: () => [
      ...response.steps(),
      step(
        text('地盤の水平変位振幅', 'Ground displacement'),
        'Uh',
        '2/π²·S·TG·cos(πz/2Hs)',
        n`2/π² × ${response.value} × ${TG} × cos(π × ${z}/(2 × ${H}))`,
        displacement,
        'm',
      ),
    ],
  };
}
