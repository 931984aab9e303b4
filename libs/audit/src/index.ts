export { auditInParts, type AuditOptions, emptyResult, type PartsOptions, type Rulebook } from './audit';
export { Context } from './context/context';
export { type Rule, WHOLE_DESIGN } from './context/rule';
export { Session } from './context/session';
export { assemble, type Body, type Dossier, dossierOf, type Part } from './dossier';
export { findingKey, findingOf, reported } from './findings/finding';
export { digestOf as entryDigest } from './context/keys-read';
export { correctedBaseline } from './packs/corrections';
export { loadPacks, PackError } from './packs/load';
export {
  amend,
  type Amendment,
  amendmentsBetween,
  type Edition,
  type Entry,
  type Pack,
  ruleKey,
  ruleOfKey,
} from './packs/pack';
export { calendarDate, clauseOf, type PackSource } from './packs/pack-file';
export { declaredKeys, declaredParameter, memberOf, setMembers } from './packs/parameter';
export { closestTo } from './packs/suggest';
export * from './result';
export * from './review';
export { questionsIn } from './verdicts/questions';
export { disciplineOfRule, isFormulaRule, normalScope } from './verdicts/scope';
