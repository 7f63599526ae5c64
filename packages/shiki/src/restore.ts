// Makes a tree that transformers have worked on one of ours again.
import type { Element, ElementContent } from 'hast';
import { classesIn, element, inOurShape } from './hast.js';
import type { Wrapper } from './transformer.js';

/** What Twoslash's renderers add among the code. */
const ASIDE = /^(?:twoslash-(?:popup-container|meta-line|tag-line|completion-list)|meta-line|error-behind)$/;

/** Under these classes, VitePress gives each span the colour of a variable that ours do not have. */
const keepsColors = (name: string): boolean => name !== 'shiki' && name !== 'vp-code';

const wrappersOf = (node: ElementContent): readonly Wrapper[] =>
  (node.data as { wrappers?: Wrapper[] } | undefined)?.wrappers ?? [];

/** Puts marks and decorations around their tokens, wherever those now are. */
function rewrap(nodes: ElementContent[], depth: number): ElementContent[] {
  const wrapped: ElementContent[] = [];
  for (let from = 0, to = 1; from < nodes.length; from = to++) {
    const wrapper = wrappersOf(nodes[from])[depth];
    if (!wrapper) wrapped.push(nodes[from]);
    else {
      while (to < nodes.length && wrappersOf(nodes[to])[depth] === wrapper) to++;
      const { element: around, transform } = wrapper;
      const copy = { ...around, properties: { ...around.properties }, children: nodes.slice(from, to) };
      copy.children = rewrap(copy.children, depth + 1);
      wrapped.push(transform?.(copy, 'wrapper') ?? copy);
    }
  }
  for (const node of wrapped) delete node.data;
  return wrapped;
}

/** `detached` is the language, inside a template whose content a host may show anywhere in the page. */
function restoreNode(node: ElementContent, language: string, detached: boolean): ElementContent | ElementContent[] {
  if (node.type !== 'element') return node;
  const holder = (node.content ?? node) as Pick<Element, 'children'>;
  holder.children = restore(holder.children ?? [], language, detached || node.content !== undefined);
  // This component of vitepress-twoslash listens on the elements in it, so even plain text needs one.
  if (node.tagName === 'v-menu')
    node.children = node.children.map((child) => (child.type === 'text' ? element('span', {}, [child]) : child));
  const classes = classesIn(node.properties);
  node.properties = inOurShape(node.properties);
  if (classes.some((name) => ASIDE.test(name))) node.properties.dataAside = '';
  // Tokens have their colours only under this class.
  if (detached && node.tagName === 'code' && node.children.some(({ type }) => type === 'element'))
    Object.assign(node.properties, { className: [...classes, 'highlight'], dataLanguage: language });
  if (node.properties['popper-class'])
    node.properties['popper-class'] = classesIn({ class: node.properties['popper-class'] }).filter(keepsColors);
  const isBare = node.tagName === 'span' && Object.keys(node.properties).length === 0;
  return isBare && node.children.every(({ type }) => type === 'text') ? node.children : node;
}

export function restore(nodes: ElementContent[], language: string, detached = false): ElementContent[] {
  return rewrap(nodes, 0).flatMap((node) => restoreNode(node, language, detached));
}
