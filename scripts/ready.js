// Installs and builds whatever is missing or stale, so that each npm script works on a fresh clone.
// Plain JavaScript, as it runs before any tool is there. It writes only to stderr.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, realpathSync, statSync, unlinkSync } from 'node:fs';
import path from 'node:path';

/** @param {string} command */
function npm(command) {
  // In a global install from git, npm's own settings would send the tools to the wrong place.
  execSync(`npm ${command} --global=false --location=project --prefix=.`, { stdio: ['ignore', 2, 2] });
}

/**
 * @param {string} entry
 * @returns {number}
 */
function lastChange(entry) {
  const stats = statSync(entry);
  const inside = stats.isDirectory() ? readdirSync(entry).map((name) => lastChange(path.join(entry, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

if (!existsSync('node_modules/assemblyscript')) {
  console.error('pizza-delivery: installing the tools, which is needed only once');
  npm('ci --include=dev --ignore-scripts --dry-run=false');
}

const lastBuilt = 'dist/types/src/index.d.ts';
const sourceChange = Math.max(...['src', 'scripts', 'package.json'].map(lastChange));
if (!existsSync(lastBuilt) || !existsSync('build/wasm.ts') || lastChange(lastBuilt) < sourceChange) {
  console.error('pizza-delivery: building');
  npm('run --silent build');
}

// `npm install -g` from git links its own temporary clone into the global folder, unpacks the package
// through that link, and then deletes the clone. A real folder in place of the link keeps the package.
const prefix = process.env.npm_config_global_prefix;
if (prefix && path.basename(process.cwd()).startsWith('git-clone') && !process.env._PACOTE_NO_PREPARE_) {
  const installed = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/pizza-delivery');
  if (existsSync(installed) && realpathSync(installed) === realpathSync('.')) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
