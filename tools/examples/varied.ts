import { type Draft } from '@pipeaudit/design';
import { FIELD_TRENCH } from './burial';
import { compliant } from './compliant';
import { farmWater } from './farm-water';
import { pumpedMain } from './pumped-main';
import { sampleNetwork } from './sample-network';
import { stormSewer } from './storm-sewer';

type Pipe = NonNullable<Draft['pipes']>[number];

const RIGID = { thickness: 30, outerDiameter: 360, testLoad: 30, testPressure: 0.4 };

const PIPES: Partial<Pipe>[] = [
  { material: 'ductile-iron', pipeClass: '3種', lining: 'mortar', location: 'public-road', vehicle: 'T-25' },
  { material: 'ductile-iron', pipeClass: 'ALW', groundClass: 'rock', trenchMethod: 'sheet-pile' },
  {
    material: 'ductile-iron',
    pipeClass: '3種',
    groundClass: 'rock',
    size: 2000,
    bedding: undefined,
    supportAngle: undefined,
    bedThickness: 0,
  },
  {
    material: 'steel',
    pipeClass: 'STW370',
    groundClass: 'soft',
    allowableSettlement: 0.1,
    addedLoad: 5,
    joint: 'continuous',
  },
  { material: 'steel', pipeClass: 'STW400', lining: 'epoxy', bedding: 'crushed-stone', coating: 'plastic' },
  { material: 'steel', pipeClass: 'STW400', lining: 'epoxy', size: 900, joint: 'continuous' },
  { material: 'pvc', pipeClass: 'VP', groundwaterDepth: 0.5, bedding: 'solidified', cover: 2.5 },
  {
    material: 'pvc',
    pipeClass: 'VU',
    size: 400,
    cover: 3,
    frictionAngle: undefined,
    soilUnitWeight: undefined,
  },
  {
    material: 'pvc',
    pipeClass: 'VP',
    size: 150,
    soil: 'clay',
    waterContent: 40,
    testedModulus: 3000,
    cover: 3,
    frictionAngle: undefined,
    finesContent: 10,
  },
  {
    material: 'polyethylene',
    size: 100,
    groundClass: 'soft',
    softLayer: 'deep',
    addedLoad: 5,
    cover: 3.5,
    trenchWidth: undefined,
  },
  { material: 'glass-fibre-pe', thickness: 20, outerDiameter: 340, location: 'farm-road' },
  { material: 'frpm', pipeClass: '4種', size: 600, vehicle: 'none' },
  {
    material: 'reinforced-concrete',
    ...RIGID,
    bedding: 'concrete',
    builtSupportAngle: 90,
    cradleWidth: 400,
    cradleDepth: 100,
  },
];

/** One pipe of each kind from a tank, with the designer's results, and every kind of fitting. */
const EVERY_PIPE: Draft = {
  conditions: {
    system: 'conveyance',
    pipelineType: 'closed',
    supply: 'gravity',
    freezingIndex: 800,
    surgeShownSafe: 'yes',
  },
  pipeDefaults: {
    ...FIELD_TRENCH,
    ...{ size: 300, length: 500, c: 130, servicesNearby: 'yes', trenchSlope: 0.5 },
    ...{ flow: 0.03, velocity: 0.4, headLoss: 1, staticPressure: 0.3, hammer: 0.3, designPressure: 0.6 },
  },
  nodes: [
    { id: 'T', groundLevel: 98, centreLevel: 96, fixedHead: 100 },
    ...PIPES.map((_, i) => ({
      id: `N${i}`,
      groundLevel: 72,
      centreLevel: 70,
      demand: 0.03,
      requiredHead: 2,
      head: 99,
    })),
  ],
  pipes: PIPES.map((pipe, i) => ({ id: `P${i}`, from: 'T', to: `N${i}`, ...pipe })),
  soilLayers: [
    { thickness: 2, initialVoidRatio: 2, compressionIndex: 0.8, existingLoad: 20, influence: 0.8 },
  ],
  fittings: (
    ['horizontal-bend', 'crest-bend', 'sag-bend', 'tee', 'reducer', 'valve', 'cap'] as const
  ).flatMap((kind) => {
    const fitting = {
      kind,
      pipe: 'P0',
      angle: 30,
      approachSlope: 0,
      branchDiameter: 200,
      allowableBearing: 100,
    };
    return [
      { id: `bare ${kind}`, ...fitting, effectiveLength: 2 },
      { id: `${kind} in a block`, ...fitting, blockLength: 2, blockWidth: 1.5, blockHeight: 1 },
    ];
  }),
};

/** A short line with a reducing valve, surge devices and changes of flow. */
const WITH_DEVICES: Draft = {
  conditions: { system: 'distribution', pipelineType: 'semi-closed', supply: 'gravity' },
  pipeDefaults: { ...FIELD_TRENCH, material: 'pvc', pipeClass: 'VP', size: 150, length: 300, c: 140 },
  nodes: [
    { id: 'T', groundLevel: 98, centreLevel: 96, fixedHead: 100 },
    ...['A', 'B', 'C'].map((id) => ({ id, groundLevel: 52, centreLevel: 50 })),
    { id: 'D', groundLevel: 52, centreLevel: 50, demand: 0.01, requiredHead: 2 },
  ],
  pipes: ['TA', 'BC', 'CD'].map(([from, to]) => ({ id: from + to, from, to })),
  reducingValves: [{ id: 'V', from: 'A', to: 'B', setPressure: 0.3, valveLoss: 2, diameter: 150 }],
  surgeDevices: [
    {
      id: 'AC',
      node: 'C',
      kind: 'air-chamber',
      airVolume: 0.05,
      vesselVolume: 1,
      area: 1,
      inflowLoss: 2,
      diameter: 100,
    },
    { id: 'ST', node: 'A', kind: 'surge-tank', area: 0.05 },
  ],
  transients: [
    { name: 'Closure', node: 'D', operation: 'valve-closure', operatingTime: 2, duration: 5 },
    { name: 'Change', node: 'D', operation: 'flow-change', operatingTime: 2, duration: 5 },
  ],
};

const sewer = stormSewer('en');
const pumped = pumpedMain('en');

/** Designs that lead the rules into most of their cases. The rule reference lists what each rule reads on them. */
export const VARIED: readonly Draft[] = [
  compliant('en'),
  farmWater('en'),
  sampleNetwork('en'),
  sewer,
  EVERY_PIPE,
  WITH_DEVICES,
  {
    ...pumped,
    conditions: { ...pumped.conditions, pumpSystem: 'direct' },
    pipes: pumped.pipes!.map((pipe) =>
      pipe.id === 'P1' ? { ...pipe, material: 'pvc', pipeClass: 'VP', lining: undefined } : pipe,
    ),
    pumps: [
      {
        ...pumped.pumps![0],
        efficiency: undefined,
        shaftPower: 4,
        motorGd2: undefined,
        inertia: 0.05,
        flywheelDiameter: 0.3,
        flywheelWidth: 0.05,
        valve: 'slow-check',
        valveClosingTime: 5,
        valveLoss: 1,
      },
    ],
    pumpCurves: [
      [0, 40],
      [0.008, 32.5],
      [0.012, 23],
    ].map(([flow, head]) => ({ pump: 'No.1', flow, head })),
  },
  {
    ...sewer,
    pipeDefaults: {},
    nodes: sewer.nodes!.map((node) => ({
      ...node,
      invert: 'improved',
      shapeFactor: node.id === 'M2' ? 0.2 : undefined,
      manholeDiameter: 900,
    })),
  },
];
