import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { atEnd, type Env, Program, scratch } from '../e2e/service/support/processes';

const LOCALE = 'ja_JP.UTF-8';

/** A new Japanese Windows 10 under Wine, with conda-forge's Windows build of Node 20 in C:\node. */
export class Windows {
  private readonly home = scratch();
  private readonly env = {
    WINEPREFIX: join(this.home, 'wine'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    // Wine takes its code page, 932, from the locale.
    LOCPATH: this.home,
    LC_ALL: LOCALE,
  };
  private runs = 0;

  constructor() {
    const env = { ...process.env, ...this.env };
    execFileSync('localedef', ['-i', 'ja_JP', '-f', 'UTF-8', join(this.home, LOCALE)]);
    atEnd(() => ['--kill', '--wait'].forEach((flag) => spawnSync('wineserver', [flag], { env })));
    execFileSync('winecfg', ['-v', 'win10'], { env, stdio: 'ignore' });
    const source = ['--platform', 'win-64', '--override-channels', '--channel', 'conda-forge', 'nodejs=20'];
    execFileSync('micromamba', ['create', '--quiet', '--yes', '--prefix', this.path('C:\\node'), ...source]);
  }

  /** Where a file of drive C is on this machine. */
  path(windowsPath: string) {
    return join(this.env.WINEPREFIX, 'drive_c', ...windowsPath.split('\\').slice(1));
  }

  /** Starts Node. It cannot use the streams that Wine inherits, so cmd sends them to files. */
  node(args: string[], cwd: string, env: Env = {}) {
    const [out, err] = ['out', 'err'].map((stream) => `C:\\${stream}-${this.runs++}.txt`);
    const command = ['cmd', '/c', 'C:\\node\\node.exe', ...args, `>${out}`, `2>${err}`, '<nul'];
    const { child } = new Program('wine', command, { ...this.env, ...env }, this.path(cwd));
    const read = (file: string) =>
      fs.existsSync(this.path(file)) ? fs.readFileSync(this.path(file), 'utf8') : '';
    // Wine's own services inherit the pipes and keep them open.
    const code = new Promise<number | null>((resolve) => child.on('exit', resolve));
    for (const stream of [child.stdout, child.stderr]) stream!.destroy();
    return { code, stdout: () => read(out), stderr: () => read(err) };
  }
}
