// A Docusaurus site with a palette, magic comments, components and a language of its own.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { block, copy, example, install, rgb, root, run, style, useSite } from './support.js';

describe.each([
  ['Rspack', {}],
  ['webpack', { WEBPACK: '1' }],
])('on %s', (_, env) => {
  const folder = mkdtempSync(join(tmpdir(), 'fencelight-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const site = useSite({
    async build() {
      await install(example('docusaurus'));
      cpSync(join(root, 'test/sites/docusaurus-own'), folder, { recursive: true });
      writeFileSync(join(folder, 'package.json'), '{}');
      // What half of the pages need goes into a script that all load.
      for (const name of ['a', 'b', 'c']) writeFileSync(join(folder, `src/pages/${name}.md`), name);
      symlinkSync(join(example('docusaurus'), 'node_modules'), join(folder, 'node_modules'), 'junction');
      const fresh = { DOCUSAURUS_NO_PERSISTENT_CACHE: '1', NO_UPDATE_NOTIFIER: '1', ...env };
      return run(`npx docusaurus build ${env.WEBPACK ? '--no-minify' : ''}`, folder, fresh);
    },
    output: join(folder, 'build'),
  });

  async function openHydrated(path) {
    await site.open(path);
    await site.page.locator('html[data-has-hydrated="true"] .fencelight-copy').first().waitFor();
  }

  test('leaves no block to Prism, not even in a file from outside, and gives no warning', async () => {
    await openHydrated('/');
    expect(await site.page.locator('.prism-code').count()).toBe(0);
    expect(await block(site.page, 'go').locator('.k').textContent()).toBe('return');
    expect(site.log).not.toContain('[fencelight]');
  });

  test("has the site's palettes, font, radius and rules", async () => {
    await openHydrated('/');
    const js = block(site.page, 'javascript');
    expect(await style(js, 'background-color')).toBe(rgb('#fdf6e3'));
    expect(await style(js.locator('.kd'), 'color')).toBe(rgb('#aa0055'));
    expect(await style(js.locator('.kd'), 'font-style')).toBe('italic');
    expect(await style(js.locator('.s1'), 'color')).toBe(rgb('#008080'));
    expect(await style(js.locator('.hll'), 'background-color')).toBe(rgb('#dddd00'));
    expect(await style(js.locator('.filename'), 'color')).toBe(rgb('#0000aa'));
    expect(await style(js.locator('code'), 'font-family')).toContain('DejaVu Sans Mono');
    expect(await style(js, 'border-top-left-radius')).toBe('3px');
    await site.page.evaluate(() => document.documentElement.setAttribute('data-theme', 'dark'));
    expect(await style(js.locator('pre'), 'background-color')).toBe(rgb('#000033'));
    expect(await style(js.locator('.kd'), 'color')).toBe(rgb('#ffcc00'));
  });

  test("gives lines the classes of the site's magic comments, with no gap between them", async () => {
    await openHydrated('/');
    const js = block(site.page, 'javascript');
    const errors = js.locator('.error-line');
    expect(await errors.allTextContents()).toEqual(['name.toUpperCase();', 'one();', 'two();']);
    expect(await style(errors.first(), 'background-color')).toBe(rgb('#ffdddd'));
    const [one, two] = [await errors.nth(1).boundingBox(), await errors.nth(2).boundingBox()];
    expect(two.y).toBeCloseTo(one.y + one.height, 0);
    expect(await copy(js)).toBe("const name = null;\nname.toUpperCase();\nlog('done');\none();\ntwo();");
  });

  test("wraps a long line, by a button in the site's language, and stays so when the page renders again", async () => {
    await openHydrated('/');
    const python = block(site.page, 'python');
    const overflows = () => python.locator('pre').evaluate((pre) => pre.scrollWidth > pre.clientWidth);
    expect(await overflows()).toBe(true);
    await python.hover();
    await python.getByRole('button', { name: 'Toggle word wrap' }).click();
    expect(await python.locator('.fencelight-copy').getAttribute('title')).toMatch(/kopieren/i);
    await site.page.locator('h2 .hash-link').click();
    await site.page.waitForURL(/#fences/);
    expect(await overflows()).toBe(false);
  });

  test("shows Twoslash's types, beside a magic comment", async () => {
    await openHydrated('/');
    const ts = block(site.page, 'typescript');
    const hover = ts.locator('.twoslash-hover').last();
    await hover.hover();
    await expect.poll(() => style(hover.locator('.twoslash-popup-container'), 'opacity')).toBe('1');
    expect(await hover.locator('.twoslash-popup-container').textContent()).toBe('const total: number');
    expect(await ts.locator('.error-line').textContent()).toMatch(/= 1 \+ 2;$/);
    expect(await copy(ts)).toBe('const total = 1 + 2;\nlet twice = total * 2;');
  });

  test('sends a block as one string, and no lexer to a page without <CodeBlock>', async () => {
    await openHydrated('/');
    // Prefetches of other pages are left out.
    const urls = await site.page.evaluate(() =>
      performance.getEntriesByType('resource').flatMap((each) => (each.initiatorType === 'script' ? each.name : [])),
    );
    const loaded = urls.map((url) => url.split('/').at(-1));
    const all = readdirSync(join(folder, 'build/assets/js'));
    const having = (names, pattern) =>
      names.filter((name) => pattern.test(readFileSync(join(folder, 'build/assets/js', name), 'utf8')));
    expect(having(loaded, /<pre tabindex.*kd\\?">const</)).toHaveLength(1);
    expect(having(loaded, /Keyword\.Declaration/)).toEqual([]);
    expect(having(all, /Keyword\.Declaration/)).toHaveLength(1);
    expect(having(all, /name: ?["']Haskell["']/)).toEqual([]);
  });

  test('renders <CodeBlock> as it does a fence, before any script and after hydration', async () => {
    async function tags(id) {
      const html = await site.page.locator(`#${id} > div.highlight`).evaluate((element) => element.outerHTML);
      // The minifier and Shiki's transformers move blanks, and the client adds the buttons in its own time.
      return html.split('</pre>')[0].replace(/\s/g, '');
    }
    await site.page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
    await site.open('/components');
    expect(await tags('component')).toBe(await tags('fence'));
    await site.page.unrouteAll();
    await openHydrated('/components');
    expect(await tags('component')).toBe(await tags('fence'));
    expect(await site.page.locator('#component .error-line').getAttribute('data-line')).toBe('8');
  });

  test('colours <CodeBlock> from its first moment after a link, and follows its state', async () => {
    await openHydrated('/');
    const first = site.page.evaluate(
      () =>
        new Promise((resolve) => {
          const find = () => document.querySelector('#component');
          new MutationObserver(() => find() && resolve(find().innerHTML)).observe(document, {
            childList: true,
            subtree: true,
          });
        }),
    );
    await site.page.getByRole('link', { name: 'Components' }).click();
    expect(await first).toContain('<span class="k">echo</span>');
    await site.page.getByRole('button', { name: 'More' }).click();
    expect(await block(site.page, 'ruby').locator('.mi').textContent()).toBe('2');
    expect(await copy(block(site.page, 'ruby'))).toBe('return 2');
    expect(await site.page.locator('pre a', { hasText: 'an element' }).count()).toBe(1);
  });
});
