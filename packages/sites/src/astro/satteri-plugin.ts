import { fileURLToPath } from 'node:url';
import { isHighlighted } from '@fencelight/adapters/rehype/plugin';
import type { Element, Parents } from 'hast';
import { Page, type Project } from './page.js';

/** What is used of Sätteri's context. Its own types would make it a dependency. */
interface Context {
  readonly source: string;
  readonly fileURL: URL | undefined;
  parent(node: Element): { readonly type: string } | undefined;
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

export function satteriPlugin(project: Project): SatteriPlugin {
  const pages = new WeakMap<Context, Page>();
  function pageOf(context: Context): Page {
    const path = context.fileURL?.protocol === 'file:' ? fileURLToPath(context.fileURL) : undefined;
    const page = pages.get(context) ?? new Page(project, path, context.source);
    pages.set(context, page);
    return page;
  }
  return {
    name: 'fencelight',
    options: { position: true },
    element: {
      filter: project.highlighter.settings.inlineCode ? ['pre', 'code'] : ['pre'],
      visit: (node, context) => (isSpokenFor(node, context) ? undefined : pageOf(context).highlight(node)),
    },
  };
}
