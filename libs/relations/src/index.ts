export { auditWorkings, relationsOf } from './audit';
export { type Judged } from './judged';
export { type Customs } from './customs';
export { type Fit, fitColumn, spread } from './fit';
export { FRICTION_CONSTANTS, LUMP_FACTOR } from './forms/losses';
export { type Topic, TOPICS } from './relation';
export { RELATIONS } from './table';
export { type Place } from './trial';
