import { join } from 'node:path';

/** Other people's files are not in the repository. */
export function outside(...parts: string[]): string {
  const folder = process.env.PIPEAUDIT_OUTSIDE;
  if (!folder)
    throw new Error('Set PIPEAUDIT_OUTSIDE to the folder that holds networks/, formulas/ and xlsx/.');
  return join(folder, ...parts);
}
