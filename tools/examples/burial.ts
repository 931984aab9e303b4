import { type Draft } from '@pipeaudit/design';

/** An ordinary trench in a field, described fully enough for every irrigation rule. */
export const FIELD_TRENCH: NonNullable<Draft['pipeDefaults']> = {
  cover: 1.2,
  location: 'general',
  vehicle: 'T-14',
  snowDepth: 1,
  groundwaterDepth: 5,
  trenchMethod: 'open-cut',
  trenchWidth: 1,
  standardTrenchWidth: 1,
  groundClass: 'ordinary',
  soil: 'sand',
  nValue: 15,
  bedThickness: 150,
  bedding: 'sand',
  grainSize: 20,
  liquefactionStudy: 'done',
  structureJoint: 'flexible',
  compaction: 'I',
  supportAngle: 90,
  builtSupportAngle: 360,
  reactionModulus: 3000,
  designDeflection: 3,
  soilUnitWeight: 18,
  frictionAngle: 30,
};
