import { classesOf } from '@fencelight/fence';
import type { Element, Root } from 'hast';

const OFFERED = new Set(['pre', 'code', 'img']);

/** Whether an element is a block or inline code that has been highlighted. */
export function isHighlighted({ properties }: Element): boolean {
  return properties.dataLanguage !== undefined && classesOf(properties).includes('highlight');
}

/**
 * Offers each `pre`, and each `code` or `img` outside one, to `replace`, unless it is highlighted already.
 * unist-util-visit would do, but its cost for each node shows in the build of a whole site.
 */
export function replaceCode({ children }: Root | Element, replace: (element: Element) => Element | undefined): void {
  for (let i = 0; i < children.length; i++) {
    const node = children[i];
    const isElement = node.type === 'element';
    if (isElement && isHighlighted(node)) continue;
    if (isElement && OFFERED.has(node.tagName)) children[i] = replace(node) ?? node;
    // MDX's nodes have children too.
    else if ('children' in node) replaceCode(node as Element, replace);
  }
}
