// A worker's main process imports this file alone, so that it does not load the checker.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The package's folder is further up from the built files than from the sources. */
function packageFolder(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isRoot ? folder : packageFolder(dirname(folder));
}

const ROOT = packageFolder(__dirname);
const MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as {
  version: string;
  dependencies: Record<string, string>;
};

/** The release. To know whether stored work is still valid, use `buildVersions`. */
export const CHECKER_VERSION: string = MANIFEST.version;

/** The generation of the reader. To know whether a stored design is still valid, use `buildVersions`. */
export const READER_VERSION = 2;

/** A library's built files, with all that they import. Files left over from an earlier build are not reached. */
function modulesOf(library: string): Map<string, string> {
  const modules = new Map<string, string>();
  const visit = (path: string): void => {
    const file = existsSync(`${path}.js`) ? `${path}.js` : join(path, 'index.js');
    if (modules.has(file)) return;
    const code = readFileSync(file, 'utf8');
    modules.set(file, code);
    for (const [, imported] of code.matchAll(/\b(?:require|import)\("(\.[^"]*?)(?:\.js)?"\)/g))
      visit(join(dirname(file), imported));
  };
  visit(join(ROOT, 'dist', 'libs', library, 'src'));
  return modules;
}

/** It holds no path or date, so every installation of the same code has the same digest. */
function digestOf(library: string): string {
  const data = readdirSync(join(ROOT, 'data'))
    .filter((name) => name.endsWith('.yaml'))
    .sort()
    .map((name) => readFileSync(join(ROOT, 'data', name), 'utf8'));
  const hash = createHash('sha256').update(JSON.stringify(MANIFEST.dependencies));
  for (const text of [...modulesOf(library).values(), ...data]) hash.update(text.replaceAll('\r\n', '\n'));
  return hash.digest('hex').slice(0, 12);
}

export interface BuildVersions {
  /** It changes with anything that could change a result or its report. Packs have fingerprints of their own. */
  checker: string;
  /** It changes with anything that could make the same bytes give another Design. */
  reader: string;
}

let versions: BuildVersions | undefined;

/**
 * The two versions, each with a digest of the built code, the reader's words and the dependencies' versions, as in
 * `0.2.0+3f9c01d2ab77`. The files are read at the first call, so a long-running program calls this when it starts.
 */
export function buildVersions(): BuildVersions {
  return (versions ??= {
    checker: `${CHECKER_VERSION}+${digestOf('checker')}`,
    reader: `${READER_VERSION}+${digestOf('workbook')}`,
  });
}
