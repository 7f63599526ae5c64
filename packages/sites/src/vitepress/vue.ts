// VitePress compiles the HTML of each page as a Vue template.
import type { Token } from '@fencelight/adapters/markdown-it/plugin';

const INTERPOLATION = /\{\{(?:(?!\{\{).)*?\}\}/g;
/** Stands for an interpolation while the code is lexed. It is one word in any language, so no token ends inside it. */
const STAND_IN = 'fencelightinterpolation';

/** Keeps Vue from evaluating `{{ }}` in an element. */
export function asText(html: string | undefined): string | undefined {
  return html?.replace(/^<[\w-]+/, '$& v-pre');
}

/** Renders a fence such as `js-vue`, whose `{{ }}` are meant for Vue and must reach it in one piece. */
export function interpolated(token: Token, render: () => string | undefined): string | undefined {
  const { content } = token;
  const interpolations = content.matchAll(INTERPOLATION);
  token.content = content.replace(INTERPOLATION, STAND_IN);
  const html = render();
  token.content = content;
  return html
    ?.replaceAll('{{', '&#123;&#123;')
    .replaceAll(STAND_IN, () => interpolations.next().value?.[0] ?? STAND_IN);
}
