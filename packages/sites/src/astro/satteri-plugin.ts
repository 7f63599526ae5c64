import { fileURLToPath } from 'node:url';
import { groupElement, hostList, isHighlighted, nextAfter } from '@fencelight/adapters/rehype/plugin';
import { type HostList, keepProperties, nest } from '@fencelight/fence';
import type { Element, ElementContent, Parents } from 'hast';
import { Page, type Project } from './page.js';

/** What is used of Sätteri's context. Its own types would make it a dependency. */
interface Context {
  readonly source: string;
  readonly fileURL: URL | undefined;
  parent(node: Element): { readonly type: string } | undefined;
  indexOf(node: Element): number | undefined;
  setProperty(node: Element, key: string, value: unknown): void;
  setField(node: never, key: 'children', value: never): void;
}

/** An entry for Sätteri's `hastPlugins`. */
export interface SatteriPlugin {
  name: string;
  options: { position: boolean };
  element: { filter: string[]; visit(node: Element, context: Context): Element | undefined };
}

/** Sätteri cannot skip what is inside an element, so each one asks where it is. */
function isSpokenFor(node: Element, context: Context): boolean {
  const parent = context.parent(node) as Parents | undefined;
  if (parent?.type === 'element' && (parent.tagName === 'pre' || isHighlighted(parent))) return true;
  return isHighlighted(node);
}

/** Expressive Code would take a `code` that is alone in its `pre` for a fence, and keep only its first text. */
function shielded(block: Element | undefined): Element | undefined {
  const pre = block?.children.find((child): child is Element => child.type === 'element' && child.tagName === 'pre');
  if ((pre?.children[0] as Element | undefined)?.children[0]?.type === 'text')
    pre?.children.push({ type: 'text', value: '' });
  return block;
}

/** Sätteri's nodes are read-only, and change through the context. */
function listAfter(siblings: ElementContent[], index: number, context: Context): HostList | undefined {
  return hostList(siblings[nextAfter(siblings, index)], (node, properties = {}) => {
    const merged = { properties: { ...node?.properties } } as Element;
    keepProperties(merged, properties);
    for (const name in properties) context.setProperty(node as Element, name, merged.properties[name]);
  });
}

/** Whether the parent has groups. Its blocks are then highlighted here, since a node that has moved cannot be replaced. */
function regroup(parent: Element, page: Page, context: Context): boolean {
  const { children } = parent;
  const groups = page.groupsAmong(children);
  if (groups.length === 0) return false;
  const done = children.map((node, i) => {
    const isBlock = node.type === 'element' && node.tagName === 'pre' && !isHighlighted(node);
    return (isBlock && shielded(page.highlight(node, listAfter(children, i, context)))) || node;
  });
  context.setField(parent as never, 'children', nest(done, groups, groupElement) as never);
  return true;
}

export function satteriPlugin(project: Project): SatteriPlugin {
  const pages = new WeakMap<Context, Page>();
  function pageOf(context: Context): Page {
    const path = context.fileURL?.protocol === 'file:' ? fileURLToPath(context.fileURL) : undefined;
    const page = pages.get(context) ?? new Page(project, path, context.source);
    pages.set(context, page);
    return page;
  }

  // A block's siblings have to be fetched from Sätteri's own tree, so that is done only where a plugin may ask.
  const { groups, annotations, plugins = [] } = project.highlighter.settings;
  const seesNeighbours = groups || annotations || plugins.length > 0;
  const regrouped = new WeakMap<object, boolean>();
  function visit(node: Element, context: Context): Element | undefined {
    if (isSpokenFor(node, context)) return undefined;
    const page = pageOf(context);
    if (!seesNeighbours || node.tagName !== 'pre') return shielded(page.highlight(node));
    const parent = context.parent(node) as Element;
    if (!regrouped.has(parent)) regrouped.set(parent, regroup(parent, page, context));
    if (regrouped.get(parent)) return undefined;
    return shielded(page.highlight(node, listAfter(parent.children, context.indexOf(node) as number, context)));
  }

  return {
    name: 'fencelight',
    options: { position: true },
    element: {
      filter: project.highlighter.settings.inlineCode ? ['pre', 'code'] : ['pre'],
      visit,
    },
  };
}
