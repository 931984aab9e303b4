import { type Draft } from '@pipeaudit/design';
import { findingOf, resultOf } from '../../testing/check';

export type Laid = Partial<NonNullable<Draft['pipes']>[number]> & {
  /** The static pressure, in MPa. At 0.2, an irrigation pipe has a design pressure of 0.4. */
  pressure?: number;
};

/** Each pipe runs from one tank to an outlet of its own, which lies as deep as its pressure needs. */
export function star(pipes: Laid[]): Draft {
  return {
    conditions: { system: 'distribution', pipelineType: 'closed', supply: 'gravity' },
    nodes: [
      { id: 'T', centreLevel: 499, fixedHead: 500 },
      ...pipes.map(({ pressure = 0.2 }, i) => ({
        id: `N${i}`,
        centreLevel: 500 - pressure / 0.0098,
        demand: 0.001,
      })),
    ],
    pipes: pipes.map((laid, i) => {
      const pipe = { id: `P${i}`, from: 'T', to: `N${i}`, length: 1000, ...laid };
      delete pipe.pressure;
      return pipe;
    }),
  };
}

/** One rule's finding on a pipe, under a pack. */
export function evaluator(rule: string, standard = 'irrigation-r3') {
  return (pipe: Laid, change: Laid = {}) =>
    findingOf(rule, 'P0', star([{ ...pipe, ...change }]), { standard });
}

/** The rows of a pipe's calculation on the sheet, by symbol. */
export function linesOf(pipe: Laid, standard = 'irrigation-r3') {
  const { rows } = resultOf(star([pipe]), { standard }).calculations.find(
    ({ id }) => id === 'structure-pipe-P0',
  )!;
  return Object.fromEntries(rows.map(({ cells }) => [cells[1], cells[4]]));
}

export const missingFrom = (finding: { status: string; missing?: { column: string }[] }) =>
  finding.status === 'not-checked' ? finding.missing!.map(({ column }) => column) : finding.status;

const ROAD: Laid = { cover: 1.2, location: 'farm-road', vehicle: 'T-25' };

/** In sand, in an open trench in sandy ground: e′ is 4,000 × 0.9 and F1 is 1.1 above 300 mm. */
const SAND: Laid = {
  ...ROAD,
  soil: 'sand',
  bedding: 'sand',
  trenchMethod: 'open-cut',
  compaction: 'I',
  supportAngle: 90,
};

export const VU400: Laid = { ...SAND, material: 'pvc', pipeClass: 'VU', size: 400 };
export const IRON300: Laid = { ...SAND, material: 'ductile-iron', pipeClass: '3種', size: 300 };
export const STEEL900: Laid = {
  ...SAND,
  material: 'steel',
  pipeClass: 'STW400',
  size: 900,
  thickness: 8,
  lining: 'epoxy',
};
export const FRPM600: Laid = {
  ...SAND,
  material: 'frpm',
  pipeClass: '3種',
  size: 600,
  outerDiameter: 624,
  thickness: 12,
  testLoad: 40,
};
export const CONCRETE500: Laid = {
  ...SAND,
  material: 'reinforced-concrete',
  size: 500,
  outerDiameter: 584,
  thickness: 42,
  trenchWidth: 1,
  testLoad: 45,
  testPressure: 0.6,
};

export const FARM_PVC: Laid = { ...ROAD, material: 'pvc', pipeClass: 'VP', size: 100 };
export const FARM_IRON: Laid = { ...ROAD, material: 'ductile-iron', pipeClass: '3種', size: 350 };
export const FARM_STEEL: Laid = {
  ...ROAD,
  material: 'steel',
  pipeClass: 'STW370',
  size: 300,
  lining: 'epoxy',
  bedding: 'sand',
};
export const FARM_PE: Laid = { ...ROAD, material: 'polyethylene', size: 100, soil: 'sand' };
