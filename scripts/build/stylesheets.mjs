import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { transformSync } from 'esbuild';
import { evaluate } from './inputs.mjs';

const LAYOUT = resolve('packages/themes/src/layout.css');
const BLOCKS = resolve('packages/blocks/src');
const PAGE = resolve('packages/cli/src/page/page.css');

/** Writes the published stylesheets, and the one that `fencelight render` puts into every page. */
export const stylesheets = () => ({
  name: 'stylesheets',
  async buildStart() {
    const { exports } = await evaluate('packages/themes/src/files.ts');
    const features = readdirSync(BLOCKS)
      .sort()
      .map((name) => resolve(BLOCKS, name, 'style.css'))
      .filter(existsSync);
    const files = exports.cssFiles([LAYOUT, ...features].map((path) => readFileSync(path, 'utf8')).join('\n'));
    const page = readFileSync(PAGE, 'utf8') + files['layout.css'];
    files['page.css'] = transformSync(page, { loader: 'css', minify: true }).code;
    for (const [fileName, source] of Object.entries(files)) this.emitFile({ type: 'asset', fileName, source });
    for (const path of [LAYOUT, PAGE, ...features]) this.addWatchFile(path);
  },
});
