import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const isClient = (file) => /^["']use client["']/.test(readFileSync(join(root, file), 'utf8'));

function filesOf(contents, conditions = []) {
  const options = { bundle: true, write: false, metafile: true, format: 'esm', logLevel: 'error' };
  const { metafile } = buildSync({
    ...options,
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    conditions,
  });
  return Object.keys(metafile.inputs).filter((file) => file !== '<stdin>');
}

test('the entries for React are client modules', () => {
  for (const name of ['react', 'react-core', 'react-core.node', 'react-lazy', 'react-lazy.node'])
    expect(isClient(`dist/${name}.js`)).toBe(true);
});

test('in a server component only the button is a client module, and the block needs no hook', () => {
  const files = filesOf("export * from 'fencelight/react'", ['react-server']);
  expect(files.filter(isClient)).toEqual(['dist/copy-button.chunk.js']);
  const script = `import { CodeBlock } from './dist/react.server.js';
    const { type, props } = CodeBlock({ code: 'def f(): pass', language: 'py' });
    console.log(type(props).props['data-language']);`;
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: root, encoding: 'utf8' })).toBe(
    'python\n',
  );
});

test.each(['javascript', 'python'])('react/core with %s adds at most 40 KB to a page', (name) => {
  const contents = `export { CodeBlock } from 'fencelight/react/core'; export { ${name} } from 'fencelight/languages';`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    external: ['react'],
    outdir: 'out',
    write: false,
  });
  const first = outputFiles.filter(({ path }) => !path.includes('core-rest'));
  expect(first).toHaveLength(outputFiles.length - 1);
  expect(first.reduce((sum, file) => sum + gzipSync(file.contents, { level: 9 }).length, 0)).toBeLessThan(40_000);
});

test('no other entry loads React, and none loads marked', () => {
  const entries = ['', '/marked', '/streamdown', '/lowlight'].map(
    (name) => `import * as _${name.slice(1)} from 'fencelight${name}';`,
  );
  const files = filesOf(`${entries.join('')} export { _, _marked, _streamdown, _lowlight };`);
  expect(files.filter((file) => /node_modules.(?:react|marked)\b/.test(file))).toEqual([]);
});
