export { type BatchOptions, renderBatchReport } from './batch/batch-report';
export { type BatchEntry } from './batch/tally';
export { type Picture, picturesOf } from './pictures';
export { renderReport } from './report';
export { type Review } from './sheets/review';
export { STATUS_LABELS, VERDICT_LABELS } from './words';
export { isReport } from './xlsx/mark';
