import type { Highlighter } from '@fencelight/fence';
import { hastToHtml, renderHtml } from '@fencelight/fence/html';
import type { Element } from 'hast';
import type { MarkedExtension, RendererExtension } from 'marked';
import { GROUP, markedUp, places, readDocument } from './document.js';
import { codeOf, infoOf } from './fences.js';
import { withProperties } from './lists.js';

const groups: RendererExtension = {
  name: GROUP,
  renderer({ element, tokens = [] }) {
    const { tagName, children } = element as Element;
    const closing = `</${tagName}>`;
    const opening = hastToHtml({ ...element, children: [] }).slice(0, -closing.length);
    const own = children.map((child) => `${hastToHtml(child as Element)}\n`).join('');
    return `${opening}${own}${this.parser.parse(tokens).trimEnd()}${closing}\n`;
  },
};

/** Where a renderer gives `false`, marked asks the one that it had before. */
export function makeExtension(highlighter: Highlighter): MarkedExtension {
  return {
    extensions: [groups],
    hooks: {
      processAllTokens(tokens) {
        readDocument(highlighter, tokens);
        return tokens;
      },
    },
    renderer: {
      code(token) {
        // An extension before this one has made HTML of it.
        if (token.escaped) return false;
        const html = renderHtml(highlighter, codeOf(token), infoOf(token), places.get(token));
        return html !== undefined && `${html}\n`;
      },
      codespan(token) {
        token.text = markedUp.get(token) ?? token.text;
        const element = highlighter.inlineToHast(token.text, places.get(token));
        return element !== undefined && hastToHtml(element);
      },
      list(token) {
        return withProperties(token, () => this.list(token));
      },
      listitem(item) {
        return withProperties(item, () => this.listitem(item));
      },
    },
  };
}
