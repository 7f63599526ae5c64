import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { diagnostics, example, install, run } from './support.js';

const config = (faster) => `const { withFencelight } = require('fencelight/docusaurus');
const { fileImports } = require('fencelight/node');
module.exports = withFencelight(
  {
    title: 'Imports',
    url: 'https://example.com',
    baseUrl: '/',
    future: { faster: ${faster}, v4: { removeLegacyPostBuildHeadAttribute: true } },
    presets: [['classic', { docs: false, blog: false }]],
  },
  { plugins: [fileImports({ root: __dirname })] },
);`;

test.each([
  ['Rspack', true],
  ['webpack', false],
])("a build from %s's cache has the new text of imported files", async (_, faster) => {
  await install(example('docusaurus'));
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'fencelight-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const read = (name) => readFileSync(join(folder, 'build', name), 'utf8');
  const build = () => run('npx docusaurus build --no-minify', folder, { NO_UPDATE_NOTIFIER: '1' });
  mkdirSync(join(folder, 'src/pages'), { recursive: true });
  symlinkSync(join(example('docusaurus'), 'node_modules'), join(folder, 'node_modules'), 'junction');
  write('package.json', '{}');
  write('docusaurus.config.js', config(faster));
  write('src/pages/index.md', '```py file=<rootDir>/a.py\n```');
  write('src/pages/later.md', '```py file=<rootDir>/b.py\n```');
  write('src/pages/other.md', '```pyhton\n```');
  write('a.py', 'first_text');
  expect(diagnostics(await build())).toHaveLength(2);

  write('a.py', 'second_text');
  write('b.py', 'later_text');
  // The other page's warning is not repeated, so that came from the cache.
  expect(diagnostics(await build())).toEqual([]);
  expect(read('index.html')).toContain('second_text');
  expect(read('later/index.html')).toContain('later_text');
});
