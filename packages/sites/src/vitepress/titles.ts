// A plugin such as vitepress-plugin-group-icons draws a fence's `[label]` as a title, around what our rule gives.
import type { MarkdownIt, Token } from '@fencelight/adapters/markdown-it/plugin';
import type { Rule } from './frame.js';

const LABEL = 'fencelight-probe';
const INFO = `text [${LABEL}]`;

/** Our rule must give nothing for it. */
export const isProbe = (token: Token): boolean => token.info.includes(LABEL);

/** Finds out by showing the site's plugins the same fence with a label of ours. */
export function pluginDrawsTitle(md: MarkdownIt, ...[tokens, index, ...rest]: Parameters<Rule>): boolean {
  const token = tokens[index];
  const { info } = token;
  token.info = INFO;
  const html = md.renderer.rules.fence?.(tokens, index, ...rest);
  token.info = info;
  return html?.includes(LABEL) ?? false;
}
