// What a rule is written with.
export { type Analysis, type Context } from './audit/context';
export * from './audit/format';
export { isBlank, NotChecked } from './audit/not-checked';
export * from './audit/rule';
export * from './packs/bands';
export {
  figure,
  type Parameter,
  parameter,
  parameterFamily,
  type Severity,
  severity,
} from './packs/parameter';
