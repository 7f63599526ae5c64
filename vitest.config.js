import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { ENTRIES } from './scripts/build/entries.mjs';
import tsconfig from './tsconfig.json' with { type: 'json' };

// Vite's own reading of the table passes over files that tsc does not check, as the tests are. The longest name wins.
const alias = Object.entries({ ...tsconfig.compilerOptions.paths, ...ENTRIES })
  .sort(([a], [b]) => b.length - a.length)
  .map(([name, source]) => ({
    find: new RegExp(`^${name.replace('*', '(.+)')}$`),
    replacement: fileURLToPath(new URL(String(source), import.meta.url)).replace('*', () => '$1'),
  }));
const testTimeout = 120_000;

export default defineConfig({
  test: {
    projects: [
      // These run on the source, through the table in tsconfig.json.
      {
        resolve: { alias },
        test: {
          name: 'source',
          experimental: { fsModuleCache: true },
          include: ['packages/*/test/**/*.test.ts', 'test/*.test.ts', 'test/docs/*.test.ts'],
          testTimeout,
        },
      },
      // These try the package as users get it, so they build it first.
      {
        test: {
          name: 'package',
          include: ['test/package/*.test.ts'],
          globalSetup: 'test/package/build.ts',
          server: { deps: { external: [/\/dist\//] } },
          testTimeout,
        },
      },
    ],
  },
});
