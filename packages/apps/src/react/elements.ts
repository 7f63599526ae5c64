// HAST as React elements. hast-util-to-jsx-runtime would add its tables of attributes to every bundle.
import type { Element, Properties } from 'hast';
import { createElement, memo, type ReactElement, type ReactNode } from 'react';
import { CopyButton } from './copy-button.js';
import { inGroups, type Part } from './groups.js';
import type { Fence } from './props.js';

const BATCH = 64;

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

function toReact(part: Part, key: number): ReactNode {
  if (typeof part === 'string') return linesOf(part);
  if (part.type !== 'element') return part.type === 'text' ? linesOf(part.value) : null;
  return createElement(part.tagName, { ...propsOf(part.properties), key }, childrenOf(part));
}

/** Few of a block's batches change as it grows, and React passes over the rest. */
const Batch = memo(
  ({ parts }: { parts: Part[] }) => parts.map(toReact),
  ({ parts: old }, { parts }) => old.length === parts.length && parts.every((part, i) => part === old[i]),
);

/** A browser lays out all the lines of a box when one changes, so each group after the first has a box of its own. */
function groupToReact(group: Part[], place: number): ReactNode {
  const batches = Array.from({ length: Math.ceil(group.length / BATCH) }, (_, key) =>
    createElement(Batch, { key, parts: group.slice(key * BATCH, (key + 1) * BATCH) }),
  );
  return place === 0 ? batches : createElement('span', { key: place, className: 'fencelight-lines' }, batches);
}

function childrenOf({ tagName, children }: Element): ReactNode[] | undefined {
  if (children.length === 0) return undefined;
  if (tagName === 'code') return inGroups(children).map(groupToReact);
  return children.length === 1 ? [toReact(children[0], 0)].flat() : children.map(toReact);
}

/** A block's tree, with what the component adds to it. */
export function blockElement(tree: Element, { className, customStyle, copyButton = true }: Fence): ReactElement {
  const props = propsOf(tree.properties);
  const hasButton = copyButton && !/\bno-copy\b/.test(String(props.className));
  if (className) props.className = [props.className, className].join(' ').trim();
  if (customStyle) props.style = { ...(props.style as object), ...customStyle };
  return createElement(tree.tagName, props, tree.children.map(toReact), hasButton && createElement(CopyButton));
}
