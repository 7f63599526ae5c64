import { fileURLToPath } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };

/** The package's entries that have types: the name that a user imports, and the file of its declarations. */
export const entries = Object.entries(manifest.exports)
  .map(([path, target]) => ({
    name: `fencelight${path.slice(1)}`,
    types: fileURLToPath(new URL(`../../${target.types ?? target.replace(/\.js$/, '.d.ts')}`, import.meta.url)),
  }))
  .filter(({ types }) => types.endsWith('.d.ts'));
