// Runs the named parts of the benchmark, or the usual ones, each in a process of its own.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';

const USUAL = ['speed', 'languages', 'startup', 'size', 'memory'];
const PARTS = [...USUAL, 'streaming', 'growth', 'limits', 'fuzz', 'guess'];
const [part, ...args] = process.argv.slice(2);
const cwd = new URL('.', import.meta.url);

if (part && !PARTS.includes(part)) {
  console.error(`The benchmark has no part "${part}". It has ${PARTS.join(', ')}.`);
  process.exit(2);
}
if (!existsSync(new URL('node_modules', cwd)))
  execSync('npm ci --ignore-scripts --prefix .', { cwd, stdio: 'inherit' });
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of part ? [part] : USUAL) {
  const { status } = spawnSync(process.execPath, [`${name}.mjs`, ...args], { cwd, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
