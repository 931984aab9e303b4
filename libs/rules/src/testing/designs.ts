import { type Draft } from '@pipeaudit/design';
import { EXAMPLES } from '../../../../tools/examples';
import { closure, risingMain } from '../hammer/testing/drafts';
import {
  CONCRETE500,
  FARM_IRON,
  FARM_PE,
  FARM_STEEL,
  FRPM600,
  star,
  VU400,
} from '../structure/testing/pipes';
import { chain, line } from './check';
import { IRON_CASES, PVC_SECTIONS } from './partial';

const example = (name: string): Draft => EXAMPLES[name]('en');

/** The designer's results are printed beside the inputs. Some are wrong, and some limits are broken. */
const withResults = chain(
  [
    {
      flow: 0.07,
      velocity: 0.99,
      frictionLoss: 1.68,
      headLoss: 1.85,
      staticPressure: 0.49,
      hammer: 0.35,
      designPressure: 0.84,
      lossCoefficient: 1,
      otherLoss: 0.2,
      distance: 520,
      thickness: 6.5,
      outerDiameter: 322.8,
      liningThickness: 6,
    },
    {
      flow: 0.09,
      velocity: 1.5,
      headLoss: 3,
      hammer: 0.1,
      designPressure: 0.59,
      innerDiameter: 320,
      c: 150,
      cover: 2.5,
      location: 'public-road',
    },
    {
      flow: 0.07,
      frictionLoss: 1.68,
      staticPressure: 0.3,
      designPressure: 0.5,
      otherLoss: 0.3,
      material: 'steel',
      pipeClass: 'STW370',
      lining: 'epoxy',
      fieldJointsCoated: 'yes',
      c: 150,
      pressureRating: 0.6,
    },
  ],
  [
    { lowWater: 99, highWater: 100.5, centreLevel: 96, groundLevel: 98 },
    { head: 98.1 },
    { energyLevel: 96.3, head: 90 },
    { head: 94.4, requiredHead: 45 },
  ],
  {
    staticLevel: 101,
    lossFactor: 1.1,
    minVelocity: 0.4,
    maxVelocity: 0.95,
    maxMeanVelocity: 0.9,
    surgeShownSafe: 'yes',
    headMargin: 1,
    defaultRequiredHead: 10,
  },
);

/** No centre level is stated, so each follows from the ground and the cover. */
const withCoverOnly = line(
  { cover: 1.2, innerDiameter: 297, staticPressure: 0.45, hammer: 0.35, designPressure: 0.8, flow: 0.07 },
  { tank: { centreLevel: undefined }, outlet: { centreLevel: undefined }, conditions: { hasFittings: 'no' } },
);

/** A line that fills a tank, with an outlet that takes water only in one flow case. */
const intoTank: Draft = {
  ...chain(
    [{ status: 'check' }, { size: 250, innerDiameter: 246 }],
    [{}, {}, {}, { fixedHead: 96, highWater: 97, requiredHead: undefined }],
    { system: 'conveyance', hasFittings: 'no', defaultRequiredHead: 45 },
  ),
  flowCases: [
    { name: 'Peak', kind: 'other', node: 'A', demand: 0.1 },
    { name: 'Fire', kind: 'fire', node: 'B', fireFlow: 0.3 },
    { name: 'Low', node: 'T', fixedHead: 98 },
  ],
};

const SOFT = {
  groundClass: 'soft',
  soil: 'clay',
  nValue: 2,
  bedding: 'sand',
  bedThickness: 300,
  softLayer: 'very-deep',
  joint: 'K',
  cover: 1.2,
  groundwaterDepth: 0.5,
  saturatedUnitWeight: 19,
  finesContent: 10,
  structureJoint: 'none',
  allowableSettlement: 0.05,
} as const;

/** Soft ground, with fittings that state their own size and soil. */
const inSoftGround: Draft = {
  ...chain(
    [
      SOFT,
      { ...SOFT, size: 250, innerDiameter: 246 },
      { ...SOFT, groundClass: 'ordinary', nValue: 10, waterContent: 80 },
    ],
    [],
    { freezingIndex: 900 },
  ),
  soilLayers: [
    { pipe: 'P1', thickness: 2, compressibility: 0.003, loadIncrease: 5 },
    { pipe: 'P1', thickness: 2, initialVoidRatio: 2, finalVoidRatio: 1.95 },
    { thickness: 1, compressibility: 0.003, loadIncrease: 5 },
    { pipe: 'P3', thickness: 9, compressibility: 0.003, loadIncrease: 5 },
  ],
  fittings: [
    { id: 'F1', kind: 'valve', pipe: 'P1', node: 'A', effectiveLength: 3, countermeasure: 'none' },
    {
      id: 'F2',
      kind: 'crest-bend',
      pipe: 'P2',
      angle: 45,
      approachSlope: 20,
      effectiveLength: 2,
      cover: 0.8,
      size: 300,
      velocity: 2,
      designPressure: 1.2,
    },
    {
      id: 'F3',
      angle: 45,
      material: 'steel',
      size: 400,
      outerDiameter: 410,
      cover: 1.2,
      effectiveLength: 4,
      designPressure: 0.6,
      velocity: 1,
      soilUnitWeight: 16,
      frictionAngle: 25,
      groundwaterDepth: 1,
    },
    {
      id: 'F4',
      kind: 'sag-bend',
      pipe: 'P3',
      angle: 22.5,
      approachSlope: -10,
      blockLength: 1,
      blockWidth: 1,
      blockHeight: 1,
      blockCover: 0.8,
      allowableBearing: 60,
    },
  ],
};

