import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { fenceToHtml } from 'fencelight';
import { afterAll, describe, expect, test } from 'vitest';
import { copy, root, useSite } from '../sites/support.js';

const { resolve } = createRequire(import.meta.url);
const output = mkdtempSync(join(tmpdir(), 'fencelight-'));
const POLICY = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'";
const LONG = `if (a) {\n    call(${'argument, '.repeat(9)}last); /* one\n\t\ttwo ${'word '.repeat(20)}*/\n}`;

/** Development builds, which complain of every mismatch. Each `mount` gives the page's HTML to its own hydration. */
const APPS = `
import { fenceToHast, fenceToHtml } from 'fencelight';
import rehype from 'fencelight/rehype';
import { createElement, Suspense } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import Markdown from 'react-markdown';
import { createSSRApp, h } from 'vue';

const main = () => document.querySelector('main');
const markdown = (text) => createElement(Markdown, { rehypePlugins: [rehype] }, text);
const raw = (code) => createElement('div', { dangerouslySetInnerHTML: { __html: fenceToHtml(code, 'js') } });
const toVue = ({ value, tagName, properties: { className, dataLanguage } = {}, children }) =>
  value ?? h(tagName, { class: className, 'data-language': dataLanguage }, children.map(toVue));

function react(app) {
  main().innerHTML = renderToString(app);
  return () => (window.root = hydrateRoot(main(), app));
}
window.markdown = markdown;
window.serve = {
  react: (code) => react(markdown(['js', 'js wrap title=a.js'].map((info) => '~~~' + info + '\\n' + code + '\\n~~~\\n').join(''))),
  next(code) {
    window.__next_f = [];
    return react(createElement('div', null, createElement(Suspense, null, raw(code))));
  },
  vue(code) {
    main().innerHTML = fenceToHtml(code, 'js');
    return () => createSSRApp({ render: () => toVue(fenceToHast(code, 'js')) }).mount(main());
  },
};`;

function build() {
  copyFileSync(resolve('fencelight/style.css'), join(output, 'style.css'));
  copyFileSync(resolve('fencelight/client'), join(output, 'client.js'));
  const flags = ['__VUE_OPTIONS_API__', '__VUE_PROD_DEVTOOLS__', '__VUE_PROD_HYDRATION_MISMATCH_DETAILS__'];
  const define = Object.fromEntries(flags.map((flag) => [flag, 'true']));
  buildSync({ stdin: { contents: APPS, resolveDir: root }, bundle: true, define, outfile: join(output, 'apps.js') });
  writeFileSync(
    join(output, 'site.css'),
    ':lang(fr) { --fencelight-label-copy: "Copier l\'extrait"; --fencelight-label-copied: "Copi\\e9 "; --fencelight-label-wrap: "Replier" }',
  );
  writeFileSync(
    join(output, 'index.html'),
    `<!doctype html><html lang="en"><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="stylesheet" href="style.css"><link rel="stylesheet" href="site.css"><main></main><script type="module" src="client.js"></script>`,
  );
  return '';
}

const site = useSite({ build, output });
afterAll(() => rmSync(output, { recursive: true }));

async function show(html, width = 400) {
  await site.page.setViewportSize({ width, height: 800 });
  await site.open();
  await site.page.evaluate((innerHTML) => Object.assign(document.querySelector('main'), { innerHTML }), html);
}

const toggle = () => site.page.getByRole('button', { name: 'Wrap lines' });
const settle = () =>
  site.page.evaluate(() => new Promise((done) => setTimeout(() => requestAnimationFrame(done), 150)));
const hiddenWidth = () => site.page.locator('pre').evaluate((pre) => pre.scrollWidth - pre.clientWidth);

/** For each line that wraps, how many columns in from the first line each of its rows starts. */
const rowStarts = () =>
  site.page.locator('code').evaluate((code) => {
    const range = new Range();
    const boxes = [...code.querySelectorAll('.line')].map((line) => {
      const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      const rows = new Map();
      while (walker.nextNode())
        for (const { index } of walker.currentNode.data.matchAll(/\S/g)) {
          range.setStart(walker.currentNode, index);
          range.setEnd(walker.currentNode, index + 1);
          const box = range.getBoundingClientRect();
          if (!rows.has(box.top)) rows.set(box.top, box);
        }
      return [...rows.values()];
    });
    const [[first]] = boxes;
    const columns = (rows) => [...new Set(rows.map(({ left }) => Math.round((left - first.left) / first.width)))];
    return boxes.filter((rows) => rows.length > 1).map(columns);
  });

