import { CHECKER_VERSION, READER_VERSION } from '@pipeaudit/checker';
import { type Versions } from '@pipeaudit/store/offline';

export const VERSIONS: Versions = { checker: CHECKER_VERSION, reader: String(READER_VERSION) };
