import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { root, useSite } from '../sites/support.js';
import { fence, renderers } from '../support.js';

const { resolve } = createRequire(import.meta.url);
const output = mkdtempSync(join(tmpdir(), 'fencelight-'));
const names = ['frames', 'titleComments', 'languageLabels', 'lineAnchors', 'groups', 'annotations'];
const settings = Object.fromEntries(names.map((name) => [name, true]));
const tour = readFileSync(join(root, 'examples/basic/tour.md'), 'utf8');
const hidden = fence('sh tab="npm"', 'a') + fence('js tab="deno" linenos collapse={2-3}', 'a\nb\nc\nd');
const POLICY = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'";

function writePage(name, markdown, script) {
  const head = `<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}"><title>Tour</title>`;
  const body = `<main>${renderers.rehype(markdown, settings)}</main>${script}`;
  writeFileSync(
    join(output, `${name}.html`),
    `<!doctype html><html lang="en">${head}<link rel="stylesheet" href="style.css">${body}`,
  );
}

function build() {
  copyFileSync(resolve('fencelight/style.css'), join(output, 'style.css'));
  copyFileSync(resolve('axe-core/axe.min.js'), join(output, 'axe.js'));
  buildSync({ entryPoints: [resolve('fencelight/client')], bundle: true, outfile: join(output, 'client.js') });
  writePage('index', tour, '<script src="client.js"></script>');
  writePage('hidden', hidden, '<script src="client.js"></script>');
  writePage('still', tour, '');
  return '';
}

const site = useSite({ build, output });
afterAll(() => rmSync(output, { recursive: true }));

const shownTabs = () =>
  site.page.locator('.highlight-panel:visible').evaluateAll((panels) => panels.map(({ dataset }) => dataset.tab));
const EVERY_TAB = ['npm', 'pnpm', 'Yarn', 'npm', 'pnpm'];

test('tabs work by keyboard, follow each other and are remembered', async () => {
  await site.open();
  expect(await shownTabs()).toEqual(['npm', 'npm']);
  await site.page.getByRole('tab').first().press('ArrowRight');
  expect(await shownTabs()).toEqual(['pnpm', 'pnpm']);
  await site.page.keyboard.press('End');
  await site.page.reload();
  expect(await shownTabs()).toEqual(['Yarn', 'pnpm']);
});

test('every tab is shown without the script, and every tab and annotation in print', async () => {
  await site.open('/still');
  expect(await shownTabs()).toEqual(EVERY_TAB);
  await site.open();
  await site.page.emulateMedia({ media: 'print' });
  expect(await shownTabs()).toEqual(EVERY_TAB);
  expect(await site.page.locator('li[popover]:visible').count()).toBe(2);
  await site.page.emulateMedia({ media: 'screen' });
});

test('an annotation opens and closes by keyboard, with no script', async () => {
  await site.open('/still');
  const open = site.page.locator('li[popover]:visible');
  await site.page.locator('.annotation').first().press('Enter');
  expect(await open.textContent()).toMatch(/^Finches/);
  await site.page.keyboard.press('Escape');
  expect(await open.count()).toBe(0);
});

test('a linked range is shown when the page opens, even in a hidden tab and a collapsed section', async () => {
  await site.open('/hidden');
  const id = await site.page.locator('.line').nth(1).getAttribute('id');
  await site.page.goto(`${site.page.url()}#${id}-L4`);
  await site.page.reload();
  expect(await site.page.locator('[data-linked]:visible').allTextContents()).toEqual(['b', 'c', 'd']);
  await site.page.getByRole('link', { name: 'Line 1' }).press('ArrowDown');
  await site.page.keyboard.press('Enter');
  expect(new URL(site.page.url()).hash).toBe(`#${id}`);
});

test('axe finds nothing', async () => {
  await site.open();
  await site.page.addScriptTag({ url: 'axe.js' });
  const found = await site.page.evaluate(() => window.axe.run('main', { preload: false }));
  expect(found.violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
});