describe('the wrap button', () => {
  test.each(['js', 'js showLineNumbers title=a.js', '{ .js .no-copy }'])('wraps %s, keeping indents', async (info) => {
    await show(fenceToHtml(LONG, info));
    const before = await site.page.locator('pre').innerHTML();
    await toggle().press('Enter');
    expect(await toggle().getAttribute('aria-pressed')).toBe('true');
    expect(await hiddenWidth()).toBe(0);
    expect(await rowStarts()).toEqual([[4], [8]]);
    expect(await site.page.locator('code').textContent()).toBe(`${LONG}\n`);
    await toggle().press('Space');
    expect(await hiddenWidth()).toBeGreaterThan(0);
    expect(await site.page.locator('pre').innerHTML()).toBe(before);
  });

  test('changes nothing in the copy', async () => {
    await show(fenceToHtml(LONG, 'js'));
    await toggle().press('Enter');
    expect(await copy(site.page.locator('.highlight'))).toBe(LONG);
  });

  test('is there only while the block overflows', async () => {
    await show(fenceToHtml(LONG, 'js'), 1600);
    await settle();
    expect(await toggle().count()).toBe(0);
    await site.page.setViewportSize({ width: 400, height: 800 });
    await toggle().waitFor();
    await site.page.setViewportSize({ width: 1600, height: 800 });
    await toggle().waitFor({ state: 'detached' });
  });

  test('comes when a hidden tab opens', async () => {
    await show(`<div id="tab" hidden>${fenceToHtml(LONG, 'js')}</div>`);
    await settle();
    await site.page.locator('#tab').evaluate((tab) => tab.removeAttribute('hidden'));
    await toggle().waitFor();
  });

  test('is not needed by a block that wraps, whose lines keep their indent too', async () => {
    await show(fenceToHtml(LONG, 'js wrap'));
    await settle();
    expect(await toggle().count()).toBe(0);
    expect(await rowStarts()).toEqual([[4], [8]]);
    expect(await site.page.locator('[style]').count()).toBe(0);
  });
});

test('a stylesheet translates the labels, for each language', async () => {
  await show(`<div lang="fr">${fenceToHtml(LONG, 'js')}</div>${fenceToHtml('a', 'js')}`);
  await site.page.getByRole('button', { name: 'Replier' }).waitFor();
  await site.page.getByRole('button', { name: "Copier l'extrait" }).press('Enter');
  await site.page.getByRole('status').getByText('Copié', { exact: true }).waitFor();
  expect(await site.page.getByRole('button', { name: 'Copy code' }).count()).toBe(1);
});

// A complaint on the console fails a test.
describe('a client that runs before hydration', () => {
  async function hydrate(host) {
    await show('');
    await site.page.addScriptTag({ url: 'apps.js' });
    await site.page.evaluate(
      ([name, code]) => {
        window.mount = window.serve[name](code);
        window.served = document.querySelector('.highlight');
      },
      [host, LONG],
    );
    await settle();
    await site.page.evaluate(() => void window.mount());
    await settle();
  }

  test.each(['react', 'next', 'vue'])('causes no mismatch in %s', async (host) => {
    await hydrate(host);
    await toggle().waitFor();
    expect(await site.page.evaluate(() => window.served.isConnected)).toBe(true);
    expect(await copy(site.page.locator('.highlight').first())).toBe(LONG);
  });

  test('lets React go on changing a block that the reader has wrapped', async () => {
    await hydrate('react');
    await toggle().press('Enter');
    await site.page.evaluate(() => window.root.render(window.markdown('~~~js\n  1;\n~~~')));
    await expect.poll(() => site.page.locator('.line').allTextContents()).toEqual(['  1;']);
    await toggle().press('Enter');
    expect(await site.page.locator('code').textContent()).toBe('  1;\n');
  });
});
