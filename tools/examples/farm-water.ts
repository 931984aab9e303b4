import { type Draft, type Lang, text } from '@pipeaudit/design';

/**
 * A made-up farm water main near Obihiro, with a hydrant and a stretch of peat. Its planted faults: the last pipe
 * lies above the frost, and the fire flow draws the far end below atmospheric pressure.
 */
export function farmWater(lang: Lang): Draft {
  const [people, cows] = [text('人', 'People')[lang], text('乳牛', 'Dairy cows')[lang]];
  return {
    conditions: {
      name: text('営農飲雑用水の例', 'A farm water main')[lang],
      standard: 'farm-water',
      system: 'distribution',
      pipelineType: 'closed',
      supply: 'gravity',
      weatherStation: text('帯広', 'Obihiro')[lang],
      fireService: 'yes',
      defaultPeakFactor: 4,
    },
    pipeDefaults: {
      c: 110,
      cover: 1.4,
      location: 'public-road',
      vehicle: 'T-25',
      paved: 'yes',
      groundwaterDepth: 3,
      servicesNearby: 'no',
      solvents: 'no',
      corrosiveGround: 'no',
      trenchMethod: 'open-cut',
      trenchBottomWidth: 0.6,
      trenchSlope: 0.5,
      groundClass: 'ordinary',
      soil: 'sand',
      bedThickness: 100,
      bedding: 'sand',
      grainSize: 20,
      supportAngle: 60,
    },
    nodes: [
      { id: 'R', groundLevel: 151, centreLevel: 149.5, fixedHead: 153, lowWater: 151.5, highWater: 154 },
      { id: 'A', groundLevel: 122, centreLevel: 120.5, demand: 0.002 },
      { id: 'B', groundLevel: 129, centreLevel: 127.5, demand: 0.0015 },
      { id: 'C', groundLevel: 104, centreLevel: 103.1, demand: 0.001 },
    ],
    pipes: [
      {
        id: 'D1',
        from: 'R',
        to: 'A',
        length: 900,
        material: 'ductile-iron',
        pipeClass: lang === 'ja' ? '3種' : 'Class 3',
        lining: 'mortar',
        size: 150,
        groundClass: 'soft',
        soil: 'clay',
        softLayer: 'shallow',
        bedThickness: 300,
        addedLoad: 4,
        unitLength: 5,
        jointDeflection: 2.5,
        pipesToDeepest: 3,
        corrosiveGround: 'yes',
        corrosionProtected: 'yes',
      },
      {
        id: 'D2',
        from: 'A',
        to: 'B',
        length: 450,
        material: 'pvc',
        pipeClass: 'VP',
        size: 100,
        servicesNearby: 'yes',
        clearance: 0.4,
      },
      {
        id: 'D3',
        from: 'B',
        to: 'C',
        length: 120,
        material: 'pvc',
        pipeClass: 'VP',
        size: 100,
        cover: 0.8,
        coverAgreed: 'yes',
      },
    ],
    waterUses: [
      { name: people, node: 'A', served: 48, unitDemand: 250 },
      { name: cows, node: 'A', served: 208, unitDemand: 150 },
      { name: people, node: 'B', served: 24, unitDemand: 250 },
      { name: cows, node: 'B', served: 176, unitDemand: 150 },
      { name: cows, node: 'C', served: 144, unitDemand: 150 },
    ],
    flowCases: [{ name: text('消火時', 'Fire')[lang], kind: 'fire', node: 'C', fireFlow: 0.0167 }],
    appurtenances: [
      { kind: 'drain', node: 'A', size: 75 },
      { kind: 'air-valve', node: 'B', size: 25 },
      { kind: 'hydrant', node: 'C' },
    ],
    fittings: [
      { id: 'F1', kind: 'reducer', pipe: 'D1', node: 'A', branchPipe: 'D2', effectiveLength: 5 },
      { id: 'F2', kind: 'cap', pipe: 'D3', node: 'C', effectiveLength: 12, joint: 'restrained' },
    ],
    soilLayers: [
      { pipe: 'D1', name: text('泥炭', 'Peat')[lang], thickness: 2, compressibility: 0.003, influence: 0.8 },
      { pipe: 'D1', name: text('粘土', 'Clay')[lang], thickness: 3, compressibility: 0.0008, influence: 0.3 },
    ],
  };
}
