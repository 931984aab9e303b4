// The package's public entry: from bytes to a result, and from a result to its report and its marked copy.
export { type Design, type Discipline, type Lang } from '@pipeaudit/design';
export { renderBatchReport, renderReport } from '@pipeaudit/report';
export { PackError, summarise } from '@pipeaudit/audit';
export { DEFAULT_STANDARD, PackLibrary } from '@pipeaudit/rules';
export type { Basis, Change, Finding, Pack, Result, Revision, Status, Verdict } from '@pipeaudit/audit';
export type { DisciplineResult, DisciplineVerdict, Question } from '@pipeaudit/audit';
export { bundleFiles, type Mapping, parseMapping, writeTemplate } from '@pipeaudit/workbook';
export { UnreadableError } from '@pipeaudit/workbook';
export { checkDesign, type Checked, type CheckOptions, checkWorkbook } from './check';
export { checkDesignInParts, checkWorkbookInParts } from './check';
// Other names for those two.
export { checkDesignInParts as examineDesign, checkWorkbookInParts as examineWorkbook } from './check';
export { type MarkedCopy, NOTHING_TO_MARK, renderMarked, unmarkedName } from './marked';
export { checkFormulas, type FormulaCheck } from './formulas';
export { foldersOf, stemOf } from './report-names';
export { type PackChoice } from './standard';
export { bareName, joinInputs, TOO_LARGE_TOGETHER } from './together';
export { type BuildVersions, buildVersions, CHECKER_VERSION, READER_VERSION } from './version';
export { exportSwmm } from './swmm';
