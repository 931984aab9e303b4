import { type Draft } from '@pipeaudit/design';
import { FL_ROWS } from '../../../../engine/src/seismic/testing/examples';
import { PackLibrary } from '../..';
import { type PipeValues } from '../../testing/on-pipe';

export { expectPrinted, FL_ROWS, PL } from '../../../../engine/src/seismic/testing/examples';

type Log = NonNullable<Draft['borings']>;

/** One pipe that stands alone, as on a sheet of structural calculations. */
export function site(pipe: PipeValues, borings: Log, conditions: Draft['conditions'] = {}): Draft {
  const usual = {
    material: 'ductile-iron',
    pipeClass: '3種',
    size: 300,
    cover: 1.2,
    frictionAngle: 30,
  } as const;
  return {
    conditions: { flEdition: '2017', flCoefficient: 0.32, ...conditions },
    pipes: [{ id: 'P', ...usual, ...pipe }],
    borings,
  };
}

/** σv = 93 and σ′v = 53.8 kN/m² at 5 m. */
export const LOOSE: Log = [
  { waterDepth: 1, bottom: 10, soilName: '細砂', nValue: 5, unitWeight: 18.6, finesContent: 8 },
];
export const DENSE: Log = [{ ...LOOSE[0], nValue: 40 }];

/** The layers under w-geo's example, with the unit weights that give its overburden. */
export function storedLog(): Log {
  let weight = FL_ROWS[0].sample.totalStress / FL_ROWS[0].sample.depth;
  const above = { waterDepth: 0, bottom: 5.025, soilName: '粘土', nValue: 3, unitWeight: weight };
  const layers = FL_ROWS.map(({ sample }, i) => {
    if (i > 0) weight = (sample.totalStress - FL_ROWS[i - 1].sample.totalStress) / 0.75 - weight;
    return {
      thickness: 1.5,
      soilName: '砂',
      nValue: sample.nValue,
      finesContent: sample.fines,
      unitWeight: weight,
    };
  });
  return [above, ...layers];
}

/** The ground of the Korean guide's examples. */
export const SOFT_BASIN: Log = [
  { waterDepth: 25, thickness: 25, soilName: '沖積砂質土', nValue: 2 },
  { thickness: 5, soilName: '沖積粘性土', nValue: 5 },
  { soilName: '岩盤', shearVelocity: 760 },
];

const LOADS = {
  cover: 1.5,
  designPressure: 1,
  vehicle: 'T-25',
  soilUnitWeight: 17,
  size: undefined,
  pipeClass: undefined,
} as const;
export const IRON: PipeValues = {
  ...LOADS,
  outerDiameter: 900,
  thickness: 13,
  joint: 'K',
  unitLength: 6,
  allowableExpansion: 31,
  jointDeflection: 2,
  softStretch: 60,
  unevenSettlement: 0.2,
};
export const STEEL: PipeValues = {
  ...LOADS,
  material: 'steel',
  pipeClass: 'STW400',
  outerDiameter: 1000,
  thickness: 9,
  elasticModulus: 210000,
  softStretch: 15,
  fillHeight: 1,
};

/** S is 0.113 m/s at both levels. */
export function shaken(pipe: PipeValues, rest: Draft = {}): Draft {
  const motion = { importance: 'A', spectrum1: 0.113, spectrum2: 0.113 } as const;
  return { ...site({ ...motion, ...pipe }, SOFT_BASIN, { baseCoefficient: 1, vehicleWidth: 3 }), ...rest };
}

export function officeWith(parameters: string): { standard: string; packs: PackLibrary } {
  const text = `id: office\ntitle: Office\nextends: irrigation-r3\namendments:\n  - { id: own, clause: '1', before: a, after: b, parameters: { ${parameters} } }\n`;
  return { standard: 'office', packs: PackLibrary.builtIn().with([{ name: 'office.yaml', text }]) };
}
