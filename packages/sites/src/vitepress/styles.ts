import { readFileSync } from 'node:fs';
import { IS_CODE } from '@fencelight/themes';

/** For either frame. Twoslash's popups are shown outside their block, as inline code. */
const COMMON = `
.vp-doc div.highlight[data-language] summary {
  line-height: inherit;
}
.twoslash-floating code.highlight.highlight.highlight {
  background: none;
}
.twoslash-floating code.highlight.twoslash-popup-code {
  padding: 6px 12px;
}
`;

/** Fits our frame to the default theme. A group's tabs, or the icons plugin's title, are the top of it. */
const OWN_FRAME = `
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
.vp-code-block-title.vp-code-block-title:has(> div.highlight) > .vp-code-block-title-bar {
  margin-inline: 0;
  border: 1px solid var(--vp-c-divider);
  border-bottom: 0;
  border-radius: 8px 8px 0 0;
}
.vp-doc .vp-code-block-title > div.highlight[data-language] {
  margin-top: 0;
  border-top: 0;
  border-radius: 0 0 8px 8px;
}
.vp-code-group div.highlight[data-language] pre {
  position: static;
}
`;

/** Ours is stripped of its own frame and marks, and draws what VitePress lacks with the theme's variables. */
const HOST_FRAME = `
:root div.highlight.highlight.highlight.highlight {
  --fencelight-pad: 24px;
  --fencelight-pad-end: 24px !important;
  --fencelight-gutter: 0px;
  --fencelight-sign: 0px;
  --fencelight-border: var(--vp-code-block-divider-color);
  --fencelight-muted: var(--vp-code-line-number-color);
  --fencelight-highlight: var(--vp-code-line-highlight-color);
  --fencelight-inserted: var(--vp-code-line-diff-add-color);
  --fencelight-deleted: var(--vp-code-line-diff-remove-color);
  --fencelight-error: var(--vp-code-line-error-color);
  --fencelight-warning: var(--vp-code-line-warning-color);
  margin: 0;
  border: 0;
  border-radius: inherit;
  background: var(--fencelight-single-background, none);
  font: inherit;
}
div.highlight:not([data-language="text"]) > pre > code {
  color: inherit;
}
div.highlight[data-language]:is(.wrap, :has(> .fencelight-wrap[aria-pressed="true"])) > pre > code {
  width: auto;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
:root div.highlight[data-language]:has(> .fencelight-wrap[aria-pressed="true"]):not(:has(> .filename)) {
  padding-top: 40px;
}
div.highlight[data-language] > .filename {
  padding: 12px 64px 12px 24px;
  color: var(--vp-code-tab-text-color);
  font-size: 14px;
}
div.highlight[data-language] > pre > code .line.line {
  min-height: 1lh;
  box-shadow: none;
}
div.highlight[data-language] > pre > code .line.line.line::before {
  content: attr(data-line) !important;
  left: calc(-1 * var(--fencelight-numbers, 0px));
  width: var(--fencelight-numbers, 0px);
  color: var(--vp-code-line-number-color) !important;
  text-align: center;
}
div.highlight[data-language] > pre:has(.line[data-line]) {
  --fencelight-numbers: max(32px, var(--fencelight-digits) * 9px + 5px);
  padding-left: var(--fencelight-numbers);
  background: linear-gradient(var(--fencelight-border) 0 0) calc(var(--fencelight-numbers) - 1px) / 1px no-repeat local;
}
div.highlight[data-language] .line > a.line-link {
  left: calc(-1 * var(--fencelight-numbers));
  width: var(--fencelight-numbers);
}
div.highlight[data-language] .line.line::after {
  left: 10px;
  font-weight: inherit;
}
div.highlight[data-language] .line.line-ins::after {
  color: var(--vp-code-line-diff-add-symbol-color);
}
div.highlight[data-language] .line.line-del::after {
  content: "-";
  color: var(--vp-code-line-diff-remove-symbol-color);
}
div.highlight[data-language] .line:is(.line-error, .line-warning):not(.diff)::after {
  content: none;
}
div.highlight[data-language] > .fencelight-copy {
  display: none;
}
:root div.highlight[data-language] > .fencelight-wrap.fencelight-wrap {
  top: 12px;
  right: 60px;
  z-index: 3;
  width: 40px;
  height: 40px;
  margin: 0;
  border: 1px solid var(--vp-code-copy-code-border-color);
  border-radius: 4px;
  background: var(--vp-code-copy-code-bg);
  opacity: 0;
}
:root :is(:hover, :focus-within) > div.highlight[data-language] > .fencelight-wrap.fencelight-wrap {
  opacity: 1;
}
.highlight-group > .highlight-panel > div[class*="language-"] {
  margin-block: 0;
}
`;

export function stylesheet(themeCss: string, keepsFrames: boolean): string {
  const layout = readFileSync(new URL('layout.css', import.meta.url), 'utf8');
  // VitePress's background for inline code would outweigh the theme's, and may not suit its colours.
  const colors = themeCss.replace(
    /^(.*)\.highlight \{/gm,
    (_, before: string) => `${before}.highlight, ${before.replace(IS_CODE, '')}#app code.highlight {`,
  );
  if (!keepsFrames) return layout + COMMON + OWN_FRAME + colors;
  // The layout's rules for `pre` and `code` are made to outweigh a host's. Here they only fill its gaps,
  // and the font is the theme's, which may have none of the default theme's variables.
  const yielding = layout.replace(
    /^(div\.highlight\[data-language\])( pre(?: > code)? \{[^}]*)font: inherit;/gm,
    ':where($1)$2',
  );
  return yielding + colors + COMMON + HOST_FRAME;
}
