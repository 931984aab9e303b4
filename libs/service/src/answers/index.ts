// The JSON answers of the API. Each is a schema, which the OpenAPI page shows under its exported name, and the type
// that is inferred from it. A program that only reads answers imports the types alone.
export * from './admin';
export * from './batches';
export { ErrorView, paged, type Paged } from './common';
export * from './decisions';
export * from './home';
export * from './packs';
export * from './parameters';
export * from './reading';
export * from './rechecks';
export { ComparedFinding, DisciplineResult, Finding, HydraulicState, Result } from './result';
export * from './review';
export * from './site';
export * from './submissions';
export * from './replies';
