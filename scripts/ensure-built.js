// @ts-check
// Installs and builds a checkout when it is out of date. It runs before any dependency exists,
// so it is plain JavaScript, and it keeps standard output clear for the command that follows.
const { spawnSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');

const ROOT = path.join(__dirname, '..');

/** The libraries' files that the page bundles too. */
const IN_BOTH_BUILDS = /^libs\/(audit[\\/]src[\\/]labels|design[\\/]src[\\/](discipline|text))\.ts$/;

/** The two builds. Each runs again only when what it reads has changed. */
const BUILDS = [
  {
    name: 'the program',
    isPage: false,
    stamp: '.sources',
    steps: [['node_modules/@nestjs/cli/bin/nest.js', 'build']],
  },
  {
    name: 'the page',
    isPage: true,
    stamp: '.web-sources',
    steps: [['node_modules/vite/bin/vite.js', 'build', 'apps/web']],
  },
];

/**
 * @param {string} command
 * @param {string[]} args
 * @param {boolean} shell
 * @returns {void}
 */
function run(command, args, shell = false) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], shell });
  if (status === 0) return;
  console.error(`pipeaudit: "${command} ${args.join(' ')}" failed. ${error?.message ?? ''}`);
  process.exit(2);
}

/** @returns {boolean} */
function isInstalled() {
  const { dependencies, devDependencies } = require('../package.json');
  return Object.entries({ ...dependencies, ...devDependencies }).every(([name, version]) => {
    const manifest = path.join(ROOT, 'node_modules', name, 'package.json');
    return fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest, 'utf8')).version === version;
  });
}

/**
 * @param {boolean} isPage
 * @returns {string} A digest of everything that the page's build reads, or the program's.
 */
function sourceDigest(isPage) {
  const files = ['apps', 'libs', 'scripts', 'tools']
    .filter((folder) => fs.existsSync(path.join(ROOT, folder)))
    .flatMap((folder) =>
      fs.readdirSync(path.join(ROOT, folder), { recursive: true }).map((file) => `${folder}/${file}`),
    )
    .filter((file) => /\.\w+$/.test(file) && !file.endsWith('.spec.ts'))
    .filter((file) => /^apps\/web[\\/]/.test(file) === isPage || IN_BOTH_BUILDS.test(file));
  const hash = createHash('sha256');
  for (const file of [...files.sort(), 'package.json', 'tsconfig.json', 'tsconfig.build.json']) {
    hash.update(file).update(fs.readFileSync(path.join(ROOT, file)));
  }
  return hash.digest('hex');
}

/** @returns {void} */
function ensureBuilt() {
  if (!isInstalled()) {
    console.error('pipeaudit: installing dependencies');
    // Under `npm install --global git+…`, this npm would inherit that flag.
    const here = ['--global=false', '--location=project'];
    run('npm', ['ci', ...here, '--include=dev', '--no-audit', '--no-fund'], process.platform === 'win32');
  }
  for (const { name, isPage, stamp, steps } of BUILDS) {
    const digest = sourceDigest(isPage);
    const stampFile = path.join(ROOT, 'dist', stamp);
    if (fs.existsSync(stampFile) && fs.readFileSync(stampFile, 'utf8') === digest) continue;
    console.error(`pipeaudit: building ${name}`);
    for (const step of steps) run(process.execPath, step);
    fs.writeFileSync(stampFile, digest);
  }
}

module.exports = { ensureBuilt };
if (require.main === module) ensureBuilt();
