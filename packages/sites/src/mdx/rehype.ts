import {
  groupsAmong,
  type Host,
  highlightElement,
  type PlaceOf,
  replaceCode,
  Source,
} from '@fencelight/adapters/rehype/plugin';
import { type Highlighter, makePage } from '@fencelight/fence';
import type { Element, Root } from 'hast';
import type { VFile } from 'vfile';
import type { DiagnosticPrinter } from '../integration/index.js';
import { placesIn } from './places.js';
import { isHtml, writeAsStrings } from './strings.js';

/** What a host that compiles MDX for React brings. */
export interface MdxSite {
  readonly highlighter: Highlighter;
  readonly printer: DiagnosticPrinter;
  /** Whether a `pre` is for the host to render. */
  keeps?(pre: Element): boolean;
}

/**
 * MDX renders `pre`, `code` and `details` as the site's components, which would add a second frame, unless
 * they are flagged as written in JSX.
 */
function asPlainHtml(element: Element): void {
  element.data = { ...element.data, _mdxExplicitJsx: true } as Element['data'];
  // Props of Docusaurus's component, which are no HTML attributes.
  delete element.properties.metastring;
  delete element.properties.live;
  for (const child of element.children) if (child.type === 'element') asPlainHtml(child);
}

const compilesMdx = (host: Host | undefined): boolean =>
  (host as { attachers?: [{ name: string }][] } | undefined)?.attachers?.some(([{ name }]) => name === 'rehypeRecma') ??
  false;

export function highlightMdx(site: MdxSite, tree: Root, file: VFile, host: Host | undefined): undefined {
  const { highlighter } = site;
  const source = new Source(file, tree, host);
  const placeAt = placesIn(file, site.printer);
  const page = makePage(file.path, file.data);
  const placeOf: PlaceOf = (node, list) => ({ ...placeAt(node.position?.start), page, list });
  const blocks: Element[] = [];
  replaceCode(
    tree,
    (node, list) => {
      const isBlock = node.tagName === 'pre';
      if (isBlock && site.keeps?.(node)) return undefined;
      const element = highlightElement(highlighter, node, placeOf(node, list), source);
      if (element) asPlainHtml(element);
      if (element && isBlock && isHtml(element)) blocks.push(element);
      return element;
    },
    (nodes) => groupsAmong(highlighter, nodes, source, placeOf),
  );
  // A site's plugin may run the same list of plugins to make HTML, as for a feed.
  if (compilesMdx(host)) writeAsStrings(tree, blocks);
}
