import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { withFencelight } from '../../src/docusaurus/index.js';

let siteDir = '';
let warn = null;
beforeEach(() => {
  siteDir = mkdtempSync(join(tmpdir(), 'fencelight-'));
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => {
  rmSync(siteDir, { recursive: true });
  warn.mockRestore();
});

function write(path, text) {
  mkdirSync(dirname(join(siteDir, path)), { recursive: true });
  writeFileSync(join(siteDir, path), text);
  return join(siteDir, path);
}

const mdxRule = () => ({ use: [{ loader: '/node_modules/@docusaurus/mdx-loader/lib/index.js', options: {} }] });

/** Takes the plugin as far as the bundler. Gives what a module with some source then gets for `@theme/CodeBlock`. */
async function start({ version = '3.10.2', rules = [mdxRule()], prism = {}, settings = {} }) {
  write('node_modules/@docusaurus/core/package.json', JSON.stringify({ version }));
  const [create] = withFencelight({ themeConfig: { prism } }, settings).plugins;
  const plugin = await create({ siteDir, i18n: { currentLocale: 'en' } });
  let replace = null;
  class NormalModuleReplacementPlugin {
    constructor(_, given) {
      replace = given;
    }
    apply() {}
  }
  const compiler = { options: { module: { rules } }, webpack: { NormalModuleReplacementPlugin } };
  for (const _ of ['client', 'server']) plugin.configureWebpack({}).plugins[0].apply(compiler);
  return (source, path = 'docs/a.mdx') => {
    const found = { request: '@theme/CodeBlock', contextInfo: { issuer: write(path, source) } };
    replace(found);
    return found.request.startsWith('data:') ? atob(found.request.split(',')[1]) : undefined;
  };
}

test.each([
  [{}, []],
  [{ version: '4.0.0' }, ['Docusaurus 4.0.0 is new']],
  [{ rules: [] }, ['its MDX loader']],
  [{ version: '4.0.0', rules: [] }, ['Docusaurus 4.0.0 is new']],
  [{ settings: { theme: 'site' }, prism: { theme: 'dracula' } }, ['a Prism theme']],
])('with %j, warns of %j', async (host, warnings) => {
  await start(host);
  expect(warn.mock.calls).toEqual(warnings.map((text) => [expect.stringContaining(text)]));
});

describe('<CodeBlock>', () => {
  const IMPORT = "import Code from '@theme/CodeBlock';\n";
  const lexersIn = (module) => /import \{ (.*) \} from .*languages/.exec(module)[1].split(',').sort();

  test('brings the languages that a module names, and the default one', async () => {
    const get = await start({
      prism: { defaultLanguage: 'go' },
      settings: { aliases: { snippet: 'php', other: 'lua' } },
    });
    const module = get(`${IMPORT}<Code title="a > b" language="sh">a</Code> <Code className="language-snippet" />`);
    expect(lexersIn(module)).toEqual(['bash', 'go', 'php']);
  });

  test.each(['<Code language={a} />', '<Code {...props} />', 'export default { ...others, Code };'])(
    'brings all that Prism had for %s',
    async (use) => {
      const lexers = lexersIn((await start({ prism: { additionalLanguages: ['ruby'] } }))(IMPORT + use));
      expect(lexers).toEqual(expect.arrayContaining(['javascript', 'python', 'ruby']));
      expect(lexers).not.toContain('haskell');
    },
  );

  test.each(['MDXComponents/Code.tsx', 'MDXComponents/Code/index.js', 'CodeBlock/index.js'])(
    "stays Docusaurus's in the theme's %s",
    async (path) => expect((await start({}))(IMPORT, `src/theme/${path}`)).toBeUndefined(),
  );
});
