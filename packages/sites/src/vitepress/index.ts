import type { MarkdownIt } from '@fencelight/adapters/markdown-it/plugin';
import { DiagnosticPrinter, mapConfig, type SiteSettings, setUpSite } from '../integration/index.js';
import { install } from './markdown.js';
import { type Logger, vitePlugin } from './vite.js';

export type { SiteSettings as Settings };

/** The parts of VitePress's config that change. */
interface Config {
  readonly extends?: unknown;
  readonly markdown?: { config?(md: MarkdownIt): unknown };
  readonly vite?: { readonly plugins?: readonly unknown[] };
}

/** A config's hook replaces that of the config which it extends, so ours joins the one that VitePress will call. */
function withHook(config: Config, hook: (md: MarkdownIt) => void): Config {
  const own = config.markdown?.config;
  if (!own && config.extends)
    return { ...config, extends: mapConfig(config.extends, (base: Config) => withHook(base, hook), 'VitePress') };
  function both(md: MarkdownIt): unknown {
    // Ours is first, so that the site's plugins can take a fence before it does.
    hook(md);
    return own?.(md);
  }
  return { ...config, markdown: { ...config.markdown, config: both } };
}

/** Gives a VitePress config that highlights with fencelight, and brings its stylesheet and copy button. */
export function withFencelight<Given extends object>(config: Given, settings?: SiteSettings | null): Given {
  const site = setUpSite(settings, { darkSelector: 'html.dark' });
  let logger: Logger = console;
  const printer = new DiagnosticPrinter((text) => logger.warn(`[fencelight] ${text}`));
  const plugin = vitePlugin(site, (viteLogger) => {
    logger = viteLogger;
  });
  return mapConfig(
    config,
    (given: Config) => ({
      ...withHook(given, (md) => install(md, settings ?? {}, printer)),
      vite: { ...given.vite, plugins: [...(given.vite?.plugins ?? []), plugin] },
    }),
    'VitePress',
  ) as Given;
}

export default withFencelight;
