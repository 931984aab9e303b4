// @ts-check
// npm runs this before it packs the package or installs it from git.
const fs = require('node:fs');
const path = require('node:path');
const { ensureBuilt } = require('./ensure-built');

/**
 * Under `npm install --global git+…`, npm prepares its temporary clone with a second npm, which inherits --global. That
 * one puts a link to the clone where the package is about to be unpacked, so a real folder is put back here.
 *
 * It also deletes whatever has been unpacked there so far. For that reason package.json bundles one small dependency:
 * npm unpacks a package that has a bundle before it starts on the other dependencies.
 * @returns {void}
 */
function undoGlobalLink() {
  const { _PACOTE_NO_PREPARE_: isGitInstall, npm_config_global_prefix: prefix } = process.env;
  if (!isGitInstall || !prefix) return;
  const place = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'pipeaudit');
  const isLink = fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  if (
    !isLink ||
    !fs.existsSync(place) ||
    fs.realpathSync(place) !== fs.realpathSync(path.join(__dirname, '..'))
  )
    return;
  fs.unlinkSync(place);
  fs.mkdirSync(place);
}

ensureBuilt();
undoGlobalLink();
