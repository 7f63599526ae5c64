// The tags of a group are tokens of their own, so they stay in balance whichever plugin renders the fences between.
import { findGroups, type Highlighter, nest } from '@fencelight/fence';
import { hastToHtml } from '@fencelight/fence/html';
import type { Element } from 'hast';
import type { Fence } from './fences.js';
import type { MarkdownIt, Token } from './host.js';
import { closeOf } from './lists.js';

const OPEN = 'fencelight_group_open';
const CLOSE = 'fencelight_group_close';

/** The newline after a block. As in the other adapters, the last one in a group has none. */
export const endOfBlock = (tokens: Token[], index: number): string => (tokens[index + 1]?.type === CLOSE ? '' : '\n');

const isBlock = ({ type }: Token): boolean => type === 'fence' || type === 'code_block';

function opening(element: Element, protect: (html: string) => string): string {
  const tag = hastToHtml({ ...element, children: [] }).slice(0, -`</${element.tagName}>`.length);
  return tag + element.children.map((child) => `${protect(hastToHtml(child as Element))}\n`).join('');
}

/** Puts plugins' groups into each document that `md` parses. `protect` sees the HTML of what a group adds. */
export function trackGroups(
  md: MarkdownIt,
  read: (token: Token, env: object) => [Highlighter, Fence],
  protect = (html: string): string => html,
): void {
  md.renderer.rules[OPEN] = (tokens, index) => tokens[index].meta?.html as string;
  md.renderer.rules[CLOSE] = (tokens, index) => `</${tokens[index].tag}>${endOfBlock(tokens, index)}`;
  md.core.ruler.push('fencelight_groups', (state) => {
    const { tokens, env } = state;
    const first = tokens.find(isBlock);
    if (!first) return;
    const groups = findGroups(read(first, env ?? {})[0], tokens.length, (i) => {
      if (!isBlock(tokens[i])) return undefined;
      const [, { info, place }] = read(tokens[i], env ?? {});
      const end = place.list ? closeOf(tokens, i + 1) : i;
      return { code: tokens[i].content, info, place, end, next: end + 1 };
    });
    state.tokens = nest(tokens, groups, (element, inside) => {
      const open = new state.Token(OPEN, element.tagName, 1);
      open.meta = { html: opening(element, protect) };
      const last = inside[inside.length - 1];
      // markdown-it would end a list with a newline.
      if (last.type === 'ordered_list_close') last.block = false;
      return [open, ...inside, new state.Token(CLOSE, element.tagName, -1)];
    });
  });
}
