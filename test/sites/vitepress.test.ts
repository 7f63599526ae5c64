import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import {
  attempt,
  block,
  commonChecks,
  copy,
  diagnostics,
  example,
  expectTheme,
  install,
  placeOf,
  run,
  style,
  useExample,
  useSite,
} from './support.js';
import { writeSite } from './vitepress-support.js';

const folder = example('vitepress');
const fence = (info, code = 'if (a) b();') => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

describe('the example', () => {
  const site = useExample('vitepress', '.vitepress/dist');

  async function openMounted(path) {
    await site.open(path);
    await site.page.locator('.fencelight-copy').first().waitFor({ state: 'attached' });
  }

  commonChecks(site, {
    commands: 'npm install fencelight\nnpm run build',
    fallback: 'The option is misspelt',
    link: 'code groups, snippets and more',
    secondLanguage: 'python',
  });

  test('prints a diagnostic once, with its line in the file', () => {
    expect(diagnostics(site.log)).toEqual([`${placeOf(folder, 'index.md', '```php(startinlin=')} bad-option`]);
  });

  test('is dark before any bundle has run', async () => {
    await site.page.addInitScript(() => localStorage.setItem('vitepress-theme-appearance', 'dark'));
    await site.page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
    await site.open();
    await expectTheme(block(site.page, 'php'), 'fencelight-dark');
  });

  test("keeps hl_lines=[1,2], and has none of VitePress's frame", async () => {
    await openMounted('/');
    expect(await block(site.page, 'javascript').locator('.hll[data-line]').count()).toBe(2);
    expect(await site.page.locator('div[class*="language-"], button.copy').count()).toBe(0);
    expect(await site.page.locator('p > code.highlight').textContent()).toBe('const total = 0');
  });

  test('keeps code groups', async () => {
    await openMounted('/features');
    const group = site.page.locator('.vp-code-group');
    const shown = group.locator('div.highlight:visible');
    expect(await group.locator('label').allTextContents()).toEqual(['greet.py', 'php', 'greet.rb']);
    expect(await group.locator('.filename').count()).toBe(0);
    expect(await shown.locator('.hll').textContent()).toBe('    return f"Hello, {name}!"');
    await group.locator('label', { hasText: 'php' }).click();
    expect(await copy(shown)).toBe('echo "Hello, {$name}!";');
    expect(await shown.locator('..').locator('button').count()).toBe(1);
  });

  test('highlights a region of a snippet, and an include', async () => {
    await openMounted('/features');
    const snippet = block(site.page, 'ruby');
    expect(await snippet.textContent()).toBe('def greet(name)\n  "Hello, #{name}!"\nend\n');
    expect(await snippet.locator('.hll').textContent()).toBe('  "Hello, #{name}!"');
    expect(await block(site.page, 'sql').locator('.hll').getAttribute('data-line')).toBe('11');
  });

  test('leaves {{ }} as text, unless the language ends in -vue', async () => {
    await openMounted('/features');
    expect(await block(site.page, 'html').textContent()).toBe('<p>{{ user.name }}</p>\n');
    expect(await block(site.page, 'yaml').textContent()).toBe('name: fencelight\n');
  });
});

describe('a site with settings and a theme of its own', () => {
  const root = mkdtempSync(join(tmpdir(), 'fencelight-'));
  const files = {
    '.vitepress/config.js': `import withFencelight from 'fencelight/vitepress';
      const base = { markdown: { lineNumbers: true, languageAlias: { mine: 'ruby' }, config(md) {
        const { fence } = md.renderer.rules;
        md.renderer.rules.fence = (tokens, i, ...rest) => tokens[i].info === 'own' ? '<hr id="own">' : fence(tokens, i, ...rest);
      } } };
      export default withFencelight(async () => ({ extends: base, srcExclude: ['part.md'], rewrites: { 'old.md': 'index.md' } }),
        { theme: 'monokai', copyButton: false, inlineCode: true, exclude: ['css'] });`,
    '.vitepress/theme/index.js': "import './own.css'; export { default } from 'vitepress/theme';",
    '.vitepress/theme/own.css': 'div.highlight { border-radius: 3px }',
    'part.md': `---\na: 1\n---\n\n${fence('rubby')}`,
    'a.js': 'one();\n',
    'old.md': [
      '---\r\ntitle: a\r\n---\r\n\r\n<!--@include: ./part.md-->\n\n',
      fence('js(tabsize=x)'),
      fence('js(tabsize=x)'),
      '<<< @/a.js{9} [Shown]\n\n',
      fence('php(startinline=True) title="{{ a }}"'),
      fence('c:no-line-numbers'),
      fence('mine'),
      fence('own'),
      fence('css', 'a {}'),
      '`if (a) {{ b }}{:js}`\n',
    ].join(''),
  };
  const site = useSite({
    async build() {
      await install(folder);
      writeSite(root, folder, files);
      return run('npx vitepress build', root);
    },
    output: join(root, '.vitepress/dist'),
  });
  afterAll(() => rmSync(root, { recursive: true }));

  test('places diagnostics in includes, after them, and in snippets', () => {
    expect(diagnostics(site.log)).toEqual([
      'part.md:5:1 unknown-language',
      'old.md:7:1 bad-option',
      'old.md:11:1 bad-option',
      'old.md:15:1 bad-range',
    ]);
  });

  test("takes the theme from the settings, and lets the site's CSS win", async () => {
    await site.open();
    await expectTheme(block(site.page, 'php'), 'monokai');
    await expectTheme(site.page.locator('code.highlight', { hasText: '{{ b }}' }), 'monokai');
    expect(await style(block(site.page, 'php'), 'border-top-left-radius')).toBe('3px');
    await site.page.waitForFunction(() => document.querySelector('#app').__vue_app__);
    expect(await site.page.locator('.fencelight-copy').count()).toBe(0);
  });

  test("follows VitePress's line numbers and aliases, and leaves fences to other plugins", async () => {
    await site.open();
    expect(await block(site.page, 'ruby').locator('[data-line]').count()).toBe(1);
    expect(await block(site.page, 'c').locator('.line').count()).toBe(0);
    expect(await site.page.locator('.filename').allTextContents()).toEqual(['Shown', '{{ a }}']);
    expect(await site.page.locator('#own, .language-css .shiki').count()).toBe(2);
  });
});

test('strict fails the build', async () => {
  const root = mkdtempSync(join(tmpdir(), 'fencelight-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  await install(folder);
  writeSite(root, folder, {
    '.vitepress/config.js': `import { withFencelight } from 'fencelight/vitepress';
      export default withFencelight({ themeConfig: { search: { provider: 'local' } } }, { strict: true });`,
    'index.md': `---\ntitle: a\n---\n\n${fence('pyhton')}`,
  });
  const { code, log } = await attempt('npx vitepress build', root);
  expect(log).toContain('index.md:5:1: The language "pyhton" is not known.');
  expect(code).toBe(1);
});
