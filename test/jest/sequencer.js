const Sequencer = require('@jest/test-sequencer').default;

/** The longest specs, which also spend much of their time waiting. */
const FIRST = [/service[\\/]faults/, /test[\\/]e2e[\\/]service/, /test[\\/]e2e/];

const rankOf = ({ path }) => [...FIRST, /./].findIndex((pattern) => pattern.test(path));

/** Starts the long specs first, so that the short ones fill the time and no worker is left to finish alone. */
module.exports = class extends Sequencer {
  sort(specs) {
    return super.sort(specs).sort((a, b) => rankOf(a) - rankOf(b));
  }
};
