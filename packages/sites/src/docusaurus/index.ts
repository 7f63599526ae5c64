import { fullKit } from '@fencelight/api/kits/full';
import { DiagnosticPrinter, mapConfig, type SiteSettings, setUpSite } from '../integration/index.js';
import { type Config, withRehypePlugin } from './config.js';
import { docusaurusPlugin, type Logger } from './plugin.js';
import { rehypePlugin } from './rehype.js';

export type { SiteSettings as Settings };

const DARK = "html[data-theme='dark']";

/** Gives a Docusaurus config that highlights with fencelight, and brings its stylesheet and copy button. */
export function withFencelight<Given extends object>(config: Given, settings?: SiteSettings | null): Given {
  // A mistake in the settings throws now, even where the config comes later.
  const checked = setUpSite(settings, { darkSelector: DARK });

  function wrap(given: Config): Config {
    const { defaultLanguage, magicComments = [] } = given.themeConfig?.prism ?? {};
    const inherits = defaultLanguage && !settings?.defaultLanguage && fullKit.registry.findByName(defaultLanguage);
    const site = inherits ? setUpSite({ ...settings, defaultLanguage }, { darkSelector: DARK }) : checked;
    let logger: Logger = console;
    const printer = new DiagnosticPrinter((text) => logger.warn(`[fencelight] ${text}`));
    const plugin = docusaurusPlugin(site, (hostLogger) => {
      logger = hostLogger;
    });
    const wrapped = withRehypePlugin(given, rehypePlugin(site.highlighter, printer, magicComments));
    return { ...wrapped, plugins: [...(wrapped.plugins ?? []), plugin] };
  }

  return mapConfig(config, wrap, 'Docusaurus') as Given;
}

export default withFencelight;
