export { type BatchOptions, renderBatchReport } from './batch/batch-report';
export { type BatchEntry } from './batch/tally';
export { markFiles } from './marked/marked-copy';
export { type Picture, picturesOf } from './pictures';
export { renderReport } from './report';
export { type Review } from './sheets/review';
export { questionLine, questionSubjects } from './words';
export { isReport, isUneditedMarkedCopy } from './xlsx/mark';
