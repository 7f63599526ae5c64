import { fileURLToPath } from 'node:url';
import type { Site } from '../integration/index.js';
import { findVitePress, type HostOptions } from './host.js';
import type { Integration } from './integration.js';
import { stylesheet } from './styles.js';
import { Transformers } from './transformers.js';

interface ResolvedConfig {
  readonly logger: Integration['logger'];
  readonly build: { readonly ssr?: unknown };
  readonly vitepress: { readonly themeDir: string; readonly markdown?: HostOptions };
}

const THEME = 'virtual:fencelight/theme';
/** VitePress bundles virtual modules whose names start with `vite` with its framework, and so before the theme. */
const STYLES = 'vitepress-fencelight:style.css';

/** VitePress's button would copy titles and a transcript's output, so it presses ours, which is hidden. */
const HOST_BUTTON = `addEventListener('click', (event) => {
  const { target } = event;
  const ours = target.matches?.('button.copy') && target.parentElement.querySelector('.fencelight-copy');
  if (!ours) return;
  event.stopImmediatePropagation();
  const show = () => target.classList.toggle('copied', ours.dataset.state === 'copied');
  ours.shown ??= new MutationObserver(show);
  ours.shown.observe(ours, { attributeFilter: ['data-state'] });
  ours.click();
}, true);`;

/** The site's theme with our stylesheet before its own, so that the site's rules win. */
function themeModule(themeDir: string, { copyButton, script }: Site, keepsFrames: boolean): string {
  const imports = `import '${STYLES}';\nimport Theme from ${JSON.stringify(`${themeDir}/index`)};`;
  if (!copyButton && !script) return `${imports}\nexport default Theme;`;
  const buttons = fileURLToPath(new URL('buttons.js', import.meta.url));
  // A button that came before the app is mounted would be a hydration mismatch.
  return `${imports}
${copyButton ? `import { watchBlocks } from ${JSON.stringify(buttons)};` : ''}
function start() {
${copyButton ? 'watchBlocks();' : ''}
${copyButton && keepsFrames ? HOST_BUTTON : ''}
${script}}
export default {
  ...Theme,
  enhanceApp(context) {
    const { mount } = context.app;
    context.app.mount = (...args) => {
      const root = mount(...args);
      start();
      return root;
    };
    return Theme.enhanceApp?.(context);
  },
};`;
}

/** Brings the stylesheet and the copy button, by standing between VitePress's app and the theme that it imports. */
export function vitePlugin(integration: Integration): object {
  const { check, keepsFrames } = integration;
  let resolved: ResolvedConfig;
  let site: Site | undefined;
  return {
    name: 'fencelight',
    config({ root }: { root?: string }): object {
      integration.installed = findVitePress(root);
      return { resolve: { alias: [{ find: /^@theme\/index$/, replacement: THEME }] } };
    },
    configResolved(config: ResolvedConfig): void {
      resolved = config;
      integration.logger = config.logger;
      check.version(integration.installed.version);
    },
    resolveId: (id: string) => (id === THEME || id === STYLES ? `\0${id}` : undefined),
    load(id: string): string | undefined {
      if (id !== `\0${THEME}` && id !== `\0${STYLES}`) return undefined;
      const { themeDir, markdown = {} } = resolved.vitepress;
      site ??= integration.setUp(markdown, new Transformers(markdown.codeTransformers));
      return id === `\0${THEME}` ? themeModule(themeDir, site, keepsFrames) : stylesheet(site.css, keepsFrames);
    },
    buildEnd(error?: Error): void {
      // The server's bundle is the one that every kind of site has.
      if (error || !resolved.build.ssr) return;
      if (!integration.hooked) check.moved('the hook `markdown.config`', 'its blocks are left as they were');
      else if (!site)
        check.moved('the import of its theme', 'blocks have no colours until the theme imports fencelight/style.css');
    },
  };
}
