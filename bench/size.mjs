// Browser bundles, minified and gzipped, with their dependencies.
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { printTable } from './lib/measure.mjs';

const BUNDLES = {
  'rehype/core with javascript':
    "export { default } from 'fencelight/rehype/core'; export { javascript } from 'fencelight/languages';",
  react: "export { CodeBlock } from 'fencelight/react';",
  'react, in a server component': "export * from '../dist/copy-button.chunk.js';",
  everything: "export * from 'fencelight'; export { default } from 'fencelight/rehype';",
  client: "import 'fencelight/client';",
};

const resolveDir = fileURLToPath(new URL('.', import.meta.url));
const options = { bundle: true, minify: true, format: 'esm', external: ['react'], write: false };
const kilobytes = (files) =>
  (files.reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0) / 1000).toFixed(1);

/** The files that a page loads at first, and those that the first `import()` adds. */
async function sizeInParts(contents) {
  const { outputFiles, metafile } = await build({
    ...options,
    stdin: { contents, resolveDir },
    splitting: true,
    outdir: 'out',
    metafile: true,
  });
  const { outputs } = metafile;
  const importsOf = (name, kind) =>
    outputs[name].imports.filter((each) => each.kind === kind && !each.external).map(({ path }) => path);
  const withImports = (name) => [name, ...importsOf(name, 'import-statement').flatMap(withImports)];
  const first = new Set(withImports('out/stdin.js'));
  const then = new Set(withImports(importsOf('out/stdin.js', 'dynamic-import')[0]).filter((name) => !first.has(name)));
  return [first, then].map((names) => kilobytes(outputFiles.filter(({ path }) => names.has(`out/${basename(path)}`))));
}

const rows = [['', 'KB']];
for (const [name, contents] of Object.entries(BUNDLES)) {
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir } });
  rows.push([name, kilobytes(outputFiles)]);
}
const [first, then] = await sizeInParts("export { CodeBlock } from 'fencelight/react/lazy';");
rows.push(['react/lazy, at first', first], ['react/lazy, for its first block', then]);
for (const name of ['javascript', 'typescript', 'python']) {
  const [page, rest] = await sizeInParts(
    `export { CodeBlock } from 'fencelight/react/core'; export { ${name} } from 'fencelight/languages';`,
  );
  rows.push([`react/core with ${name}`, page], ['  once a block grows, or has a plugin', rest]);
}
printTable('Bundles', rows);
