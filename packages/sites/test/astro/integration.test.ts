// Astro itself is run by test/sites. These are the cases that a whole build would be too slow for.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fenceToHtml } from '@fencelight/api';
import { defineLexer } from '@fencelight/core';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { afterAll, describe, expect, test } from 'vitest';
import { infoOf } from '../../src/astro/component/props.ts';
import fencelight from '../../src/astro/index.ts';

const root = mkdtempSync(join(tmpdir(), 'fencelight-'));
afterAll(() => rmSync(root, { recursive: true }));

function setUp(settings, processor = { name: 'unified', options: { rehypePlugins: [] } }) {
  const warnings = [];
  const scripts = [];
  const { hooks } = fencelight(settings);
  hooks['astro:config:setup']({
    config: { root: pathToFileURL(root), markdown: { processor } },
    logger: { warn: (text) => warnings.push(text) },
    updateConfig() {},
    injectScript: (stage) => scripts.push(stage),
  });
  const plugins = processor.options.rehypePlugins;
  const pipeline = unified().use(remarkParse).use(remarkRehype).use(plugins).use(rehypeStringify);
  const render = (value, path) => String(pipeline.processSync({ value, path }));
  return { hooks, warnings, scripts, render, key: plugins[0][1].cacheKey };
}

const BAD = '```js(x=1)\na\n```';

test.each([
  ['cut', `---\na: 1\n---\n\n\nText\n\n${BAD}\n`, `Text\n\n${BAD}`, '8:1'],
  ['blanked', `---\na: 1\n---\n\n${BAD}\n`, `   \n    \n   \n\n${BAD}\n`, '5:1'],
  ['cut with the indent after it', `---\na: 1\n---\n  ${BAD}\n`, BAD, '4:3'],
  ['cut, and holds the same text', `---\na: |\n${BAD}\n---\n${BAD}`, BAD, '7:1'],
  ['cut, with a BOM and CRLF', '\ufeff---\r\na: 1\r\n---\r\n> ```js(x=1)\r\n', '> ```js(x=1)', '4:3'],
  ['not there, and the text is not that of the file', 'Other', `\n${BAD}`, '2:1'],
])('finds the line when the front matter is %s', (_, whole, source, place) => {
  const seen = [];
  const { render, warnings } = setUp({ onDiagnostic: ({ line, column }) => seen.push(`${line}:${column}`) });
  writeFileSync(join(root, 'a.md'), whole);
  render(source, join(root, 'a.md'));
  expect(warnings.map((text) => text.split(': ')[0])).toEqual([`a.md:${place}`]);
  expect(seen).toEqual([place]);
});

test('reports Markdown that has no file, or none on disk, once', () => {
  const { render, warnings } = setUp();
  for (const path of [undefined, join(root, 'gone.md'), join(root, 'gone.md')]) render(BAD, path);
  expect(warnings.map((text) => text.split(': ')[0])).toEqual(['<markdown>:1:1', 'gone.md:1:1']);
});

test('leaves excluded languages to other plugins', () => {
  expect(setUp().render('```mermaid\na\n```')).toBe('<pre><code class="language-mermaid">a\n</code></pre>');
});

test('fails the build for an error that the host has swallowed', () => {
  const { hooks, render } = setUp({ strict: true });
  hooks['astro:build:start']();
  expect(() => render(BAD)).toThrow('bad-option');
  expect(hooks['astro:build:start']).toThrow('<markdown>:1:1: ');
});

test('adds no script without the copy button', () => {
  expect(setUp().scripts).toEqual(['page-ssr', 'page']);
  expect(setUp({ copyButton: false }).scripts).toEqual(['page-ssr']);
});

test('has a cache key that follows all that shapes a block, and nothing else', () => {
  const keyOf = (settings) => JSON.stringify(setUp(settings).key);
  expect(keyOf({ theme: 'nord' })).toBe(keyOf());
  expect(keyOf({ lineNumbers: true })).not.toBe(keyOf());
  expect(keyOf({ theme: 'nord', inlineStyles: true })).not.toBe(keyOf({ theme: 'vs', inlineStyles: true }));
  const lexer = defineLexer({ name: 'A', aliases: ['a'], states: () => ({ root: [[/a/, 'Keyword']] }) });
  for (const settings of [{ strict: true }, { languages: [lexer] }, { onBlock() {} }, { onLine() {} }]) {
    expect(keyOf(settings)).not.toBe(keyOf(settings));
  }
});

test('names a processor that it cannot work with', () => {
  expect(() => setUp({}, { name: 'other' })).toThrow('satteri and unified, not "other"');
});

describe('under a host', () => {
  /** Runs our hook, and those of the integrations that it adds. */
  async function underHost(settings, { names = [], markdown = {}, packages = {} }) {
    const site = mkdtempSync(join(root, 'site-'));
    for (const [name, version] of Object.entries(packages)) {
      mkdirSync(join(site, 'node_modules', name), { recursive: true });
      writeFileSync(join(site, 'node_modules', name, 'package.json'), JSON.stringify({ version }));
    }
    const [warnings, plugins] = [[], []];
    const integrations = [fencelight(settings), ...names.map((name) => ({ name, hooks: {} }))];
    for (const { hooks } of integrations) {
      await hooks['astro:config:setup']?.({
        config: { root: pathToFileURL(site), markdown, integrations },
        logger: { warn: (text) => warnings.push(text) },
        updateConfig(config) {
          integrations.push(...(config.integrations ?? []));
          plugins.push(...(config.vite?.plugins ?? []));
        },
        injectScript() {},
      });
    }
    const load = (name) => plugins.map((plugin) => plugin.load?.(plugin.resolveId(name) ?? '')).find(Boolean);
    return { warnings, load };
  }

  test.each([
    [{}, { packages: { astro: '9.0.0' } }, ['Astro 9.0.0 is new to fencelight']],
    [{}, { packages: { astro: '7.1.0' } }, []],
    [
      {},
      { names: ['astro-expressive-code'] },
      ['does not have its engine where fencelight expects it, so blocks keep'],
    ],
    [{ theme: 'nord' }, { names: ['astro-expressive-code'] }, ['does not have its Markdown plugin']],
    [{ lineNumbers: true }, { names: ['astro-expressive-code'] }, ['do nothing to them: lineNumbers.', 'its engine']],
  ])('warns of what it cannot vouch for (%#)', async (settings, host, texts) => {
    expect((await underHost(settings, host)).warnings).toEqual(texts.map((text) => expect.stringContaining(text)));
  });

  test("takes the site's properties for the theme css-variables", async () => {
    const { load, warnings } = await underHost(
      { theme: 'site' },
      { markdown: { shikiConfig: { theme: 'css-variables' } } },
    );
    const css = load('virtual:fencelight/theme.css');
    expect(css).toContain('background: var(--astro-code-background); color: var(--astro-code-foreground)');
    expect(css).toContain('.highlight .k { color: var(--astro-code-token-keyword, ');
    expect(warnings).toEqual([]);
  });
});

test("<Code>'s props read as a fence's meta does", () => {
  const props = { lang: 'js', title: 'say "hi" now', mark: [1, /c+/], ins: { range: '2', label: 'A' }, del: "it's" };
  const html = fenceToHtml("a\nb\ncc it's\n", infoOf(props), { wordPatterns: true });
  expect(html).toMatch(/filename">say (?:"|&quot;|&#x22;)hi(?:"|&quot;|&#x22;) now</);
  for (const part of ['line hll', 'line-ins', 'data-label="A"', '<mark>', 'word-del']) expect(html).toContain(part);
});
