// Runs the manual's examples as a reader would: each is a module in a project of its own.
// A statement that is followed by `// → value` must give that value.
import { mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import { fenceToHtml, getThemeByName } from 'fencelight';
import fencelight from 'fencelight/astro';
import { javascript } from 'fencelight/languages';
import markdownItFencelight from 'fencelight/markdown-it';
import rehypeFencelight from 'fencelight/rehype';
import { textmate } from 'fencelight/textmate';
import MarkdownIt from 'markdown-it';
import { Marked } from 'marked';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import Markdown from 'react-markdown';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { Streamdown } from 'streamdown';
import { unified } from 'unified';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { ENTRIES } from '../../scripts/build/entries.mjs';
import { renderers } from '../support.js';
import { fencesIn, pages, read, root } from './pages.js';

const IMPORT = /^import (?:(\w+)|\{([^}]*)\})?(?: from )?'(fencelight[^']*)'/gm;
const DOCUMENT = '```js\nlet a = 1; // #12\n```\n';

const manifest = JSON.parse(read('package.json'));
const installed = { fencelight: true, ...manifest.dependencies, ...manifest.devDependencies };
/** A host that only its example site installs is tried in test/sites. */
const needsHost = (code) => code.match(/(?<=from ')(?!node:)(?:@[\w-]+\/)?\w[\w-]*/g)?.some((name) => !installed[name]);

const project = realpathSync(mkdtempSync(join(tmpdir(), 'fencelight-docs-')));
const FILES = {
  'recipe.js': `import { defineLexer } from 'fencelight';
    export const recipe = defineLexer({ name: 'Recipe', aliases: ['recipe'], states: () => ({ root: [] }) });`,
  'recipe.tmLanguage.json': '{ "scopeName": "source.recipe", "patterns": [] }',
  'day-color-theme.json': '{ "tokenColors": [{ "scope": "comment", "settings": { "foreground": "#666666" } }] }',
};

/** What the examples take for the reader's own. */
const givens = () => ({
  ...{ unified, remarkParse, remarkRehype, rehypeStringify, rehypeFencelight, MarkdownIt, Markdown },
  ...{ fencelight, markdownItFencelight, textmate, Streamdown },
  defineConfig: (config) => config,
  defineNuxtConfig: (config) => config,
  config: { amendLibrary: (_, amend) => amend(new MarkdownIt()) },
  processor: unified().use(remarkParse).use(remarkRehype),
  marked: new Marked(),
  settings: { lineNumbers: true },
  languages: [javascript],
  code: '#include <stdio.h>\nint main(void) { return 0; }\n',
  source: 'print(1)\n',
  text: DOCUMENT,
  streaming: false,
});

let count = 0;
async function run({ code, meta }) {
  const folder = join(root, dirname(/title="(.*?)"/.exec(meta)?.[1] ?? ''));
  const source = code
    .replace(/^import '.*(?:\.css|client)';/gm, '')
    .replace(/(?<=from ')\.(?=\.?\/)/g, () => `${folder}/.`)
    .replace(/^(.+);\s\/\/ → (.+)$/gm, 'expect($1).toEqual($2);')
    .replace(/^(<.*>);$/gm, 'expect(renderToStaticMarkup($1)).toContain("<pre");')
    .replace(/^(\{ .* \})$/, 'fenceToHtml("a", "js", $1);');
  const given = givens();
  for (const [name, value] of Object.entries({ ...given, expect, createElement, renderToStaticMarkup, fenceToHtml })) {
    vi.stubGlobal(name, value);
  }
  const file = join(project, `example-${count++}.js`);
  writeFileSync(file, transformSync(source, { loader: 'jsx', jsxFactory: 'createElement' }).code);
  await import(file);
  if (code.includes('processor.use(')) {
    expect(String(given.processor.use(rehypeStringify).processSync(DOCUMENT))).toContain('class="highlight"');
  }
}

const cwd = process.cwd();
beforeAll(() => {
  symlinkSync(join(root, 'node_modules'), join(project, 'node_modules'), 'junction');
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text);
  process.chdir(project);
});
afterAll(() => {
  process.chdir(cwd);
  rmSync(project, { recursive: true });
});

describe('code', () => {
  const examples = fencesIn('js', 'jsx', 'ts');
  // TypeScript without a file's name is a line to add to a file.
  const runnable = examples.filter(({ code, lang, meta }) => !needsHost(code) && (lang !== 'ts' || meta));

  test.each(runnable)('$place runs', run);

  test.each(examples.filter(({ code }) => code.match(IMPORT)))('$place imports what there is', async ({ code }) => {
    for (const [, isDefault, names, entry] of code.matchAll(IMPORT)) {
      const [, theme] = /^fencelight\/themes\/(.+)\.css$/.exec(entry) ?? [];
      const wanted = isDefault ? ['default'] : names?.split(',').map((name) => name.trim().split(' ')[0]);
      if (theme) getThemeByName(theme);
      else expect(manifest.exports).toHaveProperty([entry.replace('fencelight', '.')]);
      if (wanted && entry in ENTRIES) expect(Object.keys(await import(entry))).toEqual(expect.arrayContaining(wanted));
    }
  });

  test('most examples are run', () => {
    expect(runnable.length).toBeGreaterThan(Math.max(30, examples.length / 2));
  });

  test.each([
    ['1 + 1; // → 3', /expected 2/],
    ['{ frame: true }', /no setting "frame"/],
    ['processor.use(() => {});', /to contain/],
    ["import { lex } from 'fencelight';\nlex('a', 'pyhton');", /pyhton/],
  ])('a wrong example fails: %j', async (code, message) => {
    await expect(run({ code })).rejects.toThrow(message);
  });
});

describe('Markdown', () => {
  const features = { frames: true, titleComments: true, groups: true, annotations: true, extraMeta: true };
  const strict = { ...features, strict: true, inlineCode: true, inlineTokens: true, wordPatterns: 'linear' };

  test.each(fencesIn('md'))('$place is highlighted, with no diagnostic', ({ code }) => {
    expect(renderers.rehype(code, strict)).toContain('class="highlight');
  });

  test.each(pages)('$file has no mistake in a fence', ({ text }) => {
    expect(() => renderers.rehype(text, { strict: true })).not.toThrow();
  });
});
