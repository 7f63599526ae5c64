import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { fenceToHtml, getThemeByName } from 'fencelight';
import { python } from 'fencelight/languages';
import { frames } from 'fencelight/plugins';
import { CodeBlock } from 'fencelight/react';
import { CodeBlock as CoreBlock } from 'fencelight/react/core';
import { CodeBlock as LazyBlock } from 'fencelight/react/lazy';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { afterAll, describe, expect, test } from 'vitest';
import { block, copy, expectTheme, rgb, root, style, useSite } from '../sites/support.js';

const output = mkdtempSync(join(tmpdir(), 'fencelight-'));
const CODE = 'def f(a):\n    """One\n    two\n    three"""\n    return a + 1\n';
/** What Tailwind makes of the classes that Streamdown gives a token. */
const TAILWIND = `[class*="text-[var(--sdm-c"] { color: var(--sdm-c, inherit) }
  .dark [class*="dark:text-[var(--shiki-dark"] { color: var(--shiki-dark, var(--sdm-c, inherit)) }`;

function build() {
  const entryPoints = ['react.jsx', 'tiptap.js'].map((name) => join(root, 'test/browser/apps', name));
  buildSync({
    entryPoints,
    bundle: true,
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
    outdir: output,
    logLevel: 'error',
  });
  copyFileSync(createRequire(import.meta.url).resolve('fencelight/style.css'), join(output, 'style.css'));
  const head = `<!doctype html><link rel="stylesheet" href="style.css"><style>${TAILWIND}</style>`;
  for (const name of ['react', 'tiptap'])
    writeFileSync(
      join(output, `${name}.html`),
      `${head}<div id="root"></div><script type="module" src="${name}.js"></script>`,
    );
  return '';
}

const site = useSite({ build, output });
afterAll(() => rmSync(output, { recursive: true }));

const show = (host, input) => site.page.evaluate((args) => window.show(...args), [host, input]);
const prefixes = (text, from = 1) => Array.from({ length: text.length - from + 1 }, (_, i) => text.slice(0, from + i));

test.each([
  ['block', CodeBlock],
  ['lazy', LazyBlock],
  ['core', (props) => createElement(CoreBlock, { ...props, settings: { languages: [python] } })],
  ['framed', (props) => createElement(CoreBlock, { ...props, settings: { languages: [python], plugins: [frames] } })],
])("a %s hydrates, keeps the server's nodes, and copies", async (host, component) => {
  const props = { code: CODE, language: 'py', title: 'a.py' };
  await site.open('/react');
  await site.page.evaluate(
    (args) => window.hydrate(...args),
    [host, props, renderToString(createElement(component, props))],
  );
  await site.page.waitForFunction(() => Object.keys(window.served).length > 0 || !window.served.isConnected);
  expect(await copy(block(site.page, 'python'))).toBe(CODE.trimEnd());
  expect(await site.page.evaluate(() => window.served.isConnected)).toBe(true);
});

test('a lazy block is plain until its language has come', async () => {
  await site.open('/react');
  const first = await site.page.evaluate(() => {
    window.show('lazy', { code: 'def f; end', language: 'ruby' });
    return document.querySelector('code').innerHTML;
  });
  expect(first).toBe('def f; end');
  await expectTheme(block(site.page, 'ruby'), 'fencelight-light');
});

test.each(['py', 'py linenos'])('a selection in %s survives, and the end is the whole block', async (language) => {
  await site.open('/react');
  const codes = prefixes(CODE + CODE.repeat(3), CODE.indexOf('two'));
  const [selected, html] = await site.page.evaluate(
    ([[first, ...rest], language]) => {
      window.show('block', { code: first, language, copyButton: false });
      const [start, end] = ['.k', '.sd'].map((name) => document.querySelector(name).firstChild);
      getSelection().setBaseAndExtent(start, 1, end, 5);
      for (const code of rest) window.show('block', { code, language, copyButton: false });
      return [String(getSelection()), document.getElementById('root').innerHTML];
    },
    [codes, language],
  );
  expect(selected).toBe('ef f(a):\n    """On');
  expect(html).toBe(fenceToHtml(codes.at(-1), language));
});

describe.each(['py', 'py linenos {100-101}', 'text'])('a long block of %s', (language) => {
  // Blank lines stand on both sides of the end of a group.
  const lines = Array.from({ length: 350 }, (_, i) => ([99, 200].includes(i) ? '' : `  a = f(${i})`));
  const code = `${lines.join('\n')}\n`;
  const sizeOf = (element) => [element.scrollWidth, element.scrollHeight];

  test('is in groups, and looks and copies as one', async () => {
    await site.open('/react');
    await site.page.evaluate(
      (html) => document.body.insertAdjacentHTML('beforeend', html),
      fenceToHtml(code, language),
    );
    await show('block', { code, language });
    const [grouped, whole] = await site.page.locator('code').all();
    expect(await grouped.locator('.fencelight-lines').count()).toBe(3);
    expect(await grouped.evaluate(sizeOf)).toEqual(await whole.evaluate(sizeOf));
    const select = (element) => {
      getSelection().selectAllChildren(element);
      return String(getSelection());
    };
    expect(await grouped.evaluate(select)).toBe(await whole.evaluate(select));
    expect(await copy(site.page.locator('#root .highlight'))).toBe(code.trimEnd());
  });

  test('keeps a selection as it grows from one group into the next', async () => {
    await site.open('/react');
    const selected = await site.page.evaluate(
      ([code, language]) => {
        const start = code.indexOf('f(150)');
        window.show('block', { code: code.slice(0, start), language });
        window.find('f(140)');
        for (let end = start; end < code.length; end += 20)
          window.show('block', { code: code.slice(0, end), language });
        return String(getSelection());
      },
      [code, language],
    );
    expect(selected).toBe('f(140)');
  });
});

