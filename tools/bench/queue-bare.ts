import { randomUUID } from 'node:crypto';
// A processor's work with no service around it: each workbook's first check, from a file to files.
import 'reflect-metadata';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { tuneForChecks } from '@pipeaudit/checker/tuning';
import { firstCheck } from '../../apps/worker/src/tasks/check';

async function checkFile(folder: string, file: string, out: string): Promise<void> {
  const { checked, report } = await firstCheck({
    file,
    source: { bytes: await readFile(join(folder, file)), mapping: null },
    requested: { named: null, baseline: null, pinned: false },
    isExplicit: false,
    scope: null,
    packs: { revision: 0, packs: [] },
    reportFor: randomUUID(),
  });
  if (!report || !checked.design) throw new Error(`${file} was not checked.`);
  await writeFile(join(out, file), report);
  await writeFile(join(out, `${file}.result`), checked.run.result);
  await writeFile(join(out, `${file}.design`), checked.design);
}

async function main([out, ...folders]: string[]): Promise<void> {
  tuneForChecks();
  await mkdir(out);
  for (const folder of folders) for (const file of await readdir(folder)) await checkFile(folder, file, out);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error);
  process.exitCode = 2;
});