const irrigationWalls = star([
  {
    ...VU400,
    elasticModulus: 3000,
    allowableStress: 14,
    reactionModulus: 3500,
    designDeflection: 3,
    crowdLoad: 3,
    snowDepth: 0,
    paved: 'yes',
    builtSupportAngle: 360,
  },
  {
    ...VU400,
    size: 200,
    bedding: 'gravel',
    soil: 'gravel',
    compaction: 'II',
    reactionModulus: 6000,
    testedModulus: 5000,
    trenchWidth: 1.2,
    standardTrenchWidth: 1,
    cover: 3,
  },
  { ...CONCRETE500, bedding: 'concrete', cradleWidth: 800, cradleDepth: 200, projection: 0.5 },
  FRPM600,
]);

const farmWalls = star([
  { ...FARM_IRON, groundClass: 'rock', bedThickness: 100, supportAngle: 60, insulated: 'yes' },
  {
    ...FARM_STEEL,
    bedding: 'crushed-stone',
    sidefill: 'clean',
    compaction: 'I',
    coating: 'plastic',
    coatingThickness: 3,
  },
  { ...FARM_PE, frictionAngle: 30, supportAngle: 90, bedding: 'sand' },
]);

const protectedMain = risingMain(
  { count: 1, status: 'running', flywheelGd2: 10 },
  {
    surgeDevices: [{ id: 'V', node: 'D', kind: 'air-chamber', airVolume: 0.5, vesselVolume: 1 }],
    transients: [{ name: 'Trip', operation: 'pump-trip', duration: 60 }],
  },
);

function sewerWithOwnLosses(): Draft {
  const { nodes, ...rest } = example('storm-sewer');
  const own = [
    { manholeLoss: 1.5, invert: 'improved', inflow: 0.01 },
    { shapeFactor: 0.3, manholeDiameter: 900, runoffCoefficient: 0.9, inletTime: 3 },
  ] as const;
  return { ...rest, nodes: nodes!.map((node, i) => ({ ...node, ...own[i] })) };
}

const foulSewer: Draft = {
  nodes: [
    { id: 'M1', groundLevel: 5, drainageArea: 2, inflow: 0.02, manhole: 'straight' },
    { id: 'M2', groundLevel: 5, drainageArea: 2, inflow: 0.05, manhole: 'bend' },
    { id: 'OUT', groundLevel: 5, fixedHead: 2 },
  ],
  pipes: [
    {
      id: 'P1',
      from: 'M1',
      to: 'M2',
      size: 250,
      innerDiameter: 240,
      length: 40,
      upstreamInvert: 3,
      downstreamInvert: 2.9,
    },
    { id: 'P2', from: 'M2', to: 'OUT', size: 250, length: 40, upstreamInvert: 2.88, downstreamInvert: 2.8 },
  ],
};

/** The levels leave less cover than is stated, and less than the road needs. */
const tooShallow = line({ cover: 1.2, location: 'public-road' }, { outlet: { centreLevel: 51.5 } });

const IRRIGATION = ['irrigation-r3', 'irrigation-h21'];
const PRESSURE = [...IRRIGATION, 'farm-water', 'waterworks-1966'];
const SEWER = ['sewer-manhole-loss', 'sewer-conventional'];

/** Designs of every discipline whose cells can all be read, each with the packs that it suits. */
export const READABLE_DESIGNS: [name: string, draft: Draft, packs: string[]][] = [
  ['the compliant example', example('compliant'), IRRIGATION],
  ['the farm water example', example('farm-water'), ['farm-water']],
  ['the hilly example', example('hilly'), IRRIGATION],
  ['the old design', example('old-design'), ['waterworks-1966']],
  ['a line with printed results', withResults, PRESSURE],
  ['a line with no centre levels', withCoverOnly, PRESSURE],
  ['a line that lies too shallow', tooShallow, ['irrigation-r3']],
  ['a line into a tank', intoTank, PRESSURE],
  ['a line in soft ground', inSoftGround, ['irrigation-r3', 'farm-water']],
  ['strength sheets', { pipes: [PVC_SECTIONS[0], IRON_CASES[0]] }, PRESSURE],
  ['irrigation walls', irrigationWalls, IRRIGATION],
  ['farm water walls', farmWalls, ['farm-water']],
  ['a valve closure', closure(40, 0.6, { hammer: 0.45, waveSpeed: 900 }), ['irrigation-r3', 'farm-water']],
  ['a pumped main', risingMain(), ['irrigation-r3', 'farm-water']],
  ['a pumped main with an air chamber', protectedMain, ['farm-water']],
  ['a storm sewer', sewerWithOwnLosses(), SEWER],
  ['a foul sewer', foulSewer, SEWER],
];
