export { type BatchOptions, renderBatchReport } from './batch/batch-report';
export { type BatchEntry } from './batch/tally';
export { type LetterHeading, renderLetter } from './letter';
export { markFiles } from './marked/marked-copy';
export { type Picture, picturesOf } from './pictures';
export { renderReport } from './report';
export { type Review } from './review';
export { questionLine, questionSubjects, subjectKind, subjectName } from './words';
export { isReport, isUneditedMarkedCopy } from './xlsx/mark';
