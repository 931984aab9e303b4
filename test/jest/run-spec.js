// Jest gives each spec a sandbox, in which the whole program is loaded again and runs more slowly than it ships.
// This runs a spec in the worker itself, so that a worker loads the program once for all of its specs.
const { readFileSync } = require('node:fs');
const { relative } = require('node:path');
const circus = require('jest-circus/runner').default;
const { loadTypeScript, sourceMaps } = require('./load-typescript');

/**
 * A spec keeps its sandbox if it uses the `jest` object (mocks, spies, fake timers) or names the global object.
 * One that changes shared state in another way asks for a sandbox with the comment `@jest-environment node`.
 */
const NEEDS_SANDBOX = /\bjest\.|@jest[-/]|\bglobalThis\b|\bglobal\.\w/;

/** Loaded again for each spec: test code, which may register hooks, and the part of Jest that collects them. */
const PER_SPEC = /^test[\\/]|[\\/]testing[\\/]|\.spec\.ts$|jestAdapterInit\.js$/;
const CIRCUS_GLOBALS = ['EVENT_HANDLERS', 'JEST_STATE_SYMBOL'];

let loading;

function forgetSpec(rootDir, variables) {
  for (const file of Object.keys(require.cache)) {
    if (!file.startsWith(__dirname) && PER_SPEC.test(relative(rootDir, file))) delete require.cache[file];
  }
  for (const key of Object.getOwnPropertySymbols(globalThis)) {
    if (CIRCUS_GLOBALS.includes(key.description)) delete globalThis[key];
  }
  for (const name of Object.keys(process.env)) if (!(name in variables)) delete process.env[name];
  Object.assign(process.env, variables);
}

module.exports = async function runSpec(globalConfig, config, environment, runtime, path, sendToJest) {
  if (globalConfig.collectCoverage || NEEDS_SANDBOX.test(readFileSync(path, 'utf8'))) {
    return circus(globalConfig, config, environment, runtime, path, sendToJest);
  }
  await (loading ??= loadTypeScript(config));
  runtime.requireInternalModule = require;
  runtime.requireModule = (file) => {
    try {
      return require(file);
    } finally {
      // With these, a failure shows the line of the TypeScript source.
      for (const entry of sourceMaps) runtime.getSourceMaps().set(...entry);
    }
  };
  const variables = { ...process.env };
  try {
    return await circus(globalConfig, config, { global: globalThis }, runtime, path, sendToJest);
  } finally {
    forgetSpec(config.rootDir, variables);
  }
};
