import { type Design, type RowIn } from './design';
import { type TableName } from './tables';
import { type Text, text } from './text';

type Keys<R> = readonly (Exclude<keyof R, 'source'> & string)[];

/** Inputs that one kind of document can confirm. */
export interface TrustedGroup {
  evidence: Text;
  inputs: { conditions?: Keys<Design['conditions']> } & { [Name in TableName]?: Keys<RowIn<Name>> };
}

/** The inputs that are taken on trust, because nothing else in a workbook can show that they are wrong. */
export const TRUSTED: readonly TrustedGroup[] = [
  {
    evidence: text('測量成果・縦断図', 'The survey and the long section'),
    inputs: {
      nodes: ['groundLevel', 'centreLevel', 'fixedHead', 'lowWater', 'highWater'],
      pipes: ['length', 'upstreamInvert', 'downstreamInvert', 'greatestCover', 'slopeCover'],
      flowCases: ['fixedHead'],
    },
  },
  {
    evidence: text('用水・給水・排水の計画', 'The plan of supply or drainage'),
    inputs: {
      conditions: [
        'pipelineType',
        'defaultRequiredHead',
        'rainfall',
        'defaultRunoffCoefficient',
        'defaultInletTime',
        'capacityMargin',
        'freeboard',
        'severalYears',
        'fireService',
        'defaultPeakFactor',
        'defaultDeliveredShare',
        'defaultLoadRatio',
        'defaultDayFactor',
        'defaultAdjustment',
      ],
      nodes: ['demand', 'requiredHead', 'inflow', 'drainageArea', 'runoffCoefficient', 'inletTime'],
      flowCases: ['factor', 'demand', 'fireFlow'],
      transients: ['operatingTime', 'finalFlow'],
      waterUses: [
        'served',
        'unitDemand',
        'deliveredShare',
        'loadRatio',
        'peakFactor',
        'dayFactor',
        'adjustment',
      ],
    },
  },
  {
    evidence: text('土質調査・試験の報告書', 'The soil survey and tests'),
    inputs: {
      pipes: [
        'groundwaterDepth',
        'soilUnitWeight',
        'saturatedUnitWeight',
        'frictionAngle',
        'finesContent',
        'soil',
        'nValue',
        'waterContent',
        'liquefiable',
        'softLayer',
        'unconfinedStrength',
        'testedModulus',
        'solvents',
        'corrosiveGround',
      ],
      fittings: ['allowableBearing', 'soilUnitWeight', 'frictionAngle', 'groundwaterDepth'],
      borings: [
        'waterDepth',
        'soilName',
        'deposit',
        'nValue',
        'unitWeight',
        'finesContent',
        'plasticity',
        'shearVelocity',
      ],
      soilLayers: [
        'thickness',
        'initialVoidRatio',
        'finalVoidRatio',
        'compressibility',
        'compressionIndex',
        'existingLoad',
      ],
    },
  },
  {
    evidence: text('平面図・現地の状況', 'The site and its plan'),
    inputs: {
      conditions: ['weatherStation'],
      pipes: ['location', 'paved', 'servicesNearby', 'clearance', 'snowDepth', 'addedLoad', 'strayCurrent'],
    },
  },
  {
    evidence: text('構造図・仕様書', 'The drawings and the specification'),
    inputs: {
      conditions: ['hasFittings'],
      nodes: ['transition', 'manhole', 'invert', 'manholeDiameter'],
      pipes: [
        'material',
        'pipeClass',
        'size',
        'lining',
        'fieldJointsCoated',
        'lossCoefficient',
        'otherLoss',
        'joint',
        'trenchMethod',
        'trenchWidth',
        'trenchBottomWidth',
        'trenchSlope',
        'bedThickness',
        'bedding',
        'grainSize',
        'compaction',
        'builtSupportAngle',
        'sidefill',
        'structureJoint',
        'cradleWidth',
        'cradleDepth',
        'coating',
        'coatingThickness',
        'groundImproved',
        'dropPipe',
        'underInvert',
        'corrosionProtected',
        'strayCurrentProtected',
        'productStandard',
      ],
      fittings: [
        'angle',
        'approachSlope',
        'exitSlope',
        'planAngle',
        'effectiveLength',
        'countermeasure',
        'joint',
        'blockLength',
        'blockWidth',
        'blockHeight',
      ],
      appurtenances: ['kind'],
      reducingValves: ['setPressure', 'setHead'],
      controlValves: ['setFlow', 'setPressure', 'setHead'],
      surgeDevices: ['area', 'level', 'floorLevel', 'overflowLevel', 'airVolume', 'vesselVolume', 'diameter'],
    },
  },
  {
    evidence: text('メーカーの資料', "The maker's data"),
    inputs: {
      nodes: ['largestPipe'],
      pipes: ['unitLength', 'jointDeflection', 'testLoad', 'testPressure', 'meetsLeaching', 'jointRating'],
      pumps: [
        'ratedFlow',
        'ratedHead',
        'speed',
        'efficiency',
        'motorGd2',
        'pumpGd2',
        'inertia',
        'flywheelGd2',
        'valveClosingTime',
      ],
      pumpCurves: ['flow', 'head'],
    },
  },
  {
    evidence: text('協議記録・別途の検討書', 'The agreement or the separate study'),
    inputs: {
      conditions: ['surgeShownSafe', 'flowStudy', 'demandStudy'],
      pipes: ['coverAgreed', 'agreedCover', 'insulatedFrostDepth', 'loadStudy', 'liquefactionStudy'],
    },
  },
  {
    evidence: text('耐震設計の条件と仕様', 'The conditions and specification of the seismic design'),
    inputs: {
      conditions: ['flCoefficient', 'regionFactor', 'baseCoefficient'],
      pipes: [
        'importance',
        'boring',
        'spectrum1',
        'spectrum2',
        'backfill',
        'backfillCompaction',
        'allowableExpansion',
        'proofStress',
        'allowableStrain1',
        'allowableStrain2',
      ],
    },
  },
];
