// Shiki's trees have `class` where ours have `className`.
import type { Element, ElementContent, Properties, Text } from 'hast';

export const text = (value: string): Text => ({ type: 'text', value });

export function element(tagName: string, properties: Properties, children: ElementContent[]): Element {
  return { type: 'element', tagName, properties, children };
}

export const textOf = (node: ElementContent): string =>
  node.type === 'element' ? node.children.map(textOf).join('') : node.value;

export const classesIn = (properties: Properties = {}): string[] => [
  ...new Set([properties.className, properties.class].flat().join(' ').match(/\S+/g)),
];

export const isLine = (node: ElementContent | undefined): node is Element =>
  node?.type === 'element' && classesIn(node.properties).includes('line');

export function addClassToHast(node: Element, names: string | string[]): Element {
  const { className: _, ...others } = node.properties ?? {};
  node.properties = { ...others, class: [...new Set([...classesIn(node.properties), ...classesIn({ class: names })])] };
  return node;
}

export function inShikisShape({ className, ...others }: Properties): Properties {
  return className ? { class: classesIn({ className }).join(' '), ...others } : others;
}

export function inOurShape(properties: Properties = {}): Properties {
  const className = classesIn(properties);
  const ours: Properties = className.length > 0 ? { className } : {};
  for (const [name, value] of Object.entries(properties)) {
    if (name === 'class' || name === 'className' || (name === 'style' && !value)) continue;
    ours[/^data-[a-z-]+$/.test(name) ? name.replace(/-([a-z])/g, (_, first) => first.toUpperCase()) : name] = value;
  }
  return ours;
}
