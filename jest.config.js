const common = {
  testEnvironment: 'node',
  testRunner: '<rootDir>/test/jest/run-spec.js',
  transform: { '\\.ts$': ['ts-jest', { diagnostics: false }] },
  moduleNameMapper: { '^@pipeaudit/(\\w+)(/\\w+)?$': '<rootDir>/libs/$1/src$2' },
  modulePathIgnorePatterns: ['<rootDir>/dist'],
};

module.exports = {
  // The service's tests start many processes, and must pass on a machine that is busy with other work.
  testTimeout: 400_000,
  // One more than a small machine's two cores, because a test of the service often waits.
  maxWorkers: 3,
  testSequencer: '<rootDir>/test/jest/sequencer.js',
  projects: [
    { ...common, displayName: 'unit', testMatch: ['<rootDir>/(apps|libs|tools|test/jest)/**/*.spec.ts'] },
    { ...common, displayName: 'e2e', testMatch: ['<rootDir>/test/e2e/**/*.spec.ts'] },
    // Needs other people's files: PIPEAUDIT_OUTSIDE names the folder that holds them.
    { ...common, displayName: 'outside', testMatch: ['<rootDir>/test/outside/**/*.spec.ts'] },
    // Needs Wine, localedef and micromamba.
    { ...common, displayName: 'windows', testMatch: ['<rootDir>/test/windows/**/*.spec.ts'] },
  ],
};
