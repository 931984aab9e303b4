// What acts along a pipe with no earthquake: pressure, vehicles, temperature and uneven settlement.
import { bandOf, bands, type Context, parameter } from '@pipeaudit/audit/kit';
import { fromSi, type Pipe, text } from '@pipeaudit/design';
import { axialPressureStress, axialTrafficStress, type Beam, tLoad } from '@pipeaudit/engine';
import { z } from 'zod';
import { designPressure } from '../design-pressure';
import { vehicleOver, wheelLoadOf } from '../structure/live';
import { KN_M2, n, type Step, step } from '../structure/steps';
import { constantOf } from './pipe-beam';

const positive = z.number().positive();

const TRAFFIC = parameter(
  'seismic.traffic',
  text(
    '耐震計算の車両占有幅(m)、接地長(m)、鉛直地盤反力係数(kN/m³)',
    'For seismic design: vehicle width (m), contact length (m) and subgrade modulus (kN/m³)',
  ),
  '',
  z.strictObject({ width: positive, contact: positive, subgrade: positive }),
);
const IMPACT = parameter(
  'seismic.impact',
  text('耐震計算の衝撃係数', 'Impact factors for seismic design'),
  '',
  bands({ i: z.number().nonnegative(), perMetre: z.number().optional() }),
);

const NO_SETTLEMENT = text(
  '軟弱地盤区間長が未記入の管路の耐震計算には、不同沈下を見込んでいません。',
  'The seismic design of a pipe with no soft stretch stated allows for no uneven settlement.',
);

export interface Everyday {
  /** σi and σo, in kN/m². */
  inner: number;
  traffic: number;
  steps(): Step[];
}

/** `listed` is the pipe as the design lists it, whatever the depth at which it is calculated. */
export function everydayStresses(c: Context, listed: Pipe, beam: Beam, cover: number): Everyday {
  const [pressure, poisson, wheel] = c.all(
    () => fromSi(c.use(designPressure, listed).total, 'kN/m2'),
    () => constantOf(c, listed, 'poissonRatio'),
    () => wheelLoadOf(c, vehicleOver(c, listed)),
  );
  const { diameter: D, wall: t } = beam;
  const { contact, subgrade, width: usual } = c.read(TRAFFIC);
  const width = c.given(c.design.conditions, 'vehicleWidth') ?? usual;
  const { i, perMetre = 0 } = bandOf(c.read(IMPACT), cover) ?? { i: 0 };
  const impact = i - perMetre * cover;
  const load = D * tLoad({ load: wheel, impact, reduction: 1 }, cover, { width, contact });
  const [inner, traffic] = [
    axialPressureStress(beam, pressure, poisson),
    axialTrafficStress(beam, load, subgrade),
  ];
  const steps = (): Step[] => [
    step(
      text('内圧による軸方向応力', 'Axial stress from pressure'),
      'σi',
      'ν·P·(D − t)/2t',
      n`${poisson} × ${pressure} × (${D} − ${t})/(2 × ${t})`,
      inner,
      KN_M2,
    ),
    step(
      text('自動車荷重', 'Vehicle load'),
      'Wm',
      n`2Pm·D·(1 + i)/(C·(${contact} + 2h))`,
      n`2 × ${wheel} × ${D} × (1 + ${impact})/(${width} × (${contact} + 2 × ${cover}))`,
      load,
      'kN/m',
    ),
    step(
      text('自動車荷重による軸方向応力', 'Axial stress from vehicles'),
      'σo',
      '0.322·Wm/Z·√(EI/(Kv·D))',
      n`0.322 × ${load}/Z × √(EI/(${subgrade} × ${D}))`,
      traffic,
      KN_M2,
    ),
  ];
  return { inner, traffic, steps };
}

/** α and ΔT */
export function warmingOf(c: Context, pipe: Pipe): number[] {
  return c.each(['thermalExpansion', 'temperatureChange'] as const, (key) => constantOf(c, pipe, key));
}

/** In m. On ground that is declared soft, or with a settlement or a fill stated, a blank is not 0. */
export function softStretchOf(c: Context, pipe: Pipe): number {
  const isNeeded =
    c.given(pipe, 'groundClass') === 'soft' ||
    c.given(pipe, 'unevenSettlement') ||
    c.given(pipe, 'fillHeight');
  const stretch = isNeeded ? c.need(pipe, 'softStretch').softStretch : c.given(pipe, 'softStretch');
  if (stretch === undefined) c.assume(NO_SETTLEMENT, pipe, 'softStretch');
  return stretch ?? 0;
}
