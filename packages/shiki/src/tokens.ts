// From a line of ours to Shiki's tokens, and from a token to its span.
import { isTokenType, type Token } from '@fencelight/core';
import type { Element, ElementContent, Properties } from 'hast';
import { element, inShikisShape, text, textOf } from './hast.js';
import type { ShikiToken, Wrapper } from './transformer.js';

/** A line taken apart. `before` and `after` are what other plugins have put into it that is not code. */
export interface ReadLine {
  readonly tokens: ShikiToken[];
  readonly before: ElementContent[];
  readonly after: ElementContent[];
}

const isTokenSpan = ({ tagName, children }: Element): boolean =>
  tagName === 'span' && children.length === 1 && children[0].type === 'text';

/** `code` is the line's text. Offsets count from its start. */
export function readLine(nodes: ElementContent[], code: string): ReadLine {
  const line: ReadLine = { tokens: [], before: [], after: [] };
  let at = 0;

  /** As in Shiki, blanks belong to the token after them. Its notation transformers count on that. */
  function add(content: string, properties: Properties, wrappers: Wrapper[]): void {
    const last = line.tokens.at(-1);
    const blanks = last?.origin?.wrappers === wrappers && last.content.trim() === '' ? line.tokens.pop() : undefined;
    const offset = blanks?.offset ?? at;
    line.tokens.push({ content: (blanks?.content ?? '') + content, offset, origin: { properties, wrappers } });
    at += content.length;
  }

  function visit(node: ElementContent, wrappers: Wrapper[]): void {
    const content = textOf(node);
    if (node.type !== 'element') for (const piece of content.match(/\s+|\S+/g) ?? []) add(piece, {}, wrappers);
    else if (content === '' || !code.startsWith(content, at)) (at === 0 ? line.before : line.after).push(node);
    else if (isTokenSpan(node)) add(content, node.properties, wrappers);
    else {
      const inner = [...wrappers, { element: node }];
      for (const child of node.children) visit(child, inner);
    }
  }

  const none: Wrapper[] = [];
  for (const node of nodes) visit(node, none);
  return line;
}

/** Says which tokens are comments and strings, in both of Shiki's ways. Offsets of both lists count in one text. */
export function explain(tokens: ShikiToken[], ours: readonly Token[]): void {
  let i = 0;
  for (const token of tokens) {
    const { content, offset } = token;
    while (ours[i + 1]?.offset < offset + content.length) i++;
    const { type } = ours[i];
    const isComment = isTokenType(type, 'Comment') && !type.startsWith('Comment.Preproc');
    token.type = isComment ? 1 : isTokenType(type, 'String') ? 2 : 0;
    token.explanation = [{ content, scopes: [{ scopeName: ['source', 'comment', 'string'][token.type] }] }];
  }
}

export function spanOf({ content, origin, color, bgColor, htmlStyle, htmlAttrs }: ShikiToken): Element {
  const span = element('span', { ...inShikisShape(origin?.properties ?? {}), ...htmlAttrs }, [text(content)]);
  const style = Object.entries({ color, 'background-color': bgColor, ...htmlStyle }).filter(([, value]) => value);
  if (style.length > 0) span.properties.style = style.map((pair) => pair.join(':')).join(';');
  return origin?.wrappers.length ? { ...span, data: { wrappers: origin.wrappers } as Element['data'] } : span;
}
