#!/usr/bin/env node
const { existsSync } = require('node:fs');
const { join } = require('node:path');

// A checkout builds itself on demand; an installed package ships built, without this script.
const builder = join(__dirname, '..', 'scripts', 'ensure-built.js');
if (existsSync(builder)) require(builder).ensureBuilt();

require('../dist/apps/cli/src/main.js');
