import { execSync } from 'node:child_process';

export function setup() {
  execSync('npm run build', { cwd: new URL('../..', import.meta.url), stdio: 'pipe' });
}
