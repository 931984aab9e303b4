export { auditFormulas, type Engineering } from './audit';
export { type SourceCell, type SourceSheet } from './book';
export { Calculation } from './calculation';
export { FORMULA_LIMITS } from './limits';
export { type Value } from './values';
