export { backUp, restore } from './backup';
export { Connection, openDatabase } from './connection';
export { isOutage, offsetOf, type Paging, searchable, storable } from './database';
export { runningEmbeddedUrl } from './embedded/embedded-postgres';
export { type Sort, SORTS } from './listings/search';
export * from './offline';
export {
  type Attempt,
  type Consumer,
  type ListJob,
  PRIORITY,
  QUEUE_NAMES,
  Queues,
  type RenderJob,
  type Schedule,
} from './queues';
export { Archive, type ListedRun } from './records/archive';
export { Batches, type CountedBatch } from './records/batches';
export { Checks, type SubmissionJob } from './records/checks';
export { Digests } from './records/digests';
export { Events } from './records/events';
export { Intake, type ReceivedFile, type UploadOptions } from './records/intake';
export { type DigestMail, type MailOutcome, Mails, type MailSettings } from './records/mails';
export { Overview, type ReviewCount } from './records/overview';
export { type MappingEdit, Mappings } from './records/mappings';
export { Packs } from './records/packs';
export { ParameterUse } from './records/parameter-use';
export { Readings } from './records/readings';
export { type Candidate, type RecheckJob, Rechecks } from './records/rechecks';
export { Renderings } from './records/renderings';
export { Returns } from './records/returns';
export { Workload } from './records/workload';
export * from './reviews';
export { recheckedSince } from './reviews/design-state';
export { Store } from './store';
export { repeat, within } from './timing';
