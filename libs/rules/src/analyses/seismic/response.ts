// The response displacement method for one pipe at one level.
import { type Context, numberParameter } from '@pipeaudit/audit/kit';
import { type Pipe, type QuakeLevel, text } from '@pipeaudit/design';
import { type Beam, beamSection, strainTransfer, type Transfer } from '@pipeaudit/engine';
import { given, KN_M2, n, type Step, step } from '../structure/steps';
import { beamOf } from './pipe-beam';
import { waveAt, type WaveAtPipe } from './wave';

const SUPERPOSITION = numberParameter('seismic.superposition', text('重畳係数', 'Superposition factor'));
export const FRICTION = numberParameter(
  'seismic.friction',
  text('管と地盤の摩擦力', 'Friction between the pipe and the ground'),
  'kN/m2',
);

export interface Response {
  /** As the design lists it. */
  pipe: Pipe;
  cover: number;
  level: QuakeLevel;
  beam: Beam;
  wave: WaveAtPipe;
  transfer: Transfer;
}

/** A total in the unit of its rule. */
export interface Demand {
  value: number;
  /** What the other accepted forms of the method give. */
  variants?: number[];
  /** The steps that are the same at both levels. */
  everyday(): Step[];
  steps(): Step[];
}

export function superpositionOf(c: Context): number {
  return c.given(c.design.conditions, 'superposition') ?? c.read(SUPERPOSITION);
}

/** `atDepth` is the pipe under the cover to calculate for. */
export function responseOf(c: Context, pipe: Pipe, atDepth: Pipe, level: QuakeLevel): Response {
  const [beam, { cover }] = c.all(
    () => beamOf(c, pipe),
    () => c.need(atDepth, 'cover'),
  );
  const wave = waveAt(c, pipe, level, cover + beam.diameter / 2);
  return { pipe, cover, level, beam, wave, transfer: strainTransfer(beam, wave.springs, wave) };
}

/** The steps that are the same at both levels. */
export function commonSteps({ beam, wave, transfer, cover }: Response): Step[] {
  const [{ diameter: D, wall: t, modulus: E }, { A, I, Z }] = [beam, beamSection(beam)];
  const [{ lambda1, lambda2, alpha1, alpha2 }, { springs, wavelength: L }] = [transfer, wave];
  return [
    given(text('外径', 'Outer diameter'), 'D', D, 'm'),
    given(text('計算管厚', 'Calculation wall'), 't', t, 'm'),
    given(text('土かぶり', 'Cover'), 'h', cover, 'm'),
    given(text('弾性係数', 'Elastic modulus'), 'E', E, KN_M2),
    step(text('断面積', 'Area'), 'A', 'π(D − t)·t', n`π × (${D} − ${t}) × ${t}`, A, 'm²'),
    step(
      text('断面二次モーメント', 'Second moment of area'),
      'I',
      'π(D⁴ − (D − 2t)⁴)/64',
      n`π × (${D}⁴ − ${D - 2 * t}⁴)/64`,
      I,
      'm⁴',
    ),
    step(text('断面係数', 'Section modulus'), 'Z', '2I/D', n`2 × ${I}/${D}`, Z, 'm³'),
    ...wave.groundSteps(),
    step(
      text('管軸方向の剛比', 'Stiffness ratio along the pipe'),
      'λ1',
      '√(Kg1/EA)',
      n`√(${springs.axial}/(${E} × ${A}))`,
      lambda1,
      '1/m',
    ),
    step(
      text('管軸直角方向の剛比', 'Stiffness ratio across the pipe'),
      'λ2',
      '(Kg2/EI)^(1/4)',
      n`(${springs.transverse}/(${E} × ${I}))^(1/4)`,
      lambda2,
      '1/m',
    ),
    step(
      text('管軸方向の伝達係数', 'Transfer along the pipe'),
      'α1',
      '1/(1 + (2π/(λ1·√2L))²)',
      n`1/(1 + (2π/(${lambda1} × √2 × ${L}))²)`,
      alpha1,
    ),
    step(
      text('管軸直角方向の伝達係数', 'Transfer across the pipe'),
      'α2',
      '1/(1 + (2π/(λ2·L))⁴)',
      n`1/(1 + (2π/(${lambda2} × ${L}))⁴)`,
      alpha2,
    ),
  ];
}

export function levelSteps({ wave, transfer }: Response): Step[] {
  const numbers = n`${wave.nonUniformity} × π × ${wave.displacement}/${wave.wavelength}`;
  return [
    ...wave.steps(),
    step(text('地盤ひずみ', 'Ground strain'), 'εG', 'η·π·Uh/L', numbers, transfer.groundStrain),
  ];
}
