// HAST as React elements. hast-util-to-jsx-runtime would add its tables of attributes to every bundle.
import type { Element, ElementContent, Properties } from 'hast';
import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { CopyButton } from './copy-button.js';
import type { Fence } from './props.js';

/** React passes over an element that it has seen, so the code is given to it in batches, of which few change. */
const BATCH = 64;
const batches = new WeakMap<ElementContent, { nodes: ElementContent[]; element: ReactElement }>();

function styleOf(css: string): Record<string, string> {
  const camelCase = (name: string): string =>
    name.startsWith('--') ? name : name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const declarations = [...css.matchAll(/([\w-]+)\s*:((?:\([^)]*\)|[^;])+)/g)];
  return Object.fromEntries(declarations.map(([, name, value]) => [camelCase(name), value.trim()]));
}

function propsOf(properties: Properties): Record<string, unknown> {
  const props: Record<string, unknown> = {};
  for (const [name, given] of Object.entries(properties)) {
    const value = Array.isArray(given) ? given.join(' ') : given;
    if (name === 'style') props.style = styleOf(String(value));
    else if (/^data[A-Z]/.test(name)) props[name.replace(/[A-Z]/g, '-$&').toLowerCase()] = value;
    else if (/^aria[A-Z]/.test(name)) props[`aria-${name.slice(4).toLowerCase()}`] = value;
    else props[name === 'class' ? 'className' : name] = value;
  }
  return props;
}

/** A selection does not survive a change to its text node, so a long string or comment has one for each line. */
const linesOf = (text: string): string[] => (text.includes('\n') ? (text.match(/\s*\S[^\n]*\n?|\s+/g) ?? []) : [text]);

function toReact(node: ElementContent, key: number): ReactNode {
  if (node.type !== 'element') return node.type === 'text' ? linesOf(node.value) : null;
  return createElement(node.tagName, { ...propsOf(node.properties), key }, childrenOf(node));
}

function childrenOf({ tagName, children }: Element): ReactNode[] | undefined {
  if (children.length === 0) return undefined;
  if (tagName !== 'code') return children.length === 1 ? [toReact(children[0], 0)].flat() : children.map(toReact);
  return Array.from({ length: Math.ceil(children.length / BATCH) }, (_, key) => {
    const nodes = children.slice(key * BATCH, (key + 1) * BATCH);
    const last = nodes[nodes.length - 1];
    let batch = batches.get(last);
    if (batch?.element.key !== String(key) || nodes.some((node, i) => node !== batch?.nodes[i])) {
      batch = { nodes, element: createElement(Fragment, { key }, nodes.map(toReact)) };
      batches.set(last, batch);
    }
    return batch.element;
  });
}

/** A block's tree, with what the component adds to it. */
export function blockElement(tree: Element, { className, customStyle, copyButton = true }: Fence): ReactElement {
  const props = propsOf(tree.properties);
  const hasButton = copyButton && !/\bno-copy\b/.test(String(props.className));
  if (className) props.className = [props.className, className].join(' ').trim();
  if (customStyle) props.style = { ...(props.style as object), ...customStyle };
  return createElement(tree.tagName, props, tree.children.map(toReact), hasButton && createElement(CopyButton));
}
