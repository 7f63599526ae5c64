// VitePress compiles the HTML of each page as a Vue template.
import type { Token } from '@fencelight/adapters/markdown-it/plugin';

const INTERPOLATION = /\{\{(?:(?!\{\{).)*?\}\}/g;
/** Stands for an interpolation while the code is lexed. It is one word in any language, so no token ends inside it. */
const STAND_IN = /fencelightinterpolation(\d+)x/g;

/** Keeps Vue from evaluating anything in an element. */
export function asText(html: string | undefined): string | undefined {
  return html?.replace(/^<[\w-]+/, '$& v-pre');
}

/** Lets Vue make the components in an element, and keeps `{{ }}` as text. */
export function asTemplate(html: string | undefined): string | undefined {
  return html?.replaceAll('{{', '&#123;&#123;');
}

/** Renders a fence such as `js-vue`, whose `{{ }}` are meant for Vue and must reach it in one piece. */
export function interpolated(token: Token, render: () => string | undefined): string | undefined {
  const { content } = token;
  const found: string[] = [];
  token.content = content.replace(INTERPOLATION, (each) => `fencelightinterpolation${found.push(each) - 1}x`);
  const html = render();
  token.content = content;
  return asTemplate(html)?.replace(STAND_IN, (standIn, i) => found[i] ?? standIn);
}
