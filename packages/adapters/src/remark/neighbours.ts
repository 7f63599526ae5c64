// What plugins do to the nodes around a fence, told to remark-rehype.
import { type HostList, keepProperties, type Place, type Sibling } from '@fencelight/fence';
import type { Element, ElementContent } from 'hast';
import type { Code, Data, Nodes, Root } from 'mdast';

export function hostList(node: Nodes | undefined): HostList | undefined {
  if (node?.type !== 'list' || !node.ordered) return undefined;
  return {
    start: node.start ?? 1,
    length: node.children.length,
    set(properties, item) {
      const target = item === undefined ? node : node.children[item];
      const merged = { properties: { ...(target.data as { hProperties?: object })?.hProperties } } as Element;
      keepProperties(merged, properties);
      target.data = { ...target.data, hProperties: merged.properties } as Data;
    },
  };
}

/** remark cuts the info string at its first blank, even inside parentheses. */
export const infoOf = ({ lang, meta }: Code): string => [lang, meta].filter(Boolean).join(' ');

export function siblingAt(
  nodes: readonly Nodes[],
  index: number,
  placeOf: (node: Code, list?: HostList) => Place,
): Sibling | undefined {
  const node = nodes[index];
  if (node.type !== 'code') return undefined;
  const list = hostList(nodes[index + 1]);
  const end = list ? index + 1 : index;
  return { code: `${node.value}\n`, info: infoOf(node), place: placeOf(node, list), end, next: end + 1 };
}

/** A `root` is the one parent that adds nothing to Markdown. */
function standIn({ tagName, properties }: Element, children: Nodes[], hChildren?: ElementContent[]): Root {
  return { type: 'root', children, data: { hName: tagName, hProperties: properties, hChildren } } as Root;
}

export function groupNode(element: Element, inside: Nodes[]): Nodes[] {
  const own = element.children.flatMap((child): Nodes | [] => {
    if (child.type === 'element') return standIn(child, [], child.children);
    return child.type === 'text' ? child : [];
  });
  return [standIn(element, [...own, ...inside])];
}
