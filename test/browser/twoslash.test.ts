import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fenceToHtml, pluginAssets } from 'fencelight';
import { shikiTransformers } from 'fencelight/shiki';
import { afterAll, expect, test } from 'vitest';
import { root, useSite } from '../sites/support.js';

// Twoslash is installed for that package alone, with the TypeScript that it needs.
const { resolve } = createRequire(join(root, 'packages/shiki/package.json'));
const output = mkdtempSync(join(tmpdir(), 'fencelight-'));

async function build() {
  const { transformerTwoslash } = await import(pathToFileURL(resolve('@shikijs/twoslash')).href);
  const twoslashOptions = { compilerOptions: { lib: ['lib.es5.d.ts'], types: [] } };
  const plugins = [shikiTransformers([transformerTwoslash({ twoslashOptions })])];
  const { css, script } = pluginAssets(plugins);
  const sheets = [join(root, 'dist/style.css'), resolve('@shikijs/twoslash/style-rich.css')];
  const head = `<style>${sheets.map((file) => readFileSync(file, 'utf8')).join('')}${css}</style>`;
  const block = fenceToHtml('let one = 1;\nlet two = one, end = "";', 'ts', { plugins, strict: true });
  writeFileSync(
    join(output, 'index.html'),
    `<!doctype html>${head}${block}<button>Next</button><script>${script}</script>`,
  );
  return '';
}

const site = useSite({ build, output });
afterAll(() => rmSync(output, { recursive: true }));

test('popups open by keyboard, each under its name, and take one stop of the Tab key', async () => {
  await site.open();
  const popup = site.page.locator('.twoslash-popup-container:visible');
  async function after(key) {
    await site.page.keyboard.press(key);
    return popup.allTextContents();
  }
  expect(await after('Tab')).toEqual([]);
  expect(await after('Tab')).toEqual(['let one: number']);
  expect(await after('ArrowRight')).toEqual(['let two: number']);
  expect(await after('End')).toEqual(['let end: string']);
  const [name, shown] = [await site.page.locator(':focus').boundingBox(), await popup.boundingBox()];
  expect([shown.x, shown.y].map(Math.round)).toEqual([name.x, name.y + name.height].map(Math.round));
  await expect.poll(() => popup.evaluate((element) => getComputedStyle(element).opacity)).toBe('1');
  expect(await after('Escape')).toEqual([]);
  expect(await after('Tab')).toEqual(['let end: string']);
  expect(await after('Tab')).toEqual([]);
  expect(await site.page.locator(':focus').textContent()).toBe('Next');
});
