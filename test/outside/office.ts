import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export const scratch = mkdtempSync(join(tmpdir(), 'pipeaudit-office-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Has LibreOffice open the files and save them, and returns the folder that it wrote to. */
export function saveAs(format: string, files: string[]): string {
  const out = mkdtempSync(join(scratch, format));
  const profile = `-env:UserInstallation=${pathToFileURL(join(scratch, 'profile')).href}`;
  execFileSync('soffice', [profile, '--headless', '--convert-to', format, '--outdir', out, ...files], {
    stdio: 'pipe',
  });
  return out;
}
