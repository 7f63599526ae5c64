import type { MarkdownIt } from '@fencelight/adapters/markdown-it/plugin';
import { mapConfig, type SiteSettings } from '../integration/index.js';
import { Integration } from './integration.js';
import { install } from './markdown.js';
import { vitePlugin } from './vite.js';

export type { SiteSettings as Settings };

/** The parts of VitePress's config that change. */
interface Config {
  readonly extends?: unknown;
  readonly markdown?: { config?(md: MarkdownIt): unknown };
  readonly vite?: { readonly plugins?: readonly unknown[] };
}

/**
 * Ours goes before the site's hooks, so that their plugins can take a fence before it does. Of a config's hook and
 * that of the config which it extends, VitePress 1 calls only the first, and VitePress 2 both, so ours joins each.
 */
function withHook(config: Config, hook: (md: MarkdownIt) => void): Config {
  const own = config.markdown?.config;
  const base = config.extends
    ? { extends: mapConfig(config.extends, (each: Config) => withHook(each, hook), 'VitePress') }
    : undefined;
  if (base && !own) return { ...config, ...base };
  function both(md: MarkdownIt): unknown {
    hook(md);
    return own?.(md);
  }
  return { ...config, ...base, markdown: { ...config.markdown, config: both } };
}

/** Gives a VitePress config that highlights with fencelight, and brings its stylesheet and copy button. */
export function withFencelight<Given extends object>(config: Given, settings?: SiteSettings | null): Given {
  const integration = new Integration(settings ?? {});
  const plugin = vitePlugin(integration);
  const seen = new WeakSet<MarkdownIt>();
  function hook(md: MarkdownIt): void {
    if (!seen.has(md)) install(md, integration);
    seen.add(md);
    integration.hooked = true;
  }
  return mapConfig(
    config,
    (given: Config) => ({
      ...withHook(given, hook),
      vite: { ...given.vite, plugins: [...(given.vite?.plugins ?? []), plugin] },
    }),
    'VitePress',
  ) as Given;
}

export default withFencelight;
