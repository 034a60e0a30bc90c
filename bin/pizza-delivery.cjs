#!/usr/bin/env node
// npm 12 runs no build when it installs a clone, so the first use has to.
const { existsSync } = require('node:fs');

if (!existsSync(`${__dirname}/../dist/cli.cjs`)) {
  const options = { cwd: `${__dirname}/..`, stdio: ['ignore', 2, 2] };
  if (require('node:child_process').spawnSync(process.execPath, ['scripts/ready.js'], options).status !== 0)
    process.exit(4);
}
require('../dist/cli.cjs');
