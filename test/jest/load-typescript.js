// Lets Node's own `require` load the project's TypeScript, through Jest's transformer and its cache on disk.
const Module = require('node:module');
const { createScriptTransformer } = require('@jest/transform');

/** The source map of each file that has been loaded, by the file's path. */
const sourceMaps = new Map();

async function loadTypeScript(config) {
  const transformer = await createScriptTransformer(config);
  require.extensions['.ts'] = (module, file) => {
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
