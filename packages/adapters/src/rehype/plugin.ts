import {
  findGroups,
  type Group,
  type Highlighter,
  type HostList,
  keepForOthers,
  keepProperties,
  makePage,
  type Place,
  placeInFile,
  withoutMarkers,
} from '@fencelight/fence';
import type { Element, ElementContent, Root } from 'hast';
import type { VFile } from 'vfile';
import { readInfo } from './info.js';
import { hostList, isBlank, nextAfter } from './neighbours.js';
import { type Host, Source } from './source.js';
import { replaceCode } from './walk.js';

export { groupElement, hostList, nextAfter } from './neighbours.js';
export { type Host, Source } from './source.js';
export { isHighlighted, replaceCode } from './walk.js';

/** Undefined where there is markup inside, which someone meant and highlighting would lose. */
function textOf({ children }: Element): string | undefined {
  let text = '';
  for (const child of children) {
    if (child.type !== 'text') return undefined;
    text += child.value;
  }
  return text;
}

const isPre = (node: ElementContent): node is Element => node.type === 'element' && node.tagName === 'pre';

/** What the author wrote; undefined if `pre` is not a code block. */
function readPre(
  pre: Element,
  source: Source,
): { code: Element; text: string; info: string; meta: string } | undefined {
  const children = pre.children.length > 1 ? pre.children.filter((child) => !isBlank(child)) : pre.children;
  const code = children[0];
  if (code?.type !== 'element' || code.tagName !== 'code' || children.length > 1) return undefined;
  const text = textOf(code);
  if (text === undefined) return undefined;
  const { language, meta } = readInfo(pre, code, source);
  return { code, text: source.restore(pre, text), info: meta ? `${language} ${meta}`.trim() : language, meta };
}

/** The block that stands for a `pre`; undefined if it is not a code block, or is excluded. */
function highlightPre(highlighter: Highlighter, pre: Element, place: Place, source: Source): Element | undefined {
  const written = readPre(pre, source);
  if (!written) return undefined;
  const { code, text, info, meta } = written;
  const block = highlighter.toHast(text, info, place);
  if (!block) return undefined;
  keepForOthers(block, meta, code.properties);
  keepProperties(block.children.find(isPre), pre.properties);
  if (pre.position) block.position = pre.position;
  return block;
}

/** The element that stands for inline code, if that names a language. */
function highlightInline(highlighter: Highlighter, code: Element, place: Place): Element | undefined {
  const element = highlighter.inlineToHast(textOf(code) ?? '', place);
  keepProperties(element, code.properties);
  return element;
}

/** What stands for an element that `replaceCode` offers. Undefined where it is to stay. */
export function highlightElement(
  highlighter: Highlighter,
  element: Element,
  place: Place,
  source: Source,
): Element | undefined {
  const { tagName, properties, position } = element;
  if (tagName === 'pre') return highlightPre(highlighter, element, place, source);
  if (tagName === 'code') return highlightInline(highlighter, element, place);
  if (highlighter.settings.inlineCode && typeof properties.alt === 'string')
    properties.alt = withoutMarkers(highlighter, properties.alt, source.text, position);
  return undefined;
}

/** The place of an element, given the ordered list after it. */
export type PlaceOf = (element: Element, list?: HostList) => Place;

/** The groups that plugins make of the code blocks among some siblings. */
export function groupsAmong(
  highlighter: Highlighter,
  nodes: ElementContent[],
  source: Source,
  placeOf: PlaceOf,
): Group[] {
  return findGroups(highlighter, nodes.length, (i) => {
    const node = nodes[i];
    const written = isPre(node) && readPre(node, source);
    if (!written) return undefined;
    const after = nextAfter(nodes, i);
    const list = hostList(nodes[after]);
    const end = list ? after : i;
    return { code: written.text, info: written.info, place: placeOf(node, list), end, next: nextAfter(nodes, end) };
  });
}

export function highlightTree(highlighter: Highlighter, tree: Root, file: VFile, host?: Host): undefined {
  const source = new Source(file, tree, host);
  const page = makePage(file.path, file.data);
  const placeOf: PlaceOf = (element, list) => placeInFile(file, element.position, page, list);
  replaceCode(
    tree,
    (element, list) => highlightElement(highlighter, element, placeOf(element, list), source),
    (nodes) => groupsAmong(highlighter, nodes, source, placeOf),
  );
}
