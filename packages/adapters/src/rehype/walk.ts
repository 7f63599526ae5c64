import { classesOf, type Group, type HostList, nest } from '@fencelight/fence';
import type { Element, ElementContent, Root } from 'hast';
import { groupElement, hostList, nextAfter } from './neighbours.js';

const INLINE = new Set(['code', 'img']);

/** Whether an element is a block or inline code that has been highlighted. */
export function isHighlighted({ properties }: Element): boolean {
  return properties.dataLanguage !== undefined && classesOf(properties).includes('highlight');
}

/**
 * Offers each `pre`, and each `code` or `img` outside one, to `replace`, unless it is highlighted already.
 * unist-util-visit would do, but its cost for each node shows in the build of a whole site.
 */
export function replaceCode(
  parent: Root | Element,
  replace: (element: Element, list?: HostList) => Element | undefined,
  findGroups: (siblings: ElementContent[]) => Group[],
): void {
  const children = parent.children as ElementContent[];
  let groups: Group[] | undefined;
  for (let i = 0; i < children.length; i++) {
    const node = children[i];
    const isElement = node.type === 'element';
    if (isElement && isHighlighted(node)) continue;
    if (isElement && node.tagName === 'pre') {
      groups ??= findGroups(children);
      children[i] = replace(node, hostList(children[nextAfter(children, i)])) ?? node;
    } else if (isElement && INLINE.has(node.tagName)) children[i] = replace(node) ?? node;
    // MDX's nodes have children too.
    else if ('children' in node) replaceCode(node as Element, replace, findGroups);
  }
  if (groups?.length) parent.children = nest(children, groups, groupElement);
}
