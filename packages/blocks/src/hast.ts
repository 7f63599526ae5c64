import type { Element, ElementContent, Properties } from 'hast';

/** A string among the children is text. */
export function element(tagName: string, properties: Properties, ...nodes: (ElementContent | string)[]): Element {
  const children = nodes.map(
    (node): ElementContent => (typeof node === 'string' ? { type: 'text', value: node } : node),
  );
  return { type: 'element', tagName, properties, children };
}

/** An author's words, without the control characters that HTML cannot hold. */
export const printable = (text: string): string => text.replace(/[\0-\x1f]/g, ' ');
