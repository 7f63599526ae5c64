import { fileURLToPath } from 'node:url';
import { Places } from '../expressive-code/places.js';
import { expressiveCodePlugin, shapingSettings } from '../expressive-code/plugin.js';
import {
  DiagnosticPrinter,
  findPackage,
  HostCheck,
  type SiteSettings,
  setUpSite,
  versionOf,
} from '../integration/index.js';
import { addComponent, addCopyButton, addStyles } from './assets.js';
import { cacheKey } from './cache-key.js';
import { joinExpressiveCode, replaceComponent } from './expressive-code.js';
import { EXPRESSIVE_CODE, type Integration, type Setup, STARLIGHT, uses } from './host.js';
import { ImportedFiles } from './imported.js';
import { addPlugin, removeExpressiveCode, watchMdx } from './markdown.js';
import { siteOf } from './site.js';

export { default as satteriFencelight } from './satteri.js';
export type { SiteSettings as Settings };

const TESTED = { Astro: ['5', '6', '7'], 'Expressive Code': ['0.41', '0.42', '0.43', '0.44'] };
/** Beside Expressive Code, these settings serve inline code. */
const FOR_INLINE = ['theme', 'darkSelector', 'inlineCode', 'inlineTokens'];

/** Expressive Code goes on drawing the blocks, unless the site asks for other themes than it has. */
const keepsLook = ({ theme = 'site', darkTheme = 'site' }: SiteSettings): boolean =>
  theme === 'site' && darkTheme === 'site';

function warnOfUnused({ logger }: Setup, settings: SiteSettings): void {
  const unused = shapingSettings(settings).filter((name) => !FOR_INLINE.includes(name));
  if (unused.length === 0) return;
  logger.warn(
    `Expressive Code draws this site's blocks, so these settings do nothing to them: ${unused.join(', ')}. ` +
      'Use its own options, or set a "theme" to have fencelight draw the blocks.',
  );
}

function install(
  setup: Setup,
  settings: SiteSettings,
  imported: ImportedFiles,
  onError: (error: unknown) => void,
): Promise<void> | undefined {
  const warn = (text: string): void => setup.logger.warn(text);
  const root = fileURLToPath(setup.config.root);
  const hasExpressiveCode = uses(setup, EXPRESSIVE_CODE);
  const inlineOnly = hasExpressiveCode && keepsLook(settings);
  const framed = hasExpressiveCode || uses(setup, STARLIGHT);
  const styled = !inlineOnly || settings.inlineCode;
  // Converting the site's themes takes a while, so where no page needs them that waits for our `<Code>`.
  const site = siteOf(setup, root, styled ? settings : { ...settings, theme: 'fencelight-light' }, framed);
  const printer = new DiagnosticPrinter(warn);
  const project = { highlighter: site.highlighter, printer, root, onError, inlineOnly, imported };
  const lexing = { ...site.highlighter.settings, languages: settings.languages };
  const check = new HostCheck('Expressive Code', TESTED['Expressive Code'], warn);
  new HostCheck('Astro', TESTED.Astro, warn).version(versionOf(findPackage(root, 'astro')));

  if (hasExpressiveCode && !inlineOnly && !removeExpressiveCode(setup)) {
    check.moved('its Markdown plugin', 'it goes on drawing the fences');
  }
  setup.updateConfig({ markdown: { syntaxHighlight: false } });
  const key = `${cacheKey(lexing)} ${inlineOnly}`;
  addPlugin(setup, project, { toJSON: () => `${key} ${imported.edits}` });
  watchMdx(setup, project);
  if (styled) addStyles(setup, site.css);
  addComponent(setup, project, () => (styled ? '' : siteOf(setup, root, settings, framed).css));
  if (inlineOnly) {
    warnOfUnused(setup, settings);
    return joinExpressiveCode(setup, root, expressiveCodePlugin(lexing, new Places(printer, root, onError)), check);
  }
  if (framed) replaceComponent(setup, 'fencelight/astro/Code.astro');
  if (site.copyButton) addCopyButton(setup);
  if (site.script) setup.injectScript('page', site.script);
  return undefined;
}

/** The Astro integration: highlights in place of Shiki, in Starlight too. */
export default function fencelight(settings?: SiteSettings | null): Integration {
  // A mistake in the settings throws now.
  setUpSite(settings);
  const errors: unknown[] = [];
  const imported = new ImportedFiles();
  return {
    name: 'fencelight',
    hooks: {
      'astro:config:setup'(setup) {
        const { logger } = setup;
        const run = (late: Setup) =>
          install({ ...late, logger }, settings ?? {}, imported, (error) => errors.push(error));
        if (!uses(setup, STARLIGHT) && !uses(setup, EXPRESSIVE_CODE)) return run(setup);
        // Starlight adds Expressive Code in its own hook. An integration at the end sees both, whatever the order.
        setup.updateConfig({ integrations: [{ name: 'fencelight:last', hooks: { 'astro:config:setup': run } }] });
        return undefined;
      },
      'astro:server:setup': (dev) => imported.watch(dev),
      // Collections are rendered by now. Astro 5 only logs an error there, and would publish the page empty.
      'astro:build:start'() {
        if (errors.length > 0) throw errors[0];
      },
    },
  };
}
