// Lets Node's own `require` load the project's TypeScript.
const { readFileSync, statSync } = require('node:fs');
const Module = require('node:module');
const { join, relative } = require('node:path');
const { createScriptTransformer } = require('@jest/transform');

/** The source map of each file that has been loaded, by the file's path. */
const sourceMaps = new Map();

/** What the build made of a source file, unless the source has changed since. A spec is never built. */
function builtFile(rootDir, source) {
  const built = join(rootDir, 'dist', relative(rootDir, source).replace(/\.ts$/, '.js'));
  return statSync(built, { throwIfNoEntry: false })?.mtimeMs > statSync(source).ctimeMs ? built : undefined;
}

/** A file runs exactly as it ships where it can. Any other is compiled by Jest, with the same settings. */
async function loadTypeScript(config) {
  const transformer = await createScriptTransformer(config);
  require.extensions['.ts'] = (module, file) => {
    const built = builtFile(config.rootDir, file);
    if (built) return module._compile(readFileSync(built, 'utf8'), built);
    const { code, sourceMapPath } = transformer.transform(file, { instrument: false });
    sourceMaps.set(file, sourceMapPath);
    module._compile(code, file);
  };

  const aliases = config.moduleNameMapper.map(([pattern, path]) => [new RegExp(pattern), path]);
  const resolve = Module._resolveFilename;
  Module._resolveFilename = (name, ...rest) => {
    const alias = aliases.find(([pattern]) => pattern.test(name));
    return resolve.call(Module, alias ? name.replace(...alias) : name, ...rest);
  };
}

module.exports = { loadTypeScript, sourceMaps };
