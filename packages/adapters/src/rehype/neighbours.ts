// What plugins do to the elements around a block.
import { type HostList, keepProperties } from '@fencelight/fence';
import type { Element, ElementContent } from 'hast';

export const isBlank = (node: ElementContent): boolean => node.type === 'text' && node.value.trim() === '';

/** The index of the first sibling after `index` that is not blank. */
export function nextAfter(nodes: readonly ElementContent[], index: number): number {
  let next = index + 1;
  while (next < nodes.length && isBlank(nodes[next])) next++;
  return next;
}

export function hostList(node: ElementContent | undefined, set = keepProperties): HostList | undefined {
  if (node?.type !== 'element' || node.tagName !== 'ol') return undefined;
  const items = node.children.filter((child): child is Element => child.type === 'element' && child.tagName === 'li');
  return {
    start: Number(node.properties.start ?? 1),
    length: items.length,
    set: (properties, item) => set(item === undefined ? node : items[item], properties),
  };
}

/** Each of the element's own children gets a line, as remark-rehype would give it. */
export function groupElement(element: Element, inside: ElementContent[]): ElementContent[] {
  const own = element.children.flatMap((child): ElementContent[] => [child, { type: 'text', value: '\n' }]);
  return [{ ...element, children: [...own, ...inside] }];
}
