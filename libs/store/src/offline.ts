// The part of the store that needs no connection. A processor imports this, and loads no database or queue client.
export * from './documents';
export * from './errors';
export type { StoredAcceptance } from './records/acceptances';
export type { BatchLine } from './records/batches';
export type { Checked } from './records/checks';
export type { InstalledPack, PackState } from './records/packs';
export type { Movement, Rechecked } from './records/rechecks';
export * from './tables';
