import { rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fenceToHtml } from 'fencelight';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  astroChecks,
  builtPage,
  configure,
  copyPages,
  expectImportsFollowed,
  OWN_PLUGINS,
  PLACES,
} from './astro-checks.ts';
import { attempt, block, diagnostics, example, install, rgb, root, run, style, useSite } from './support.ts';

const folder = example('astro');
// Other configs are tried in a folder that git ignores, and from which the example's packages are found.
const variant = join(folder, '.astro', 'variant');
const env = { PATH: join(folder, 'node_modules', '.bin') + delimiter + process.env.PATH };
const clear = () => rmSync(variant, { recursive: true, force: true });

beforeAll(async () => {
  await install(folder);
  clear();
});
afterAll(clear);

describe('Astro 7 with Sätteri', () => {
  // Without --force, entries that are in Astro's cache would not be rendered, and so not reported.
  astroChecks(useSite({ build: () => run('npm run build -- --force', folder), output: join(folder, 'dist') }));
});

describe('Astro 7 with unified, and themes that follow a class', () => {
  function build() {
    copyPages(variant);
    const settings = "{ inlineCode: true, theme: 'solarized-light', darkTheme: 'dracula', darkSelector: '.night' }";
    configure(variant, settings, { unified: true });
    return run('astro build', variant, env);
  }
  astroChecks(useSite({ build, output: join(variant, 'dist') }), {
    light: 'solarized-light',
    dark: 'dracula',
    goDark: (page) => page.evaluate(() => document.body.classList.add('night')),
  });
});

describe("Astro 7 with theme: 'site', and plugins given to mdx()", () => {
  function build() {
    copyPages(variant);
    writeFileSync(join(variant, 'src/pages/shiki.md'), '```wenyan\n吾有一數。曰三。\n```\n\n```birds\nreturn 1\n```\n');
    const transformers = "[{ pre(node) { node.properties['data-seen'] = 'yes'; } }]";
    const themes = "{ light: 'rose-pine-dawn', dark: 'rose-pine' }";
    const markdown = `shikiConfig: { themes: ${themes}, wrap: true, langAlias: { birds: 'js' }, transformers: ${transformers} }`;
    configure(variant, "{ theme: 'site' }", { unified: true, markdown, mdx: OWN_PLUGINS });
    return run('astro build', variant, env);
  }
  const site = useSite({ build, output: join(variant, 'dist') });

  test("has the site's themes, in MDX too", async () => {
    await site.open('/components/');
    expect(await style(block(site.page, 'python'), 'background-color')).toBe(rgb('#faf4ed'));
    await site.page.emulateMedia({ colorScheme: 'dark' });
    expect(await style(block(site.page, 'python'), 'background-color')).toBe(rgb('#191724'));
    expect(diagnostics(site.log)).toContain(`${PLACES.mdxPage} unknown-language`);
  });

  test("has Shiki's languages, and the site's aliases, wrapping and transformers", async () => {
    await site.open('/shiki/');
    expect(await block(site.page, 'wenyan').locator('code span[class]:not(.line)').count()).toBeGreaterThan(1);
    expect(await style(block(site.page, 'javascript').locator('code'), 'white-space')).toBe('pre-wrap');
    expect(await site.page.locator('[data-seen]').count()).toBe(2);
  });
});

