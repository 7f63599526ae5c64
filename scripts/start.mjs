// Renders the tour, or the files given, with the `fencelight render` command.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const path = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));
const given = process.argv.slice(2);
const tour = [path('examples/basic/tour.md'), '--settings', path('examples/basic/fencelight.config.js')];
const hasOutput = given.some((argument) => /^(?:-o|-d|--out)/.test(argument));
const output = hasOutput ? [] : ['--out-dir', path('fencelight-pages')];
const command = [path('dist/cli.js'), 'render', ...(given.length > 0 ? given : tour), ...output];

if (given.length === 0 && !existsSync(path('examples/basic/node_modules/@shikijs/twoslash'))) {
  execSync('npm install --prefix . --ignore-scripts --no-package-lock', {
    cwd: path('examples/basic'),
    stdio: ['ignore', 2, 2],
  });
}
// npm runs scripts in the root, but a path is meant from where it was typed.
process.exitCode = spawnSync(process.execPath, command, { cwd: process.env.INIT_CWD, stdio: 'inherit' }).status ?? 1;
