// The strain in a welded, fused or glued pipe.
import { type Context } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { settlementBending, slipLength, superposed } from '@pipeaudit/engine';
import { soilUnitWeight } from '../soil';
import { n, type Step, step } from '../structure/steps';
import { proofStressOf } from './allowances';
import { everydayStresses, softStretchOf, warmingOf } from './everyday';
import { type Demand, FRICTION, type Response, superpositionOf } from './response';

/** ξ, for steel at level 2 that slips before it yields. Plastic follows the ground. */
function slipOf(c: Context, { pipe, level, beam, wave }: Response): number | undefined {
  if (level === '1' || pipe.material !== 'steel') return undefined;
  const [xi, yielding] = [slipLength(beam, c.read(FRICTION)), proofStressOf(c, pipe) ?? 0];
  return wave.wavelength / xi < (1000 * yielding) / beam.modulus ? xi : undefined;
}

function settlementStrain(
  c: Context,
  { pipe, cover, beam, wave }: Response,
): { value: number; steps(): Step[] } {
  const stretch = softStretchOf(c, pipe);
  if (stretch === 0) return { value: 0, steps: () => [] };
  const [w, { fillHeight }] = [c.use(soilUnitWeight, pipe), c.need(pipe, 'fillHeight')];
  const load = w * (cover + fillHeight) * beam.diameter;
  const { beta, M1, M2, strain } = settlementBending(beam, wave.springs.transverse, load, stretch);
  const moment = Math.max(M1, M2);
  const steps = (): Step[] => [
    step(
      text('軟弱地盤区間の鉛直荷重', 'Load on the soft stretch'),
      'Wd',
      'γt·(h + h″)·D',
      n`${w} × (${cover} + ${fillHeight}) × ${beam.diameter}`,
      load,
      'kN/m',
    ),
    step(
      text('不同沈下による曲げモーメント', 'Moment from settlement'),
      'M',
      'max(M1, M2)',
      n`max(${M1}, ${M2}) (β = ${beta}, Ld = ${stretch})`,
      moment,
      'kN·m',
    ),
    step(
      text('不同沈下によるひずみ', 'Strain from settlement'),
      'εd',
      'M·D/2EI',
      n`${moment} × ${beam.diameter}/2EI`,
      strain,
    ),
  ];
  return { value: strain, steps };
}

export function axialStrain(c: Context, response: Response): Demand {
  const { pipe, cover, beam, wave, transfer } = response;
  const [usual, [alpha, warming], settled] = c.all(
    () => everydayStresses(c, pipe, beam, cover),
    () => warmingOf(c, pipe),
    () => settlementStrain(c, response),
  );
  const [{ alpha1, alpha2, groundStrain, bending }, L] = [transfer, wave.wavelength];
  const [xi, gamma] = [slipOf(c, response), superpositionOf(c)];
  const [loaded, warmed] = [(usual.inner + usual.traffic) / beam.modulus, alpha * warming];
  const totalWith = (axial: number): number =>
    100 * (loaded + warmed + settled.value + superposed(axial, bending, gamma));
  const slipping = xi ? L / xi : Infinity;
  const axial = Math.min(transfer.axial, slipping);
  const [quake, value] = [superposed(axial, bending, gamma), totalWith(axial)];
  return {
    value,
    variants: [transfer.axial, slipping].filter(Number.isFinite).map(totalWith),
    everyday: () => [
      ...usual.steps(),
      step(
        text('内圧・自動車荷重によるひずみ', 'Strain from pressure and vehicles'),
        'εi + εo',
        '(σi + σo)/E',
        n`(${usual.inner} + ${usual.traffic})/${beam.modulus}`,
        loaded,
      ),
      step(
        text('温度変化によるひずみ', 'Strain from temperature'),
        'εt',
        'α·ΔT',
        n`${alpha} × ${warming}`,
        warmed,
      ),
      ...settled.steps(),
    ],
    steps: () => [
      slipping < transfer.axial
        ? step(
            text('地震時の軸ひずみ（すべり）', 'Seismic axial strain, with slip'),
            'εL',
            'L/(2√2·E·t/τ)',
            n`${L}/${xi!}`,
            axial,
          )
        : step(
            text('地震時の軸ひずみ', 'Seismic axial strain'),
            'εL',
            'α1·εG',
            n`${alpha1} × ${groundStrain}`,
            axial,
          ),
      step(
        text('地震時の曲げひずみ', 'Seismic bending strain'),
        'εB',
        'α2·2πD/L·εG',
        n`${alpha2} × 2π × ${beam.diameter}/${L} × ${groundStrain}`,
        bending,
      ),
      step(
        text('地震時の合成ひずみ', 'Seismic strain'),
        'εx',
        '√(γ·εL² + εB²)',
        n`√(${gamma} × ${axial}² + ${bending}²)`,
        quake,
      ),
      step(
        text('軸方向ひずみの合計', 'Total axial strain'),
        'ε',
        '100·(εi + εo + εt + εd + εx)',
        n`100 × (${loaded} + ${warmed} + ${settled.value} + ${quake})`,
        value,
        '%',
      ),
    ],
  };
}
