import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { block, commonChecks, copy, diagnostics, example, install, placeOf, run, useSite } from './support.js';

const folder = example('next');
const site = useSite({
  async build() {
    await install(folder);
    // Pages from the cache are not compiled, so they would print no diagnostics.
    rmSync(join(folder, '.next'), { recursive: true, force: true });
    return run('npm run build', folder);
  },
  output: join(folder, 'out'),
});

commonChecks(site, {
  commands: 'npm install fencelight\nnpm run build',
  fallback: 'The option is misspelt',
  link: 'a second page',
  secondLanguage: 'python',
});

test("prints the diagnostic once in Turbopack's log, with its line", () => {
  expect(site.log).toContain('Turbopack');
  expect(diagnostics(site.log)).toEqual([`${placeOf(folder, 'app/page.mdx', '```php(startinlin=')} bad-option`]);
});

test("hydrates the server's own nodes, though the client runs first", async () => {
  await site.page.addInitScript(() => {
    new MutationObserver(() => {
      window.firstBlock ??= document.querySelector('div.highlight');
    }).observe(document, { childList: true, subtree: true });
  });
  await site.open();
  await site.page.waitForFunction(() => Object.keys(window.firstBlock).some((key) => key.startsWith('__reactFiber')));
  expect(await copy(block(site.page, 'php'))).toMatch(/^function greet/);
  expect(await site.page.evaluate(() => window.firstBlock.isConnected)).toBe(true);
});

test('offers to wrap a long line', async () => {
  await site.open('/second');
  await block(site.page, 'python').getByRole('button', { name: 'Wrap lines' }).click();
  const pre = block(site.page, 'python').locator('pre');
  expect(await pre.evaluate((element) => element.scrollWidth > element.clientWidth)).toBe(false);
});

test('sends no lexer to the browser', () => {
  const chunks = join(folder, 'out/_next/static/chunks');
  const scripts = readdirSync(chunks).filter((name) => name.endsWith('.js'));
  const all = scripts.map((name) => readFileSync(join(chunks, name), 'utf8')).join('\n');
  expect(all).toContain('fencelight-copy');
  expect(all).not.toContain('Keyword.Declaration');
});
