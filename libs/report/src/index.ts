export { type BatchOptions, renderBatchReport } from './batch/batch-report';
export { type BatchEntry } from './batch/tally';
export { markFiles } from './marked/marked-copy';
export { type Picture, picturesOf } from './pictures';
export { renderReport } from './report';
export { type Review } from './sheets/review';
export { DISCIPLINE_VERDICT_LABELS, questionLine, questionSubjects, scopeLabel } from './words';
export { STATUS_LABELS, VERDICT_LABELS } from './words';
export { isReport, isUneditedMarkedCopy } from './xlsx/mark';
