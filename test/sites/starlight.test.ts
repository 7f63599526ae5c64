import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { block, copy, diagnostics, example, install, placeOf, rgb, run, style, useSite } from './support.ts';

const folder = example('starlight');
// Other configs are tried in a folder that git ignores, and from which the example's packages are found.
const variant = join(folder, '.astro', 'variant');
const env = { PATH: join(folder, 'node_modules', '.bin') + delimiter + process.env.PATH };
const clear = () => rmSync(variant, { recursive: true, force: true });

beforeAll(() => install(folder));
afterAll(clear);

/** The example with its config changed by `edit`. */
function useVariant(edit) {
  function build() {
    clear();
    mkdirSync(variant, { recursive: true });
    for (const name of ['src', 'public', 'markdoc.config.mjs']) {
      cpSync(join(folder, name), join(variant, name), { recursive: true });
    }
    writeFileSync(join(variant, 'astro.config.js'), edit(readFileSync(join(folder, 'astro.config.js'), 'utf8')));
    return run('astro build', variant, env);
  }
  return useSite({ build, output: join(variant, 'dist') });
}

const last = (config, settings = '') =>
  config.replace('fencelight(),', '').replace('markdoc(),', `markdoc(), fencelight(${settings}),`);
const goDark = (page) => page.evaluate(() => document.documentElement.setAttribute('data-theme', 'dark'));
const pre = (page, language) =>
  page.locator(`:is(pre[data-language="${language}"], [data-language="${language}"] pre)`);
const colours = (locator) =>
  locator.evaluate(
    (code) => new Set([code, ...code.querySelectorAll('span')].map((e) => getComputedStyle(e).color)).size,
  );

/** What holds whoever draws the blocks. `frame` matches a block, and `title` its title. */
function starlightChecks(site, { frame, title }) {
  test('loses no text, and leaves no block with another look', async () => {
    for (const path of ['/components/', '/markdoc/', '/de/', '/']) {
      await site.open(path);
      expect(await site.page.locator(`${frame} pre`).count(), path).toBe(await site.page.locator('pre').count());
    }
    expect((await site.page.locator('pre', { hasText: 'keep' }).textContent()).trim()).toBe('keep **this** too');
  });

  test.each([
    ['a fence', '/', 'count.php'],
    ['<Code>', '/components/', 'robins.php'],
    ['Markdoc', '/markdoc/', 'wrens.php'],
    ['a translation', '/de/', ''],
  ])('reads lexer options in %s', async (_, path, name) => {
    await site.open(path);
    const php = site.page.locator(frame, { hasText: "echo '" }).first();
    const keyword = php.locator('span', { hasText: /^echo\s*$/ }).last();
    expect(await style(keyword, 'color')).not.toBe(await style(php.locator('code'), 'color'));
    expect((await php.locator(title).allTextContents()).join('')).toBe(name);
  });

  test('takes a title from a comment, and keeps the marks', async () => {
    await site.open('/');
    const feeder = site.page.locator(frame, { hasText: 'millet' });
    expect(await feeder.locator(title).textContent()).toBe('src/feeder.js');
    expect(await feeder.locator('.ins, .line-ins').textContent()).toContain('sunflower');
    expect(await feeder.locator('mark').allTextContents()).toEqual(['seeds', 'seeds']);
  });

  test.each(['markdoc', 'wenyan'])('colours %s', async (language) => {
    await site.open('/');
    expect(await colours(pre(site.page, language))).toBeGreaterThan(2);
  });

  test('shows the blocks of tabs', async () => {
    await site.open('/components/');
    await site.page.getByRole('tab', { name: 'Diff' }).click();
    const diff = site.page.getByRole('tabpanel').locator(frame);
    expect(await diff.locator('.del, .line-del').innerText()).toMatch(/^\s*const seeds = 1;\s*$/);
    expect(await colours(diff.locator('pre'))).toBeGreaterThan(2);
  });

  test('prints each diagnostic once, with its file and line, and no other warning of code', () => {
    const place = (opening) => placeOf(folder, 'src/content/docs/index.md', opening);
    const all = [`${place('```php(startinlin=')} bad-option`, `${place('```pyhton')} unknown-language`];
    expect(diagnostics(site.log).sort()).toEqual(all.sort());
    expect(site.log.match(/\[WARN\] \[(?:fencelight|astro-expressive-code)/g)).toHaveLength(2);
  });
}

function expressiveCodeChecks(site) {
  starlightChecks(site, { frame: '.expressive-code', title: '.title' });

  test("has Starlight's themes and terminal, and nothing of our own frame", async () => {
    await site.open('/');
    const keyword = pre(site.page, 'php').getByText('echo').first();
    expect(await style(keyword, 'color')).toBe(rgb('#8844ae'));
    await goDark(site.page);
    expect(await style(keyword, 'color')).toBe(rgb('#c792ea'));
    expect(await site.page.locator('.is-terminal').count()).toBe(1);
    expect(await site.page.locator('.fencelight-copy, [data-language].highlight').count()).toBe(0);
  });

  test('keeps the translated copy button', async () => {
    await site.open('/de/');
    expect(await site.page.locator('.copy button').getAttribute('title')).toBe('In Zwischenablage kopieren');
  });
}

function ownBlockChecks(site, { light, dark }) {
  starlightChecks(site, { frame: 'div.highlight[data-language]', title: '.filename' });

  test("follows Starlight's switch, and draws the terminal", async () => {
    await site.open('/');
    const php = block(site.page, 'php');
    expect(await style(php, 'background-color')).toBe(rgb(light));
    await goDark(site.page);
    expect(await style(php, 'background-color')).toBe(rgb(dark));
    expect(await site.page.locator('[data-frame="terminal"]').count()).toBe(1);
  });

  test('has its copy button in the bar, and no gap under that', async () => {
    await site.open('/');
    const php = block(site.page, 'php');
    expect(await copy(php)).toBe("echo 'Finches';");
    for (const part of ['.fencelight-copy', 'pre']) expect(await style(php.locator(part), 'margin-top')).toBe('0px');
  });
}

describe('before Starlight', () => {
  const build = () => run('npm run build -- --force', folder);
  expressiveCodeChecks(useSite({ build, output: join(folder, 'dist') }));
});

describe('after Starlight', () => {
  expressiveCodeChecks(useVariant(last));
});

describe('with Expressive Code turned off', () => {
  const site = useVariant((config) => config.replace('pagefind: false,', 'pagefind: false, expressiveCode: false,'));
  ownBlockChecks(site, { light: '#f6f7f9', dark: '#23262f' });
});

describe('with themes of ours', () => {
  const site = useVariant((config) => last(config, "{ theme: 'solarized-light', darkTheme: 'dracula' }"));
  ownBlockChecks(site, { light: '#fdf6e3', dark: '#282a36' });
});
