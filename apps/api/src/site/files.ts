import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { isInputName } from '@pipeaudit/workbook';

/** This file runs as dist/apps/api/src/site/files.js. */
export const PACKAGE_ROOT = join(__dirname, '..', '..', '..', '..', '..');
export const PAGE_FOLDER = join(PACKAGE_ROOT, 'dist', 'web');
export const EXAMPLES_FOLDER = join(PACKAGE_ROOT, 'examples');

/** The example workbooks, by their paths within the folder. */
export function exampleNames(): string[] {
  const entries = readdirSync(EXAMPLES_FOLDER, { recursive: true, encoding: 'utf8' });
  return entries
    .map((entry) => entry.replaceAll(sep, '/'))
    .filter(isInputName)
    .sort();
}
