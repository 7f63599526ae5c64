import type { Theme } from '@fencelight/themes';
import type { Look } from '../integration/index.js';
import { type PrismTheme, prismTheme, unreadColors } from './prism/theme.js';

export const DARK = "html[data-theme='dark']";

/** Fits the blocks to Infima. A site's class for a line says `display: block`, but our lines have newlines between. */
export const HOST_CSS = `
div.highlight:where([data-language]) {
  --fencelight-font: var(--ifm-font-family-monospace);
  margin: 0 0 var(--ifm-leading, 1.25em);
}
div.highlight .line:has(> .token) { display: inline-block !important }
`;

/** The measures of Docusaurus's own blocks. The `pre` has the background too, since sites take the frame's away. */
const SITE_CSS = `
div.highlight:where(.theme-code-block) {
  --fencelight-pad: var(--ifm-pre-padding);
  --fencelight-border: var(--ifm-color-emphasis-300);
  border: 0;
  box-shadow: var(--ifm-global-shadow-lw);
  font-variant-ligatures: inherit;
  line-height: var(--ifm-pre-line-height);
}
div.highlight.theme-code-block > pre {
  padding: var(--ifm-pre-padding) 0;
  background: var(--prism-background-color);
  tab-size: var(--fencelight-tab-size, inherit);
}
div.highlight.theme-code-block > .filename + pre { border-top-left-radius: 0; border-top-right-radius: 0 }
.theme-code-block:where(:not([data-frame])) > .filename {
  padding-block: 0.75rem;
  padding-left: var(--ifm-pre-padding);
  border-radius: inherit;
  border-bottom-right-radius: 0;
  border-bottom-left-radius: 0;
  font: 500 1em / var(--ifm-line-height-base) var(--ifm-font-family-base);
}
.highlight.theme-code-block:not([data-frame]):has(> .filename) :is(.fencelight-copy, .fencelight-wrap) { top: 0.55em }
.highlight.theme-code-block .line { display: inline-block; min-height: calc(var(--ifm-pre-line-height) * 1em) }
div.highlight.theme-code-block .line.hll { background-color: var(--docusaurus-highlighted-code-line-bg); box-shadow: none }
`;

const variables = (ancestor: string, { background, foreground }: Theme): string =>
  `${ancestor}div.highlight { --prism-background-color: ${background}; --prism-color: ${foreground} }\n`;

/** How the site's blocks looked under Prism. */
export function lookOf(theme: PrismTheme, darkTheme: PrismTheme | undefined, warn: (text: string) => void): Look {
  const [unread] = [theme, darkTheme ?? theme].flatMap(unreadColors);
  if (unread) warn(`The Prism theme has colours that cannot be read, such as "${unread}". Those are left out.`);
  const light = prismTheme(theme, 'site', '#ffffff');
  const dark = darkTheme && prismTheme(darkTheme, 'site-dark', '#1b1b1d');
  return {
    light,
    dark,
    fontSize: 'var(--ifm-code-font-size)',
    radius: 'var(--ifm-code-border-radius)',
    css: SITE_CSS,
  };
}

/** Docusaurus sets these on each block, and sites use them. */
export const prismVariables = (light: Theme, dark: Theme | undefined, darkSelector: string): string =>
  variables('', light) + (dark ? variables(`:is(${darkSelector}) `, dark) : '');
