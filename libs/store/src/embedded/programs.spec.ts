import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, relative } from 'node:path';
import { programsOnPath, whyUnusable } from './programs';

const home = mkdtempSync(join(tmpdir(), 'pipeaudit-programs-'));
afterAll(() => rmSync(home, { recursive: true }));

function folderOf(version: string, { names = ['postgres', 'initdb', 'pg_ctl'], status = 0 } = {}) {
  const folder = mkdtempSync(join(home, 'bin-'));
  const script = `#!/bin/sh\necho 'postgres (PostgreSQL) ${version}'\nexit ${status}\n`;
  for (const name of names) writeFileSync(join(folder, name), script, { mode: 0o755 });
  return folder;
}

const found = (...folders: string[]) => programsOnPath(undefined, folders.join(delimiter));

// The stand-ins are shell scripts.
(process.platform === 'win32' ? describe.skip : describe)('PostgreSQL on the PATH', () => {
  it('is the first of version 18', () => {
    const wanted = folderOf('18.1 (Debian 18.1-1)');
    expect(found(join(home, 'absent'), folderOf('15.18'), wanted, folderOf('18.6'))).toBe(wanted);
  });

  it.each(['17.6', '19.0', '18beta1', '180.1'])('is not version %s', (version) => {
    expect(found(folderOf(version))).toBeUndefined();
  });

  it('is not one that lacks a program, fails, or is named by a relative path', () => {
    expect(found(folderOf('18.6', { names: ['postgres', 'pg_ctl'] }))).toBeUndefined();
    expect(found(folderOf('18.6', { status: 127 }))).toBeUndefined();
    expect(found('', relative('.', folderOf('18.6')))).toBeUndefined();
  });

  it('says how a program ended when it printed nothing', () => {
    expect(whyUnusable(folderOf('18.6', { status: 53 }))).toBe('postgres ended with exit code 53');
  });
});
