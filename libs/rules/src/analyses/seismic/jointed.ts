// The stress in a jointed pipe, and the movement of its joints.
import { type Context } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { jointMovement, jointRelief, settlementOpening, slipStress, superposed } from '@pipeaudit/engine';
import { KN_M2, n, N_MM2, step } from '../structure/steps';
import { everydayStresses, softStretchOf, warmingOf } from './everyday';
import { unitLengthOf } from './pipe-beam';
import { type Demand, FRICTION, type Response, superpositionOf } from './response';

export function bodyStress(c: Context, { pipe, cover, level, beam, wave, transfer }: Response): Demand {
  const [usual, l] = c.all(
    () => everydayStresses(c, pipe, beam, cover),
    () => unitLengthOf(c, pipe),
  );
  const [{ modulus: E, diameter: D }, { alpha1, alpha2, groundStrain, lambda1 }] = [beam, transfer];
  const [L, gamma] = [wave.wavelength, superpositionOf(c)];
  const { xi1, xi2 } = jointRelief(transfer, l, L);
  const [held, bending] = [xi1 * transfer.axial * E, xi2 * transfer.bending * E];
  const tau = level === '2' ? c.read(FRICTION) : undefined;
  const slipping = tau === undefined ? Infinity : slipStress(beam, l, tau);
  const totalWith = (axial: number): number =>
    (usual.inner + usual.traffic + superposed(axial, bending, gamma)) / 1000;
  const axial = Math.min(held, slipping);
  const [quake, value] = [superposed(axial, bending, gamma), totalWith(axial)];
  return {
    value,
    variants: [held, slipping].filter(Number.isFinite).map(totalWith),
    everyday: () => [
      ...usual.steps(),
      step(
        text('軸応力の補正係数', 'Relief of axial stress'),
        'ξ1',
        '1 − cos(πℓ/(√2L))/cosh(λ1·ℓ/2)',
        n`1 − cos(π × ${l}/(√2 × ${L}))/cosh(${lambda1} × ${l}/2)`,
        xi1,
      ),
      step(
        text('曲げ応力の補正係数', 'Relief of bending stress'),
        'ξ2',
        'f(λ2, ℓ, L)',
        n`f(${transfer.lambda2}, ${l}, ${L})`,
        xi2,
      ),
    ],
    steps: () => [
      slipping < held
        ? step(
            text('地震時の軸応力（すべり）', 'Seismic axial stress, with slip'),
            'σL',
            'π·D·τ·ℓ/2A',
            n`π × ${D} × ${tau!} × ${l}/2A`,
            axial,
            KN_M2,
          )
        : step(
            text('地震時の軸応力', 'Seismic axial stress'),
            'σL',
            'ξ1·α1·εG·E',
            n`${xi1} × ${alpha1} × ${groundStrain} × ${E}`,
            axial,
            KN_M2,
          ),
      step(
        text('地震時の曲げ応力', 'Seismic bending stress'),
        'σB',
        'ξ2·α2·2πD/L·εG·E',
        n`${xi2} × ${alpha2} × 2π × ${D}/${L} × ${groundStrain} × ${E}`,
        bending,
        KN_M2,
      ),
      step(
        text('地震時の合成応力', 'Seismic stress'),
        'σx',
        '√(γ·σL² + σB²)',
        n`√(${gamma} × ${axial}² + ${bending}²)`,
        quake,
        KN_M2,
      ),
      step(
        text('軸方向応力の合計', 'Total axial stress'),
        'σ',
        '(σi + σo + σx)/1000',
        n`(${usual.inner} + ${usual.traffic} + ${quake})/1000`,
        value,
        N_MM2,
      ),
    ],
  };
}

export function jointExpansion(c: Context, { pipe, cover, beam, wave, transfer }: Response): Demand {
  const [usual, l, [alpha, warming], [stretch, settlement]] = c.all(
    () => everydayStresses(c, pipe, beam, cover),
    () => unitLengthOf(c, pipe),
    () => warmingOf(c, pipe),
    () => {
      const length = softStretchOf(c, pipe);
      return [length, length > 0 ? c.need(pipe, 'unevenSettlement').unevenSettlement : 0];
    },
  );
  const { ratio, expansion } = jointMovement(transfer, l, wave);
  const [loaded, warmed, settled, quake] = [
    (l * (usual.inner + usual.traffic)) / beam.modulus,
    alpha * warming * l,
    settlementOpening(stretch, settlement),
    expansion,
  ].map((metres) => 1000 * metres);
  const always = loaded + warmed + settled;
  return {
    value: always + quake,
    variants: [always + 1000 * transfer.groundStrain * l],
    everyday: () => [
      ...usual.steps(),
      step(
        text('内圧・自動車荷重による伸縮量', 'Expansion from pressure and vehicles'),
        'ei + eo',
        'ℓ·(σi + σo)/E',
        n`${1000 * l} × (${usual.inner} + ${usual.traffic})/${beam.modulus}`,
        loaded,
        'mm',
      ),
      step(
        text('温度変化による伸縮量', 'Expansion from temperature'),
        'et',
        'α·ΔT·ℓ',
        n`${alpha} × ${warming} × ${1000 * l}`,
        warmed,
        'mm',
      ),
      step(
        text('不同沈下による伸縮量', 'Expansion from settlement'),
        'ed',
        '√(Ls² + δ²) − Ls',
        n`1000 × (√(${stretch / 2}² + ${settlement}²) − ${stretch / 2})`,
        settled,
        'mm',
      ),
      step(
        text('継手変位係数', 'Joint factor'),
        'ū',
        '2γ1·|cosh β1 − cos γ1|/(β1·sinh β1)',
        n`ū(β1 = ${transfer.lambda1 * l}, γ1 = ${(Math.SQRT2 * Math.PI * l) / wave.wavelength})`,
        ratio,
      ),
    ],
    steps: () => [
      step(
        text('地震時の継手伸縮量', 'Seismic expansion'),
        'uJ',
        'α1·η·Uh/√2·ū',
        n`${transfer.alpha1} × ${wave.nonUniformity} × ${1000 * wave.displacement}/√2 × ${ratio}`,
        quake,
        'mm',
      ),
      step(
        text('継手伸縮量の合計', 'Total expansion'),
        'e',
        'ei + eo + et + ed + uJ',
        n`${loaded} + ${warmed} + ${settled} + ${quake}`,
        always + quake,
        'mm',
      ),
    ],
  };
}

export function jointAngle(c: Context, { pipe, wave, transfer }: Response): Demand {
  const l = unitLengthOf(c, pipe);
  const value = (jointMovement(transfer, l, wave).angle * 180) / Math.PI;
  const numbers = (): string => n`4π² × ${l} × ${wave.displacement}/${wave.wavelength}² × 180/π`;
  return {
    value,
    everyday: () => [],
    steps: () => [step(text('継手の屈曲角', 'Joint angle'), 'θ', '4π²·ℓ·Uh/L²', numbers(), value, '°')],
  };
}
