// The part of the store that needs no connection. A processor imports this, and loads no database or queue client.
export * from './documents';
export * from './errors';
export type { ArchiveFilter } from './listings/search';
export type { ListedSubmission } from './records/archive';
export type { BatchLine } from './records/batches';
export type { Checked } from './records/checks';
export type { CountedRecheck, NotableItem } from './records/digests';
export type { InstalledPack, PackState } from './records/packs';
export type { Movement, Rechecked } from './records/rechecks';
export { REVIEW_ACTIONS } from './reviews/tables';
export { runKeysOf } from './run-keys';
export * from './tables';
