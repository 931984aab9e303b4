// Stands for libs/design in the page's bundle. The whole library would bring class-validator with it.
// scripts/ensure-built.js names the same files, so that a change to one of them rebuilds the page.
/* eslint-disable no-restricted-imports -- In the bundle, the library's name leads to this file. */
export { DISCIPLINES } from '../../libs/design/src/discipline';
export { text } from '../../libs/design/src/text';