describe('react/core', () => {
  const REST = /core-rest/;
  const showCore = (code) => show('core', { code, language: 'py', copyButton: false });

  test('fetches its rest only when a block grows, and a selection outlasts that', async () => {
    // The page's own list of resources stops at 250, which the languages' files can fill.
    const requested = [];
    site.page.on('requestfinished', (request) => requested.push(request.url()));
    const fetchedRest = () => requested.some((url) => REST.test(url));
    await site.open('/react');
    await showCore(CODE);
    await expectTheme(block(site.page, 'python'), 'fencelight-light');
    expect(fetchedRest()).toBe(false);
    await site.page.evaluate(() => getSelection().selectAllChildren(document.querySelector('.nf')));
    await showCore(CODE.repeat(2));
    await expect.poll(fetchedRest).toBe(true);
    for (const times of [3, 4]) await showCore(CODE.repeat(times));
    expect(await site.page.evaluate(() => String(getSelection()))).toBe('f');
    expect(await site.page.innerHTML('#root')).toBe(fenceToHtml(CODE.repeat(4), 'py'));
  });

  test('has colours at once, and a plugin when the rest has come', async () => {
    await site.open('/react');
    const first = await site.page.evaluate((code) => {
      window.show('framed', { code, language: 'py', title: 'a.py' });
      return document.querySelector('.k').textContent;
    }, CODE);
    expect(first).toBe('def');
    await site.page.locator('[data-frame="code"]').waitFor();
  });

  test('shows all the code if the rest fails', async () => {
    await site.page.route(REST, (route) => route.fulfill({ contentType: 'text/javascript', body: 'throw 1' }));
    await site.open('/react');
    for (const host of ['core', 'framed']) {
      for (const code of [CODE, `${CODE}b = 2 #\n`]) await show(host, { code, language: 'py' });
      await expect.poll(() => site.page.textContent('code'), { timeout: 5000 }).toBe(`${CODE}b = 2 #\n`);
    }
  });
});

test('react-markdown shows nothing half typed, and reports only what is wrong in the end', async () => {
  await site.open('/react');
  const text = '```python(tabsize=2) title="a b.py" {3}\na = 1  # [!code ++]\nb = 2\nc = 3\n```\n';
  const shown = await site.page.evaluate(
    (texts) => texts.map((each) => window.show('markdown', each) ?? document.getElementById('root').textContent),
    prefixes(text, text.indexOf('b.py')),
  );
  expect(shown.filter((each) => /[[`"]/.test(each))).toEqual([]);
  expect(shown.at(-1)).toBe('a b.py\na = 1\nb = 2\nc = 3\n');

  // What only looked half typed is shown once nothing more comes.
  for (const end of ['a', 'a # [!co']) await show('markdown', `${text}\`\`\`nope\n${end}`);
  await site.page.getByText('a # [!co').waitFor();
  await expect.poll(() => site.page.evaluate(() => window.diagnostics)).toEqual(['unknown-language']);
});

test('Streamdown has colours in light and dark, and keeps them as the code grows', async () => {
  await site.open('/react');
  await show('streamdown', '```py\ndef f');
  const keyword = site.page.locator('code span span', { hasText: /^def$/ });
  const colour = (name) => rgb(getThemeByName(name).style('Keyword').color);
  await expect.poll(() => style(keyword, 'color'), { timeout: 10_000 }).toBe(colour('fencelight-light'));
  const node = await keyword.elementHandle();
  for (const code of CODE.split(/(?<=\n)/).map((_, i, lines) => lines.slice(0, i + 1).join('')))
    await show('streamdown', `\`\`\`py\n${code}`);
  await site.page.getByText('return', { exact: true }).waitFor();
  await site.page.evaluate(() => document.documentElement.classList.add('dark'));
  expect(await style(node, 'color')).toBe(colour('fencelight-dark'));
});

test('Tiptap colours what is typed', async () => {
  await site.open('/tiptap');
  await site.page.locator('.tiptap').click();
  await site.page.keyboard.type('```py def f():\n  return "é😀" # b');
  const pre = site.page.locator('pre.highlight');
  await expectTheme(pre, 'fencelight-light');
  expect(await pre.textContent()).toBe('def f():\n  return "é😀" # b');
  expect(await pre.locator('.k, .s2, .c1').allTextContents()).toEqual(['def', 'return', '"é😀"', '# b']);
});
