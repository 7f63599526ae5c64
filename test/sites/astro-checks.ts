// What every version of Astro must do with the pages of examples/astro.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { block, commonChecks, diagnostics, example, expectTheme, placeOf } from './support.ts';

const source = example('astro');

export const PLACES = {
  page: placeOf(source, 'src/pages/index.md', '```php(startinlin='),
  mdxPage: placeOf(source, 'src/pages/components.mdx', '```pyhton'),
  entry: placeOf(source, 'src/content/posts/queries.md', '```sql {5}'),
  mdxEntry: placeOf(source, 'src/content/posts/styles.mdx', '```css(tabsize'),
};

/** Gives a folder the example's pages, but for those in `without`. */
export function copyPages(folder, without = []) {
  rmSync(join(folder, 'src'), { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  cpSync(join(source, 'src'), join(folder, 'src'), { recursive: true });
  for (const place of without) rmSync(join(folder, place.split(':')[0]));
}

/** Gives a folder a config with these settings, as source text. */
export function configure(folder, settings, { unified = false, markdown = '', mdx = '' } = {}) {
  const lines = [
    "import mdx from '@astrojs/mdx';",
    "import fencelight from 'fencelight/astro';",
    unified ? "import { unified } from '@astrojs/markdown-remark';" : '',
    `const markdown = { ${unified ? 'processor: unified(), ' : ''}${markdown} };`,
    `export default { markdown, integrations: [fencelight(${settings}), mdx(${mdx})] };`,
  ];
  writeFileSync(join(folder, 'astro.config.js'), lines.join('\n'));
}

/** Options for `mdx()` that replace the site's lists of plugins. */
export const OWN_PLUGINS = '{ remarkPlugins: [() => {}], rehypePlugins: [() => {}] }';

export const builtPage = (folder, path) => readFileSync(join(folder, 'dist', path, 'index.html'), 'utf8');

/** The dev server shows the new text of an imported file, in each kind of page. `folder` has Astro, or is inside one. */
export async function expectImportsFollowed(folder, options) {
  const PAGES = {
    'pages/imports.md': 'imports',
    'pages/imports-x.mdx': 'imports-x',
    'content/posts/imports.md': 'posts/imports',
    'content/posts/imports-x.mdx': 'posts/imports-x',
  };
  // Not in the site's folder, which Vite watches anyway.
  const sources = realpathSync(mkdtempSync(join(tmpdir(), 'fencelight-imports-')));
  copyPages(folder);
  for (const page of Object.keys(PAGES))
    writeFileSync(join(folder, 'src', page), '---\ntitle: Imports\n---\n```py file=<rootDir>/a.py\n```\n');
  writeFileSync(join(sources, 'a.py'), 'first_text');
  configure(
    folder,
    `{ plugins: [(await import('fencelight/node')).fileImports({ root: ${JSON.stringify(sources)} })] }`,
    options,
  );
  const script = `const { address } = await (await import('astro')).dev({ server: { host: '127.0.0.1' }, logLevel: 'error' });
    process.send(address.port);`;
  writeFileSync(join(folder, 'dev.mjs'), script);
  const env = { PATH: process.env.PATH, ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true' };
  const server = fork('dev.mjs', { cwd: folder, env, execArgv: [] });
  try {
    const [port] = await once(server, 'message');
    const textOf = async (route) => (await fetch(`http://127.0.0.1:${port}/${route}/`)).text();
    const shown = () =>
      Promise.all(Object.values(PAGES).map(async (route) => /\w+_text/.exec(await textOf(route))?.[0]));
    expect(await shown()).toEqual(Array(4).fill('first_text'));
    writeFileSync(join(sources, 'a.py'), 'second_text');
    await expect.poll(shown).toEqual(Array(4).fill('second_text'));
  } finally {
    server.kill();
    rmSync(sources, { recursive: true });
  }
}

export function astroChecks(site, { light = 'fencelight-light', ...options } = {}) {
  commonChecks(site, {
    commands: "echo 'Hello' > greeting.txt\ncat greeting.txt",
    fallback: "echo 'Still readable';",
    link: 'Collection',
    secondLanguage: 'sql',
    light,
    ...options,
  });

  test('prints each diagnostic once, with its file and line', () => {
    const { page, mdxPage, entry, mdxEntry } = PLACES;
    const all = [`${page} bad-option`, `${mdxPage} unknown-language`, `${entry} bad-range`, `${mdxEntry} bad-option`];
    expect(diagnostics(site.log).sort()).toEqual(all.sort());
  });

  test("highlights inline code, and keeps Astro's own Markdown", async () => {
    await site.open('/');
    expect(await site.page.locator('td code.highlight').allTextContents()).toEqual(["await fetch('/cart')"]);
    expect(await site.page.locator('h2#a-transcript').count()).toBe(1);
    expect(await site.page.locator('.astro-code').count()).toBe(0);
  });

  test('highlights MDX, inside a component too, and changes no character', async () => {
    await site.open('/components/');
    const python = site.page.locator('aside div.highlight');
    await expectTheme(python, light);
    expect(await python.locator('code').textContent()).toBe('def greet(name):\n    return f"<b>Hello, {name}</b>"\n');
    expect(await python.locator('.filename').textContent()).toBe('greet.py');
    expect(await block(site.page, 'typescript').locator('details .line').count()).toBe(2);
  });

  test('renders <Code> as it does a fence', async () => {
    await site.open('/code/');
    const php = block(site.page, 'php');
    await expectTheme(php, light);
    expect(await php.locator('.filename, mark, .hll').allTextContents()).toEqual([
      'seeds.php',
      'millet',
      'echo $seeds;',
    ]);
  });

  test('highlights an MDX entry of a collection', async () => {
    await site.open('/posts/styles/');
    await expectTheme(block(site.page, 'css'), light);
    expect(await block(site.page, 'css').locator('mark').textContent()).toBe('rebeccapurple');
  });
}
