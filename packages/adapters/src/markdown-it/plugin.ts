import type { Highlighter } from '@fencelight/fence';
import { earlierClaims } from './earlier.js';
import { fenceOf, trackFences, withMarker } from './fences.js';
import { endOfBlock, trackGroups } from './groups.js';
import type { MarkdownIt } from './host.js';
import { renderFence, renderInlineCode } from './render.js';

export { type Fence, fenceOf, trackFences, withMarker } from './fences.js';
export { endOfBlock, trackGroups } from './groups.js';
export type { MarkdownIt, Token } from './host.js';
export { renderFence, renderInlineCode } from './render.js';

export function install(md: MarkdownIt, highlighter: Highlighter): void {
  const { rules } = md.renderer;
  trackFences(md, highlighter);
  if (highlighter.hasGroups) trackGroups(md, (token) => [highlighter, fenceOf(md, token)]);
  for (const type of ['fence', 'code_block']) {
    const previous = rules[type];
    const claimed = type === 'fence' ? earlierClaims(md) : undefined;
    rules[type] = (tokens, index, options, env, self) => {
      const drawn = claimed?.(tokens, index, options, env, self);
      if (drawn !== undefined) return drawn;
      const html = renderFence(highlighter, tokens[index], fenceOf(md, tokens[index]), options?.langPrefix);
      const whole = html === undefined ? (previous?.(tokens, index, options, env, self) ?? '') : `${html}\n`;
      return endOfBlock(tokens, index) ? whole : whole.trimEnd();
    };
  }

  if (!highlighter.settings.inlineCode) return;
  const previous = rules.code_inline;
  rules.code_inline = (tokens, index, options, env, self) =>
    withMarker(tokens[index], () => {
      const html = renderInlineCode(highlighter, tokens[index], fenceOf(md, tokens[index]), options?.langPrefix);
      return html ?? previous?.(tokens, index, options, env, self) ?? '';
    });
}
