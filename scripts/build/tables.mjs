// Works out tables for Node to load as bytes. It takes most of the build's time.
import { mkdirSync, writeFileSync } from 'node:fs';
import { evaluate } from './inputs.mjs';

/** The languages of nearly all fences. For the others, a table would cost every install more than it saves a few. */
const STORED =
  `astro bash c cpp csharp css diff dockerfile go html ini java javascript json jsonc jsx kotlin markdown mdx
  php powershell python ruby rust scss shellSession sql svelte swift toml tsx typescript vue xml yaml`.split(/\s+/);

const { tableFiles, languages } = (await evaluate('packages/languages/src/for-build.ts')).exports;

mkdirSync('dist/on-demand/tables', { recursive: true });
for (const [name, parts] of tableFiles(Object.fromEntries(STORED.map((name) => [name, languages[name]])))) {
  writeFileSync(`dist/on-demand/tables/${name}.bin`, Buffer.concat(parts));
}
