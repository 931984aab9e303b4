// @ts-check
// Installs and builds a checkout when it is out of date. It runs before any dependency exists,
// so it is plain JavaScript, and it keeps standard output clear for the command that follows.
const { spawnSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');

const ROOT = path.join(__dirname, '..');
const STAMP = path.join(ROOT, 'dist', '.sources');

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

/** @returns {string} A digest of everything that the build reads. */
function sourceDigest() {
  const files = ['apps', 'libs', 'tools']
    .filter((folder) => fs.existsSync(path.join(ROOT, folder)))
    .flatMap((folder) =>
      fs.readdirSync(path.join(ROOT, folder), { recursive: true }).map((file) => `${folder}/${file}`),
    )
    .filter((file) => /\.\w+$/.test(file) && !file.endsWith('.spec.ts'));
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
    run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], process.platform === 'win32');
  }
  const digest = sourceDigest();
  if (fs.existsSync(STAMP) && fs.readFileSync(STAMP, 'utf8') === digest) return;
  console.error('pipeaudit: building');
  run(process.execPath, [path.join('node_modules', '@nestjs', 'cli', 'bin', 'nest.js'), 'build']);
  fs.writeFileSync(STAMP, digest);
}

module.exports = { ensureBuilt };
if (require.main === module) ensureBuilt();
