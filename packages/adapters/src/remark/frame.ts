import { findCode, keepForOthers } from '@fencelight/fence';
import type { Element, Properties } from 'hast';
import type { Code, Data, Node, Root } from 'mdast';

/** The fields that tell remark-rehype what to make of a node. */
interface Rendering {
  hName?: string;
  hProperties?: Properties;
  hChildren?: Element['children'];
}

const renderingOf = (node: Node): Rendering => node.data ?? {};

/** Whether a plugin has said what the node is to become. */
export const isSpokenFor = (node: Node): boolean => renderingOf(node).hChildren !== undefined;

/** The data that makes a node `element`. The properties that other plugins gave the node stay. */
export function standingFor(element: Element, node: Node, meta?: string | null): Data {
  keepForOthers(element, meta, renderingOf(node).hProperties);
  return { ...node.data, hName: element.tagName, hProperties: element.properties, hChildren: element.children } as Data;
}

const isOurs = (node: Node): node is Code => node.type === 'code' && !isSpokenFor(node) && !renderingOf(node).hName;

/**
 * remark-rehype puts a `pre` around whatever a `code` node becomes, so the block's frame needs a node of its own. That
 * is a `root`, the one parent that adds nothing to Markdown or to HTML. Later plugins find the `code` node in it, and
 * may change or replace that, so the frame's data follows what it holds at the time. Undefined if there is no block.
 */
export function frame(code: Node, highlight: (code: Code) => Element | undefined): Root | undefined {
  let seen: Pick<Code, 'lang' | 'meta' | 'value'> | undefined;
  let block: Element | undefined;

  function dataFor([node, ...others]: Node[]): Data | undefined {
    if (!node || others.length > 0 || !isOurs(node)) return undefined;
    const { lang, meta, value, position } = node;
    if (seen?.value !== value || seen.lang !== lang || seen.meta !== meta) {
      seen = { lang, meta, value };
      block = highlight(node);
      const inner = block && findCode(block);
      if (inner && position) inner.position = position;
    }
    return block && standingFor(block, node, meta);
  }

  if (!dataFor([code])) return undefined;
  return {
    type: 'root',
    children: [code as Code],
    position: code.position,
    get data() {
      return dataFor(this.children);
    },
    set data(value) {
      Object.defineProperty(this, 'data', { value, writable: true });
    },
  };
}
