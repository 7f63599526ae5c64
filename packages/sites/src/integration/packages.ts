import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/**
 * The folder of the last package in `chain`, where each is a dependency of the one before, and the first of the
 * folder `from`. That finds a host's own copy under pnpm too, and whatever its `exports` hide.
 */
export function findPackage(from: string, ...chain: readonly string[]): string | undefined {
  const [name, ...rest] = chain;
  if (name === undefined) return from;
  const folders = createRequire(join(from, 'package.json')).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name)).find((each) => existsSync(join(each, 'package.json')));
  return found && findPackage(realpathSync(found), ...rest);
}

/** The version of the package in a folder that `findPackage` gave. */
export function versionOf(folder: string | undefined): string | undefined {
  return folder && JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version;
}
