export { audit, type AuditOptions, emptyResult } from './audit/audit';
export { findingKey } from './audit/finding';
export { type Rule, WHOLE_DESIGN } from './audit/rule';
export { DEFAULT_STANDARD, PackError, PackLibrary } from './packs/library';
export { type Amendment, amendmentsBetween, type Entry, type Pack, ruleKey } from './packs/pack';
export { type PackSource } from './packs/pack-file';
export { declaredParameter } from './packs/parameter';
export * from './result';
export { RULES } from './rules';
