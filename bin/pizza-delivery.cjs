#!/usr/bin/env node
// npm 12 runs no build when it installs a clone, so the first use has to.
const { accessSync, constants, existsSync } = require('node:fs');

if (!existsSync(`${__dirname}/../dist/cli.cjs`)) {
  const cwd = require('node:path').dirname(__dirname);
  try {
    accessSync(cwd, constants.W_OK);
  } catch {
    console.error(`pizza-delivery: it is not built yet, and you cannot write to ${cwd}.`);
    console.error('Run it once as the user who installed it, as in: sudo pizza-delivery --version');
    process.exit(2);
  }
  const options = { cwd, stdio: ['ignore', 2, 2] };
  if (require('node:child_process').spawnSync(process.execPath, ['scripts/ready.js'], options).status !== 0)
    process.exit(4);
}
require('../dist/cli.cjs');