describe('Astro 7', () => {
  test('warns once where mdx() is out of reach', async () => {
    copyPages(variant);
    configure(variant, '', { mdx: '{ extendMarkdownConfig: false }' });
    const log = await run('astro build', variant, env);
    expect(log.match(/mdx\(\) does not use the site's Markdown config/g)).toHaveLength(1);
  });

  test('follows imported files in the dev server', () => expectImportsFollowed(variant));

  test('renders cached entries anew when a setting changes', async () => {
    copyPages(variant);
    for (const lineNumbers of [false, true]) {
      configure(variant, `{ lineNumbers: ${lineNumbers}, copyButton: false }`);
      await run('astro build', variant, env);
      expect(builtPage(variant, 'posts/queries').includes('data-line=')).toBe(lineNumbers);
    }
    expect(builtPage(variant, 'posts/queries')).not.toMatch(/_astro\/page\.[^"]*js|fencelight-copy"/);
  });

  test.each([
    ['entry', 'bad-range', []],
    ['mdxPage', 'unknown-language', [PLACES.entry, PLACES.mdxEntry, PLACES.page]],
  ])('fails under strict, for a mistake in the %s', async (name, fault, without) => {
    copyPages(variant, without);
    configure(variant, '{ strict: true }');
    const { code, log } = await attempt('astro build', variant, env);
    expect(diagnostics(log)).toContain(`${PLACES[name]} ${fault}`);
    expect(code).toBe(1);
  });

  test('accepts the types of the integration and of the Sätteri plugin', async () => {
    copyPages(variant);
    const lines = [
      "import { satteri } from '@astrojs/markdown-satteri';",
      "import { defineConfig } from 'astro/config';",
      "import fencelight, { satteriFencelight } from 'fencelight/astro';",
      "defineConfig({ integrations: [fencelight({ theme: 'nord' })] });",
      'satteri({ hastPlugins: [satteriFencelight({ strict: true })] });',
      '// @ts-expect-error',
      'fencelight({ copyButton: 1 });',
    ];
    writeFileSync(join(variant, 'types.mts'), lines.join('\n'));
    const tsc = `"${join(root, 'node_modules', '.bin', 'tsc')}"`;
    const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext';
    expect(await attempt(`${tsc} ${flags} types.mts`, variant)).toEqual({ code: 0, log: '' });
  });
});

test('the Sätteri plugin on its own gives the blocks of fenceToHtml, and warns on the console', async () => {
  const code = 'a = "<é😀> & {b}"\n\n\tc = 2  # [!code ++]\n';
  const infos = ['py', 'py(tabsize=2, stripall=True) title="a b" {1}', 'py linenos collapse={1-2} "c"', 'py(x=1)', ''];
  const fences = infos.map((info) => `\`\`\`${info}\n${code}\`\`\`\n`);
  const script = [
    "import satteriFencelight from 'fencelight/satteri';",
    "import { markdownToHtml } from 'satteri';",
    // A second copy must leave the work of the first alone.
    'const hastPlugins = [satteriFencelight(), satteriFencelight({ inlineCode: true })];',
    `console.log((await markdownToHtml(${JSON.stringify(fences.join(''))}, { hastPlugins })).html);`,
  ];
  copyPages(variant);
  writeFileSync(join(variant, 'alone.mjs'), script.join('\n'));
  const log = await run('node alone.mjs', variant, env);
  const normal = (html) => toHtml(fromHtml(html.trim(), { fragment: true }));
  const expected = infos.map((info) => fenceToHtml(code, info)).join('\n');
  expect(normal(log.replace(/\[fencelight\].*\n/, ''))).toBe(normal(expected));
  expect(diagnostics(log)).toEqual(['<markdown>:16:1 bad-option']);
});

test("the Sätteri plugin's blocks do not look like fences to a highlighter after it", async () => {
  const script = [
    "import satteriFencelight from 'fencelight/satteri';",
    "import { markdownToHtml } from 'satteri';",
    // Expressive Code takes a `pre` with one child, and keeps only the first text of that.
    'const visit = ({ children }) => (children.length === 1 ? children[0].children[0] : undefined);',
    "const hastPlugins = [satteriFencelight(), { name: 'next', element: { filter: ['pre'], visit } }];",
    "console.log((await markdownToHtml('```md\\nkeep **this** too\\n```', { hastPlugins })).html);",
  ];
  copyPages(variant);
  writeFileSync(join(variant, 'pair.mjs'), script.join('\n'));
  expect((await run('node pair.mjs', variant, env)).replace(/<[^>]*>/g, '').trim()).toBe('keep **this** too');
});
