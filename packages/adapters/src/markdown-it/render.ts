import { classesOf, findCode, type Highlighter, keepProperties } from '@fencelight/fence';
import { hastToHtml, renderHtml } from '@fencelight/fence/html';
import type { Element } from 'hast';
import type { Fence } from './fences.js';
import type { Token } from './host.js';

type Attributes = NonNullable<Token['attrs']>;

const PREFIX = 'language-';
const NAME = /^[A-Za-z_:][\w:.-]*$/;
const NEVER_OURS = /^(?:class$|id$|data-|aria-)/;

/** The attributes that plugins gave a token, but for those made of braces that mean something to us, such as a title. */
function attributesOf(highlighter: Highlighter, token: Token, { info, taken }: Fence): Attributes {
  const attributes = (token.attrs ?? []).filter(([name]) => NAME.test(name));
  if (!taken) return attributes;
  const words = new Set(taken.match(/[\w:.-]+/g));
  const unread = highlighter.unreadAttributes(info);
  return attributes.filter(([name]) => !words.has(name) || NEVER_OURS.test(name) || unread.has(name.toLowerCase()));
}

function toHtml(element: Element, attributes: Attributes, langPrefix: string): string {
  const code = findCode(element);
  if (code && langPrefix !== PREFIX) {
    const prefixed = (name: string): string =>
      name.startsWith(PREFIX) ? langPrefix + name.slice(PREFIX.length) : name;
    code.properties.className = classesOf(code.properties).map(prefixed);
  }
  for (const [name, value] of attributes) keepProperties(code, { [name === 'class' ? 'className' : name]: value });
  return hastToHtml(element);
}

/** A fence as HTML; undefined if it is excluded. */
export function renderFence(
  highlighter: Highlighter,
  token: Token,
  fence: Fence,
  langPrefix = PREFIX,
): string | undefined {
  const { info, place } = fence;
  if (!token.attrs?.length && langPrefix === PREFIX) return renderHtml(highlighter, token.content, info, place);
  const element = highlighter.toHast(token.content, info, place);
  return element && toHtml(element, attributesOf(highlighter, token, fence), langPrefix);
}

/** Inline code as HTML; undefined unless it names a language. */
export function renderInlineCode(
  highlighter: Highlighter,
  token: Token,
  fence: Fence,
  langPrefix = PREFIX,
): string | undefined {
  const element = highlighter.inlineToHast(token.content, fence.place);
  return element && toHtml(element, attributesOf(highlighter, token, fence), langPrefix);
}
