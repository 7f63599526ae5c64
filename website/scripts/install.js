// Installs the site's own dependencies, unless that was done since its lockfile last changed.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const site = new URL('..', import.meta.url);
const changed = (file) => statSync(new URL(file, site), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) {
  // Without the prefix, npm's own settings would point the install at the root, for which it runs this.
  execSync('npm ci --prefix . --ignore-scripts --prefer-offline --no-audit --no-fund', { cwd: site, stdio: 'inherit' });
}
