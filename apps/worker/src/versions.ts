import { type BuildVersions, buildVersions } from '@pipeaudit/checker/version';

/** Read as the process starts, so that it describes the code that was loaded even if the files change later. */
export const VERSIONS: BuildVersions = buildVersions();
