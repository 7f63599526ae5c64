import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { IS_CODE } from '@fencelight/themes';
import type { Site } from '../integration/index.js';

export interface Logger {
  warn(text: string): void;
}

interface ResolvedConfig {
  readonly logger: Logger;
  readonly vitepress: { readonly themeDir: string };
}

const THEME = 'virtual:fencelight/theme';
/** VitePress bundles virtual modules whose names start with `vite` with its framework, and so before the theme. */
const STYLES = 'vitepress-fencelight:style.css';

/** Fits the blocks to the default theme. In a code group, the tabs are the top of the block's frame. */
const HOST_CSS = `
.vp-doc div.highlight:where([data-language]) {
  --fencelight-font: var(--vp-font-family-mono);
  margin: 16px 0;
}
.vp-doc .custom-block div.highlight:where([data-language]) {
  margin: 8px 0;
}
.vp-code-group.vp-code-group:has(div.highlight) > .tabs {
  margin-inline: 0;
  border: 1px solid var(--vp-c-divider);
  border-bottom: 0;
  border-radius: 8px 8px 0 0;
}
.vp-code-group.vp-code-group:has(div.highlight) > .blocks > div {
  margin-inline: 0;
  border-radius: 8px;
}
.vp-code-group > .blocks > div > div.highlight[data-language] {
  margin: 0;
  border-top: 0;
  border-radius: 0 0 8px 8px;
}
.vp-code-group div.highlight[data-language] pre {
  position: static;
}
.vp-doc div.highlight[data-language] summary {
  line-height: inherit;
}
`;

function stylesheet(themeCss: string): string {
  const layout = readFileSync(new URL('layout.css', import.meta.url), 'utf8');
  // VitePress's background for inline code would outweigh the theme's, and may not suit its colours.
  const colors = themeCss.replace(
    /^(.*)\.highlight \{/gm,
    (_, before: string) => `${before}.highlight, ${before.replace(IS_CODE, '')}#app code.highlight {`,
  );
  return layout + HOST_CSS + colors;
}

/** The site's theme with our stylesheet before its own, so that the site's rules win. */
function themeModule(themeDir: string, { copyButton, script }: Site): string {
  const imports = `import '${STYLES}';\nimport Theme from ${JSON.stringify(`${themeDir}/index`)};`;
  if (!copyButton && !script) return `${imports}\nexport default Theme;`;
  const buttons = fileURLToPath(new URL('buttons.js', import.meta.url));
  // A button that came before the app is mounted would be a hydration mismatch.
  return `${imports}
${copyButton ? `import { watchBlocks } from ${JSON.stringify(buttons)};` : ''}
function start() {
${copyButton ? 'watchBlocks();' : ''}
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
export function vitePlugin(site: Site, useLogger: (logger: Logger) => void): object {
  let themeDir = '';
  return {
    name: 'fencelight',
    config: () => ({ resolve: { alias: [{ find: /^@theme\/index$/, replacement: THEME }] } }),
    configResolved(config: ResolvedConfig): void {
      themeDir = config.vitepress.themeDir;
      useLogger(config.logger);
    },
    resolveId: (id: string) => (id === THEME || id === STYLES ? `\0${id}` : undefined),
    load(id: string): string | undefined {
      if (id === `\0${THEME}`) return themeModule(themeDir, site);
      return id === `\0${STYLES}` ? stylesheet(site.css) : undefined;
    },
  };
}
