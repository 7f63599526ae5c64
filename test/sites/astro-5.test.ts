// Outside the repository and from the packed tarball, so that only what is published can be found.
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { astroChecks, configure, copyPages, expectImportsFollowed, OWN_PLUGINS, PLACES } from './astro-checks.ts';
import { attempt, diagnostics, root, run, useSite } from './support.ts';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'fencelight-astro-5-')));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function build() {
  cpSync(join(root, 'test', 'sites', 'astro-5'), folder, { recursive: true });
  const packed = await run(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, root);
  await run(`npm install --ignore-scripts --prefer-offline --no-audit --no-fund ./${packed.trim()}`, folder);
  copyPages(folder);
  configure(folder, "{ inlineCode: true, theme: 'nord' }", { mdx: OWN_PLUGINS });
  return run('npm run build', folder);
}

describe('Astro 5, with one theme for both modes, and plugins given to mdx()', () => {
  astroChecks(useSite({ build, output: join(folder, 'dist') }), { light: 'nord', dark: 'nord' });

  test('follows imported files in the dev server', () => expectImportsFollowed(folder));

  test('fails under strict for a mistake in an entry, and again when Astro has cached it', async () => {
    copyPages(folder, [PLACES.page, PLACES.mdxPage, PLACES.mdxEntry]);
    configure(folder, '{ strict: true }');
    for (const round of ['first', 'second']) {
      const { code, log } = await attempt('npm run build', folder);
      expect(diagnostics(log), round).toContain(`${PLACES.entry} bad-range`);
      expect(code, round).toBe(1);
    }
  });
});
