import { type Draft } from '@pipeaudit/design';

type PipeValues = NonNullable<Draft['pipes']>[number];

const UNDER_A_ROAD = {
  material: 'pvc',
  location: 'public-road',
  paved: 'yes',
  vehicle: 'T-25',
  soilUnitWeight: 18,
  supportAngle: 90,
  reactionModulus: 3000,
  elasticModulus: 3000,
  allowableStress: 15,
  designDeflection: 3,
} as const;

/** Three sound strength sheets of PVC. They have no network, and say nothing of bedding, soil or compaction. */
export const PVC_SECTIONS: PipeValues[] = (
  [
    ['VU', 200, 216, 6.5, 1.2, 0.18, 0.18, 0.36],
    ['VU', 250, 267, 7.8, 1.5, 0.2, 0.2, 0.4],
    ['VP', 150, 165, 8.9, 1.2, 0.42, 0.35, 0.77],
  ] as const
).map(([pipeClass, size, outerDiameter, thickness, cover, staticPressure, hammer, designPressure], i) => ({
  id: `S${i + 1}`,
  ...UNDER_A_ROAD,
  ...{ pipeClass, size, outerDiameter, thickness, cover, staticPressure, hammer, designPressure },
}));

/** Five sound cases of ductile iron, with no reaction modulus either. */
export const IRON_CASES: PipeValues[] = [
  [400, 425.6, 7, 1.2, 0.45, 0.8],
  [400, 425.6, 7, 2, 0.52, 0.87],
  [350, 374, 6.5, 1.2, 0.61, 0.96],
  [300, 322.8, 6.5, 1.5, 0.68, 1.03],
  [250, 271.6, 6, 1.2, 0.74, 1.09],
].map(([size, outerDiameter, thickness, cover, staticPressure, designPressure], i) => ({
  id: `C${i + 1}`,
  material: 'ductile-iron',
  pipeClass: '3種',
  vehicle: 'T-25',
  supportAngle: 90,
  allowableStress: 189,
  hammer: 0.35,
  ...{ size, outerDiameter, thickness, cover, staticPressure, designPressure },
}));
