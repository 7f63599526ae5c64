import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { getAllLexers, getAllThemes } from 'fencelight';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { block, expectTheme, root, run, useSite } from './support.js';

const site = useSite({ build: () => run('npm run build:docs', root), output: join(root, 'website/dist') });

let requests = [];
beforeEach(() => {
  requests = [];
  site.page.on('request', (request) => requests.push(request.url()));
});
afterEach(() => expect(requests.filter((url) => !url.startsWith(site.url))).toEqual([]));

/** Opens a page, and waits for its script to take over. */
async function open(path) {
  await site.open(path);
  await site.page.locator('.fencelight-copy').first().waitFor({ state: 'attached' });
}

async function violations(exclude = []) {
  await site.page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const found = await site.page.evaluate(
    (context) => window.axe.run(context, { preload: false, resultTypes: ['violations'] }),
    { exclude },
  );
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`);
}

test('an example is shown as it was written, beside its result', async () => {
  await site.page.setViewportSize({ width: 1440, height: 900 });
  await open('/fences');
  const written = readFileSync(join(root, 'docs/fences.md'), 'utf8').matchAll(/^````md example\n([^]*?)^````$/gm);
  const shown = await site.page.locator('.example-source code').allTextContents();
  expect(shown).toEqual([...written].map(([, markdown]) => markdown));

  const example = site.page.locator('.example', { hasText: '[!code ++]' });
  expect(await example.locator('.example-result .line-ins').textContent()).not.toContain('[!code');
  const [source, result] = await Promise.all((await example.locator('> div').all()).map((half) => half.boundingBox()));
  expect(result.y).toBe(source.y);

  await example.getByRole('link', { name: 'Edit' }).click();
  await site.page.locator('.preview .line-warning').waitFor();
});

test('search finds a page of the manual, and an export', async () => {
  await open('/');
  await site.page.getByRole('button', { name: 'Search' }).click();
  await site.page.getByRole('searchbox').fill('annotations');
  await site.page.locator('.results a[href="/blocks.html#annotations"]').waitFor();
  await site.page.getByRole('searchbox').fill('shikiTransformers');
  await site.page.locator('.results a[href^="/api/fencelight/shiki.html"]').first().waitFor();
});

test('the gallery has every language, with its options', async () => {
  await open('/gallery/languages');
  expect(await site.page.locator('.gallery > section:has(.highlight)').count()).toBe(getAllLexers().length);
  await site.page.getByLabel('Find').fill('php8');
  expect(await site.page.locator('.gallery > section:visible h2').allTextContents()).toEqual(['PHP']);
  expect(await site.page.locator('#php summary').textContent()).toContain('startinline');
  expect(await violations()).toEqual([]);
});

test('the gallery shows every theme in its own colours, in dark mode too', async () => {
  await site.page.emulateMedia({ colorScheme: 'dark' });
  await open('/gallery/themes');
  expect(await site.page.locator('.gallery h2').allTextContents()).toEqual(getAllThemes().map(({ name }) => name));
  for (const name of ['github', 'monokai']) await expectTheme(site.page.locator(`.theme-${name} .highlight`), name);
  // Other themes than fencelight's keep their published colours, whatever their contrast.
  expect(await violations(['.gallery .highlight'])).toEqual([]);
});

describe('the playground', () => {
  const editor = () => site.page.getByRole('textbox', { name: 'Markdown' });
  const diagnostics = () => site.page.getByRole('region', { name: 'Diagnostics' }).textContent();
  const link = (state) => `/playground/#${new URLSearchParams(state)}`;

  test('gives a diagnostic for a bad option, and colours once it is mended', async () => {
    await open('/playground/');
    await editor().fill('```php(startinlin=True)\necho 1;\n```');
    await expect.poll(diagnostics).toContain('Did you mean "startinline"?');
    expect(await block(site.page, 'text').locator('code').textContent()).toBe('echo 1;\n');
    expect(await violations()).toEqual([]);

    await editor().fill('```php(startinline=True)\necho 1;\n```');
    await expectTheme(block(site.page, 'php'), 'fencelight-light');
    expect(await diagnostics()).toBe('No diagnostics.');
  });

  test('fetches a language when it is named, and tells of its tokens, HTML and HAST', async () => {
    const hasRust = () => requests.some((url) => url.includes('/rust'));
    await open('/playground/');
    expect(hasRust()).toBe(false);
    await editor().fill('```rust(filters=[keywordcase])\nfn feed(grams: u8) {}\n```');
    await block(site.page, 'rust').getByText('grams').hover();
    expect(hasRust()).toBe(true);
    expect(await site.page.locator('.token').textContent()).toMatch(/Name\.Parameter.*n n-Parameter/);

    await site.page.getByRole('button', { name: 'HTML' }).click();
    expect(await site.page.locator('.source').textContent()).toContain('<span class="nf">feed</span>');
    await site.page.getByRole('button', { name: 'HAST' }).click();
    expect(JSON.parse(await site.page.locator('.source').textContent()).children[0].tagName).toBe('div');
  });

  test('shares its text, theme and settings as a link', async () => {
    const markdown = '```js\nif (a & b) "50% é#";\n```';
    await open('/playground/');
    await editor().fill(markdown);
    await site.page.getByLabel('Theme', { exact: true }).selectOption('monokai');
    await site.page.getByLabel('lineNumbers').check();
    await site.page.getByRole('button', { name: 'Share' }).click();
    await site.page.getByText('The link is copied.').waitFor();
    const shared = await site.page.evaluate(() => navigator.clipboard.readText());

    await site.page.goto('about:blank');
    await site.page.goto(shared);
    await expectTheme(block(site.page, 'javascript'), 'monokai');
    expect(await editor().inputValue()).toBe(markdown);
    expect(await site.page.locator('.preview [data-line]').count()).toBe(1);
  });

  test("keeps a link's text as text", async () => {
    const markdown = '<b>{{ 1 + 1 }}</b> ![bird](/logo.svg) [go](javascript:void(0))\n\n```js title="<i>"\n"<u>"\n```';
    await open(link({ markdown, theme: '</style>', settings: 'blockAttributes' }));
    expect(await site.page.locator('.preview p').textContent()).toBe('<b>{{ 1 + 1 }}</b> bird go');
    expect(await site.page.locator('.preview :is(b, i, u, img, [href])').count()).toBe(0);
    expect(await site.page.locator('.settings :checked').count()).toBe(0);
  });

  test('refuses a link that is too large, to open or to make', async () => {
    const markdown = 'wren '.repeat(10_000);
    await open(link({ markdown }));
    await site.page.getByText('This link is too large').waitFor();
    expect(await editor().inputValue()).not.toContain('wren wren');
    await editor().fill(markdown);
    await site.page.getByRole('button', { name: 'Share' }).click();
    await site.page.getByText('This is too large for a link').waitFor();
  });
});

test.each([
  ['/', 'light', 1280],
  ['/', 'dark', 375],
  ['/blocks', 'light', 375],
  ['/blocks', 'dark', 1440],
  ['/playground/', 'dark', 375],
  ['/api/fencelight/node', 'light', 1280],
])('axe finds nothing on %s, %s, and it fits in %i pixels', async (path, colorScheme, width) => {
  await site.page.emulateMedia({ colorScheme });
  await site.page.setViewportSize({ width, height: 800 });
  await open(path);
  expect(await violations()).toEqual([]);
  expect(await site.page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
});
