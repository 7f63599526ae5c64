// Languages on demand: in Node, through bundlers and tracers, and in `fencelight/lazy`.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { nodeFileTrace } from '@vercel/nft';
import { build as esbuild } from 'esbuild';
import { getAllLexers } from 'fencelight';
import { build as rolldown } from 'rolldown';
import { afterAll, describe, expect, test } from 'vitest';
import webpack from 'webpack';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'fencelight-'));
const project = join(scratch, 'project');
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

for (const name of ['package.json', 'dist']) {
  cpSync(join(root, name), join(project, 'node_modules/fencelight', name), { recursive: true });
}

let programs = 0;
function program(code) {
  const file = join(project, `${programs++}.mjs`);
  writeFileSync(file, code);
  return file;
}
const run = (...args) => JSON.parse(execFileSync(process.execPath, args, { cwd: scratch, encoding: 'utf8' }));
/** A folder with no node_modules above it. */
const elsewhere = () => mkdtempSync(join(scratch, 'out-'));

const EVERYTHING = program(`
import { fenceToHtml, getAllLexers, getAllThemes, guessLexer, stylesheet } from 'fencelight';
const blocks = getAllLexers().map(({ aliases }) => fenceToHtml('<a b="c">if (x) { 1 } # y', aliases[0], { onDiagnostic(d) { throw d; } }));
console.log(JSON.stringify([getAllLexers(), blocks, guessLexer('def f(self):\\n    return self.x').name, getAllThemes().length, stylesheet('zenburn')]));
`);
const eager = () => run('--conditions=module', EVERYTHING);

describe('in Node', () => {
  test('the catalogue gives what the lexers themselves do', () => {
    expect(run(EVERYTHING)).toEqual(eager());
  });

  test('the themes are loaded when one is first named', () => {
    const file = program(`
      import { createRequire } from 'node:module';
      import { getThemeByName } from 'fencelight';
      const isLoaded = () => Object.keys(createRequire(import.meta.url).cache).some((path) => path.endsWith('schemes.cjs'));
      console.log(JSON.stringify([isLoaded(), getThemeByName('zenburn').background, isLoaded()]));
    `);
    expect(run(file)).toEqual([false, '#3f3f3f', true]);
  });

  test('a language is loaded when it is first used, and needs no require() of ES modules', () => {
    const file = program(`
      import { createRequire } from 'node:module';
      import { fenceToHtml, getAllLexers, getLexerByName, getLexerForFilename } from 'fencelight';
      import { lua } from 'fencelight/languages';
      const loaded = () => Object.keys(createRequire(import.meta.url).cache).flatMap((path) => path.match(/\\b(?:lua|ruby)(?=\\.cjs)/) ?? []);
      getAllLexers(), getLexerForFilename('a.rb'), getLexerByName('lua', { tabsize: 2 });
      console.log(JSON.stringify([loaded(), fenceToHtml('return 1', 'lua').includes('">return</span>'), loaded(), getLexerByName('lua') === lua]));
    `);
    expect(run('--no-experimental-require-module', file)).toEqual([[], true, ['lua'], true]);
  });

  test.each([
    ['fencelight', 'fencelight/core', 'fencelight/lazy'],
    ['fencelight/lazy', 'fencelight/core', 'fencelight'],
  ])('withOptions finds names after importing %s, %s and %s', (...entries) => {
    const file = program(`${entries.map((entry) => `import '${entry}';`).join('')}
      import { lex } from 'fencelight/core';
      import { htmlJinja } from 'fencelight/languages';
      console.log(JSON.stringify([...lex('a: 1', htmlJinja.withOptions({ parent: 'yaml', filters: 'tokenmerge' }))][0].type));`);
    expect(run(file)).toMatch(/^Name\.Tag/);
  });

  test('a stack trace names the source', () => {
    const file = program(`import { getLexerByName } from 'fencelight';
      try { getLexerByName('nope') } catch ({ stack }) { console.log(JSON.stringify(stack)) }`);
    expect(run('--enable-source-maps', file)).toMatch(/packages.core.src.registry.registry\.ts:\d+/);
  });
});

const bundlers = {
  esbuild: (input, dir, platform) =>
    esbuild({
      entryPoints: { main: input },
      outdir: dir,
      outExtension: { '.js': '.mjs' },
      bundle: true,
      splitting: true,
      format: 'esm',
      platform,
    }),
  rolldown: (input, dir, platform) =>
    rolldown({ input, platform, output: { dir, entryFileNames: 'main.mjs', chunkFileNames: '[name].mjs' } }),
  async webpack(entry, path, platform, minimize) {
    const stats = await promisify(webpack)({
      mode: 'production',
      optimization: { minimize },
      entry,
      target: platform === 'node' ? 'node20' : 'es2022',
      experiments: { outputModule: true },
      output: { path, filename: 'main.mjs', module: true, chunkFormat: 'module' },
    });
    expect(stats.compilation.errors).toEqual([]);
  },
};

async function bundle(name, input, platform, minimize = false) {
  const dir = elsewhere();
  await bundlers[name](input, dir, platform, minimize);
  return join(dir, 'main.mjs');
}

describe.each(Object.keys(bundlers))('%s', (name) => {
  test.each(['node', 'browser'])('gets every language, for %s', async (platform) => {
    expect(run(await bundle(name, EVERYTHING, platform))).toEqual(eager());
  });

  test('takes only the language that is imported, and what it embeds', async () => {
    const input = program(`import { html } from 'fencelight/languages'; console.log(html);`);
    const code = readFileSync(await bundle(name, input, 'browser', true), 'utf8');
    const bundled = getAllLexers().filter(
      ({ mimetypes: [type] }) => type && new RegExp(`["'\`]${type.replaceAll('+', '\\+')}["'\`]`).test(code),
    );
    expect(
      bundled
        .map((lexer) => lexer.name)
        .filter((each) => each !== 'Text only')
        .sort(),
    ).toEqual(['CSS', 'HTML', 'JSON', 'JavaScript']);
  });

  test('splits the languages of fencelight/lazy, which are plain text until they are loaded', async () => {
    const input = program(`
      import { fenceToHtml, loadLanguage } from 'fencelight/lazy';
      const isColoured = (code, info) => fenceToHtml(code, info, { strict: true }).includes('<span');
      const before = isColoured('def f(): pass', 'python');
      const names = (await Promise.all(['py', 'jinja(parent=yaml)', 'nope'].map((each) => loadLanguage(each)))).map((lexer) => lexer?.name);
      console.log(JSON.stringify([before, names, isColoured('def f(): pass', 'python'), isColoured('a: 1', 'jinja(parent=yaml)'), isColoured('fn f() {}', 'rust')]));
    `);
    const main = await bundle(name, input, 'browser');
    expect(run(main)).toEqual([false, ['Python', expect.stringContaining('Jinja'), null], true, true, false]);
    expect(readFileSync(main, 'utf8')).not.toContain('nonlocal');
    expect(readdirSync(dirname(main)).length).toBeGreaterThan(50);
  });
});

test('@vercel/nft traces every language', async () => {
  const { fileList } = await nodeFileTrace([EVERYTHING], { base: project });
  const deployed = elsewhere();
  for (const file of fileList) {
    mkdirSync(dirname(join(deployed, file)), { recursive: true });
    cpSync(join(project, file), join(deployed, file));
  }
  expect(run(EVERYTHING.replace(project, deployed))).toEqual(eager());
});
