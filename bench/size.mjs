// Browser bundles, minified and gzipped, with their dependencies.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { printTable } from './lib/measure.mjs';

const BUNDLES = {
  'rehype/core with javascript':
    "export { default } from 'fencelight/rehype/core'; export { javascript } from 'fencelight/languages';",
  'react/core with javascript':
    "export { CodeBlock } from 'fencelight/react/core'; export { javascript } from 'fencelight/languages';",
  everything: "export * from 'fencelight'; export { default } from 'fencelight/rehype';",
  client: "import 'fencelight/client';",
};

const resolveDir = fileURLToPath(new URL('.', import.meta.url));
const rows = [['', 'KB']];
for (const [name, contents] of Object.entries(BUNDLES)) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react'],
    write: false,
  });
  rows.push([name, (gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000).toFixed(1)]);
}
printTable('Bundles', rows);
