import type { Host } from '@fencelight/adapters/rehype/plugin';
import type { Root } from 'hast';
import type { VFile } from 'vfile';
import { mapConfig, type SiteSettings, setUpSite } from '../integration/index.js';
import { highlightMdx } from '../mdx/rehype.js';
import { type Config, withRehypePlugin } from './config.js';
import { docusaurusPlugin } from './plugin.js';
import { DocusaurusSite } from './site.js';

export type { SiteSettings as Settings };

/** Gives a Docusaurus config that highlights with fencelight, and brings its stylesheet and buttons. */
export function withFencelight<Given extends object>(config: Given, settings?: SiteSettings | null): Given {
  // A mistake in the settings throws now, even where the config comes later.
  setUpSite(settings);

  function wrap(given: Config): Config {
    const site = new DocusaurusSite(settings ?? {}, given.themeConfig?.prism ?? {});
    // It holds the site itself, and takes no options, since Docusaurus writes those as JSON.
    function rehypePlugin(this: Host | undefined) {
      return (tree: Root, file: VFile): undefined => {
        highlightMdx(site, tree, file, this);
        site.imports.set(file.path, (file.data.dependencies as string[] | undefined) ?? []);
      };
    }
    const wrapped = withRehypePlugin(given, rehypePlugin);
    return { ...wrapped, plugins: [...(wrapped.plugins ?? []), docusaurusPlugin(site, rehypePlugin)] };
  }

  return mapConfig(config, wrap, 'Docusaurus') as Given;
}

export default withFencelight;
