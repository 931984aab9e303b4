// Taken from files of their own, so that a worker's main process does not load the checker.
import { CHECKER_VERSION } from '@pipeaudit/checker/version';
import { type Versions } from '@pipeaudit/store/offline';
import { READER_VERSION } from '@pipeaudit/workbook/version';

export const VERSIONS: Versions = { checker: CHECKER_VERSION, reader: String(READER_VERSION) };
