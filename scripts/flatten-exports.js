// @ts-check
// The last step of the program's build. TypeScript compiles each re-export to a getter, and the rules call through
// these three modules so often that the getters cost several per cent of a check.
const fs = require('node:fs');
const path = require('node:path');

const MODULES = ['design/src/index.js', 'engine/src/index.js', 'rules/src/kit.js'];

// In a cycle of imports some values are not there yet, and the getters must stay. An assignment to
// `module.exports` would hide the names from Node's ES module loader.
const FLATTEN = `
if (!Object.values(exports).includes(undefined)) {
    const flat = { ...Object.fromEntries(Object.entries(exports)) };
    Object.assign(module, { exports: Object.defineProperty(flat, "__esModule", { value: true }) });
}
`;

for (const name of MODULES) {
  const file = path.join(__dirname, '..', 'dist', 'libs', name);
  if (!fs.readFileSync(file, 'utf8').endsWith(FLATTEN)) fs.appendFileSync(file, FLATTEN);
}
