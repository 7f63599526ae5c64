import { fenceOf, type MarkdownIt, type Token } from '@fencelight/adapters/markdown-it/plugin';
import { languageOf, splitLabel } from './info.js';

/** A fence's place in a code group. */
export interface Tab {
  readonly language: string;
  readonly active: boolean;
}

/** Themes show and hide the members of a group by these classes. */
export function inTab({ language, active }: Tab, html: string): string {
  return `<div class="language-${language}${active ? ' active' : ''}">${html}</div>`;
}

/**
 * Knows each fence's tab once its group has opened. VitePress takes all from the first `[` to the last `]` as a tab's
 * label, or else all up to the first blank, so while it makes the tabs it sees only the language and the label.
 */
export function trackGroups(md: MarkdownIt): WeakMap<Token, Tab> {
  const tabs = new WeakMap<Token, Tab>();
  const open = md.renderer.rules['container_code-group_open'];
  if (!open) return tabs;
  md.renderer.rules['container_code-group_open'] = (tokens, index, ...rest) => {
    let end = index;
    while (end < tokens.length && tokens[end].type !== 'container_code-group_close') end++;
    const fences = tokens.slice(index, end).filter(({ type }) => type === 'fence');
    const members = fences.map((token) => {
      const { info } = fenceOf(md, token);
      const member = { token, written: token.info, language: languageOf(info) };
      token.info = `${member.language} ${splitLabel(info).label}`;
      return member;
    });
    const html = open(tokens, index, ...rest);
    for (const { token, written, language } of members) {
      const active = token.info.endsWith(' active');
      token.info = active ? `${written} active` : written;
      tabs.set(token, { language, active });
    }
    return html;
  };
  return tabs;
}
