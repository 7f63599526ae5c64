// Starlight keeps its Expressive Code's options to itself, so the plugin is brought to the engine from outside.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ExpressiveCodePlugin } from '../expressive-code/host.js';
import { findPackage, type HostCheck, versionOf } from '../integration/index.js';
import { EXPRESSIVE_CODE, type Setup, STARLIGHT } from './host.js';
import { addModules, share } from './virtual.js';

interface Engine {
  readonly plugins: { readonly name: string }[];
  render(...args: unknown[]): unknown;
}

/** Where the engine's class keeps its own `render`, so that a dev server's restarts do not wrap it again and again. */
const OWN_RENDER = Symbol.for('fencelight: render');
const COMPONENT_CONFIG = 'virtual:astro-expressive-code/preprocess-config';

async function loadEngine(folder: string): Promise<(Engine & { [OWN_RENDER]?: Engine['render'] }) | undefined> {
  const require = createRequire(join(folder, 'package.json'));
  try {
    const entry = require.resolve(EXPRESSIVE_CODE);
    // Where Vite has loaded the config, `import` goes through a runner that is closed by now.
    const canRequire = (process.features as { require_module?: boolean }).require_module;
    const module = canRequire ? require(entry) : await import(/* @vite-ignore */ pathToFileURL(entry).href);
    return module.ExpressiveCodeEngine?.prototype;
  } catch {
    return undefined;
  }
}

/** For fences: an engine gets the plugin before it renders, unless the site has given it one of that name. */
async function joinEngines(folder: string | undefined, plugin: ExpressiveCodePlugin): Promise<boolean> {
  const engine = folder ? await loadEngine(folder) : undefined;
  if (typeof engine?.render !== 'function') return false;
  engine[OWN_RENDER] ??= engine.render;
  const render = engine[OWN_RENDER];
  engine.render = function (this: Engine, ...args) {
    // Tokens come where Shiki's did: after what changes a block's language, and before the site's own plugins.
    const after = this.plugins.findLastIndex(({ name }) => name === 'Shiki' || name === 'TextMarkers');
    if (!this.plugins.some(({ name }) => name === plugin.name)) this.plugins.splice(after + 1, 0, plugin);
    return render.apply(this, args);
  };
  return true;
}

/** For `<Code>` and Markdoc, whose engine may be a copy in the bundle. */
function componentConfig(plugin: string): string {
  return `import preprocess from '${COMPONENT_CONFIG}';
export default async (input) => {
  const config = (await preprocess(input)) || input.ecConfig;
  const [plugin, plugins] = [${plugin}, config.plugins ?? []];
  if (!plugin || plugins.flat().some(({ name }) => name === plugin.name)) return config;
  return { ...config, plugins: [plugin, ...plugins] };
};`;
}

/** Has the site's Expressive Code take its tokens from `plugin`. */
export async function joinExpressiveCode(
  setup: Setup,
  root: string,
  plugin: ExpressiveCodePlugin,
  check: HostCheck,
): Promise<void> {
  // A site may have a copy of its own beside Starlight's, and either may be the one in use.
  const folders = new Set([findPackage(root, STARLIGHT, EXPRESSIVE_CODE), findPackage(root, EXPRESSIVE_CODE)]);
  const joined = await Promise.all([...folders].map((folder) => joinEngines(folder, plugin)));
  if (!joined.includes(true)) return check.moved('its engine', "blocks keep Shiki's tokens");
  check.version(versionOf([...folders].find(Boolean)));
  const shared = share(setup, 'Expressive Code', plugin);
  addModules(setup, { [COMPONENT_CONFIG]: () => componentConfig(shared) });
}

/** Where our own blocks are drawn, Expressive Code's `<Code>` becomes ours, for Starlight and its Markdoc too. */
export function replaceComponent(setup: Setup, component: string): void {
  const module = `export { default as Code } from ${JSON.stringify(component)};`;
  addModules(setup, { [`${EXPRESSIVE_CODE}/components`]: () => module });
}
