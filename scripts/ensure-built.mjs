// Installs and builds the package if that has not been done, so that one command is enough on a fresh clone.
// With --rebuild it also brings an earlier build up to date. With --install-only it builds nothing.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const has = (path) => existsSync(new URL(path, root));
const asked = (flag) => process.argv.includes(flag);
// When npm runs this for an example, its own settings would point the install at that example.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(?:local_)?prefix$/i.test(name)),
);
const run = (command) => execSync(command, { cwd: root, env, stdio: ['ignore', 2, 2] });

if (!has('node_modules/.bin/turbo')) run('npm ci --include=dev --ignore-scripts');
if (asked('--rebuild') || !(asked('--install-only') || has('dist/cli.js'))) run('npm run build');
