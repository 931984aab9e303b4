// What a rule is written with.
export { type Analysis, type Context } from './context/context';
export * from './context/format';
export { isBlank, NotChecked } from './context/not-checked';
export * from './context/outcome';
export * from './context/rule';
export * from './packs/bands';
export {
  numberParameter,
  type Parameter,
  parameter,
  parameterSet,
  type Severity,
  severity,
} from './packs/parameter';
