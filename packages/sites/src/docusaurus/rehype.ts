import {
  groupsAmong,
  type Host,
  highlightElement,
  type PlaceOf,
  replaceCode,
  Source,
} from '@fencelight/adapters/rehype/plugin';
import { findCode, type Highlighter, makePage } from '@fencelight/fence';
import type { Element, Root } from 'hast';
import type { VFile } from 'vfile';
import type { DiagnosticPrinter } from '../integration/index.js';
import { placesIn } from './places.js';

/** An entry of `themeConfig.prism.magicComments`. */
export interface MagicComment {
  readonly line?: string;
  readonly block?: { readonly start: string; readonly end: string };
}

const LIVE = /(?:^| )live(?: |$)/;
const STANDARD_COMMENT = /^highlight-(?:next-line|start)$/;

/** Live editors, and blocks with the site's own magic comments, which mean what the site's CSS says. */
function needsDocusaurus(pre: Element, ownComments: string[]): boolean {
  const code = findCode(pre);
  if (LIVE.test(String(code?.properties.metastring))) return true;
  const [text] = code?.children ?? [];
  if (text?.type !== 'text' || ownComments.length === 0) return false;
  // Such a comment has a line to itself, and says nothing else.
  const words = (line: string): string => line.match(/[\p{L}\p{N}]+/gu)?.join(' ') ?? '';
  const isOwn = (line: string): boolean =>
    ownComments.some((own) => line.includes(own) && line.trim() !== own && words(line) === words(own));
  return text.value.split('\n').some(isOwn);
}

/**
 * MDX renders `pre`, `code` and `details` as the theme's components, which would add a second frame, unless
 * they are flagged as written in JSX.
 */
function asPlainHtml(element: Element): Element {
  element.data = { ...element.data, _mdxExplicitJsx: true } as Element['data'];
  // Props of Docusaurus's component, which are no HTML attributes.
  delete element.properties.metastring;
  delete element.properties.live;
  for (const child of element.children) if (child.type === 'element') asPlainHtml(child);
  return element;
}

/** The rehype plugin for each content plugin. It holds its arguments itself, since Docusaurus writes options as JSON. */
export function rehypePlugin(
  highlighter: Highlighter,
  printer: DiagnosticPrinter,
  magicComments: readonly MagicComment[],
): () => (tree: Root, file: VFile) => void {
  const ownComments = magicComments
    .flatMap(({ line, block }) => [line ?? [], block?.start ?? []].flat())
    .filter((comment) => !STANDARD_COMMENT.test(comment));

  return function (this: Host | undefined) {
    return (tree, file) => {
      const source = new Source(file, tree, this);
      const placeAt = placesIn(file, printer);
      const page = makePage(file.path, file.data);
      const placeOf: PlaceOf = (node, list) => ({ ...placeAt(node.position?.start), page, list });
      replaceCode(
        tree,
        (node, list) => {
          if (node.tagName === 'pre' && needsDocusaurus(node, ownComments)) return undefined;
          const element = highlightElement(highlighter, node, placeOf(node, list), source);
          return element && asPlainHtml(element);
        },
        (nodes) => groupsAmong(highlighter, nodes, source, placeOf),
      );
    };
  };
}
